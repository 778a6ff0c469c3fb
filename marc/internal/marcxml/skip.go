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

// usualStartTag is how nearly every export starts a data field, after "<" and any
// prefix. The zeros vary, and the other constants say where they are.
const (
	usualStartTag = `datafield tag="000" ind1="0" ind2="0">`

	usualTagAt  = len(`datafield tag="`)
	usualTagEnd = len(`datafield tag="000`)
	usualInd1At = len(`datafield tag="000" ind1="`)
	usualInd2At = len(`datafield tag="000" ind1="0" ind2="`)
)

// skipUsualFields passes over a run of unwanted data fields that are written so:
//
//	field = { white space } "<" prefix usualStartTag content "</" prefix "datafield>"
//
// It is fast because it compares the start tag at fixed places in place of parsing
// its attributes, and does not read the content. Throughout, p.at is between two
// fields, so that the parser can go on from wherever this stops.
func (p *parser) skipUsualFields() {
	if !p.plain || p.dialect != marcXML {
		return
	}
	data := p.data
	for {
		open := p.at
		for open < len(data) && scan.IsSpace(data[open]) {
			open++
		}
		name := open + len("<") + len(p.prefix)
		content := name + len(usualStartTag)
		if content > len(data) || data[open] != '<' || string(data[open+1:name]) != string(p.prefix) {
			return
		}
		start := (*[len(usualStartTag)]byte)(data[name:content])
		isUsual := hasUsualText(start) && fitsQuotes(start[usualInd1At]) && fitsQuotes(start[usualInd2At])
		if !isUsual || !p.Needs.Skips(start[usualTagAt:usualTagEnd]) || !p.jumpPastDataField(content) {
			return
		}
	}
}

// hasUsualText reports whether t equals usualStartTag in all but the zeros.
func hasUsualText(t *[len(usualStartTag)]byte) bool {
	return string(t[:usualTagAt]) == usualStartTag[:usualTagAt] &&
		string(t[usualTagEnd:usualInd1At]) == usualStartTag[usualTagEnd:usualInd1At] &&
		string(t[usualInd1At+1:usualInd2At]) == usualStartTag[usualInd1At+1:usualInd2At] &&
		string(t[usualInd2At+1:]) == usualStartTag[usualInd2At+1:]
}

// fitsQuotes reports whether c can stand between double quotes without ending the
// value or the tag.
func fitsQuotes(c byte) bool { return c != '"' && c != '<' }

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
