package unimarc

import (
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// layoutOf returns the subfields that a coded field has, and those of them that
// it has only once.
func layoutOf(tag string) (defined, single string) {
	switch tag {
	case coded.AuthorityContent:
		return "abc2", "abc2"
	case coded.Content:
		return "abc26", "2"
	case coded.Media:
		return "ac26", "a2"
	}
	return "ac268", "2"
}

func (r *reading) noteLayout(field *marc.Field) {
	first, second := indicatorSlots(field.Tag)
	r.noteIndicator(field.Tag, 1, field.Ind1, first)
	r.noteIndicator(field.Tag, 2, field.Ind2, second)

	defined, single := layoutOf(field.Tag)
	var counts [256]int
	for _, subfield := range field.Subfields {
		counts[subfield.Code]++
		switch at := inSubfield(field.Tag, subfield); {
		case counts[subfield.Code] == 2 && strings.IndexByte(single, subfield.Code) >= 0:
			r.report(RepeatedSubfield, at, "finding.repeated", rune(subfield.Code))
		// Other rules speak of $P and $b, and $9 is for local use.
		case counts[subfield.Code] == 1 && strings.IndexByte(defined+"b9", coded.Lower(subfield.Code)) < 0 && subfield.Code != 'P':
			r.report(UnknownSubfield, at, "finding.not-defined", rune(subfield.Code), "$"+strings.Join(strings.Split(defined, ""), ", $"))
		}
	}
}

func (r *reading) noteIndicator(tag string, number int, indicator byte, slot *slot) {
	value := string(rune(indicator))
	switch at := inField(tag).found(value); {
	case indicator == 0 || coded.IsBlank(rune(indicator)):
	case slot == nil:
		r.report(Indicator, at, "finding.wrong-indicator", number, value, "#")
	case slot.Find(value) == nil:
		r.report(Indicator, at, "finding.wrong-indicator", number, value, slot.Choices())
	}
}

func (r *reading) noteLength(at place, expected int) {
	if length := utf8.RuneCountInString(at.value); r.options.Notes && length != expected {
		r.report(Length, at, "finding.wrong-length", at.value, length, expected)
	}
}
