package repair

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Sources mends the $2 of a record's fields. It sets a $2 only if all the codes
// that it governs were read from one list.
type Sources struct {
	MARC21 bool
	Finder terms.Finder
}

// Add gives a field with no $2 that of its list, and reports whether it did.
func (s Sources) Add(field *marc.Field) bool {
	const noSource = -1
	right, lastCode := s.listOf(field, noSource)
	if right == "" {
		return false
	}
	blank := slices.IndexFunc(field.Subfields, func(subfield marc.Subfield) bool { return subfield.Code == '2' })
	if blank >= 0 {
		field.Subfields[blank].Value = right
	} else {
		field.Subfields = slices.Insert(field.Subfields, lastCode+1, marc.Subfield{Code: '2', Value: right})
	}
	return true
}

// Correct replaces each $2 that names the wrong RDA list, and reports whether
// there was one. A suffix such as "/ger" stays.
func (s Sources) Correct(field *marc.Field) (changed bool) {
	for i, subfield := range field.Subfields {
		if subfield.Code != '2' {
			continue
		}
		right, _ := s.listOf(field, i)
		if right == "" || !coded.ReadSource(subfield.Value).IsWrong(coded.ElementOf(field.Tag), right) {
			continue
		}
		if _, language, ok := strings.Cut(subfield.Value, "/"); ok {
			right += "/" + language
		}
		field.Subfields[i].Value = right
		changed = true
	}
	return changed
}

// listOf returns the right $2 for the codes that the subfield at an index
// governs, or "" if they have no list in common, and the index of the last.
func (s Sources) listOf(field *marc.Field, source int) (right string, lastCode int) {
	var lists []string
	for i, governor := range coded.SourceIndexes(field) {
		if governor != source {
			continue
		}
		if list, isCode := s.listOfSubfield(field.Tag, field.Subfields[i]); isCode {
			lists = collect.AppendNew(lists, list)
			lastCode = i
		}
	}
	if len(lists) != 1 {
		return "", 0
	}
	return lists[0], lastCode
}

// listOfSubfield returns the $2 of the list that a subfield is read from, or ""
// for a code that is in none. A term that is not known is no code.
func (s Sources) listOfSubfield(tag string, subfield marc.Subfield) (list string, isCode bool) {
	element := coded.ElementOf(tag)
	letter := coded.Lower(subfield.Code)
	code := coded.Code(strings.TrimSuffix(strings.TrimSpace(subfield.Value), "."))
	switch {
	case code == "":
		return "", false
	case s.MARC21 && letter == 'a':
		term, _ := s.Finder.RDA(element, code)
		return element.Source(), term != nil
	case !s.holdsRDACode(element, letter):
		return "", false
	case terms.RDASlot(element).Find(code) != nil:
		return element.Source(), true
	case tag == coded.Carrier && terms.RDAFRCarrier.Find(code) != nil:
		return coded.FrenchCarrierSource, true
	}
	return "", true
}

func (s Sources) holdsRDACode(element coded.Element, letter byte) bool {
	if s.MARC21 {
		return letter == 'b'
	}
	return element.HoldsRDACode(letter)
}
