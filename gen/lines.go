package gen

import (
	"bytes"
	"strconv"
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
	for range depth {
		l.WriteByte('\t')
	}
	for _, part := range parts {
		l.WriteString(part)
	}
	l.WriteByte('\n')
}

// between returns the code that stands for the lines between two brackets.
// The places must come in the file in the order of the calls.
func (e *enum) between(opening string, l *lines, closing string) jen.Code {
	e.lines = append(e.lines, l)
	return jen.Op(opening).Line().Comment(linesMarker).Line().Op(closing)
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

// A textField is a field of a struct literal. Its value has one line, or is a slice with a line for each item.
type textField struct {
	name, value string
	items       []string
}

// textFields collects the fields of a struct literal, without those that would have their zero value.
type textFields []textField

func (f *textFields) add(name, value string, items ...string) {
	*f = append(*f, textField{name: name, value: value, items: items})
}

func (f *textFields) addText(name, text string) {
	if text != "" {
		f.add(name, strconv.Quote(text))
	}
}

func (f *textFields) addPairs(name string, pairs []pair) {
	var items []string
	for _, p := range pairs {
		items = append(items, braces(strconv.Quote(p[0]), strconv.Quote(p[1])))
	}
	if len(items) > 0 {
		f.add(name, "[][2]string"+braces(items...))
	}
}

// {a, b}
func braces(items ...string) string { return "{" + strings.Join(items, ", ") + "}" }

// {name: value, name: value}
func (f textFields) onOneLine() string {
	items := make([]string, len(f))
	for i, field := range f {
		items[i] = field.name + ": " + field.value
	}
	return braces(items...)
}

// addFields adds a line for each field. Like gofmt, it aligns the values of neighbours that have one line.
func (l *lines) addFields(depth int, fields textFields) {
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
