package iri

import (
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// A Template makes an IRI from the fields of a record, as in
// "https://example.org/id/{001}#about". Each part is some text and then a field.
type Template struct {
	Parts []Part
	Tail  string
}

// A Part is a field of a Template, with the text before it.
type Part struct {
	Text     string
	Tag      string
	Subfield byte // 0 in a control field
}

// A Record gives the text of a field or subfield, or "".
type Record interface {
	Text(tag string, subfield byte) string
}

// ParseTemplate reads a template, which must name a field.
func ParseTemplate(source string) (Template, error) {
	var t Template
	var sample strings.Builder
	for {
		before, after, found := strings.Cut(source, "{")
		sample.WriteString(before)
		if !found {
			t.Tail = before
			break
		}
		name, rest, closed := strings.Cut(after, "}")
		if !closed {
			return t, message.Key("export.not-closed").Err()
		}
		part, err := parseField(name)
		if err != nil {
			return t, err
		}
		if sample.Len() == 0 {
			sample.WriteString("https://example.org/")
		}
		sample.WriteString("x")
		part.Text = before
		t.Parts, source = append(t.Parts, part), rest
	}
	if len(t.Parts) == 0 {
		return t, message.Key("export.no-field").Err()
	}
	if first := t.Parts[0].Text; first != "" && !strings.Contains(first, ":") {
		return t, message.Key("iri.no-scheme").Err()
	}
	return t, Check(sample.String())
}

func parseField(name string) (Part, error) {
	tag, subfield, hasSubfield := strings.Cut(name, "$")
	control := strings.HasPrefix(tag, "00")
	switch {
	case len(tag) != 3 || strings.Trim(tag, "0123456789") != "" || tag == "000" || hasSubfield && (control || len(subfield) != 1):
		return Part{}, message.Key("export.bad-field").Err(name)
	case control:
		return Part{Tag: tag}, nil
	case !hasSubfield:
		return Part{}, message.Key("export.needs-subfield").Err(name, tag)
	}
	return Part{Tag: tag, Subfield: subfield[0]}, nil
}

// Append appends the IRI of a record, or returns the part that it lacks.
func (t *Template) Append(out []byte, record Record) ([]byte, *Part) {
	start := len(out)
	for i := range t.Parts {
		part := &t.Parts[i]
		value := record.Text(part.Tag, part.Subfield)
		switch {
		case value == "":
			return out[:start], part
		case i > 0 || part.Text != "":
			out = AppendEscaped(append(out, part.Text...), value)
		case Check(value) != nil:
			return out[:start], part
		default:
			out = append(out, value...)
		}
	}
	out = append(out, t.Tail...)
	// An IRI from the record may not go with the rest: both may have a fragment.
	if t.Parts[0].Text == "" && (len(t.Parts) > 1 || t.Tail != "") && Check(string(out[start:])) != nil {
		return out[:start], &t.Parts[0]
	}
	return out, nil
}
