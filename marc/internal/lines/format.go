// Package lines reads records that have one field a line, as people type them
// and as MARC tools print them.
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
	w := container.Window{Data: head, Final: complete}
	for at, seen, tagged := 0, 0, false; seen < 3; {
		text, size, ok := nextLine(&w, at)
		if !ok {
			return false
		}
		at += size
		switch l := parseLine(text); {
		case l.kind == blankLine || l.kind == remarkLine || l.kind == headingLine:
			continue
		case l.kind == labelLine && len(l.body) > container.CountsAt, l.number != nil,
			l.kind == dataLine && l.delimiter != "" && scan.AllDigits(l.tag),
			l.kind == controlLine && string(l.tag) == "001" && seen == 0 && bytes.Count(l.body, []byte{'\t'}) == 0:
			return true
		case tagged && (l.kind == subfieldLine || l.indent > 0 && bytes.ContainsAny(text, "$|")):
			return true
		default:
			tagged = l.kind == dataLine
		}
		seen++
	}
	return false
}

// Holds reports whether text is mostly fields, whatever it starts with.
func (Format) Holds(text []byte) bool {
	w := container.Window{Data: text, Final: true}
	fields, others := 0, 0
	for at := 0; ; {
		text, size, ok := nextLine(&w, at)
		if !ok {
			return fields > others
		}
		at += size
		switch l := parseLine(text); {
		case l.kind == dataLine && l.delimiter != "":
			fields++
		case l.kind == otherLine:
			others++
		}
	}
}
