package evidence

import (
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// mostParts is more than any real kit has of different things.
const mostParts = 20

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

	matcher      *matcher
	hits         []hit // by condition
	record, part int   // stamps that tell current hits from old ones
	met          []*condition
	candidates   []*Rule
	words        words
	parts        int
	hasUnit      bool
}

type hit struct {
	stamp int
	text  string
}

// Scan replaces the clues with those of a record.
func (s *Scanner) Scan(rules *Rules, record *marc.Record, flavour rule.Flavour) {
	m := rules.matchers[flavour]()
	if len(s.hits) < m.conditions {
		s.hits = make([]hit, m.conditions)
	}
	s.record = s.part + 1
	s.matcher, s.part, s.parts, s.Clues, s.met, s.UnknownExtent = m, s.record+1, 0, s.Clues[:0], s.met[:0], ""
	s.testField(&marc.Field{Tag: rule.Label, Value: record.Label}, nil)
	var firstExtent *marc.Field
	for i := range record.Fields {
		if field := &record.Fields[i]; field.Tag != m.extentTag {
			s.testField(field, nil)
		} else if firstExtent == nil {
			firstExtent = field
		}
	}
	isKit := slices.ContainsFunc(s.met, func(c *condition) bool {
		return slices.ContainsFunc(c.leads, func(r *Rule) bool { return r.parts && s.meets(r) })
	})
	for i := range record.Fields {
		switch field := &record.Fields[i]; {
		case field.Tag != m.extentTag:
		case isKit:
			s.scanKit(field)
		default:
			s.scanPart(field, "", true)
		}
	}
	if s.parts == 0 {
		s.UnknownExtent = firstExtent.Subfield(m.extent.subfield)
		s.scanPart(firstExtent, "", false)
	}
}

// scanKit makes a part of each thing that an extent lists.
func (s *Scanner) scanKit(field *marc.Field) {
	rest := field
	for _, subfield := range field.Subfields {
		if subfield.Code != s.matcher.extent.subfield && subfield.Code != accompanying {
			continue
		}
		text, from, depth := subfield.Value+"+", 0, 0
		for at, c := range []byte(text) {
			switch {
			case c == '(':
				depth++
			case c == ')':
				depth = max(depth-1, 0)
			case depth == 0 && (c == '+' || c == ',') || at == len(text)-1:
				if at > from {
					s.scanPart(rest, text[from:at], true)
				}
				from, rest = at+1, nil
			}
		}
	}
}

// scanPart takes the field of an extent, or a piece of the extent in place of
// the field's own, or both.
func (s *Scanner) scanPart(field *marc.Field, piece string, needsUnit bool) {
	if s.parts == mostParts {
		return
	}
	ofRecord := len(s.met)
	s.part, s.hasUnit = s.part+1, false
	var replaced *site
	if piece != "" {
		replaced = s.matcher.extent
		s.test(replaced, piece)
	}
	if field != nil {
		s.testField(field, replaced)
	}
	if s.hasUnit || !needsUnit {
		s.addClues()
	}
	s.met = s.met[:ofRecord]
}

func (s *Scanner) addClues() {
	s.candidates = s.candidates[:0]
	for _, c := range s.met {
		for _, r := range c.leads {
			if !r.parts && s.meets(r) {
				s.candidates = append(s.candidates, r)
			}
		}
	}
	slices.SortFunc(s.candidates, func(a, b *Rule) int { return a.index - b.index })
	for _, r := range s.candidates {
		s.Clues = append(s.Clues, Clue{r, s.parts, r.when[0].name, s.hits[r.when[0].id].text})
	}
	s.parts++
}

func (s *Scanner) stampOf(c *condition) int {
	if c.inPart {
		return s.part
	}
	return s.record
}

func (s *Scanner) holds(c *condition) bool { return s.hits[c.id].stamp == s.stampOf(c) }

func (s *Scanner) meets(r *Rule) bool {
	for _, c := range r.when {
		if !s.holds(c) {
			return false
		}
	}
	return !slices.ContainsFunc(r.unless, s.holds)
}

func (s *Scanner) note(text string, conditions ...*condition) {
	for _, c := range conditions {
		if !s.holds(c) {
			s.hits[c.id], s.met = hit{s.stampOf(c), text}, append(s.met, c)
		}
	}
}

func (s *Scanner) testField(field *marc.Field, except *site) {
	for _, site := range s.matcher.sites[slotOf(field.Tag)] {
		if site.tag != field.Tag {
			continue
		}
		if site.subfield == 0 {
			s.test(site, field.Value)
		}
		for _, subfield := range field.Subfields {
			if subfield.Code == site.subfield && site != except {
				s.test(site, subfield.Value)
			}
		}
	}
}

func (s *Scanner) test(site *site, value string) {
	s.note("", site.present...)
	for _, p := range site.positions {
		if p.at < len(value) && value[p.at] < utf8.RuneSelf {
			s.note(value[p.at:p.at+1], p.accepting[value[p.at]]...)
		}
	}
	for _, c := range site.longCodes {
		if found := c.foundIn(value); found != "" {
			s.note(found, c)
		}
	}
	if len(site.values) == 0 && site.words == nil && site.units == nil {
		return
	}
	w := &s.words
	w.read(value)
	if conditions := site.values[string(w.folded)]; conditions != nil {
		s.note(strings.TrimSpace(value), conditions...)
	}
	for i := range w.spans {
		start := startOf(w.word(i))
		if site.words != nil && len(site.words[start]) > 0 {
			s.testWords(site.words[start], value, i)
		}
		if !s.hasUnit && site.units != nil && len(site.units[start]) > 0 {
			s.testUnits(site.units[start], value, i)
		}
	}
}

func (s *Scanner) testWords(phrases []entry, value string, at int) {
	head := headOf(s.words.word(at))
	for _, p := range phrases {
		if head&p.mask == p.head && p.isAt(&s.words, at) {
			s.note(s.words.typed(value, at, len(p.words)), p.conditions...)
		}
	}
}

// testUnits notes the longest of the units that start at a word.
func (s *Scanner) testUnits(units []entry, value string, at int) {
	w := &s.words
	var longest *phrase
	head := headOf(w.word(at))
	for _, p := range units {
		if longest != nil && longest.isLonger(p.phrase) {
			break
		}
		if head&p.mask != p.head || !p.isAt(w, at) {
			continue
		}
		longest, s.hasUnit = p.phrase, true
		// The count belongs to the evidence, unless it is as varied as a number of pages.
		first := at
		if at > 0 && len(w.word(at-1)) == 1 && w.word(at - 1)[0]-'0' < 10 && strings.TrimSpace(value[w.spans[at-1].typedTo:w.spans[at].typedFrom]) == "" {
			first--
		}
		s.note(w.typed(value, first, at-first+len(p.words)), p.conditions...)
	}
}

// foundIn returns the code across the positions that the condition accepts, or "".
func (c *condition) foundIn(value string) string {
	from, to := c.place.From, min(c.place.From+c.place.Size, len(value))
	for _, code := range c.whole {
		if from < to && value[from]|0x20 == code[0]|0x20 && strings.EqualFold(value[from:to], code) {
			return value[from:to]
		}
	}
	return ""
}

// AppendKey appends bytes that are equal for two records only if their clues are.
func (s *Scanner) AppendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(s.Clues)))
	for i := range s.Clues {
		clue := &s.Clues[i]
		key = binary.AppendUvarint(append(key, byte(clue.Part)), uint64(clue.index))
		key = append(binary.AppendUvarint(key, uint64(len(clue.Text))), clue.Text...)
	}
	return key
}

// Reset forgets the last record.
func (s *Scanner) Reset() {
	s.Clues = s.Clues[:0]
	s.UnknownExtent = ""
}
