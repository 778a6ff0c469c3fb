package evidence

import (
	"encoding/binary"
	"slices"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// mostParts is more than any real kit has of different things.
const mostParts = 20

// accompanying is the subfield of an extent that lists the other parts of a kit.
const accompanying = 'e'

// A Clue is a rule that a record meets, and what met its first condition.
type Clue struct {
	*Rule
	Part        int // of the resource, from 0
	Place, Text string
}

// A Scanner finds clues. It keeps its memory from one record to the next.
type Scanner struct {
	// Clues is in the order of the parts, then of the rules.
	Clues []Clue
	// UnknownExtent is the record's extent if no rule knows a unit in it.
	UnknownExtent string

	tester
	parts int     // found so far
	rules []*Rule // that the current part meets
}

// Reset forgets the last record.
func (s *Scanner) Reset() {
	s.Clues = s.Clues[:0]
	s.UnknownExtent = ""
	s.parts = 0
}

// Scan replaces the clues with those of a record. Each extent that has a known
// unit is a part of the resource, and the other fields speak for every part.
func (s *Scanner) Scan(rules *Rules, record *marc.Record, flavour rule.Flavour) {
	s.Reset()
	s.startRecord(rules.matchers[flavour]())
	extent := s.matcher.extent

	s.testField(&marc.Field{Tag: rule.Label, Value: record.Label}, nil)
	for i := range record.Fields {
		if field := &record.Fields[i]; field.Tag != extent.tag {
			s.testField(field, nil)
		}
	}
	isKit := s.isKit()
	for i := range record.Fields {
		switch field := &record.Fields[i]; {
		case field.Tag != extent.tag:
		case isKit:
			s.scanKit(field)
		default:
			s.scanPart(field, "")
		}
	}
	if s.parts == 0 {
		s.scanWithoutUnit(record.Field(extent.tag))
	}
}

func (s *Scanner) isKit() bool {
	for _, c := range s.met {
		for _, r := range c.leads {
			if r.parts && s.meets(r) {
				return true
			}
		}
	}
	return false
}

// scanKit makes a part of each thing that an extent lists. The field's other
// subfields, such as the dimensions, describe the first.
func (s *Scanner) scanKit(field *marc.Field) {
	others := field
	for _, subfield := range field.Subfields {
		if subfield.Code != s.matcher.extent.subfield && subfield.Code != accompanying {
			continue
		}
		for rest := subfield.Value; ; {
			item, more, found := cutItem(rest)
			if item != "" {
				s.scanPart(others, item)
			}
			others = nil
			if !found {
				break
			}
			rest = more
		}
	}
}

// cutItem cuts a list at its first comma or plus sign outside brackets.
func cutItem(list string) (item, rest string, found bool) {
	depth := 0
	for i := range len(list) {
		switch list[i] {
		case '(':
			depth++
		case ')':
			depth = max(depth-1, 0)
		case '+', ',':
			if depth == 0 {
				return list[:i], list[i+1:], true
			}
		}
	}
	return list, "", false
}

// scanPart adds a part if it has a known unit. It takes the field of an extent,
// or an item of a list in place of the field's own extent, or both.
func (s *Scanner) scanPart(field *marc.Field, item string) {
	if s.parts == mostParts {
		return
	}
	s.startPart()
	var replaced *site
	if item != "" {
		replaced = s.matcher.extent
		s.test(replaced, item)
	}
	if field != nil {
		s.testField(field, replaced)
	}
	if s.hasUnit {
		s.addClues()
	}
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
	for _, c := range s.met {
		for _, r := range c.leads {
			if !r.parts && s.meets(r) {
				s.rules = append(s.rules, r)
			}
		}
	}
	slices.SortFunc(s.rules, func(a, b *Rule) int { return a.index - b.index })
	for _, r := range s.rules {
		first := r.when[0]
		s.Clues = append(s.Clues, Clue{Rule: r, Part: s.parts, Place: first.name, Text: s.hits[first.id].text})
	}
	s.parts++
}

// AppendKey appends bytes that are equal for two records only if their clues are.
func (s *Scanner) AppendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(s.Clues)))
	for i := range s.Clues {
		clue := &s.Clues[i]
		key = append(key, byte(clue.Part))
		key = binary.AppendUvarint(key, uint64(clue.index))
		key = binary.AppendUvarint(key, uint64(len(clue.Text)))
		key = append(key, clue.Text...)
	}
	return key
}
