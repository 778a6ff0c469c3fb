package iri

import (
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// ErrNoSubfield is wrapped by the error for a template that names a data field without a subfield.
var ErrNoSubfield = message.Key("export.no-subfield").Err()

// A Template makes an IRI from the fields of a record, as in
// "https://example.org/id/{001}#about". The value of a field is percent-encoded,
// unless the field opens the template, as in "{003}#about": it is then an IRI itself.
type Template struct {
	Parts []Part
	Tail  string // the text after the last field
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
	for {
		before, after, found := strings.Cut(source, "{")
		if !found {
			t.Tail = before
			return t, t.check()
		}
		name, rest, closed := strings.Cut(after, "}")
		if !closed {
			return t, message.Key("export.not-closed").Err()
		}
		part, err := parseField(name)
		if err != nil {
			return t, err
		}
		part.Text = before
		t.Parts = append(t.Parts, part)
		source = rest
	}
}

// parseField reads the name of a control field or of a subfield: "001", "035$a".
func parseField(name string) (Part, error) {
	tag, subfield, hasSubfield := strings.Cut(name, "$")
	isTag := len(tag) == 3 && isDigits(tag) && tag != "000"
	isControl := strings.HasPrefix(tag, "00")
	switch {
	case !isTag, hasSubfield && (isControl || len(subfield) != 1):
		return Part{}, message.Key("export.bad-field").Err(name)
	case isControl:
		return Part{Tag: tag}, nil
	case !hasSubfield:
		return Part{}, message.Key("export.needs-subfield").Err(name, ErrNoSubfield, tag)
	}
	return Part{Tag: tag, Subfield: subfield[0]}, nil
}

// check fills the template with harmless values, and checks the IRI that results.
func (t *Template) check() error {
	if len(t.Parts) == 0 {
		return message.Key("export.no-field").Err()
	}
	var sample strings.Builder
	if t.opensWithField() {
		sample.WriteString("https://example.org/")
	} else if !strings.Contains(t.Parts[0].Text, ":") {
		return message.Key("iri.no-scheme").Err()
	}
	for _, part := range t.Parts {
		sample.WriteString(part.Text + "x")
	}
	return Check(sample.String() + t.Tail)
}

func (t *Template) opensWithField() bool { return t.Parts[0].Text == "" }

// Append appends the IRI of a record. If the record lacks a field, or the field
// that opens the template holds no IRI, it appends nothing and returns that part.
func (t *Template) Append(out []byte, record Record) ([]byte, *Part) {
	start := len(out)
	for i := range t.Parts {
		part := &t.Parts[i]
		value := record.Text(part.Tag, part.Subfield)
		if value == "" {
			return out[:start], part
		}
		if i == 0 && t.opensWithField() {
			if Check(value) != nil {
				return out[:start], part
			}
			out = append(out, value...)
			continue
		}
		out = append(out, part.Text...)
		out = AppendEscaped(out, value)
	}
	out = append(out, t.Tail...)

	// An IRI from the record may not go with what follows it: both may have a fragment.
	extendsRecordIRI := t.opensWithField() && (len(t.Parts) > 1 || t.Tail != "")
	if extendsRecordIRI && Check(string(out[start:])) != nil {
		return out[:start], &t.Parts[0]
	}
	return out, nil
}
