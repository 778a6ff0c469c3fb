// Package evidence finds the rules of inference that a record meets. What they
// come to together is for package unimarc to decide.
package evidence

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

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
func (r *Rules) Places() (content, presence []string) {
	for i := range r.source {
		for _, c := range slices.Concat(r.source[i].When, r.source[i].Unless) {
			for _, place := range c.Places {
				switch {
				case place.Tag == "" || place.Tag == rule.Label:
				case place.Subfield != 0:
					content = collect.AppendNew(content, place.Tag+"$"+string(rune(place.Subfield)))
				case c.Test == rule.Present:
					presence = collect.AppendNew(presence, place.Tag)
				default:
					content = collect.AppendNew(content, place.Tag)
				}
				if c.Test == rule.Unit {
					content = collect.AppendNew(content, place.Tag+"$"+string(accompanying))
				}
			}
		}
	}
	return content, presence
}

// accompanying is the subfield of an extent that lists the other parts of a kit.
const accompanying = 'e'

// A matcher is the rules of one flavour, arranged by the places that they test.
type matcher struct {
	conditions int
	sites      map[string][]*site // by tag
	extent     *site
	extentTag  string
}

// A site is the conditions on one subfield, or on a whole control field.
type site struct {
	subfield           byte
	present, positions []*condition
	values             map[string][]*condition // by folded text
	words, units       dictionary
}

type condition struct {
	id      int
	place   rule.Place
	name    string
	inPart  bool      // it is about the extent's field, which each part has its own of
	accepts [256]bool // at any of the positions
	whole   []string  // across all the positions
	leads   []*Rule   // the rules that it is the first condition of
}

func compile(source []rule.Rule, flavour rule.Flavour) *matcher {
	m := &matcher{sites: map[string][]*site{}}
	known := map[string]*condition{}
	conditionsOf := func(all []rule.Condition) (compiled []*condition) {
		for _, c := range all {
			if place := c.Places[flavour]; place.Tag != "" {
				key := fmt.Sprint(place.Tag, place.Subfield, place.From, place.Size, int(c.Test), strings.Join(c.Values, "\n"))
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
	switch {
	case source.Test == rule.Present:
		s.present = append(s.present, c)
	case place.Size > 0:
		s.positions = append(s.positions, c)
	case source.Test == rule.Unit:
		m.extent, m.extentTag = s, place.Tag
	}
	for _, value := range source.Values {
		switch code := strings.ReplaceAll(value, "#", " "); {
		case place.Size > 0 && len(code) == 1:
			c.accepts[strings.ToLower(code)[0]], c.accepts[strings.ToUpper(code)[0]] = true, true
		case place.Size > 0:
			c.whole = append(c.whole, code)
		case source.Test == rule.Is:
			var w words
			w.read(value)
			s.values[string(w.folded)] = append(s.values[string(w.folded)], c)
		case source.Test == rule.Words:
			s.words.add(value, c)
		default:
			s.units.add(value, c)
		}
	}
	return c
}

func (m *matcher) site(place rule.Place) *site {
	for _, s := range m.sites[place.Tag] {
		if s.subfield == place.Subfield {
			return s
		}
	}
	s := &site{subfield: place.Subfield, values: map[string][]*condition{}}
	m.sites[place.Tag] = append(m.sites[place.Tag], s)
	return s
}
