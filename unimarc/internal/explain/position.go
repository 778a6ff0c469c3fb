package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A position is one character of $a or $b in a 181 or 145.
type position struct {
	place     string
	character rune
	column    int
	slot      *terms.Slot // nil past the end of the subfield
	isInvalid bool
}

func (e explainer) form(s subfield) []Part {
	invalid := coded.ReadForm(s.value).Invalid
	var parts []Part
	for i, character := range []rune(strings.TrimSpace(s.value)) {
		parts = e.appendPosition(parts, position{
			place:     fmt.Sprint("$a/", i),
			character: character,
			column:    s.trimmedColumn() + i,
			slot:      terms.FormSlotAt(i),
			isInvalid: slices.Contains(invalid, i),
		})
	}
	return parts
}

func (e explainer) qualification(s subfield) []Part {
	q := coded.ReadQualification(s.value)
	var parts []Part
	for i, character := range []rune(s.value) {
		parts = e.appendPosition(parts, position{
			place:     fmt.Sprint("$b/", i),
			character: character,
			column:    s.column + i,
			slot:      terms.QualificationSlotAt(q.Meaning(i)),
			isInvalid: slices.Contains(q.Invalid, i),
		})
	}
	if q.Shifted {
		firstSense := parts[coded.DimensionalityAt]
		firstSense.Meaning = e.Say("explain.shifted", firstSense.Meaning, terms.Dimensionality.Choices())
		parts[coded.DimensionalityAt] = firstSense.markedAt(s.column + coded.DimensionalityAt)
	}
	return parts
}

// appendPosition leaves out the blanks past the end of a subfield.
func (e explainer) appendPosition(parts []Part, p position) []Part {
	part := Part{Place: p.place, Value: string(p.character)}
	if unicode.IsSpace(p.character) {
		part.Value = "#"
	}
	switch {
	case p.slot == nil && !p.isInvalid:
		return parts
	case p.slot == nil:
		part.Meaning = e.Say("explain.past-the-end")
		part = part.markedAt(p.column)
	case !p.isInvalid && coded.IsBlank(p.character):
		part.Name = e.Say(p.slot.Name)
		part.Meaning = e.Say("explain.not-coded")
	case !p.isInvalid && unicode.ToLower(p.character) == coded.NotApplicable:
		part.Name = e.Say(p.slot.Name)
		part.Meaning = e.Say("explain.not-applicable")
	default:
		part = e.code(p.place, part.Value, p.column, p.slot)
	}
	return append(parts, part)
}
