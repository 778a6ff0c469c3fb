// Package lines reads records that have one field a line, as people type them
// and as MARC tools and catalogues print them. These are all the same field:
//
//	181 #1 $ai$bxxxe                  the specifications
//	181  1 $a i $b xxxe               yaz-marcdump
//	=181  \1$ai$bxxxe                 MarcEdit
//	000000001 181 1 L $$ai$$bxxxe     Aleph
//	.181.  1|ai|bxxxe                 Symphony
//	181 #1 a| i b| xxxe               a catalogue's page
//	181 #1 i|bxxxe                    another, which leaves out the first $a
//
// Pasted text mixes these, so each line is recognised alone. The input is cut into
// lines (reader.go), and each is given a kind and taken apart (line.go,
// delimiter.go, systems.go). The splitter (split.go) ends a record where its lines
// say so (group.go). Later, perhaps on another core, decode (decode.go) joins the
// lines of each field and cuts it into subfields (subfields.go).
package lines

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// Format implements container.Format.
type Format struct{}

// NewSplitter returns the splitter of one input.
func (Format) NewSplitter() container.Splitter { return &splitter{} }

// Starts reports whether one of the first lines is a label or a field.
func (Format) Starts(head []byte, complete bool) bool {
	const linesTried = 3
	tried := 0
	afterTag := false // the line before may be a field whose subfields follow
	for text := range wholeLines(head, complete) {
		l := parseLine(text)
		if l.kind == blankLine || l.kind == remarkLine || l.kind == headingLine {
			continue
		}
		hasSubfields := l.kind == subfieldLine || l.indent > 0 && bytes.ContainsAny(text, "$|")
		if l.provesFormat(tried == 0) || afterTag && hasSubfields {
			return true
		}
		afterTag = l.kind == dataLine
		tried++
		if tried == linesTried {
			break
		}
	}
	return false
}

// provesFormat reports whether a line could hardly be anything but part of a record.
func (l *line) provesFormat(isFirst bool) bool {
	if l.number != nil {
		return true
	}
	switch l.kind {
	case labelLine:
		return len(l.body) > container.CountsAt
	case dataLine:
		return l.delimiter != "" && scan.AllDigits(l.tag)
	case controlLine:
		// With tabs, it is more likely the first row of a table.
		return isFirst && l.isID() && bytes.IndexByte(l.body, '\t') < 0
	}
	return false
}

// Holds reports whether text is mostly fields, whatever it starts with.
func (Format) Holds(text []byte) bool {
	var fields, others int
	for text := range wholeLines(text, true) {
		switch l := parseLine(text); {
		case l.isDelimited():
			fields++
		case l.kind == otherLine:
			others++
		}
	}
	return fields > others
}
