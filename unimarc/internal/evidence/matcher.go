package evidence

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// A matcher is the rules of one flavour, arranged by the places that they test.
type matcher struct {
	conditions int          // how many there are
	sites      [256][]*site // by the hash of their tag
	label      *site
	extent     *site
	rules      []*Rule // by their index; nil for those of the other flavour
}

// A tagKey is the three characters of a tag as one number, which is compared
// without a call. It is 0 for a tag of any other length.
type tagKey uint32

func keyOfTag(tag string) tagKey {
	if len(tag) != 3 {
		return 0
	}
	return tagKey(tag[0])<<16 | tagKey(tag[1])<<8 | tagKey(tag[2])
}

// hash is far quicker than a map's. It is the tag's number plus a constant, modulo 256.
func (k tagKey) hash() byte { return 100*byte(k>>16) + 10*byte(k>>8) + byte(k) }

// valuesOf yields each site in a field, with each of its values.
func (m *matcher) valuesOf(field *marc.Field) iter.Seq2[*site, string] {
	return func(yield func(*site, string) bool) {
		key := keyOfTag(field.Tag)
		for _, s := range m.sites[key.hash()] {
			switch {
			case s.key != key || key == 0:
				continue
			case s.subfield == 0 && !yield(s, field.Value):
				return
			case s.subfield == rule.Indicator2 && !yield(s, string(rune(field.Ind2))):
				return
			}
			for i := range field.Subfields {
				if subfield := &field.Subfields[i]; subfield.Code == s.subfield && !yield(s, subfield.Value) {
					return
				}
			}
		}
	}
}

// A site is the conditions on one subfield, or on a whole control field.
type site struct {
	id       int
	tag      string
	key      tagKey
	subfield byte

	present   []*condition
	positions []*position             // codes of one character, in order
	longCodes []*condition            // codes across several positions
	values    map[string][]*condition // by the whole text, folded
	words     *dictionary
	units     *dictionary

	// mayStartWith has the first bytes with which a value may meet one of values, words and units.
	mayStartWith [256]bool
}

// codesIn yields the conditions that a value meets by being there or by its
// positions, with the text that meets them.
func (s *site) codesIn(value string) iter.Seq2[string, []*condition] {
	return func(yield func(string, []*condition) bool) {
		if s.present != nil && !yield("", s.present) {
			return
		}
		for _, p := range s.positions {
			if conditions := p.metBy(value); conditions != nil && !yield(value[p.at:p.at+1], conditions) {
				return
			}
		}
		for i, c := range s.longCodes {
			if !c.mayHaveLongCode(value) {
				continue
			}
			if code := c.longCodeIn(value); code != "" && !yield(code, s.longCodes[i:i+1]) {
				return
			}
		}
	}
}

// mayMatchText is false for a value that needs no reading.
func (s *site) mayMatchText(value string) bool {
	return value != "" && s.mayStartWith[value[0]]
}

// findFirstBytes fills in mayStartWith, once the site has all its conditions. Most
// sites test no text, or only compare a whole code such as "txt" with a few others.
func (s *site) findFirstBytes() {
	searchesWords := s.words != nil || s.units != nil
	for c := range s.mayStartWith {
		// A byte that is no ASCII letter or digit may be punctuation, or be folded to a letter.
		mayHideValue := len(s.values) > 0 && asciiKinds[c] == separator
		s.mayStartWith[c] = searchesWords || mayHideValue
	}
	for folded := range s.values {
		if folded != "" {
			capital := folded[0] &^ caseBit
			s.mayStartWith[folded[0]] = true
			s.mayStartWith[capital] = true
		}
	}
}

// A position holds, by character, the conditions that accept it there.
type position struct {
	at        int
	accepting [utf8.RuneSelf][]*condition
}

func (s *site) position(at int) *position {
	i, found := slices.BinarySearchFunc(s.positions, at, func(p *position, at int) int { return p.at - at })
	if !found {
		s.positions = slices.Insert(s.positions, i, &position{at: at})
	}
	return s.positions[i]
}

func (p *position) metBy(value string) []*condition {
	if p.at >= len(value) || value[p.at] >= utf8.RuneSelf {
		return nil
	}
	return p.accepting[value[p.at]]
}

// accept takes a code in either case.
func (p *position) accept(code string, c *condition) {
	for _, character := range []byte(strings.ToLower(code) + strings.ToUpper(code)) {
		p.accepting[character] = collect.AppendNew(p.accepting[character], c)
	}
}

// A condition is one test of one place. Rules that have the same test share it.
type condition struct {
	id        int
	place     rule.Place
	isUnit    bool     // it tests the first unit of the extent
	longCodes []string // that it accepts across all its positions
	initials  uint64   // the initialBit of each of them

	// The rules that it is the first condition of: those that give terms, and
	// those that give a material or make the record a kit.
	leads, prepares []lead
}

// A lead is a rule, with its conditions after the first. They are kept here by
// id, so that trying the rule needs no look at the rule or at them.
type lead struct {
	rule   *Rule
	others []requirement
}

// A requirement is a condition of a rule's When, which must hold, or of its Unless.
type requirement struct {
	id       int32
	mustHold bool
}

// initialBit is the same for a letter in either case. A few other characters share it.
func initialBit(c byte) uint64 { return 1 << ((c | caseBit) % 64) }

// mayHaveLongCode looks at one character only, which rules out most of the many conditions on a 007.
func (c *condition) mayHaveLongCode(value string) bool {
	return c.place.From < len(value) && c.initials&initialBit(value[c.place.From]) != 0
}

// longCodeIn returns the code in a value that the condition accepts, or "".
func (c *condition) longCodeIn(value string) string {
	from := c.place.From
	to := min(from+c.place.Size, len(value))
	if from >= to {
		return ""
	}
	for _, code := range c.longCodes {
		// The first character rules out most codes without a call.
		if value[from]|caseBit == code[0]|caseBit && strings.EqualFold(value[from:to], code) {
			return value[from:to]
		}
	}
	return ""
}
