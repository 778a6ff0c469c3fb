package display

import (
	"strconv"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// appendJSON appends the members that follow "id", and closes the object.
func (p *Printer) appendJSON(out []byte, d *unimarc.Description) []byte {
	out = text.AppendJSON(append(out, `,"kind":`...), d.Kind.String())
	out = p.appendByLanguage(append(out, `,"area0":`...), func(lang string) string { return p.area0(d, lang) })
	for _, part := range parts(d) {
		out = appendArray(append(out, `,"`+part.name+`":`...), part.values, func(out []byte, v value) []byte {
			out = text.AppendJSON(append(out, `{"list":`...), v.Type())
			out = text.AppendJSON(append(out, `,"code":`...), v.Code())
			out = p.appendByLanguage(append(out, `,"labels":`...), func(lang string) string { return d.Wording.Label(v.Term, lang) })
			out = text.AppendJSON(append(out, `,"iri":`...), v.IRI())
			out = text.AppendJSON(append(out, `,"origin":`...), v.origin.String())
			out = strconv.AppendBool(append(out, `,"derived":`...), v.origin == unimarc.Derived)
			if v.origin == unimarc.Inferred {
				out = text.AppendJSON(append(out, `,"evidence":`...), v.evidence.String())
			}
			return append(out, '}')
		})
	}
	out = appendArray(append(out, `,"statements":`...), d.Statements(), func(out []byte, s unimarc.Statement) []byte {
		out = appendArray(append(out, `{"contents":`...), s.Contents, func(out []byte, c unimarc.Content) []byte {
			return text.AppendJSON(out, c.Notation())
		})
		return append(text.AppendJSON(append(out, `,"media":`...), s.Media.Code()), '}')
	})
	return append(out, '}')
}

func (p *Printer) appendByLanguage(out []byte, textIn func(lang string) string) []byte {
	out = append(out, '{')
	for i, lang := range p.Languages {
		if i > 0 {
			out = append(out, ',')
		}
		out = text.AppendJSON(append(text.AppendJSON(out, lang), ':'), textIn(lang))
	}
	return append(out, '}')
}

func appendArray[T any](out []byte, elements []T, appendOne func([]byte, T) []byte) []byte {
	out = append(out, '[')
	for i, element := range elements {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendOne(out, element)
	}
	return append(out, ']')
}
