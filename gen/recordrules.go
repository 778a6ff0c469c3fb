package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/rule"
)

// inference names the built-in rules about places in a record. Only area0's
// own module can import their type, so "all" leaves them out.
const inference = "Inference"

const rulePackage = "github.com/area0-project/area0/internal/rule"

func inferenceFile(pkg string, rules []rule.Rule) *jen.File {
	f := jen.NewFile(pkg)
	f.ImportName(rulePackage, "rule")
	declare(f, "builtinRules holds the rules of vocab/rules, in order.").
		Var().Id("builtinRules").Op("=").Index().Qual(rulePackage, "Rule").CustomFunc(onLines, func(g *jen.Group) {
		for _, r := range rules {
			g.ValuesFunc(func(g *jen.Group) { ruleFields(g, r) })
		}
	})
	return f
}

func ruleFields(g *jen.Group, r rule.Rule) {
	textsField(g, "Contents", r.Contents)
	textField(g, "Media", r.Media)
	textField(g, "Carrier", r.Carrier)
	textField(g, "FrenchCarrier", r.FrenchCarrier)
	textField(g, "Reason", r.Reason)
	for i, set := range []bool{r.Strong, r.Refines, r.Parts} {
		if set {
			g.Id([]string{"Strong", "Refines", "Parts"}[i]).Op(":").True()
		}
	}
	conditionsField(g, "When", r.When)
	conditionsField(g, "Unless", r.Unless)
}

func conditionsField(g *jen.Group, name string, conditions []rule.Condition) {
	if len(conditions) == 0 {
		return
	}
	g.Id(name).Op(":").Index().Qual(rulePackage, "Condition").CustomFunc(onLines, func(g *jen.Group) {
		for _, c := range conditions {
			g.ValuesFunc(func(g *jen.Group) {
				g.Id("Places").Op(":").Index(jen.Op("...")).Qual(rulePackage, "Place").Values(place(c.Places[rule.UNIMARC]), place(c.Places[rule.MARC21]))
				g.Id("Test").Op(":").Qual(rulePackage, [...]string{rule.Is: "Is", rule.Words: "Words", rule.Unit: "Unit", rule.Present: "Present"}[c.Test])
				textsField(g, "Values", c.Values)
			})
		}
	})
}

func place(p rule.Place) jen.Code {
	return jen.ValuesFunc(func(g *jen.Group) {
		textField(g, "Tag", p.Tag)
		if p.Subfield != 0 {
			g.Id("Subfield").Op(":").LitRune(rune(p.Subfield))
		}
		if p.Size > 0 {
			g.Id("From").Op(":").Lit(p.From)
			g.Id("Size").Op(":").Lit(p.Size)
		}
	})
}

func textsField(g *jen.Group, name string, texts []string) {
	if len(texts) == 0 {
		return
	}
	g.Id(name).Op(":").Index().String().ValuesFunc(func(g *jen.Group) {
		for _, text := range texts {
			g.Lit(text)
		}
	})
}
