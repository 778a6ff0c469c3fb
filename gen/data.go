package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// onLines lays out a composite literal with one element a line.
var onLines = jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}

// publishers returns the names under which the terms of list have other IRIs.
func publishers(list *vocab.List) (names []string) {
	for _, term := range list.Terms {
		for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
			names = collect.AppendNew(names, publisher)
		}
	}
	return names
}

// data writes the data as literals of constants, which the linker lays out,
// so that nothing runs at start-up.
func (e enum) data() {
	pairs := func() *jen.Statement { return jen.Index().Index(jen.Lit(2)).String() }

	e.file.Line()
	e.file.Type().Add(e.private("wording")).StructFunc(func(g *jen.Group) {
		g.List(jen.Id("lang"), jen.Id("label")).String()
		if e.hasAgreement() {
			g.Id("agreement").String()
		}
		if e.hasForms() {
			g.Id("forms").Add(pairs()).Comment("agreement and text")
		}
	})
	e.file.Line()
	e.file.Type().Add(e.private("term")).StructFunc(func(g *jen.Group) {
		g.List(jen.Id("code"), jen.Id("iri")).String()
		for _, publisher := range publishers(e.List) {
			g.Id("iri" + publisher).String()
		}
		g.Id("wordings").Index().Add(e.private("wording"))
		g.Id("others").Add(pairs()).Comment("language and text")
		e.hierarchyColumns(g)
	})

	e.file.Line()
	e.file.Func().Params(jen.Id("v").Add(e.typ())).Id("entry").Params().Op("*").Add(e.private("term")).Block(
		jen.If(jen.Op("!").Id("v").Dot("IsValid").Call()).Block(jen.Id("v").Op("=").Lit(0)),
		jen.Return(jen.Op("&").Add(e.private("terms")).Index(jen.Id("v"))),
	)
	e.wordingLookup()

	e.file.Line()
	e.file.Var().Add(e.private("terms")).Op("=").Index(jen.Op("...")).Add(e.private("term")).CustomFunc(onLines, func(g *jen.Group) {
		for _, term := range e.Terms {
			g.Add(e.constant(term)).Op(":").CustomFunc(onLines, func(g *jen.Group) { e.termFields(g, term) })
		}
	})
}

func (e enum) termFields(g *jen.Group, term *vocab.Term) {
	textField(g, "code", term.Code)
	textField(g, "iri", term.IRI)
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		textField(g, "iri"+publisher, term.OtherIRIs[publisher])
	}
	g.Id("wordings").Op(":").Index().Add(e.private("wording")).ValuesFunc(func(g *jen.Group) {
		for _, lang := range languagesOf(e, term.Labels) {
			g.Line().ValuesFunc(func(g *jen.Group) {
				textField(g, "lang", lang)
				textField(g, "label", term.Labels[lang])
				textField(g, "agreement", term.Agreement[lang])
				var forms [][2]string
				for _, agreement := range collect.SortedKeys(term.Forms[lang]) {
					forms = append(forms, [2]string{agreement, term.Forms[lang][agreement]})
				}
				pairsField(g, "forms", forms)
			})
		}
		g.Line()
	})
	pairsField(g, "others", e.otherLabels(term))
	e.hierarchyFields(g, term)
}

func textField(g *jen.Group, name, text string) {
	if text != "" {
		g.Id(name).Op(":").Lit(text)
	}
}

func pairsField(g *jen.Group, name string, pairs [][2]string) {
	if len(pairs) == 0 {
		return
	}
	g.Id(name).Op(":").Index().Index(jen.Lit(2)).String().ValuesFunc(func(g *jen.Group) {
		for _, pair := range pairs {
			g.Values(jen.Lit(pair[0]), jen.Lit(pair[1]))
		}
	})
}

// wordingLookup writes the fallback through parent languages. It compares tags
// in place, so that "fr_CA.UTF-8" needs no allocation either.
func (e enum) wordingLookup() {
	lang, tag, i, w := jen.Id("lang"), jen.Id("tag"), jen.Id("i"), jen.Id("w")
	at := func(s jen.Code) *jen.Statement { return jen.Add(s).Index(i) }
	wordings, nearest, english := jen.Id("wordings"), jen.Id("nearest"), jen.Id("english")
	own := func() *jen.Statement { return jen.Add(w).Dot("lang") }
	lower := func(c jen.Code) *jen.Statement { return jen.Add(c).Op("|").LitRune(' ') }

	declare(e.file, "_%s_nearest returns the wording in a language or its nearest parent, else in English, else nil.", e.Name).
		Func().Add(e.private("nearest")).Params(jen.Add(wordings).Index().Add(e.private("wording")), jen.Add(lang).String()).Op("*").Add(e.private("wording")).Block(
		jen.Var().List(nearest, english).Op("*").Add(e.private("wording")),
		jen.For(jen.Add(i).Op(":=").Range().Add(wordings)).Block(
			jen.Switch(jen.Add(w).Op(":=").Op("&").Add(at(wordings)), jen.Empty()).Block(
				jen.Case(jen.Add(nearest).Op("!=").Nil().Op("&&").Add(own()).Index(jen.Lit(1)).Op("!=").Add(nearest).Dot("lang").Index(jen.Lit(1))).Block(
					jen.Comment("The regions of a language follow it."),
					jen.Return(nearest),
				),
				jen.Case(jen.Len(lang).Op("<").Len(own()).Op("||").Add(lower(jen.Add(lang).Index(jen.Lit(1)))).Op("!=").Add(own()).Index(jen.Lit(1)).
					Op("||").Op("!").Add(e.private("covers")).Call(own(), lang)).Block(
					jen.If(own().Op("==").Lit("en")).Block(jen.Add(english).Op("=").Add(w)),
				),
				jen.Case(jen.Len(lang).Op("==").Len(own())).Block(jen.Return(w)),
				jen.Case(jen.Add(nearest).Op("==").Nil().Op("||").Len(own()).Op(">").Len(jen.Add(nearest).Dot("lang"))).Block(jen.Add(nearest).Op("=").Add(w)),
			),
		),
		jen.Return(jen.Qual("cmp", "Or").Call(nearest, english)),
	)

	declare(e.file, "_%s_covers reports whether lang, which is no shorter, is the tag or one of its regions or locales.", e.Name).
		Func().Add(e.private("covers")).Params(jen.List(tag, lang).String()).Bool().Block(
		jen.For(jen.Add(i).Op(":=").Range().Len(tag)).Block(
			jen.If(lower(at(tag)).Op("!=").Add(lower(at(lang))).Op("&&").Parens(at(tag).Op("!=").LitRune('-').Op("||").Add(at(lang)).Op("!=").LitRune('_'))).
				Block(jen.Return(jen.False())),
		),
		jen.Return(jen.Len(lang).Op("==").Len(tag).Op("||").Qual("strings", "IndexByte").Call(jen.Lit("-_.@"), jen.Add(lang).Index(jen.Len(tag))).Op(">=").Lit(0)),
	)
}
