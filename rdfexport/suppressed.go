package rdfexport

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// A marker is a value by which a catalogue hides a record from the public.
type marker struct {
	place rule.Place
	value string
}

const labelSize = 24

// parseMarker reads one of Options.Suppressed. It refuses the usual slips, such as
// two marks in one, since the hidden records would then be published.
func parseMarker(source string) (marker, error) {
	placeText, value, _ := strings.Cut(source, "=")
	place, isPlace := rule.ParsePlace(strings.TrimSpace(placeText))
	m := marker{place: place, value: text.Trim(value)}
	var why any
	switch {
	case !isPlace || m.value == "" || strings.ContainsAny(value, `='"`) || place.IsControl() && place.Subfield != 0:
		why = message.Key("export.not-a-marker")
	case !place.IsControl() && place.Subfield == 0:
		why = message.Key("export.marker-lacks").Err(place.Tag, iri.ErrNoSubfield)
	case place.Size > 0 && utf8.RuneCountInString(m.value) > place.Size, place.Tag == rule.Label && place.From >= labelSize:
		why = message.Key("export.marker-too-long")
	default:
		return m, nil
	}
	return m, badOption("Suppressed", "export.bad-suppressed", source, why)
}

// isIn reports whether any occurrence of the place has the value, in any case.
func (m marker) isIn(record *marc.Record) bool {
	if m.place.Tag == rule.Label {
		return m.matches(record.Label)
	}
	return slices.ContainsFunc(record.Fields, m.isInField)
}

func (m marker) isInField(field marc.Field) bool {
	switch {
	case field.Tag != m.place.Tag:
		return false
	case m.place.IsControl():
		return m.matches(field.Value)
	case m.place.Subfield == rule.Indicator2:
		return m.matches(string(rune(field.Ind2)))
	}
	return slices.ContainsFunc(field.Subfields, func(subfield marc.Subfield) bool {
		return subfield.Code == m.place.Subfield && m.matches(subfield.Value)
	})
}

func (m marker) matches(value string) bool {
	if from, size := m.place.From, m.place.Size; size > 0 {
		characters := []rune(value)
		value = string(characters[min(from, len(characters)):min(from+size, len(characters))])
	}
	return strings.EqualFold(text.Trim(value), m.value)
}
