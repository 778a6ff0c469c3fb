package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/text"
)

// inference, in Options.Builtin, names the built-in rules about places in a
// record. Only area0's own module can import their type, so "all" leaves them out.
const inference = "Inference"

const rulePackage = "github.com/area0-project/area0/internal/rule"

// The names in Go of the values of package rule.
var (
	testNames    = [...]string{rule.Is: "Is", rule.Words: "Words", rule.Unit: "Unit", rule.Present: "Present"}
	witnessNames = [...]string{
		rule.Own: "Own", rule.Extent: "Extent", rule.Coded: "Coded",
		rule.Designation: "Designation", rule.Note: "Note", rule.Type: "Type",
	}
	weightNames = map[rule.Weight]string{
		rule.Hint: "Hint", rule.Default: "Default", rule.Typical: "Typical", rule.Secondary: "Secondary",
		rule.Loose: "Loose", rule.Firm: "Firm", rule.Decisive: "Decisive",
	}
)

// inferenceFile returns the built-in rules as one literal, so that area0 need
// not read their YAML each time that it starts.
func inferenceFile(s *selection) *jen.File {
	var rules []jen.Code
	meanings := map[string]*rule.Meaning{}
	for _, r := range s.set.RecordRules(true) {
		rules = append(rules, ruleLiteral(r))
		for _, c := range slices.Concat(r.When, r.Unless) {
			for _, m := range c.Meanings {
				meanings[m.Name] = m
			}
		}
	}
	value := literalOnLines(sliceOf(jen.Qual(rulePackage, "Rule")), rules...)

	f := s.newFile()
	f.ImportName(rulePackage, "rule")
	declare(f, "builtinRules holds the rules of vocab/rules, in order.").Var().Add(assign(id("builtinRules"), value))
	var definitions []jen.Code
	for _, name := range collect.SortedKeys(meanings) {
		definitions = append(definitions, assign(meaningName(meanings[name]), meaningLiteral(meanings[name])))
	}
	declare(f, "The words of vocab/words, by meaning.").Var().Defs(definitions...)
	return f
}

func meaningName(m *rule.Meaning) jen.Code { return id("wordsFor" + text.GoName(m.Name)) }

func meaningLiteral(m *rule.Meaning) jen.Code {
	var f fields
	f.addText("Name", m.Name)
	f.addTexts("Words", m.Words)
	return literal(jen.Qual(rulePackage, "Meaning"), f...)
}

func ruleLiteral(r rule.Rule) jen.Code {
	var f fields
	f.addTexts("Contents", r.Contents)
	f.addText("Media", r.Media)
	f.addText("Carrier", r.Carrier)
	f.addText("FrenchCarrier", r.FrenchCarrier)
	f.addText("Material", r.Material)
	f.add("Witness", jen.Qual(rulePackage, witnessNames[r.Witness]))
	f.add("Weight", jen.Qual(rulePackage, weightNames[r.Weight]))
	f.addText("Reason", r.Reason)
	f.addBool("Strong", r.Strong)
	f.addBool("Refines", r.Refines)
	f.addBool("Parts", r.Parts)
	if len(r.When) > 0 {
		f.add("When", conditionsLiteral(r.When))
	}
	if len(r.Unless) > 0 {
		f.add("Unless", conditionsLiteral(r.Unless))
	}
	return jen.Values(f...)
}

func conditionsLiteral(conditions []rule.Condition) jen.Code {
	var elements []jen.Code
	for _, c := range conditions {
		var places []jen.Code
		for _, place := range c.Places {
			places = append(places, placeLiteral(place))
		}
		var f fields
		f.add("Places", literal(arrayOf(jen.Qual(rulePackage, "Place")), places...))
		f.add("Test", jen.Qual(rulePackage, testNames[c.Test]))
		f.addTexts("Values", c.Values)
		if len(c.Meanings) > 0 {
			f.add("Meanings", meaningsLiteral(c.Meanings))
		}
		elements = append(elements, jen.Values(f...))
	}
	return literalOnLines(sliceOf(jen.Qual(rulePackage, "Condition")), elements...)
}

func meaningsLiteral(meanings []*rule.Meaning) jen.Code {
	var elements []jen.Code
	for _, m := range meanings {
		elements = append(elements, addressOf(meaningName(m)))
	}
	return literal(sliceOf(star(jen.Qual(rulePackage, "Meaning"))), elements...)
}

func placeLiteral(p rule.Place) jen.Code {
	var f fields
	f.addText("Tag", p.Tag)
	if p.Subfield != 0 {
		f.add("Subfield", jen.LitRune(rune(p.Subfield)))
	}
	if p.Size > 0 {
		f.add("From", lit(p.From))
		f.add("Size", lit(p.Size))
	}
	return jen.Values(f...)
}
