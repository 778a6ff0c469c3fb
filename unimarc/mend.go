package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// This file mends the faults of a field that can be mended in only one way. Its
// functions change the field that they are given.

// isEmptyField reports whether a field has nothing but links, a source and blanks,
// so that removing it loses nothing.
func isEmptyField(field *marc.Field) bool {
	return field.Value == "" && !slices.ContainsFunc(field.Subfields, func(s marc.Subfield) bool {
		return s.Code != '2' && coded.Code(s.Value) != "" && !isOnlyLink(field.Tag, s)
	})
}

// isOnlyLink is false for text in the subfield of a link, and for MARC 21's $6, which an 880 depends on.
func isOnlyLink(tag string, s marc.Subfield) bool {
	isMARC21 := coded.Class{MARC21: true}.Counts(tag)
	switch {
	case s.Code == '8':
		digits, _ := coded.ReadFieldLink(s.Value)
		return digits != "" && strings.Trim(digits, "0123456789") == ""
	case isMARC21:
		return s.Code == '3'
	}
	_, isNumber := coded.ReadLink(s.Value)
	return coded.IsLink(s.Code) && isNumber
}

// unshift rewrites a $b such as "xxe" as it is read, "xxxe##", and reports
// whether it changed one.
func unshift(field *marc.Field) (changed bool) {
	for i, s := range field.Subfields {
		q := coded.ReadQualification(s.Value)
		if coded.Lower(s.Code) != 'b' || !q.Shifted || len(q.Invalid) > 0 {
			continue
		}
		code := isbd.Content{Senses: q.Senses}.QualificationCode()
		// A record that writes its blanks as # keeps doing so.
		if !strings.HasSuffix(s.Value, "#") {
			code = strings.ReplaceAll(code, "#", " ")
		}
		field.Subfields[i].Value = code
		changed = true
	}
	return changed
}

// A sourceMender mends the $2 of a record's fields. It sets a $2 only if all the codes
// that it governs were read from one list.
type sourceMender struct {
	marc21 bool
	finder terms.Finder
}

// add gives a field with no $2 that of its list, and reports whether it did.
func (s sourceMender) add(field *marc.Field) bool {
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

// correct replaces each $2 that names the wrong RDA list, and reports whether
// there was one. A suffix such as "/ger" stays.
func (s sourceMender) correct(field *marc.Field) (changed bool) {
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
func (s sourceMender) listOf(field *marc.Field, source int) (right string, lastCode int) {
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
func (s sourceMender) listOfSubfield(tag string, subfield marc.Subfield) (list string, isCode bool) {
	element := coded.ElementOf(tag)
	letter := coded.Lower(subfield.Code)
	code := coded.Code(strings.TrimSuffix(strings.TrimSpace(subfield.Value), "."))
	switch {
	case code == "":
		return "", false
	case s.marc21 && letter == 'a':
		term, _ := s.finder.RDA(element, code)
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

func (s sourceMender) holdsRDACode(element coded.Element, letter byte) bool {
	if s.marc21 {
		return letter == 'b'
	}
	return element.HoldsRDACode(letter)
}
