package agency

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Writer makes the fields of a resource in a style. A method that cannot code
// some value returns an error, beside the fields of the others.
type Writer struct {
	Resource
	Style   *Style
	Wording *terms.Wording // for the terms in a 203, 336, 337 or 338

	// Beside203 says that the record has a 203, which is to stay its display.
	Beside203 bool
	// RecordLinks, if it is not nil, replaces the style's numbering with each
	// value's own. It has the subfield that the record writes for each number.
	RecordLinks map[int]marc.Subfield
	// TakenLinks is the numbers that a new link must not have.
	TakenLinks []int
	// Form is that of a 336, 337 or 338.
	Form Form
}

// TextFields returns a 203 for each statement, if the style has that field.
func (w *Writer) TextFields() []marc.Field {
	if w.Style.textLanguage == "" {
		return nil
	}
	var fields []marc.Field
	for _, statement := range isbd.Generate(w.Contents) {
		subfields := statement.Subfields(w.Wording, w.Style.textLanguage)
		fields = append(fields, w.field(coded.Area0Text, ' ', nil, subfields...))
	}
	return fields
}

func subfield(code byte, value string) marc.Subfield { return marc.Subfield{Code: code, Value: value} }

func (w *Writer) field(tag string, indicator byte, links []marc.Subfield, subfields ...marc.Subfield) marc.Field {
	if w.IsAuthority && !w.Style.marc21 {
		return marc.Field{Tag: coded.AuthorityContent, Ind1: ' ', Ind2: ' ', Subfields: subfields}
	}
	return marc.Field{Tag: tag, Ind1: ' ', Ind2: indicator, Subfields: slices.Concat(links, subfields)}
}

// isbdField returns a 181 or a 182 with ISBD's codes.
func (w *Writer) isbdField(tag string, links []marc.Subfield, subfields ...marc.Subfield) marc.Field {
	indicator := w.Style.indicator
	if w.Beside203 {
		indicator = codes.DisplayIndicatorNotUsed.Code()[0]
	}
	return w.field(tag, indicator, links, subfields...)
}

// appendRDA appends a field with terms of one RDA list, unless none can be written.
func (w *Writer) appendRDA(
	fields []marc.Field, element coded.Element, links []marc.Subfield, values ...terms.Term,
) []marc.Field {
	var subfields []marc.Subfield
	for _, term := range values {
		switch {
		case w.Style.marc21:
			subfields = append(subfields, w.Form.subfields(term, w.Wording)...)
		case term.Code() != "":
			subfields = collect.AppendNew(subfields, subfield('c', term.Code()))
		}
	}
	if len(subfields) == 0 {
		return fields
	}
	subfields = append(subfields, subfield('2', element.Source()+w.Form.suffix))
	tag := coded.Class{MARC21: w.Style.marc21}.TagOf(element)
	return append(fields, w.field(tag, ' ', links, subfields...))
}

// vocabularies returns those of the style, with RDA if ISBD cannot say it all.
func (w *Writer) vocabularies(needsRDA bool) []vocabulary {
	if needsRDA {
		return collect.AppendNew(slices.Clip(w.Style.vocabularies), rdaCodes)
	}
	return w.Style.vocabularies
}
