package evidence

import (
	"encoding/binary"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// The signature of a record lists the conditions that its values meet, each with its
// text, in the order of the record. Scan makes the clues from nothing else, unless
// the record is a kit. So a caller that has seen a signature before can skip the
// scan, which takes longer than making one. "1 vol. (90 p.)" and "1 vol. (312 p.)"
// give the same signature, since no rule looks at the count of pages.

// Each item of a signature starts with one of these.
const (
	markMatch   = iota // some conditions and their text follow
	markExtent         // another field of extent starts
	markUnit           // the matches that follow have the first unit of a value
	markSubunit        // the same, for a unit that comes after unknown words
)

// LongestSignature is in bytes. A longer one is incomplete, and must not be compared.
const LongestSignature = 2 << 10

// AppendSignature appends bytes that are equal for two records of a flavour only if
// their clues are, or if both are kits. It stops early once the slice is longer than
// LongestSignature. It leaves the last scan as it is.
func (s *Scanner) AppendSignature(signature []byte, rules *Rules, record *marc.Record, flavour rule.Flavour) []byte {
	m := rules.matchers[flavour]()
	signature = s.appendSignatureOf(signature, m.label, record.Label)
	for i := range record.Fields {
		field := &record.Fields[i]
		if keyOfTag(field.Tag) == m.extent.key {
			signature = append(signature, markExtent)
			field = m.withUnit(field)
		}
		for tests, value := range m.valuesOf(field) {
			if len(signature) <= LongestSignature {
				signature = s.appendSignatureOf(signature, tests, value)
			}
		}
	}
	return signature
}

// MeetsAny reports whether a field, which is not the extent, meets some condition of the rules.
func (s *Scanner) MeetsAny(rules *Rules, field *marc.Field, flavour rule.Flavour) bool {
	for tests, value := range rules.matchers[flavour]().valuesOf(field) {
		if len(s.appendSignatureOf(nil, tests, value)) > 0 {
			return true
		}
	}
	return false
}

// appendSignatureOf appends the conditions that tester.test would mark as met.
func (s *Scanner) appendSignatureOf(signature []byte, tests *valueTests, value string) []byte {
	for text, conditions := range tests.codesIn(value) {
		signature = appendMatch(signature, text, conditions)
	}
	if tests.mayMatchText(value) {
		signature = append(signature, s.matchCache.get(tests, value).signature...)
	}
	return signature
}

// appendSignature encodes the matches. The value is the one that they were found in.
func (t *textMatches) appendSignature(signature []byte, value string) []byte {
	switch {
	case t.isSubunit:
		signature = append(signature, markSubunit)
	case t.hasUnit:
		signature = append(signature, markUnit)
	}
	for _, m := range t.matches {
		signature = appendMatch(signature, value[m.from:m.to], m.conditions)
	}
	return signature
}

func appendMatch(signature []byte, text string, conditions []*condition) []byte {
	signature = append(signature, markMatch)
	signature = binary.AppendUvarint(signature, uint64(len(conditions)))
	for _, c := range conditions {
		signature = binary.AppendUvarint(signature, uint64(c.id))
	}
	signature = binary.AppendUvarint(signature, uint64(len(text)))
	return append(signature, text...)
}
