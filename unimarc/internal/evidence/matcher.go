package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/text"
)

// A matcher is the rules of one flavour, arranged by the places that they test.
type matcher struct {
	conditions int          // how many there are
	sites      [256][]*site // by the hash of their tag
	extent     *site
}

// hashTag is far quicker than a map's hash. The tags 000 to 255 do not collide.
func hashTag(tag string) byte {
	if len(tag) != 3 {
		return 0
	}
	return tag[0]*100 + tag[1]*10 + tag[2]
}

// A site is the conditions on one subfield, or on a whole control field.
type site struct {
	tag      string
	subfield byte

	present   []*condition
	positions []*position             // codes of one character, in order
	longCodes []*condition            // codes across several positions
	values    map[string][]*condition // by the whole text, folded
	words     *dictionary
	units     *dictionary
}

func (s *site) testsText() bool { return len(s.values) > 0 || s.words != nil || s.units != nil }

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
	name      string   // of the place, as it is shown
	inPart    bool     // it is about the extent's field, of which each part has its own
	isUnit    bool     // it tests the first unit of the extent
	longCodes []string // that it accepts across all its positions

	// The rules that it is the first condition of: those that give terms, and
	// those that give a material or make the record a kit.
	leads, prepares []*Rule
}

// longCodeIn returns the code in a value that the condition accepts, or "".
func (c *condition) longCodeIn(value string) string {
	const caseBit = 0x20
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

// A compiler builds a matcher.
type compiler struct {
	*matcher
	flavour rule.Flavour
	known   map[conditionKey]*condition
	phrases map[phrasesKey][]*phrase
	words   words
}

// A phrasesKey is one meaning in one dictionary. Its words are filed there once,
// however many conditions ask for them.
type phrasesKey struct {
	dictionary *dictionary
	meaning    *rule.Meaning
}

type conditionKey struct {
	place  rule.Place
	test   rule.Test
	values string
}

func keyOf(c rule.Condition, flavour rule.Flavour) conditionKey {
	values := strings.Join(c.Values, "\n")
	for _, meaning := range c.Meanings {
		values += "\x00" + meaning.Name
	}
	return conditionKey{place: c.Places[flavour], test: c.Test, values: values}
}

func compile(source []rule.Rule, flavour rule.Flavour) *matcher {
	c := compiler{
		matcher: &matcher{},
		flavour: flavour,
		known:   map[conditionKey]*condition{},
		phrases: map[phrasesKey][]*phrase{},
	}
	isOfOtherFlavour := func(when rule.Condition) bool { return when.Places[flavour].Tag == "" }
	var preparing []*Rule
	for i := range source {
		if slices.ContainsFunc(source[i].When, isOfOtherFlavour) {
			continue
		}
		r := newRule(&source[i], i)
		r.when = c.conditionsOf(source[i].When)
		r.unless = c.conditionsOf(source[i].Unless)
		if first := r.when[0]; r.parts || r.material != "" {
			first.prepares = append(first.prepares, r)
			preparing = append(preparing, r)
		} else {
			first.leads = append(first.leads, r)
		}
	}
	materials := c.siteOf(rule.Place{Tag: rule.Material})
	for _, r := range preparing {
		r.materialTests = materials.values[text.Fold(r.material)]
	}
	for _, known := range c.known {
		known.inPart = known.place.Tag == c.extent.tag
	}
	return c.matcher
}

func (c *compiler) conditionsOf(source []rule.Condition) []*condition {
	compiled := make([]*condition, 0, len(source))
	for _, one := range source {
		if one.Places[c.flavour].Tag == "" {
			continue
		}
		key := keyOf(one, c.flavour)
		if c.known[key] == nil {
			c.known[key] = c.add(key.place, one)
		}
		compiled = append(compiled, c.known[key])
	}
	return compiled
}

// add files a new condition under each value that meets it.
func (c *compiler) add(place rule.Place, source rule.Condition) *condition {
	added := &condition{id: c.conditions, place: place, name: place.String(), isUnit: source.Test == rule.Unit}
	c.conditions++
	s := c.siteOf(place)
	switch {
	case source.Test == rule.Present:
		s.present = append(s.present, added)
	case source.Test == rule.Unit:
		c.extent = s
		c.addPhrases(&s.units, source, added)
	case source.Test == rule.Words:
		c.addPhrases(&s.words, source, added)
	case place.Size > 0:
		for _, code := range source.Values {
			s.addCode(strings.ReplaceAll(code, "#", " "), added)
		}
	default:
		for _, value := range source.Values {
			c.words.read(value)
			folded := string(c.words.folded)
			s.values[folded] = append(s.values[folded], added)
		}
	}
	return added
}

// addPhrases files a condition in a dictionary, which it makes if there is none.
func (c *compiler) addPhrases(in **dictionary, source rule.Condition, added *condition) {
	if *in == nil {
		*in = new(dictionary)
	}
	phrases := c.intern(*in, source.Values)
	for _, meaning := range source.Meanings {
		key := phrasesKey{dictionary: *in, meaning: meaning}
		if c.phrases[key] == nil {
			c.phrases[key] = c.intern(*in, meaning.Words)
		}
		phrases = append(phrases, c.phrases[key]...)
	}
	for _, p := range phrases {
		p.conditions = append(p.conditions, added)
	}
}

func (c *compiler) intern(d *dictionary, values []string) []*phrase {
	phrases := make([]*phrase, 0, len(values))
	for _, value := range values {
		c.words.read(value)
		if len(c.words.spans) > 0 {
			phrases = append(phrases, d.intern(newPhrase(&c.words)))
		}
	}
	return phrases
}

// addCode lets a code of one character stand at any of the condition's positions.
func (s *site) addCode(code string, c *condition) {
	if len(code) > 1 {
		c.longCodes = append(c.longCodes, code)
		s.longCodes = collect.AppendNew(s.longCodes, c)
		return
	}
	for i := range c.place.Size {
		s.position(c.place.From+i).accept(code, c)
	}
}

func (c *compiler) siteOf(place rule.Place) *site {
	sites := &c.sites[hashTag(place.Tag)]
	for _, s := range *sites {
		if s.tag == place.Tag && s.subfield == place.Subfield {
			return s
		}
	}
	s := &site{tag: place.Tag, subfield: place.Subfield, values: map[string][]*condition{}}
	*sites = append(*sites, s)
	return s
}
