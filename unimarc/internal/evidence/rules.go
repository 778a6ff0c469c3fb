// Package evidence infers what a resource is from the older fields of its record.
//
// [Rules] is the rules of inference: a library's own, then the built-in ones,
// which are generated from YAML. A [Scanner] finds those that a record meets, and
// gives a [Clue] for each. [Decide] weighs the clues, and gives a [Verdict] for
// each part of the resource.
//
// For example, type of record g and the extent "1 DVD" each give a clue for video.
// They are two kinds of witness that agree, so the media type is confirmed.
//
// Scanning is fast because the rules are not tried one by one. They are compiled
// into a matcher, which finds the conditions on a field by its tag. Only a rule
// whose first condition holds is then tried.
package evidence

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
)

// Rules is a library's own rules, then the built-in ones. It is safe for concurrent use.
type Rules struct {
	source       []rule.Rule
	matchers     [rule.Flavours]func() *matcher // compiled when first needed
	forCodes     func() *Rules
	lastCoverage atomic.Pointer[coverage]
}

// Builtin returns the built-in rules alone.
var Builtin = sync.OnceValue(func() *Rules { return New(builtinRules) })

// ForCodes returns the rules without those that only suggest a resource type. They
// infer the same codes, and read fewer fields.
func (r *Rules) ForCodes() *Rules { return r.forCodes() }

// New takes rules that vocab has checked, the built-in ones included.
func New(source []rule.Rule) *Rules {
	r := &Rules{source: source}
	r.forCodes = sync.OnceValue(func() *Rules {
		return New(collect.Filter(source, func(one rule.Rule) bool {
			return len(one.Types) == 0 || one.Witness == rule.Own || one.GivesCodes()
		}))
	})
	for flavour := range rule.Flavours {
		r.matchers[flavour] = sync.OnceValue(func() *matcher { return compile(r.source, flavour) })
	}
	return r
}

// Places returns what the rules look at, in the form of a marc.Selection: the
// fields to decode in each flavour, and those that only have to exist.
func (r *Rules) Places() (content [rule.Flavours][]string, presence []string) {
	var indicators [rule.Flavours][]string
	add := func(c *rule.Condition) {
		for flavour, place := range c.Places {
			tags := &content[flavour]
			switch {
			case place.Tag == "" || place.Tag == rule.Label || place.Tag == rule.Material:
			case c.Test == rule.Unit:
				*tags = collect.AppendNew(*tags, place.Tag+"$"+string(rune(place.Subfield)))
				*tags = collect.AppendNew(*tags, place.Tag+"$"+string(accompanying))
				if rule.Flavour(flavour) == rule.MARC21 {
					*tags = collect.AppendNew(*tags, place.Tag+"$"+string(unitSubfield))
				}
			case place.Subfield == rule.Indicator2:
				indicators[flavour] = collect.AppendNew(indicators[flavour], place.Tag)
			case place.Subfield != 0:
				*tags = collect.AppendNew(*tags, place.Tag+"$"+string(rune(place.Subfield)))
			case c.Test == rule.Present:
				presence = collect.AppendNew(presence, place.Tag)
			default:
				*tags = collect.AppendNew(*tags, place.Tag)
			}
		}
	}
	for i := range r.source {
		for j := range r.source[i].When {
			add(&r.source[i].When[j])
		}
		for j := range r.source[i].Unless {
			add(&r.source[i].Unless[j])
		}
	}
	// Selecting any subfield also decodes the indicators. So the whole field is selected
	// only if no subfield is, which spares decoding the long address in an 856.
	for flavour, tags := range indicators {
		for _, tag := range tags {
			isOfTag := func(name string) bool { return strings.HasPrefix(name, tag) }
			if !slices.ContainsFunc(content[flavour], isOfTag) {
				content[flavour] = append(content[flavour], tag)
			}
		}
	}
	return content, presence
}

// A Rule is a rule of inference with its codes parsed. A term that it does not give is zero.
type Rule struct {
	Contents        []codes.RDAContent
	Media           codes.RDAMedia // that of the carrier, if there is one
	Carrier         codes.RDACarrier
	FrenchCarrier   codes.RDAFRCarrier
	Types           []codes.ResourceType
	Strong, Refines bool
	Reason, Table   string
	Place           string // that its first condition tests, such as "215 $a"

	index         int // in the order of all the rules
	witness       rule.Witness
	weight        rule.Weight
	parts         bool
	typeParts     []*Rule // one for each part, if it is a library's own rule with several types
	material      string
	materialTests []*condition // the conditions that hold once a record has its material
	first         *condition   // the text that meets it is shown as the evidence
}

// newRule leaves out a term that only an overlay has, as a Wording does.
func newRule(source *rule.Rule, index int) *Rule {
	r := &Rule{
		Strong:   source.Strong,
		Refines:  source.Refines,
		Reason:   source.Reason,
		Table:    source.Table,
		index:    index,
		witness:  source.Witness,
		weight:   source.Weight,
		parts:    source.Parts,
		material: source.Material,
	}
	if r.witness == rule.Own {
		r.weight = rule.Final
	}
	for _, code := range source.Contents {
		if content := parse(code, codes.ParseRDAContent); content != 0 {
			r.Contents = append(r.Contents, content)
		}
	}
	r.FrenchCarrier = parse(source.FrenchCarrier, codes.ParseRDAFRCarrier)
	r.Carrier = cmp.Or(parse(source.Carrier, codes.ParseRDACarrier), r.FrenchCarrier.RDACarrier())
	r.Media = cmp.Or(parse(source.Media, codes.ParseRDAMedia), r.Carrier.RDAMedia(), r.FrenchCarrier.RDAMedia())
	for _, code := range source.Types {
		r.Types = append(r.Types, parse(code, codes.ParseResourceType))
	}
	return r
}

// parse returns the term of a code, or zero. It spares the cost of an error for no code.
func parse[T any](code string, parse func(string) (T, error)) (term T) {
	if code != "" {
		term, _ = parse(code)
	}
	return term
}
