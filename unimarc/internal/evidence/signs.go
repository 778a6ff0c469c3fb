package evidence

import (
	"encoding/binary"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// The signs of a record list the conditions that its values meet, each with its
// text, in the order of the record. Scan makes the clues from nothing else, unless
// the record is a kit. So a caller that has seen the same signs before can skip
// the scan, which takes longer than listing them.

// Each sign starts with one of these.
const (
	signOfMatch = iota // some conditions and their text follow
	signOfExtent
	signOfUnit    // the matches that follow have the first unit of a value
	signOfSubunit // likewise, after words that are not known
)

// AppendSigns appends bytes that are equal for two records of a flavour only if
// their clues are, or if both are kits. It leaves the last scan as it is.
func (s *Scanner) AppendSigns(signs []byte, rules *Rules, record *marc.Record, flavour rule.Flavour) []byte {
	m := rules.matchers[flavour]()
	signs = s.appendSignsOf(signs, m.label, record.Label)
	for i := range record.Fields {
		field := &record.Fields[i]
		if keyOfTag(field.Tag) == m.extent.key {
			signs = append(signs, signOfExtent)
		}
		for site, value := range m.valuesOf(field) {
			signs = s.appendSignsOf(signs, site, value)
		}
	}
	return signs
}

// appendSignsOf appends what tester.test would note.
func (s *Scanner) appendSignsOf(signs []byte, site *site, value string) []byte {
	for text, conditions := range site.codesIn(value) {
		signs = appendMatch(signs, text, conditions)
	}
	if site.mayMatchText(value) {
		signs = append(signs, s.reader.read(site, value).signs...)
	}
	return signs
}

// appendSigns takes the value that was read.
func (r *reading) appendSigns(signs []byte, value string) []byte {
	switch {
	case r.isSubunit:
		signs = append(signs, signOfSubunit)
	case r.hasUnit:
		signs = append(signs, signOfUnit)
	}
	for _, m := range r.matches {
		signs = appendMatch(signs, value[m.from:m.to], m.conditions)
	}
	return signs
}

func appendMatch(signs []byte, text string, conditions []*condition) []byte {
	signs = append(signs, signOfMatch)
	signs = binary.AppendUvarint(signs, uint64(len(conditions)))
	for _, c := range conditions {
		signs = binary.AppendUvarint(signs, uint64(c.id))
	}
	signs = binary.AppendUvarint(signs, uint64(len(text)))
	return append(signs, text...)
}
