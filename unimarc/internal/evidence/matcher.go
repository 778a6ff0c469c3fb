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
	conditions int                // how many there are
	byTag      [256][]*valueTests // by the hash of their tag
	label      *valueTests
	extent     *valueTests
	isMARC21   bool
	rules      []*Rule // by their index; nil for those of the other flavour

	dependsOnCodes    bool // a change of coded fields may change the clues of any record
	kitsDependOnCodes bool // a change of coded fields may make a record a kit
	mayHaveParts      bool // no quick test can rule out that a record has several parts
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

// valuesOf yields each value of a field that some condition tests, with those tests.
func (m *matcher) valuesOf(field *marc.Field) iter.Seq2[*valueTests, string] {
	return func(yield func(*valueTests, string) bool) {
		key := keyOfTag(field.Tag)
		for _, tests := range m.byTag[key.hash()] {
			switch {
			case tests.key != key || key == 0:
				continue
			case tests.subfield == 0 && !yield(tests, field.Value):
				return
			case tests.subfield == rule.Indicator2 && !yield(tests, string(rune(field.Ind2))):
				return
			}
			for i := range field.Subfields {
				if subfield := &field.Subfields[i]; subfield.Code == tests.subfield && !yield(tests, subfield.Value) {
					return
				}
			}
		}
	}
}

// unitSubfield is where MARC 21 may give the unit of an extent apart from its count.
const unitSubfield = 'f'

// withUnit returns a field of extent with any separate unit joined to the count before it:
// "$a2$fmicrofilm reels$a(90 ft.)" is read as "$a2 microfilm reels (90 ft.)".
func (m *matcher) withUnit(field *marc.Field) *marc.Field {
	isUnit := func(subfield marc.Subfield) bool { return subfield.Code == unitSubfield }
	if !m.isMARC21 || field == nil || !slices.ContainsFunc(field.Subfields, isUnit) {
		return field
	}
	var extent []string
	joined := *field
	joined.Subfields = []marc.Subfield{{Code: m.extent.subfield}}
	for _, subfield := range field.Subfields {
		if subfield.Code == m.extent.subfield || isUnit(subfield) {
			extent = append(extent, subfield.Value)
		}
		if subfield.Code != m.extent.subfield {
			joined.Subfields = append(joined.Subfields, subfield)
		}
	}
	joined.Subfields[0].Value = strings.Join(extent, " ")
	return &joined
}

// A valueTests is all the conditions on one subfield, such as 215 $a, or on one control field.
type valueTests struct {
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
	mayShowParts bool // some condition on it showsParts
}

// codesIn yields the conditions that only ask for the value to exist, and those that
// its coded positions meet. Each comes with the text that meets it.
func (tests *valueTests) codesIn(value string) iter.Seq2[string, []*condition] {
	return func(yield func(string, []*condition) bool) {
		if tests.present != nil && !yield("", tests.present) {
			return
		}
		for _, p := range tests.positions {
			if conditions := p.metBy(value); conditions != nil && !yield(value[p.at:p.at+1], conditions) {
				return
			}
		}
		for i, c := range tests.longCodes {
			if !c.mayHaveLongCode(value) {
				continue
			}
			if code := c.longCodeIn(value); code != "" && !yield(code, tests.longCodes[i:i+1]) {
				return
			}
		}
	}
}

// mayMatchText is false if the first byte shows that a value meets no condition on its text.
func (tests *valueTests) mayMatchText(value string) bool {
	return value != "" && tests.mayStartWith[value[0]]
}

// findFirstBytes fills in mayStartWith, once all the conditions are added. Most
// values are not tested as text, or only compared with a few codes such as "txt".
func (tests *valueTests) findFirstBytes() {
	searchesWords := tests.words != nil || tests.units != nil
	for c := range tests.mayStartWith {
		// A byte that is no ASCII letter or digit may be punctuation, or be folded to a letter.
		mayPrecedeValue := len(tests.values) > 0 && asciiKinds[c] == separator
		tests.mayStartWith[c] = searchesWords || mayPrecedeValue
	}
	for folded := range tests.values {
		if folded != "" {
			capital := folded[0] &^ caseBit
			tests.mayStartWith[folded[0]] = true
			tests.mayStartWith[capital] = true
		}
	}
}

// A position holds, by character, the conditions that accept it there.
type position struct {
	at        int
	accepting [utf8.RuneSelf][]*condition
}

func (tests *valueTests) position(at int) *position {
	i, found := slices.BinarySearchFunc(tests.positions, at, func(p *position, at int) int { return p.at - at })
	if !found {
		tests.positions = slices.Insert(tests.positions, i, &position{at: at})
	}
	return tests.positions[i]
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

	isOnCodes    bool // it tests a coded field, or a material that one may give
	leadsToCodes bool // one of its termRules has a condition that isOnCodes
	showsParts   bool // it is the first of a rule that gives a resource several parts

	// The rules that have it as their first condition.
	termRules     []compiledRule // give a content, a media type or a carrier
	materialRules []compiledRule // give a material, or make the record a kit
}

// A compiledRule is a rule with the ids of its conditions after the first. Trying
// it takes one lookup in tester.holds for each.
type compiledRule struct {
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

// longCodeIn returns the code that the condition accepts, or "". The value must pass mayHaveLongCode.
func (c *condition) longCodeIn(value string) string {
	from := c.place.From
	to := min(from+c.place.Size, len(value))
	for _, code := range c.longCodes {
		// The first character rules out most codes without a call.
		if value[from]|caseBit == code[0]|caseBit && strings.EqualFold(value[from:to], code) {
			return value[from:to]
		}
	}
	return ""
}
