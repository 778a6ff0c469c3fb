package vocab

import (
	"slices"
	"strings"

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
	if table.Has("places") || table.Has("flavour") {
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
	items, ok := table["rules"]
	if !ok {
		return
	}
	for _, item := range items.Items() {
		r := b.readRecordRule(item, table)
		if b.builtin {
			b.set.builtinRules = append(b.set.builtinRules, r)
		} else {
			b.set.ownRules = append(b.set.ownRules, r)
		}
	}
}

// readRecordRule reads {when: {099$t: cd}, then: {RDACarrier: sd}, …}.
func (b *builder) readRecordRule(item yamlnode.Node, table yamlnode.Fields) rule.Rule {
	fields := item.Fields(ruleKeys)
	r := rule.Rule{
		Strong:  fields.Bool("strong"),
		Refines: fields.Bool("refines"),
		Parts:   fields.Bool("parts"),
		Reason:  optionalLabel(fields, "reason"),
	}
	flavour := readFlavour(fields, table)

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
		checkComplete(r, item)
	}
	return r
}

func checkComplete(r rule.Rule, item yamlnode.Node) {
	givesTerms := len(r.Contents) > 0 || r.Media != "" || r.Carrier != "" || r.FrenchCarrier != ""
	switch {
	case len(r.When) == 0:
		item.Errorf("the rule needs a when, such as {099$t: cd}")
	case !givesTerms && !r.Parts:
		item.Errorf("the rule needs a then, such as {RDACarrier: sd}")
	}
}

// everyFlavour is the flavour of a rule that is not restricted to one.
const everyFlavour rule.Flavour = -1

// readFlavour returns a rule's own flavour, or else its table's.
func readFlavour(fields, table yamlnode.Fields) rule.Flavour {
	value, ok := fields["flavour"]
	if !ok {
		value, ok = table["flavour"]
	}
	if !ok {
		return everyFlavour
	}
	name := value.Text()
	index := slices.Index(flavourKeys, name)
	if index < 0 {
		value.Errorf("unknown flavour %q; %s", name, suggest.Hint(name, flavourKeys))
		return everyFlavour
	}
	return rule.Flavour(index)
}
