package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/vocab"
)

func hasDefinitions(term *vocab.Term) bool { return len(term.Definitions) > 0 }
func hasBroader(term *vocab.Term) bool     { return len(term.Broader) > 0 }
func hasMatches(term *vocab.Term) bool     { return len(term.Matches) > 0 }

// optionalMethods holds the methods that only a list which uses their key gets.
var optionalMethods = []struct {
	used  func(*vocab.Term) bool
	names []string
}{{hasDefinitions, []string{"Definition"}}, {hasBroader, []string{"Broader", "Narrower"}}, {hasMatches, []string{"Matches"}}}

func (e enum) hierarchy() {
	if e.any(hasDefinitions) {
		e.method(e.List, "Definition", "returns the definition in the nearest language, or else in English, if the term has one.").
			Params(jen.Id("lang").String()).String().Block(
			jen.If(jen.Id("w").Op(":=").Add(e.private("nearest")).Call(e.entry().Dot("definitions"), jen.Id("lang")), jen.Id("w").Op("!=").Nil()).
				Block(jen.Return(jen.Id("w").Dot("label"))),
			jen.Return(jen.Lit("")),
		)
	}
	if e.any(hasBroader) {
		e.method(e.List, "Broader", "yields the terms directly above v.").Params().Add(seq(e.typ())).
			Block(jen.Return(jen.Qual("slices", "Values").Call(e.entry().Dot("broader"))))
		e.method(e.List, "Narrower", "yields the terms directly under v.").Params().Add(seq(e.typ())).Block(
			jen.Return(yielder(e.typ()).Block(
				jen.For(jen.Id("term").Op(":=").Range().Id(e.Name + "Values").Call()).Block(
					jen.If(jen.Qual("slices", "Contains").Call(jen.Id("term").Dot("entry").Call().Dot("broader"), jen.Id("v")).
						Op("&&").Op("!").Id("yield").Call(jen.Id("term"))).Block(jen.Return()),
				),
			)),
		)
	}
	if e.any(hasMatches) {
		e.method(e.List, "Matches", "yields the kind (exact, close, broad, narrow or related) and the IRI of each concept elsewhere that v is matched with.").
			Params().Qual("iter", "Seq2").Types(jen.String(), jen.String()).Block(
			jen.Return(yielder(jen.String(), jen.String()).Block(
				jen.For(jen.List(jen.Id("_"), jen.Id("match")).Op(":=").Range().Add(e.entry()).Dot("matches")).
					Block(yield(jen.Id("match").Index(jen.Lit(0)), jen.Id("match").Index(jen.Lit(1)))),
			)),
		)
	}
}

func (e enum) hierarchyColumns(g *jen.Group) {
	if e.any(hasDefinitions) {
		g.Id("definitions").Index().Add(e.private("wording"))
	}
	if e.any(hasBroader) {
		g.Id("broader").Index().Add(e.typ())
	}
	if e.any(hasMatches) {
		g.Id("matches").Index().Index(jen.Lit(2)).String().Comment("kind and IRI")
	}
}

func (e enum) hierarchyFields(g *jen.Group, term *vocab.Term) {
	if hasDefinitions(term) {
		g.Id("definitions").Op(":").Index().Add(e.private("wording")).CustomFunc(onLines, func(g *jen.Group) {
			for _, language := range languagesOf(e, term.Definitions) {
				g.Values(jen.Id("lang").Op(":").Lit(language), jen.Id("label").Op(":").Lit(term.Definitions[language]))
			}
		})
	}
	if hasBroader(term) {
		g.Id("broader").Op(":").Index().Add(e.typ()).Values(e.constantsOf(term.Broader)...)
	}
	var matches [][2]string
	for _, match := range term.Matches {
		matches = append(matches, [2]string{string(match.Match), match.IRI})
	}
	pairsField(g, "matches", matches)
}
