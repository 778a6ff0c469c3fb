package evidence

import (
	"encoding/binary"
	"slices"
	"strconv"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// This file tells a fix which records need a second scan, or all their fields. Most need neither.

// Basis is empty if the last record would have the same clues with any other coded fields.
// Few would not: beside a 182 for a computer, "1 DVD" is no video. Two records with the
// same clues, coded fields and Basis have the same clues after any change to those fields.
func (s *Scanner) Basis() []byte { return s.basis }

// addToBasis notes the conditions that the current part meets.
func (s *Scanner) addToBasis() {
	s.basis = append(s.basis, byte(s.parts))
	s.basis = strconv.AppendBool(s.basis, s.isSubunit)
	s.basis = binary.AppendUvarint(s.basis, uint64(len(s.met)))
	for _, c := range s.met {
		s.basis = binary.AppendUvarint(s.basis, uint64(c.id))
		s.addTextToBasis(s.texts[c.id])
	}
}

// addExtentsToBasis is for a record that may become a kit, whose extents are then read in another way.
func (s *Scanner) addExtentsToBasis(record *marc.Record) {
	for i := range record.Fields {
		if field := &record.Fields[i]; field.Tag == s.matcher.extent.tag {
			s.basis = append(s.basis, field.Ind2)
			s.basis = binary.AppendUvarint(s.basis, uint64(len(field.Subfields)))
			for _, subfield := range field.Subfields {
				s.basis = append(s.basis, subfield.Code)
				s.addTextToBasis(subfield.Value)
			}
		}
	}
}

func (s *Scanner) addTextToBasis(text string) {
	s.basis = binary.AppendUvarint(s.basis, uint64(len(text)))
	s.basis = append(s.basis, text...)
}

// findDependence marks the rules that test a coded field, or a material that one may give.
func (c *compiler) findDependence(materialRules []*Rule) {
	isOnCodes := func(c *condition) bool { return c.isOnCodes }
	for _, r := range materialRules {
		for _, material := range r.materialTests {
			material.isOnCodes = material.isOnCodes || slices.ContainsFunc(c.conditionsOf[r], isOnCodes)
		}
	}
	for r, conditions := range c.conditionsOf {
		if !slices.ContainsFunc(conditions, isOnCodes) || r.material != "" && !r.parts {
			continue
		}
		r.first.leadsToCodes = true
		// A scan does not try a rule whose first condition fails, and a library's rule may replace all the parts.
		c.dependsOnCodes = c.dependsOnCodes || r.first.isOnCodes || r.witness == rule.Own || r.parts
		c.kitsDependOnCodes = c.kitsDependOnCodes || r.parts
	}
}

// findSignsOfParts marks where the rules that give several parts have their first condition.
func (c *compiler) findSignsOfParts() {
	for _, r := range c.rules {
		if r != nil && (r.parts || r.typeParts != nil) {
			place := r.first.place
			r.first.showsParts = true
			c.testsOf(place).mayShowParts = true
			c.mayHaveParts = c.mayHaveParts || place.Tag == rule.Material || place.Tag == c.extent.tag
		}
	}
}

// MayHaveParts is a quick test, which every record with several parts passes.
func (r *Rules) MayHaveParts(record *marc.Record, flavour rule.Flavour) bool {
	m := r.matchers[flavour]()
	extents := 0
	for i := range record.Fields {
		field := &record.Fields[i]
		if keyOfTag(field.Tag) == m.extent.key {
			extents++
		}
		for tests := range m.valuesOf(field) {
			if tests.mayShowParts {
				return true
			}
		}
	}
	for _, conditions := range m.label.codesIn(record.Label) {
		if slices.ContainsFunc(conditions, func(c *condition) bool { return c.showsParts }) {
			return true
		}
	}
	return extents > 1 || m.mayHaveParts
}
