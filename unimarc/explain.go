package unimarc

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/explain"
)

// An Explanation says what each part of one field means.
type Explanation struct {
	Field   marc.Field
	Parts   []Part
	Ignored string // why the field is not read in such a record, if it is not
}

// A Part is an indicator, a subfield or one position of a subfield.
type Part struct {
	Place   string // such as "ind2" or "$b/1"
	Value   string
	Name    string // of the element that it codes
	Meaning string // or what would be right

	// Column and Width place a fault among the characters of Field.String,
	// from 0. Width is 0 if there is none.
	Column, Width int
}

// Explain explains, in a language, the fields that [Describe] reads, and those
// that it would read in another kind of record.
func Explain(record *marc.Record, options Options, lang string) []Explanation {
	class := coded.Classify(record)
	if class.IsOversized(record.Fields) {
		return nil
	}
	var explanations []Explanation
	for _, field := range record.Fields {
		explanation := Explanation{Field: field}
		switch {
		case class.Counts(field.Tag):
			for _, part := range explain.Field(&field, options.Wording.labels(), lang) {
				explanation.Parts = append(explanation.Parts, Part(part))
			}
		case field.Tag == coded.AuthorityContent && !class.MARC21:
			explanation.Ignored = message.Language(lang).Say("explain.ignored-145")
		case field.Tag == coded.AuthorityContent, field.Tag == coded.Content, field.Tag == coded.Media:
			explanation.Ignored = message.Language(lang).Say("explain.ignored-marc21")
		default:
			continue
		}
		explanations = append(explanations, explanation)
	}
	return explanations
}
