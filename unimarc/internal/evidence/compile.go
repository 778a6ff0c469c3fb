package evidence

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A compiler builds a matcher.
type compiler struct {
	*matcher
	flavour      rule.Flavour
	known        map[conditionKey]*condition
	phrases      map[phrasesKey][]*phrase
	words        words
	conditionsOf map[*Rule][]*condition
	nextTestsID  int
}

// A phrasesKey names the words of one meaning, such as "kit", in one dictionary.
// They are added to it once, however many conditions use them.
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
		matcher: &matcher{rules: make([]*Rule, len(source)), isMARC21: flavour == rule.MARC21},
		flavour: flavour,
		known:   map[conditionKey]*condition{},
		phrases: map[phrasesKey][]*phrase{},

		conditionsOf: map[*Rule][]*condition{},
	}
	isOfOtherFlavour := func(when rule.Condition) bool { return when.Places[flavour].Tag == "" }
	var materialRules []*Rule
	for i := range source {
		if slices.ContainsFunc(source[i].When, isOfOtherFlavour) {
			continue
		}
		r := newRule(&source[i], i)
		c.rules[i] = r
		r.first = c.conditionOf(source[i].When[0])
		r.Place = r.first.place.String()
		if r.witness == rule.Own {
			r.addCodesOfTypes()
		}
		c.conditionsOf[r] = []*condition{r.first}
		others := slices.Concat(c.requirements(r, source[i].When[1:], true), c.requirements(r, source[i].Unless, false))
		if r.parts || r.material != "" {
			r.first.materialRules = append(r.first.materialRules, compiledRule{rule: r, others: others})
			materialRules = append(materialRules, r)
		} else {
			r.first.termRules = append(r.first.termRules, compiledRule{rule: r, others: others})
		}
	}
	c.label = c.testsOf(rule.Place{Tag: rule.Label})
	materials := c.testsOf(rule.Place{Tag: rule.Material})
	for _, r := range materialRules {
		r.materialTests = materials.values[text.Fold(r.material)]
	}
	c.findDependence(materialRules)
	c.findSignsOfParts()
	for _, bucket := range c.byTag {
		for _, tests := range bucket {
			tests.findFirstBytes()
		}
	}
	return c.matcher
}

// requirements leaves out the conditions that the flavour has no place for.
func (c *compiler) requirements(r *Rule, source []rule.Condition, mustHold bool) (all []requirement) {
	for _, one := range source {
		if one.Places[c.flavour].Tag != "" {
			required := c.conditionOf(one)
			c.conditionsOf[r] = append(c.conditionsOf[r], required)
			all = append(all, requirement{id: int32(required.id), mustHold: mustHold})
		}
	}
	return all
}

func (c *compiler) conditionOf(source rule.Condition) *condition {
	key := keyOf(source, c.flavour)
	found := c.known[key]
	if found == nil {
		found = c.add(key.place, source)
		c.known[key] = found
	}
	return found
}

// add makes a condition, and indexes it by each value that meets it.
func (c *compiler) add(place rule.Place, source rule.Condition) *condition {
	added := &condition{id: c.conditions, place: place, isUnit: source.Test == rule.Unit, isOnCodes: coded.IsCoded(place.Tag)}
	c.conditions++
	tests := c.testsOf(place)
	switch {
	case source.Test == rule.Present:
		tests.present = append(tests.present, added)
	case source.Test == rule.Unit:
		c.extent = tests
		c.addPhrases(&tests.units, source, added)
	case source.Test == rule.Words:
		c.addPhrases(&tests.words, source, added)
	case place.Size > 0:
		for _, code := range source.Values {
			tests.addCode(strings.ReplaceAll(code, "#", " "), added)
		}
	default:
		for _, value := range source.Values {
			c.words.read(value)
			folded := string(c.words.folded)
			tests.values[folded] = append(tests.values[folded], added)
		}
	}
	return added
}

// addPhrases adds the words of a condition to a dictionary, which it makes if there is none.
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
		for _, p := range c.phrases[key] {
			p.meanings = collect.AppendNew(p.meanings, meaning.Name)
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
			phrases = append(phrases, d.intern(&c.words))
		}
	}
	return phrases
}

// addCode indexes a code. One of a single character matches at any of the condition's
// positions, such as 008/24-27. A longer one must fill them all.
func (tests *valueTests) addCode(code string, c *condition) {
	if len(code) > 1 {
		c.longCodes = append(c.longCodes, code)
		c.initials |= initialBit(code[0])
		tests.longCodes = collect.AppendNew(tests.longCodes, c)
		return
	}
	for i := range c.place.Size {
		tests.position(c.place.From+i).accept(code, c)
	}
}

func (c *compiler) testsOf(place rule.Place) *valueTests {
	key := keyOfTag(place.Tag)
	bucket := &c.byTag[key.hash()]
	for _, tests := range *bucket {
		if tests.tag == place.Tag && tests.subfield == place.Subfield {
			return tests
		}
	}
	tests := &valueTests{
		id:       c.nextTestsID,
		tag:      place.Tag,
		key:      key,
		subfield: place.Subfield,
		values:   map[string][]*condition{},
	}
	c.nextTestsID++
	*bucket = append(*bucket, tests)
	return tests
}
