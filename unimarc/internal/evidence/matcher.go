package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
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
	longCodes []string // that it accepts across all its positions
	leads     []*Rule  // the rules that it is the first condition of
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
	words   words
}

type conditionKey struct {
	place  rule.Place
	test   rule.Test
	values string
}

func compile(source []rule.Rule, flavour rule.Flavour) *matcher {
	c := compiler{matcher: &matcher{}, flavour: flavour, known: map[conditionKey]*condition{}}
	isOfOtherFlavour := func(when rule.Condition) bool { return when.Places[flavour].Tag == "" }
	for i := range source {
		if slices.ContainsFunc(source[i].When, isOfOtherFlavour) {
			continue
		}
		r := newRule(&source[i], i)
		r.when = c.conditionsOf(source[i].When)
		r.unless = c.conditionsOf(source[i].Unless)
		r.when[0].leads = append(r.when[0].leads, r)
	}
	for _, known := range c.known {
		known.inPart = known.place.Tag == c.extent.tag
	}
	return c.matcher
}

func (c *compiler) conditionsOf(source []rule.Condition) []*condition {
	var compiled []*condition
	for _, one := range source {
		key := conditionKey{place: one.Places[c.flavour], test: one.Test, values: strings.Join(one.Values, "\n")}
		if key.place.Tag == "" {
			continue
		}
		if c.known[key] == nil {
			c.known[key] = c.add(key.place, one)
		}
		compiled = append(compiled, c.known[key])
	}
	return compiled
}

// add files a new condition under each value that meets it.
func (c *compiler) add(place rule.Place, source rule.Condition) *condition {
	added := &condition{id: c.conditions, place: place, name: place.String()}
	c.conditions++
	s := c.siteOf(place)
	if source.Test == rule.Present {
		s.present = append(s.present, added)
	}
	if source.Test == rule.Unit {
		c.extent = s
	}
	for _, value := range source.Values {
		if place.Size > 0 {
			s.addCode(strings.ReplaceAll(value, "#", " "), added)
			continue
		}
		c.words.read(value)
		switch source.Test {
		case rule.Is:
			folded := string(c.words.folded)
			s.values[folded] = append(s.values[folded], added)
		case rule.Words:
			s.words = s.words.with(newPhrase(&c.words), added)
		default:
			s.units = s.units.with(newPhrase(&c.words), added)
		}
	}
	return added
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
