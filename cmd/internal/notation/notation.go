// Package notation prints fields and findings for people to read.
//
// A field is printed as the specifications print it, with # for a blank position: 181 #1 $ai#$bxxxe##.
// [Faults] and [Correction] also mark the part of a field that is wrong, or that was changed.
package notation

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Marked is a printed field, cut around the part that is marked.
type Marked struct{ Before, Mark, After string }

// Field returns a field on one line. It is empty for nil.
func Field(field *marc.Field) string {
	if field == nil {
		return ""
	}
	return strings.Join(piecesOf(field), "")
}

// pieces is a printed field: first its tag and indicators, and then each subfield.
type pieces []string

func piecesOf(field *marc.Field) pieces {
	head := marc.Field{Tag: field.Tag, Ind1: field.Ind1, Ind2: field.Ind2}
	all := pieces{text.Line(head.String() + field.Value)}
	for _, subfield := range field.Subfields {
		value := subfield.Value
		if hasPositions(field.Tag, subfield.Code) {
			value = strings.ReplaceAll(value, " ", "#")
		}
		all = append(all, text.Line("$"+string(rune(subfield.Code))+value))
	}
	return all
}

// hasPositions reports whether each character of a subfield is a code of its own, so that a blank means something.
func hasPositions(tag string, code byte) bool {
	return (tag == "145" || tag == "181" || tag == "182") && (code == 'a' || code == 'b')
}

// mark marks p[from:to].
func (p pieces) mark(from, to int) Marked {
	return Marked{
		Before: strings.Join(p[:from], ""),
		Mark:   strings.Join(p[from:to], ""),
		After:  strings.Join(p[to:], ""),
	}
}

func (p pieces) markHead() Marked          { return p.mark(0, 1) }
func (p pieces) markSubfields() Marked     { return p.mark(1, len(p)) }
func (p pieces) markSubfield(i int) Marked { return p.mark(1+i, 1+i+1) }

// narrow keeps the mark on some of its characters, if it has them.
func (m Marked) narrow(from, width int) Marked {
	marked := []rune(m.Mark)
	to := from + width
	if to > len(marked) {
		return m
	}
	return Marked{
		Before: m.Before + string(marked[:from]),
		Mark:   string(marked[from:to]),
		After:  string(marked[to:]) + m.After,
	}
}

// Faults prints some fields, and marks those that a finding is about: the ones with its tag and its value or, if none
// has the value, all with its tag.
func Faults(fields []*marc.Field, finding unimarc.Finding) []Marked {
	hasValue := func(field *marc.Field) bool { return field.Tag == finding.Tag && indexOfValue(field, finding) >= 0 }
	someHaveValue := slices.ContainsFunc(fields, hasValue)
	marked := make([]Marked, len(fields))
	for i, field := range fields {
		if hasValue(field) || !someHaveValue && field.Tag == finding.Tag {
			marked[i] = markFault(field, finding)
		} else {
			marked[i] = Marked{Before: Field(field)}
		}
	}
	return marked
}

// markFault marks as little of a field as the finding allows.
func markFault(field *marc.Field, finding unimarc.Finding) Marked {
	printed := piecesOf(field)
	at := indexOfValue(field, finding)
	if at < 0 {
		at = slices.IndexFunc(field.Subfields, func(s marc.Subfield) bool { return s.Code == finding.Subfield })
	}
	switch {
	case finding.Rule == unimarc.Indicator:
		return printed.markHead().narrow(len("181 "), len("##"))
	case len(field.Subfields) == 0:
		return printed.markHead()
	case at < 0:
		return printed.markSubfields()
	case finding.Position < 0:
		return printed.markSubfield(at)
	default:
		return printed.markSubfield(at).narrow(len("$a")+finding.Position, 1)
	}
}

// indexOfValue returns the index of the subfield that has a finding's code and value, or -1.
func indexOfValue(field *marc.Field, finding unimarc.Finding) int {
	return slices.IndexFunc(field.Subfields, func(subfield marc.Subfield) bool {
		return subfield.Code == finding.Subfield && holdsValue(subfield.Value, finding)
	})
}

// holdsValue reports whether a subfield is the value of a finding, case and outer spaces aside, or has it at the
// finding's position.
func holdsValue(subfield string, finding unimarc.Finding) bool {
	if subfield == finding.Value || strings.EqualFold(strings.TrimSpace(subfield), finding.Value) {
		return true
	}
	if finding.Position < 0 {
		return false
	}
	characters := []rune(subfield)
	fromPosition := characters[min(finding.Position, len(characters)):]
	return strings.HasPrefix(string(fromPosition), finding.Value)
}

// Correction prints a corrected field, and marks what lies between the start and the end that it shares with the old.
func Correction(old, corrected *marc.Field) Marked {
	before := piecesOf(old)
	after := piecesOf(corrected)
	shortest := min(len(before), len(after))
	sameStart := 0
	for sameStart < shortest && before[sameStart] == after[sameStart] {
		sameStart++
	}
	sameEnd := 0
	for sameStart+sameEnd < shortest && before[len(before)-1-sameEnd] == after[len(after)-1-sameEnd] {
		sameEnd++
	}
	return after.mark(sameStart, len(after)-sameEnd)
}
