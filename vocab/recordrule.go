package vocab

import (
	"slices"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
)

var (
	flavourNames = []string{rule.UNIMARC: "unimarc", rule.MARC21: "marc21"}
	testKeys     = []string{rule.Is: "is", rule.Words: "words", rule.Unit: "unit", rule.Present: "present"}
	inferable    = []string{"RDAContent", "RDAMedia", "RDACarrier", "RDAFRCarrier"}
)

type places = [rule.Flavours]rule.Place

// RecordRules returns, in order, the rules about places in a record: those
// that come with area0, or those of your own files. It makes a Set the argument
// of unimarc.NewRules.
func (s *Set) RecordRules(builtin bool) []rule.Rule {
	if builtin {
		return s.builtinRules
	}
	return s.ownRules
}

// isAboutRecords tells a table of places from a table of lists. The name of a
// list starts with a capital, and has no $ or /.
func (b *builder) isAboutRecords(root node) bool {
	if root.has("places") || root.has("flavour") {
		return true
	}
	// What is wrong with the table is reported when it is read.
	quiet := node{root.yaml, root.file, new(Problems)}
	rules, ok := quiet.fields(tableKeys)["rules"]
	return ok && slices.ContainsFunc(rules.items(), func(item node) bool {
		when, ok := item.fields(ruleKeys)["when"]
		if ok {
			for key := range when.pairs() {
				if first, _ := utf8.DecodeRuneInString(key.yaml.Value); first < 'A' || first >= 'a' && first <= 'z' || strings.ContainsAny(key.yaml.Value, "$/") {
					return true
				}
			}
		}
		return false
	})
}

func (b *builder) addRecordRules(fields map[string]node, builtin bool) {
	if value, ok := fields["places"]; ok {
		for name, byFlavour := range value.pairs() {
			var named places
			for flavour, place := range byFlavour.fields(flavourNames) {
				named[slices.Index(flavourNames, flavour)] = b.readPlace(place)[rule.UNIMARC]
			}
			put(&b.places, name.text(), named)
		}
	}
	into := &b.set.ownRules
	if builtin {
		into = &b.set.builtinRules
	}
	if rules, ok := fields["rules"]; ok {
		for _, item := range rules.items() {
			*into = append(*into, b.readRecordRule(item, fields))
		}
	}
}

func (b *builder) readRecordRule(item node, table map[string]node) rule.Rule {
	fields := item.fields(ruleKeys)
	r := rule.Rule{Strong: fields["strong"].isTrue(), Refines: fields["refines"].isTrue(), Parts: fields["parts"].isTrue()}
	if reason, ok := fields["reason"]; ok {
		r.Reason = reason.label()
	}
	flavour, restricted := fields["flavour"]
	if !restricted {
		flavour, restricted = table["flavour"]
	}
	only := -1
	if restricted {
		if only = slices.Index(flavourNames, flavour.text()); only < 0 {
			flavour.fail("unknown flavour %q; %s", flavour.yaml.Value, suggest.Hint(flavour.yaml.Value, flavourNames))
		}
	}
	before := len(b.problems)
	r.When, r.Unless = b.readConditions(fields, "when", only), b.readConditions(fields, "unless", only)
	if then, ok := fields["then"]; ok {
		b.readResults(then, &r)
	}
	switch {
	case len(b.problems) > before || item.yaml.Kind != yaml.MappingNode:
	case len(r.When) == 0:
		item.fail("the rule needs a when, such as {099$t: cd}")
	case !r.Parts && len(r.Contents) == 0 && r.Media+r.Carrier+r.FrenchCarrier == "":
		item.fail("the rule needs a then, such as {RDACarrier: sd}")
	}
	return r
}

func (b *builder) readConditions(fields map[string]node, key string, only int) (conditions []rule.Condition) {
	value, ok := fields[key]
	if !ok {
		return nil
	}
	for place, values := range value.pairs() {
		c := rule.Condition{Places: b.readPlace(place)}
		if c.Places == (places{}) {
			continue
		}
		b.readTest(&c, values)
		for flavour := range c.Places {
			if only >= 0 && flavour != only {
				c.Places[flavour] = rule.Place{}
			}
		}
		conditions = append(conditions, c)
	}
	return conditions
}

func (b *builder) readPlace(key node) places {
	if named, ok := b.places[key.text()]; ok {
		return named
	}
	const labelSize = 24
	switch place, ok := rule.ParsePlace(key.yaml.Value); {
	case !ok:
		key.fail("%q is no place in a record; write for example label/06, 099$t or 115$a/15, or one of %s", key.yaml.Value, strings.Join(collect.SortedKeys(b.places), ", "))
	case place.IsControl() && place.Subfield != 0:
		key.fail("%s has no subfields", place.Tag)
	case place.Tag == rule.Label && (place.Size == 0 || place.From+place.Size > labelSize):
		key.fail("the label has the positions 00 to 23; write for example label/06")
	case !place.IsControl() && place.Subfield == 0 && place.Size > 0:
		key.fail("positions are in a subfield; write for example %s$a/0", place.Tag)
	default:
		return places{place, place}
	}
	return places{}
}

func (b *builder) readTest(c *rule.Condition, values node) {
	if values.yaml.Kind == yaml.MappingNode {
		tests := values.fields(testKeys)
		if len(tests) != 1 {
			values.fail("give one of %s", strings.Join(testKeys, ", "))
			return
		}
		for name, operand := range tests {
			c.Test, values = rule.Test(slices.Index(testKeys, name)), operand
		}
	}
	place := c.Places[rule.UNIMARC]
	switch extent := b.places["extent"]; {
	case c.Test == rule.Present:
		if !values.isTrue() {
			values.fail("write present: true, under unless if the place must be absent")
		}
		return
	case c.Test == rule.Unit && place != extent[rule.UNIMARC] && place != extent[rule.MARC21]:
		values.fail("only the extent has units; use words here")
	case c.Test != rule.Is && place.Size > 0:
		values.fail("positions have no words; list their codes")
	case place.Tag != "" && !place.IsControl() && place.Subfield == 0:
		values.fail("%s needs a subfield, as in %[1]s$a", place.Tag)
	}
	if c.Test == rule.Unit {
		c.Places = b.places["extent"]
	}
	for _, value := range values.flattened() {
		switch typed := value.label(); {
		case typed == "":
		case place.Size > 0 && len(typed) != 1 && len(typed) != place.Size:
			value.fail("%q does not fit %s", typed, place)
		case place.Size == 0 && text.Fold(typed) == "":
			value.fail("%q has no letter or digit", typed)
		default:
			c.Values = collect.AppendNew(c.Values, typed)
		}
	}
	if values.yaml.Kind == yaml.SequenceNode && len(values.yaml.Content) == 0 {
		values.fail("the list of values is empty")
	}
}

// flattened lets a list take in other lists through their aliases.
func (n node) flattened() (values []node) {
	if n.yaml.Kind != yaml.SequenceNode {
		return []node{n}
	}
	for _, item := range n.items() {
		values = append(values, item.flattened()...)
	}
	return values
}

func (b *builder) readResults(then node, r *rule.Rule) {
	var media *Term
	for name, keys := range then.pairs() {
		if !slices.Contains(inferable, name.text()) {
			name.fail("inference gives RDA's terms, not %q; %s", name.yaml.Value, suggest.Hint(name.yaml.Value, inferable))
			continue
		}
		list, values := b.builtinList(name.yaml.Value), keys.oneOrMore()
		if len(values) > 1 && list.Name != "RDAContent" {
			keys.fail("a rule gives one %s", list.Name)
		}
		for _, key := range values {
			term := findTerm(list, key)
			if term == nil {
				continue
			}
			if implied := mediaOf(term); implied != nil && media != nil && implied != media {
				key.fail("%q is of the media type %q, and the rest of the rule is of %q", term.Label("en"), implied.Label("en"), media.Label("en"))
			} else if implied != nil {
				media = implied
			}
			if single := map[string]*string{"RDAMedia": &r.Media, "RDACarrier": &r.Carrier, "RDAFRCarrier": &r.FrenchCarrier}[list.Name]; single != nil {
				*single = term.Key()
			} else {
				r.Contents = collect.AppendNew(r.Contents, term.Key())
			}
		}
	}
}

func mediaOf(term *Term) *Term {
	if term.List.Name == "RDAMedia" {
		return term
	}
	for _, link := range term.Links {
		if link.To.List.Name == "RDAMedia" {
			return link.To
		}
	}
	return nil
}

func (b *builder) builtinList(name string) *List {
	return b.set.Lists[slices.IndexFunc(b.set.Lists, func(list *List) bool { return list.Name == name })]
}
