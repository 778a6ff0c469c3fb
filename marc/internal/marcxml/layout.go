package marcxml

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A layout is how a record writes its fields, so that new ones can look the same.
type layout struct {
	// What follows the "<" of a start tag: see opening.
	field, subfield []byte

	// The white space before a field, a subfield and the end tag of a field.
	beforeField, beforeSubfield, beforeEnd []byte

	quote     byte // around the values of attributes
	onlyASCII bool // the encoding is not known to be UTF-8
}

// layoutOf takes as its model the first field that has subfields. If there is none,
// it guesses from the last field.
func layoutOf(record []byte, fields []extent) layout {
	last := fields[len(fields)-1]
	l := layout{
		beforeField: spaceBefore(record, last.from),
		quote:       '"',
		onlyASCII:   scan.IsASCII(record) || !utf8.Valid(record),
	}
	i := slices.IndexFunc(fields, func(f extent) bool { return len(f.children) > 0 })
	if i < 0 {
		l.field = opening(record[last.from:], marcXML.data)
		l.subfield = opening(record[last.from:], marcXML.subfield)
		l.beforeEnd = l.beforeField
		if len(l.beforeField) > 0 {
			l.beforeSubfield = slices.Concat(l.beforeField, []byte("  "))
		}
		return l
	}
	field := fields[i]
	subfield := field.children[0]
	l.field = opening(record[field.from:], "")
	l.subfield = opening(record[subfield.from:], "")
	l.beforeSubfield = spaceBefore(record, subfield.from)
	l.beforeEnd = spaceBefore(record, field.contentEnd)
	startTag := record[field.from:field.content]
	if at := bytes.IndexAny(startTag, `"'`); at >= 0 {
		l.quote = startTag[at]
	}
	return l
}

// spaceBefore returns the white space that ends at an index.
func spaceBefore(record []byte, at int) []byte {
	start := len(bytes.TrimRight(record[:at], " \t\r\n"))
	return record[start:at]
}

// opening returns what a new element must copy from the start tag that data starts
// with: its prefix, its name and its declarations of namespaces, as in
// `m:datafield xmlns:m="…"`. If otherName is not empty, it replaces the name.
func opening(data []byte, otherName string) []byte {
	var t tag
	t.read(data)
	prefix := data[len("<"):][:t.prefixSize()]
	name := t.name
	if otherName != "" {
		name = []byte(otherName)
	}
	opened := slices.Concat(prefix, name)

	attribute, value, rest := cutAttribute(t.attributes)
	for attribute != nil {
		if bytes.HasPrefix(attribute, []byte("xmlns")) {
			// A value that was in single quotes may hold double ones.
			value = bytes.ReplaceAll(value, []byte(`"`), []byte("&quot;"))
			opened = fmt.Appendf(opened, ` %s="%s"`, attribute, value)
		}
		attribute, value, rest = cutAttribute(rest)
	}
	return opened
}

func (l *layout) appendStartTag(out, opened []byte, e *container.Edit) []byte {
	out = append(out, '<')
	out = append(out, opened...)
	out = l.appendAttribute(out, marcXML.tag, e.Tag)
	out = l.appendAttribute(out, marcXML.ind1, string(e.Ind1))
	out = l.appendAttribute(out, marcXML.ind2, string(e.Ind2))
	return append(out, '>')
}

func (l *layout) appendField(out []byte, e *container.Edit) []byte {
	out = l.appendStartTag(out, l.field, e)
	for _, s := range e.Subfields {
		out = append(out, l.beforeSubfield...)
		out = l.appendSubfield(out, s)
	}
	out = append(out, l.beforeEnd...)
	return appendEndTag(out, l.field)
}

func (l *layout) appendSubfield(out []byte, s container.EditedSubfield) []byte {
	out = append(out, '<')
	out = append(out, l.subfield...)
	out = l.appendAttribute(out, marcXML.code, string(s.Code))
	out = append(out, '>')
	out = l.appendEscaped(out, s.Value)
	return appendEndTag(out, l.subfield)
}

func (l *layout) appendAttribute(out []byte, name, value string) []byte {
	out = append(out, ' ')
	out = append(out, name...)
	out = append(out, '=', l.quote)
	out = l.appendEscaped(out, value)
	return append(out, l.quote)
}

// appendEscaped appends text that is safe both in an element and in an attribute.
// A reference such as &#233; means the same in every encoding.
func (l *layout) appendEscaped(out []byte, text string) []byte {
	for _, r := range text {
		if isMarkup(r) || r >= utf8.RuneSelf && l.onlyASCII {
			out = fmt.Appendf(out, "&#%d;", r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}

func isMarkup(r rune) bool { return r == '&' || r == '<' || r == '>' || r == '"' || r == '\'' }

// appendEndTag closes an element, given its opening.
func appendEndTag(out, opened []byte) []byte {
	name, _, _ := bytes.Cut(opened, []byte{' '})
	out = append(out, "</"...)
	out = append(out, name...)
	return append(out, '>')
}
