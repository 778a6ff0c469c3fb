package golang

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/text"
)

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
func (p *Package) inferenceFile() *File {
	var rules []string
	meanings := map[string]*rule.Meaning{}
	for _, r := range p.Inference {
		rules = append(rules, ruleLiteral(r))
		for _, c := range slices.Concat(r.When, r.Unless) {
			for _, m := range c.Meanings {
				meanings[m.Name] = m
			}
		}
	}
	var definitions []jen.Code
	for _, name := range collect.SortedKeys(meanings) {
		var f fields
		f.addText("Name", name)
		f.addTexts("Words", meanings[name].Words)
		definitions = append(definitions, jen.Id(meaningName(name)).Op("=").Id("rule.Meaning"+f.onOneLine()))
	}

	f := p.newFile(fileName(model.Inference), "", []string{model.BuiltinSource})
	f.out.ImportName(rulePackage, "rule")
	f.write(`
		// builtinRules holds the rules of vocab/rules, in order.
		var builtinRules = []$1$2

		// The words of vocab/words, by meaning.
		var $3`, jen.Qual(rulePackage, "Rule"), jen.Op(onLines(rules)), jen.Defs(definitions...))
	return f
}

func meaningName(name string) string { return "wordsFor" + text.GoName(name) }

// onLines returns {items}, with each on a line of its own.
func onLines(items []string) string { return "{\n" + strings.Join(items, ",\n") + ",\n}" }

func ruleLiteral(r rule.Rule) string {
	var f fields
	f.addTexts("Contents", r.Contents)
	f.addText("Media", r.Media)
	f.addText("Carrier", r.Carrier)
	f.addText("FrenchCarrier", r.FrenchCarrier)
	f.addTexts("Types", r.Types)
	f.addText("Material", r.Material)
	f.add("Witness", "rule."+witnessNames[r.Witness])
	f.add("Weight", "rule."+weightNames[r.Weight])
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
	return f.onOneLine()
}

func conditionsLiteral(conditions []rule.Condition) string {
	var items []string
	for _, c := range conditions {
		var places, meanings []string
		for _, place := range c.Places {
			places = append(places, placeLiteral(place))
		}
		for _, m := range c.Meanings {
			meanings = append(meanings, "&"+meaningName(m.Name))
		}
		var f fields
		f.addSlice("Places", "[...]rule.Place", places)
		f.add("Test", "rule."+testNames[c.Test])
		f.addTexts("Values", c.Values)
		f.addSlice("Meanings", "[]*rule.Meaning", meanings)
		items = append(items, f.onOneLine())
	}
	return "[]rule.Condition" + onLines(items)
}

func placeLiteral(p rule.Place) string {
	var f fields
	f.addText("Tag", p.Tag)
	if p.Subfield != 0 {
		f.add("Subfield", strconv.QuoteRune(rune(p.Subfield)))
	}
	if p.Size > 0 {
		f.add("From", strconv.Itoa(p.From))
		f.add("Size", strconv.Itoa(p.Size))
	}
	return f.onOneLine()
}
