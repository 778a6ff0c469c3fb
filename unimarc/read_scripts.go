package unimarc

import (
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// scriptLink is the letter of a $6 that joins the forms of a field in two scripts.
const scriptLink = 'a'

// scripts compares the 203s of a record that has them in several scripts.
type scripts struct {
	fields []marc.Field
	finder terms.Finder
	known  map[int]int // the number of known terms, by the index of the field
}

// isTransliteration reports whether the 203 at an index only repeats a better
// known one. The two share a link of the letter a, or differ in their script, $7.
func (s *scripts) isTransliteration(index int) bool {
	field := &s.fields[index]
	link, _ := coded.ReadLink(field.Subfield('6'))
	script := field.Subfield('7')
	if link.Letter != scriptLink && script == "" {
		return false
	}
	known := s.knownTerms(index)
	for i := range s.fields {
		other := &s.fields[i]
		if i == index || other.Tag != field.Tag {
			continue
		}
		otherLink, _ := coded.ReadLink(other.Subfield('6'))
		isPair := link.Letter == scriptLink && otherLink.Letter == scriptLink && link.Number == otherLink.Number
		switch {
		case isPair:
			// Of two that are as well known, the first is kept.
			if better := s.knownTerms(i); better > known || better == known && i < index {
				return true
			}
		case script != "" && other.Subfield('7') != script:
			if known == 0 && s.knownTerms(i) > 0 {
				return true
			}
		}
	}
	return false
}

func (s *scripts) knownTerms(index int) int {
	count, isCounted := s.known[index]
	if isCounted {
		return count
	}
	for _, subfield := range s.fields[index].Subfields {
		for _, typed := range s.finder.Split(subfield) {
			if term, _ := s.finder.ISBD(typed); term != nil {
				count++
			}
		}
	}
	if s.known == nil {
		s.known = map[int]int{}
	}
	s.known[index] = count
	return count
}
