package marcxml

import "github.com/area0-project/area0/marc/internal/scan"

// A job wants a few of a record's fields, so most of the parser's time would go to
// the others. This file passes over them with as little reading as is safe. Each
// short cut needs a plain record, where whatever looks like a tag is one. Where it
// meets anything unusual it moves nowhere, and the tags are read one by one.

// skipField passes over the field that the current tag starts, whose element is own.
func (p *parser) skipField(own part) {
	if p.tag.empty {
		return
	}
	if p.plain && string(p.tag.name) == marcXML.data && p.jumpPastDataField(p.at) {
		return
	}
	for {
		found := p.next(nil)
		if p.endsField(own, found) {
			return
		}
	}
}

// skipEmbedded passes over the element of embedded fields that the current tag starts.
func (p *parser) skipEmbedded() {
	start := p.tagAt
	depth := 1
	for depth > 0 && p.next(nil) {
		if !p.dialect.embeds(&p.tag) || p.tag.empty {
			continue
		}
		if p.tag.closing {
			depth--
		} else {
			depth++
		}
	}
	if depth > 0 {
		// There is no telling where the record's own fields start again.
		p.tagAt = start
		p.failAtTag()
	}
}

// jumpPastDataField moves past the first </datafield> from an index inside a data
// field, and reports whether it did. It does not if another data field starts first.
//
// It searches for the "af" of "datafield". No other name in MARCXML has these
// letters, so it stops at few places before the right one.
func (p *parser) jumpPastDataField(from int) bool {
	const name = "datafield"
	data := p.data
	for at := from; ; at += len("af") {
		n := scan.Pair(data[at:], 'a', 'f')
		if n < 0 {
			return false
		}
		at += n
		nameStart := at - len("dat")
		nameEnd := nameStart + len(name)
		if nameEnd >= len(data) || string(data[nameStart:nameEnd]) != name {
			continue
		}
		open := tagStart(data, nameStart, nameEnd)
		if open < 0 {
			continue
		}
		if data[open+1] != '/' || data[nameEnd] != '>' {
			return false
		}
		p.at = nameEnd + 1
		return true
	}
}
