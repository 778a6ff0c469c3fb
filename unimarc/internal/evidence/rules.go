// Package evidence finds the rules of inference that a record meets. What they
// come to together is for package unimarc to decide.
package evidence

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
)

// A Rule is what a rule gives. A zero term is not given.
type Rule struct {
	Contents        []codes.RDAContent
	Media           codes.RDAMedia // that of the carrier, if there is one
	Carrier         codes.RDACarrier
	FrenchCarrier   codes.RDAFRCarrier
	Strong, Refines bool
	Reason          string

	index        int
	parts        bool
	when, unless []*condition
}

// Rules is a library's own rules, then the built-in ones. It is safe for concurrent use.
type Rules struct {
	source   []rule.Rule
	matchers [rule.Flavours]func() *matcher // made when first needed
}

// Builtin returns the built-in rules alone.
var Builtin = sync.OnceValue(func() *Rules { return New(nil) })

// New puts rules that vocab has checked before the built-in ones.
func New(own []rule.Rule) *Rules {
	r := &Rules{source: slices.Concat(own, builtinRules)}
	for flavour := range rule.Flavours {
		r.matchers[flavour] = sync.OnceValue(func() *matcher { return compile(r.source, flavour) })
	}
	return r
}

// Places returns what the rules look at, in the form of a marc.Selection.
func (r *Rules) Places() (content [rule.Flavours][]string, presence []string) {
	for i := range r.source {
		for _, conditions := range [...][]rule.Condition{r.source[i].When, r.source[i].Unless} {
			for _, c := range conditions {
				for flavour, place := range c.Places {
					switch tags := &content[flavour]; {
					case place.Tag == "" || place.Tag == rule.Label:
					case c.Test == rule.Unit:
						*tags = addSubfield(addSubfield(*tags, place.Tag, place.Subfield), place.Tag, accompanying)
					case place.Subfield != 0:
						*tags = addSubfield(*tags, place.Tag, place.Subfield)
					case c.Test == rule.Present:
						presence = collect.AppendNew(presence, place.Tag)
					default:
						*tags = collect.AppendNew(*tags, place.Tag)
					}
				}
			}
		}
	}
	return content, presence
}

func addSubfield(tags []string, tag string, code byte) []string {
	if slices.ContainsFunc(tags, func(other string) bool { return other[len(other)-1] == code && other[:max(len(other)-2, 0)] == tag }) {
		return tags
	}
	return append(tags, tag+"$"+string(rune(code)))
}

// accompanying is the subfield of an extent that lists the other parts of a kit.
const accompanying = 'e'

// A matcher is the rules of one flavour, arranged by the places that they test.
type matcher struct {
	conditions int
	sites      [256][]*site // by slotOf their tag
	extent     *site
	extentTag  string
	words      words // while it is compiled
}

// A site is the conditions on one subfield, or on a whole control field.
type site struct {
	tag                string
	subfield           byte
	present, longCodes []*condition
	positions          []*position             // in order
	values             map[string][]*condition // by folded text
	words, units       *dictionary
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

func (p *position) accept(code string, c *condition) {
	for _, character := range []byte(strings.ToLower(code) + strings.ToUpper(code)) {
		p.accepting[character] = collect.AppendNew(p.accepting[character], c)
	}
}

type condition struct {
	id     int
	place  rule.Place
	name   string
	inPart bool     // it is about the extent's field, which each part has its own of
	whole  []string // across all the positions
	leads  []*Rule  // the rules that it is the first condition of
}

func compile(source []rule.Rule, flavour rule.Flavour) *matcher {
	type key struct {
		place  rule.Place
		test   rule.Test
		values string
	}
	m, known := &matcher{}, map[key]*condition{}
	conditionsOf := func(all []rule.Condition) (compiled []*condition) {
		for _, c := range all {
			if place := c.Places[flavour]; place.Tag != "" {
				key := key{place, c.Test, strings.Join(c.Values, "\n")}
				if known[key] == nil {
					known[key] = m.add(place, c)
				}
				compiled = append(compiled, known[key])
			}
		}
		return compiled
	}
	for i, r := range source {
		if slices.ContainsFunc(r.When, func(c rule.Condition) bool { return c.Places[flavour].Tag == "" }) {
			continue
		}
		compiled := results(r)
		compiled.index, compiled.when, compiled.unless = i, conditionsOf(r.When), conditionsOf(r.Unless)
		compiled.when[0].leads = append(compiled.when[0].leads, compiled)
	}
	for _, c := range known {
		c.inPart = c.place.Tag == m.extentTag
	}
	return m
}

// results leaves out a term that only an overlay has, as a Wording does.
func results(r rule.Rule) *Rule {
	compiled := &Rule{Strong: r.Strong, Refines: r.Refines, Reason: r.Reason, parts: r.Parts}
	for _, code := range r.Contents {
		compiled.Contents = append(compiled.Contents, parse(code, codes.ParseRDAContent))
	}
	compiled.Contents = slices.DeleteFunc(compiled.Contents, func(c codes.RDAContent) bool { return c == 0 })
	compiled.FrenchCarrier = parse(r.FrenchCarrier, codes.ParseRDAFRCarrier)
	compiled.Carrier = cmp.Or(parse(r.Carrier, codes.ParseRDACarrier), compiled.FrenchCarrier.RDACarrier())
	compiled.Media = cmp.Or(parse(r.Media, codes.ParseRDAMedia), compiled.Carrier.RDAMedia(), compiled.FrenchCarrier.RDAMedia())
	return compiled
}

func parse[T any](code string, parse func(string) (T, error)) (term T) {
	if code != "" {
		term, _ = parse(code)
	}
	return term
}

func (m *matcher) add(place rule.Place, source rule.Condition) *condition {
	c := &condition{id: m.conditions, place: place, name: place.String()}
	m.conditions++
	s := m.site(place)
	if source.Test == rule.Present {
		s.present = append(s.present, c)
	}
	if source.Test == rule.Unit {
		m.extent, m.extentTag = s, place.Tag
	}
	for _, value := range source.Values {
		switch code := strings.ReplaceAll(value, "#", " "); {
		case place.Size > 0 && len(code) == 1:
			for at := range place.Size {
				s.position(place.From+at).accept(code, c)
			}
		case place.Size > 0:
			c.whole, s.longCodes = append(c.whole, code), collect.AppendNew(s.longCodes, c)
		case source.Test == rule.Is:
			m.words.read(value)
			s.values[string(m.words.folded)] = append(s.values[string(m.words.folded)], c)
		case source.Test == rule.Words:
			s.words = s.words.with(value, c, &m.words)
		default:
			s.units = s.units.with(value, c, &m.words)
		}
	}
	return c
}

func (m *matcher) site(place rule.Place) *site {
	sites := &m.sites[slotOf(place.Tag)]
	for _, s := range *sites {
		if s.tag == place.Tag && s.subfield == place.Subfield {
			return s
		}
	}
	s := &site{tag: place.Tag, subfield: place.Subfield, values: map[string][]*condition{}}
	*sites = append(*sites, s)
	return s
}

// slotOf is a hash of a tag that is far quicker than a map's.
func slotOf(tag string) byte {
	if len(tag) != 3 {
		return 0
	}
	return tag[0]*100 + tag[1]*10 + tag[2]
}
