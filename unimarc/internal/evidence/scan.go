package evidence

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// mostParts is more than any real kit has of different things.
const mostParts = 20

// accompanying is the subfield of an extent that lists the other parts of a kit.
const accompanying = 'e'

// A Clue is a rule that a record meets, with the text that met its first condition,
// such as "1 DVD".
type Clue struct {
	*Rule
	Part int // of the resource, from 0
	Text string

	weight rule.Weight // the rule's, or less where the record makes it doubtful
	scope  scope
}

// A scope says which part of a resource a clue is about.
type scope uint8

const (
	ownPart scope = iota
	anyPart       // the resource has several, and the clue's field does not say which is meant
)

// A Scanner finds clues. It keeps its memory from one record to the next.
type Scanner struct {
	// Clues is in the order of the parts, then of the rules.
	Clues []Clue
	// UnknownExtent is the record's extent if no rule knows its first unit.
	UnknownExtent string

	tester
	basis []byte
	parts int   // found so far
	rules []int // the indexes of those that the current part meets
}

// Reset forgets the last record.
func (s *Scanner) Reset() {
	s.Clues = s.Clues[:0]
	s.UnknownExtent = ""
	s.parts = 0
	s.basis = s.basis[:0]
}

// Scan replaces the clues with those of a record. Each extent that has a known
// unit is a part of the resource, and the clues of the other fields apply to every part.
func (s *Scanner) Scan(rules *Rules, record *marc.Record, flavour rule.Flavour) {
	s.Reset()
	s.startRecord(rules.matchers[flavour]())
	extent := s.matcher.extent

	s.test(s.matcher.label, record.Label)
	for i := range record.Fields {
		if field := &record.Fields[i]; keyOfTag(field.Tag) != extent.key {
			s.testField(field, nil)
		}
	}
	isKit := s.findMaterials()
	for i := range record.Fields {
		switch field := &record.Fields[i]; {
		case keyOfTag(field.Tag) != extent.key:
		case isKit:
			s.scanKit(s.matcher.withUnit(field))
		default:
			s.scanPart(s.matcher.withUnit(field), "")
		}
	}
	if s.parts == 0 {
		s.scanWithoutUnit(s.matcher.withUnit(record.Field(extent.tag)))
	}
	if s.parts > 1 {
		s.lowerSharedWeights()
	}
	s.splitByTypes()
	if s.matcher.kitsDependOnCodes {
		s.addExtentsToBasis(record)
	}
}

// findMaterials applies the rules that give a material, such as "film", and reports whether it is a kit.
func (s *Scanner) findMaterials() (isKit bool) {
	for _, c := range s.met {
		for i := range c.materialRules {
			if s.meets(&c.materialRules[i]) {
				r := c.materialRules[i].rule
				s.markMet(r.material, r.materialTests)
				isKit = isKit || r.parts
			}
		}
	}
	return isKit
}

// lowerSharedWeights lets each part's own extent outweigh the other fields, which
// may be about any of the parts. In a book with a DVD, a 007 for video must not
// make the book a video.
func (s *Scanner) lowerSharedWeights() {
	for i := range s.Clues {
		switch clue := &s.Clues[i]; {
		case clue.witness == rule.Extent:
		case clue.weight == rule.Final:
			clue.scope = anyPart
		case clue.weight == rule.Decisive && clue.witness != rule.Type:
			// It says that the whole resource is a reproduction, which holds for every part.
		default:
			clue.weight = min(clue.weight, rule.Default)
		}
	}
}

// scanKit makes a part of each thing that an extent lists.
func (s *Scanner) scanKit(field *marc.Field) {
	// The field's other subfields, such as the dimensions, describe the first thing.
	others := field
	for _, subfield := range field.Subfields {
		if subfield.Code == s.matcher.extent.subfield || subfield.Code == accompanying {
			s.scanList(others, subfield.Value)
			others = nil
		}
	}
}

func (s *Scanner) scanList(others *marc.Field, list string) {
	for list = list[:min(len(list), longestText)]; list != ""; others = nil {
		var item string
		item, list = cutItem(list)
		// In "1 kit (5 books, 1 sound disc)", the parts are in the brackets.
		if name, inside, found := strings.Cut(item, "("); found && !s.namesUnit(name) {
			s.scanList(others, inside)
		} else if item != "" {
			s.scanPart(others, item)
		}
	}
}

func (s *Scanner) namesUnit(extent string) bool {
	s.startPart()
	s.test(s.matcher.extent, extent)
	return s.hasUnit
}

// cutItem cuts a list at its first comma, semicolon or plus sign outside brackets.
func cutItem(list string) (item, rest string) {
	depth := 0
	for i := range len(list) {
		switch list[i] {
		case '(':
			depth++
		case ')':
			depth = max(depth-1, 0)
		case '+', ',', ';':
			if depth == 0 {
				return list[:i], list[i+1:]
			}
		}
	}
	return list, ""
}

// scanPart adds a part if it has a known unit. The item is one entry of a kit's list,
// such as "1 sound disc", and is tested in place of the field's own extent. Either
// the item may be empty, or the field nil.
func (s *Scanner) scanPart(field *marc.Field, item string) {
	if s.parts == mostParts {
		return
	}
	s.startPart()
	var replaced *valueTests
	if item != "" {
		replaced = s.matcher.extent
		s.test(replaced, item)
	}
	if field != nil {
		s.testField(field, replaced)
	}
	if !s.hasUnit {
		return
	}
	if s.isSubunit && s.parts == 0 && item == "" {
		s.UnknownExtent = field.Subfield(s.matcher.extent.subfield)
	}
	s.addClues()
}

// scanWithoutUnit makes the whole resource one part. The field may be nil.
func (s *Scanner) scanWithoutUnit(field *marc.Field) {
	s.UnknownExtent = field.Subfield(s.matcher.extent.subfield)
	s.startPart()
	if field != nil {
		s.testField(field, nil)
	}
	s.addClues()
}

func (s *Scanner) addClues() {
	s.rules = s.rules[:0]
	dependsOnCodes := s.matcher.dependsOnCodes
	for _, c := range s.met {
		dependsOnCodes = dependsOnCodes || c.leadsToCodes
		for i := range c.termRules {
			if r := &c.termRules[i]; s.meets(r) {
				s.rules = append(s.rules, r.rule.index)
			}
		}
	}
	if dependsOnCodes {
		s.addToBasis()
	}
	slices.Sort(s.rules)
	for _, index := range s.rules {
		r := s.matcher.rules[index]
		clue := Clue{Rule: r, Part: s.parts, Text: s.texts[r.first.id], weight: r.weight}
		if r.first.isUnit && s.isSubunit && r.witness != rule.Own {
			clue.weight = min(clue.weight, rule.Subunit)
		}
		s.Clues = append(s.Clues, clue)
	}
	s.parts++
}

// AppendKey appends bytes that are equal for two lists of clues only if the lists are.
func AppendKey(key []byte, clues []Clue) []byte {
	key = binary.AppendUvarint(key, uint64(len(clues)))
	for i := range clues {
		clue := &clues[i]
		key = append(key, byte(clue.Part), byte(clue.weight), byte(clue.scope))
		key = binary.AppendUvarint(key, uint64(clue.index))
		key = binary.AppendUvarint(key, uint64(len(clue.Text)))
		key = append(key, clue.Text...)
	}
	return key
}

// Parts returns the number of parts that the last record's resource has.
func (s *Scanner) Parts() int { return s.parts }
