// Package explain takes a coded field apart, and says what each indicator,
// subfield and position means, or what would be right in its place.
package explain

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Part is an indicator, a subfield or one position of a subfield.
type Part struct {
	Place   string // such as "ind2" or "$b/1"
	Value   string
	Name    string // of the element that it codes
	Meaning string // or what would be right

	// Column and Width place a fault in the printed field. Width is 0 if there is none.
	Column, Width int
}

// markedAt returns the part with its value marked as a fault at a column.
func (p Part) markedAt(column int) Part {
	p.Column = column
	p.Width = utf8.RuneCountInString(p.Value)
	return p
}

// Field explains a field that counts in its record.
func Field(field *marc.Field, wording *terms.Wording, language string) []Part {
	e := explainer{Language: message.Language(language), wording: wording, tag: field.Tag}
	first, second := terms.IndicatorSlots(field.Tag)
	parts := []Part{e.indicator(1, field.Ind1, first), e.indicator(2, field.Ind2, second)}

	column := len(field.Tag + " ## ")
	sources := coded.Sources(field)
	for i, s := range field.Subfields {
		column += len("$a")
		s := subfield{code: s.Code, value: coded.Visible(s.Value), source: sources[i], column: column}
		parts = append(parts, e.subfield(s)...)
		column += utf8.RuneCountInString(text.Line(s.value))
	}
	return parts
}

// An explainer explains the fields of one tag in one language.
type explainer struct {
	message.Language
	wording *terms.Wording
	tag     string
}

func (e explainer) label(term terms.Term) string { return e.wording.Label(term, string(e.Language)) }

func (e explainer) indicator(number int, indicator byte, slot *terms.Slot) Part {
	place := fmt.Sprint("ind", number)
	column := len(e.tag) + number
	code := string(rune(indicator))
	if indicator == 0 || coded.IsBlank(rune(indicator)) {
		code = "#"
	}
	if slot != nil {
		return e.code(place, code, column, slot)
	}
	part := Part{Place: place, Value: code, Name: e.Say("explain.indicator")}
	if code == "#" {
		part.Meaning = e.Say("explain.not-defined")
		return part
	}
	part.Meaning = e.Say("explain.not-defined-use")
	return part.markedAt(column)
}

// code explains a code in a slot, or marks it if it is not allowed there.
func (e explainer) code(place, code string, column int, slot *terms.Slot) Part {
	part := Part{Place: place, Value: code, Name: e.Say(slot.Name)}
	term := slot.Find(strings.ToLower(code))
	if term == nil {
		part.Meaning = e.Say("explain.not-allowed", slot.Choices())
		return part.markedAt(column)
	}
	part.Meaning = e.label(term)
	if list, other := equivalent(term); other != nil && other.Code() != "" {
		part.Meaning += " (" + e.Say("common.colon", list, other.Code()+" "+e.label(other)) + ")"
	}
	return part
}

// equivalent returns the same term in the other vocabulary, and that one's name.
func equivalent(term terms.Term) (list string, other terms.Term) {
	switch term := term.(type) {
	case codes.MediaType:
		return "RDA", term.RDAMedia()
	case codes.RDAMedia:
		return "ISBD", term.MediaType()
	case codes.RDAContent:
		return "ISBD", term.ContentForm()
	case codes.RDAFRCarrier:
		return "RDA", term.RDACarrier()
	}
	return "", nil
}
