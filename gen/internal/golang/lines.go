package golang

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"
)

// The parts of a file that have a line for each term are written as text, laid
// out as gofmt would. For 50,000 terms, jennifer and gofmt would need a gigabyte.
// A marker keeps their place meanwhile. No other comment lacks the space after its slashes.
const linesMarker = "//lines"

// lines is the inside of a declaration.
type lines struct{ bytes.Buffer }

// add adds a line, after some tabs.
func (l *lines) add(depth int, parts ...string) {
	l.WriteString(strings.Repeat("\t", depth))
	for _, part := range parts {
		l.WriteString(part)
	}
	l.WriteByte('\n')
}

// marker returns the code that stands for some lines, on a line of its own.
// The markers must come in the file in the order of the calls.
func (f *File) marker(l *lines) jen.Code {
	f.lines = append(f.lines, l)
	return jen.Comment(linesMarker)
}

// insertLines replaces the markers of a formatted file.
func insertLines(source []byte, all []*lines) []byte {
	var parts [][]byte
	for line := range bytes.Lines(source) {
		// Only a whole line is a marker: a user's text may end in the same way.
		if string(bytes.TrimSpace(line)) == linesMarker {
			line = all[0].Bytes()
			all = all[1:]
		}
		parts = append(parts, line)
	}
	return bytes.Join(parts, nil)
}

// addFields adds a line for each field. Like gofmt, it aligns the values of neighbours that have one line.
func (l *lines) addFields(depth int, fields []field) {
	for len(fields) > 0 {
		width := 0
		oneLiners := 0
		for oneLiners < len(fields) && fields[oneLiners].items == nil {
			width = max(width, utf8.RuneCountInString(fields[oneLiners].name))
			oneLiners++
		}
		for _, field := range fields[:oneLiners] {
			padding := strings.Repeat(" ", width-utf8.RuneCountInString(field.name))
			l.add(depth, field.name, ": ", padding, field.value, ",")
		}
		if oneLiners == len(fields) {
			return
		}
		slice := fields[oneLiners]
		l.add(depth, slice.name, ": ", slice.value, "{")
		for _, item := range slice.items {
			l.add(depth+1, item, ",")
		}
		l.add(depth, "},")
		fields = fields[oneLiners+1:]
	}
}
