package display

import (
	"strconv"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// appendJSON appends the members that follow "id", and closes the object.
func (p *Printer) appendJSON(out []byte, d *unimarc.Description) []byte {
	out = text.AppendMember(out, `,"kind":`, d.Kind.String())
	out = append(out, `,"area0":`...)
	out = p.appendByLanguage(out, func(lang string) string { return p.area0(d, lang) })
	for _, part := range append(parts(d), typePart(d)) {
		out = append(out, `,"`+part.name+`":`...)
		out = appendArray(out, part.values, func(out []byte, v value) []byte {
			return p.appendValue(out, v, d.Wording)
		})
	}
	out = append(out, `,"statements":`...)
	out = appendArray(out, d.Statements(), appendStatement)
	if d.Representative {
		out = append(out, `,"representative":true`...)
	}
	if d.Deleted {
		out = append(out, `,"deleted":true`...)
	}
	return append(out, '}')
}

func (p *Printer) appendValue(out []byte, v value, wording *unimarc.Wording) []byte {
	out = text.AppendMember(out, `{"list":`, v.Type())
	out = text.AppendMember(out, `,"code":`, v.Code())
	out = append(out, `,"labels":`...)
	out = p.appendByLanguage(out, func(lang string) string { return wording.Label(v.Term, lang) })
	out = text.AppendMember(out, `,"iri":`, v.IRI())
	out = text.AppendMember(out, `,"origin":`, v.origin.String())
	out = append(out, `,"derived":`...)
	out = strconv.AppendBool(out, v.origin == unimarc.Derived)
	if v.origin == unimarc.Inferred {
		out = text.AppendMember(out, `,"evidence":`, v.evidence.String())
		out = append(out, `,"confirmed":`+v.confirmation()...)
	}
	return append(out, '}')
}

func appendStatement(out []byte, statement unimarc.Statement) []byte {
	out = append(out, `{"contents":`...)
	out = appendArray(out, statement.Contents, func(out []byte, content unimarc.Content) []byte {
		return text.AppendJSON(out, content.Notation())
	})
	out = text.AppendMember(out, `,"media":`, statement.Media.Code())
	return append(out, '}')
}

// appendByLanguage appends an object such as {"en":"text","fr":"texte"}.
func (p *Printer) appendByLanguage(out []byte, textIn func(lang string) string) []byte {
	out = append(out, '{')
	for i, lang := range p.Languages {
		if i > 0 {
			out = append(out, ',')
		}
		out = text.AppendJSON(out, lang)
		out = append(out, ':')
		out = text.AppendJSON(out, textIn(lang))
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
