package vocab

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// RecordRules returns, in order, the rules about places in a record: those
// that come with area0, or those of your own files. It makes a Set the argument
// of unimarc.NewRules.
func (s *Set) RecordRules(builtin bool) []rule.Rule {
	if builtin {
		return s.builtinRules
	}
	return s.ownRules
}

// isAboutRecords reports whether a table's rules test places in a record, and
// not the terms of lists.
func isAboutRecords(table yamlnode.Node) bool {
	if table.Has("places") || table.Has("flavour") || table.Has("witness") {
		return true
	}
	// What is wrong with the table is logged later, when it is read.
	rules, ok := table.Quiet().Fields(tableKeys)["rules"]
	if !ok {
		return false
	}
	for _, item := range rules.Items() {
		when, ok := item.Fields(ruleKeys)["when"]
		if !ok {
			continue
		}
		for key := range when.Pairs() {
			if looksLikePlace(key.Raw()) {
				return true
			}
		}
	}
	return false
}

// looksLikePlace tells a place, such as 001, extent or CAT$a, from the name of
// a list, which starts with a capital and has no $ or /.
func looksLikePlace(key string) bool {
	first := key[0]
	isDigitOrSign := first < 'A'
	isLowerCase := 'a' <= first && first <= 'z'
	return isDigitOrSign || isLowerCase || strings.ContainsAny(key, "$/")
}

// addRecordRules reads a table of rules of inference.
func (b *builder) addRecordRules(table yamlnode.Fields) {
	if names, ok := table["places"]; ok {
		b.addNamedPlaces(names)
	}
	// It generates no Go, so any name will do.
	name := optionalLabel(table, "name")
	items, ok := table["rules"]
	if !ok {
		return
	}
	for _, item := range items.Items() {
		r := b.readRecordRule(item, table)
		if b.builtin {
			b.set.builtinRules = append(b.set.builtinRules, r)
		} else {
			r.Table = name
			b.set.ownRules = append(b.set.ownRules, r)
		}
	}
}

// readRecordRule reads {when: {099$t: cd}, then: {RDACarrier: sd}, …}.
func (b *builder) readRecordRule(item yamlnode.Node, table yamlnode.Fields) rule.Rule {
	fields := item.Fields(ruleKeys)
	r := rule.Rule{
		Strong:   fields.Bool("strong"),
		Refines:  fields.Bool("refines"),
		Parts:    fields.Bool("parts"),
		Reason:   optionalLabel(fields, "reason"),
		Material: optionalLabel(fields, "material"),
		Witness:  readChoice("witness", witnesses, rule.Own, fields, table),
		Weight:   readChoice("weight", weights, rule.Firm, fields, table),
	}
	flavour := readChoice("flavour", flavours, everyFlavour, fields, table)

	errorsBefore := len(b.log.Errors)
	if when, ok := fields["when"]; ok {
		r.When = b.readConditions(when, flavour)
	}
	if unless, ok := fields["unless"]; ok {
		r.Unless = b.readConditions(unless, flavour)
	}
	if then, ok := fields["then"]; ok {
		b.readResults(then, &r)
	}
	// A part that could not be read is not also reported as missing.
	if item.IsMapping() && len(b.log.Errors) == errorsBefore {
		b.checkComplete(r, item)
	}
	if r.Material != "" {
		b.materials = collect.AppendNew(b.materials, r.Material)
	}
	return r
}

func (b *builder) checkComplete(r rule.Rule, item yamlnode.Node) {
	givesTerms := r.GivesCodes() || len(r.Types) > 0
	switch {
	case len(r.When) == 0:
		item.Errorf("the rule needs a when, such as {099$t: cd}")
	case !givesTerms && !r.Parts && r.Material == "":
		item.Errorf("the rule needs a then, such as {RDACarrier: sd}")
	case len(r.Types) > 1 && r.GivesCodes():
		item.Errorf("a rule that gives several types gives nothing else, since each type is a part with its own codes")
	case r.Material != "" && givesTerms:
		item.Errorf("a rule gives a material or has a then, not both")
	case r.Material != "" && slices.ContainsFunc(slices.Concat(r.When, r.Unless), b.dependsOnMaterial):
		item.Errorf("a rule that gives a material cannot test the extent's field or another material")
	case r.Witness == rule.Own && r.Weight != rule.Firm:
		item.Errorf("a weight needs a witness, such as witness: extent; a rule with none always decides")
	case r.Weight == rule.Typical && len(r.Contents) == 0:
		item.Errorf("a typical rule needs an RDAContent")
	}
}

// dependsOnMaterial reports whether a condition is only tested once the materials are known.
func (b *builder) dependsOnMaterial(c rule.Condition) bool {
	for flavour, extent := range b.namedPlaces["extent"] {
		if tag := c.Places[flavour].Tag; tag == rule.Material || tag == extent.Tag {
			return true
		}
	}
	return false
}

// everyFlavour is the flavour of a rule that is not restricted to one.
const everyFlavour rule.Flavour = -1

// readChoice returns the value that a rule names under a key, or else its table, or else the usual one.
func readChoice[T any](key string, choices map[string]T, usual T, fields, table yamlnode.Fields) T {
	value, ok := fields[key]
	if !ok {
		value, ok = table[key]
	}
	if !ok {
		return usual
	}
	name := value.Text()
	choice, ok := choices[name]
	if !ok {
		value.Errorf("unknown %s %q; %s", key, name, suggest.Hint(name, collect.SortedKeys(choices)))
		return usual
	}
	return choice
}
