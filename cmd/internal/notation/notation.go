// Package notation prints fields as the specifications do, with # for a blank
// position, and marks the places in them that matter.
package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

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
	return strings.Join(pieces(field), "")
}

// pieces returns the tag with the indicators, and then each subfield.
func pieces(field *marc.Field) []string {
	all := []string{text.Line(marc.Field{Tag: field.Tag, Ind1: field.Ind1, Ind2: field.Ind2}.String() + field.Value)}
	for _, s := range field.Subfields {
		if positional := slices.Contains([]string{"145", "181", "182"}, field.Tag); positional && (s.Code == 'a' || s.Code == 'b') {
			s.Value = strings.ReplaceAll(s.Value, " ", "#")
		}
		all = append(all, text.Line("$"+string(rune(s.Code))+s.Value))
	}
	return all
}

func mark(pieces []string, from, to int) Marked {
	return Marked{strings.Join(pieces[:from], ""), strings.Join(pieces[from:to], ""), strings.Join(pieces[to:], "")}
}

// Faults marks what a finding is about among some fields, as narrowly as it says.
func Faults(fields []*marc.Field, finding unimarc.Finding) []Marked {
	isNamed := func(field *marc.Field) bool { return field.Tag == finding.Tag && indexOf(field, finding) >= 0 }
	marked, someNamed := make([]Marked, len(fields)), slices.ContainsFunc(fields, isNamed)
	for i, field := range fields {
		if marked[i].Before = Field(field); isNamed(field) || !someNamed && field.Tag == finding.Tag {
			marked[i] = fault(field, finding)
		}
	}
	return marked
}

func indexOf(field *marc.Field, finding unimarc.Finding) int {
	return slices.IndexFunc(field.Subfields, func(s marc.Subfield) bool { return s.Code == finding.Subfield && holds(s.Value, finding) })
}

func fault(field *marc.Field, finding unimarc.Finding) Marked {
	all, at := pieces(field), indexOf(field, finding)
	if at < 0 {
		at = slices.IndexFunc(field.Subfields, func(s marc.Subfield) bool { return s.Code == finding.Subfield })
	}
	switch {
	case finding.Rule == unimarc.Indicator:
		return mark(all, 0, 1).narrow(len("181 "), len("##"))
	case at < 0 && len(all) > 1:
		return mark(all, 1, len(all))
	case at < 0:
		return mark(all, 0, 1)
	case finding.Position < 0:
		return mark(all, at+1, at+2)
	}
	return mark(all, at+1, at+2).narrow(len("$a")+finding.Position, 1)
}

func holds(value string, finding unimarc.Finding) bool {
	rest := []rune(value)[min(max(finding.Position, 0), utf8.RuneCountInString(value)):]
	return value == finding.Value || finding.Position >= 0 && strings.HasPrefix(string(rest), finding.Value) ||
		strings.EqualFold(strings.TrimSpace(value), finding.Value)
}

// narrow keeps the mark on some of its characters, if it has them.
func (m Marked) narrow(from, width int) Marked {
	marked := []rune(m.Mark)
	if from+width > len(marked) {
		return m
	}
	return Marked{m.Before + string(marked[:from]), string(marked[from : from+width]), string(marked[from+width:]) + m.After}
}

// Correction marks the subfields in which a field differs from the one that it replaces.
func Correction(old, corrected *marc.Field) Marked {
	before, after := pieces(old), pieces(corrected)
	from, to := 0, len(after)
	for from < min(len(before), len(after)) && before[from] == after[from] {
		from++
	}
	for end := len(before); to > from && end > from && before[end-1] == after[to-1]; end-- {
		to--
	}
	return mark(after, from, to)
}
