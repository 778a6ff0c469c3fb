package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// writeData writes the table of terms, its types, and the helpers that read it.
// The table is a literal of constants, which the linker lays out, so that
// nothing runs at start-up.
func writeData(e *enum) {
	writeWordingType(e)
	writeTermType(e)
	writeEntry(e)
	writeNearest(e)
	writeFallbacks(e)
	writeTerms(e)
}

// writeWordingType writes _T_wording, which is what a term has in one language.
func writeWordingType(e *enum) {
	declare(e.file).Type().Add(e.private("wording")).StructFunc(func(g *jen.Group) {
		g.List(id("lang"), id("label")).String()
		if hasAgreement(e) {
			g.Id("agreement").String()
		}
		if hasForms(e) {
			g.Id("forms").Add(sliceOfPairs()).Comment("agreement and text")
		}
	})
}

// writeTermType writes _T_term, which is a row of the table of terms.
func writeTermType(e *enum) {
	wordings := sliceOf(e.private("wording"))
	declare(e.file).Type().Add(e.private("term")).StructFunc(func(g *jen.Group) {
		g.List(id("code"), id("iri")).String()
		for _, publisher := range publishers(e.list) {
			g.Id("iri" + publisher).String()
		}
		g.Id("wordings").Add(wordings)
		g.Id("others").Add(sliceOfPairs()).Comment("language and text")
		if e.anyTerm(hasDefinitions) {
			g.Id("definitions").Add(wordings)
		}
		if e.anyTerm(hasBroader) {
			g.Id("broader").Add(sliceOf(e.typ))
		}
		if e.anyTerm(hasMatches) {
			g.Id("matches").Add(sliceOfPairs()).Comment("kind and IRI")
		}
	})
}

// writeEntry writes the method that returns a term's row. A number that is no
// term gets row 0, which is empty.
func writeEntry(e *enum) {
	declare(e.file).Func().Params(typed(receiver, e.typ)).Id("entry").Params().Add(star(e.private("term"))).Block(
		jen.If(not(isValid())).Block(assign(receiver, zero)),
		jen.Return(addressOf(index(e.private("terms"), receiver))),
	)
}

// writeTerms writes
//
//	var _T_terms = [...]_T_term{
//		TFirst: {code: "a", …},
//	}
func writeTerms(e *enum) {
	rows := &lines{}
	for _, term := range e.list.Terms {
		rows.add(1, constantName(term), ": {")
		rows.addFields(2, termRow(e, term))
		rows.add(1, "},")
	}
	declare(e.file).Var().Add(assign(e.private("terms"), arrayOf(e.private("term"))), e.between("{", rows, "}"))
}

func termRow(e *enum, term *vocab.Term) textFields {
	var row textFields
	addWordings := func(name string, wordings []string) {
		if len(wordings) > 0 {
			row.add(name, "[]"+e.privateName("wording"), wordings...)
		}
	}
	row.addText("code", term.Code)
	row.addText("iri", term.IRI)
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		row.addText("iri"+publisher, term.OtherIRIs[publisher])
	}
	addWordings("wordings", labelWordings(e, term))
	row.addPairs("others", otherLabels(term, e.languages))
	addWordings("definitions", definitionWordings(e, term))
	if hasBroader(term) {
		var broader []string
		for _, above := range term.Broader {
			broader = append(broader, constantName(above))
		}
		row.add("broader", "[]"+e.list.Name+braces(broader...))
	}
	var matches []pair
	for _, match := range term.Matches {
		matches = append(matches, pair{string(match.Match), match.IRI})
	}
	row.addPairs("matches", matches)
	return row
}

func labelWordings(e *enum, term *vocab.Term) []string {
	var wordings []string
	for _, language := range languagesIn(e.languages, term.Labels) {
		var forms []pair
		for _, agreement := range collect.SortedKeys(term.Forms[language]) {
			forms = append(forms, pair{agreement, term.Forms[language][agreement]})
		}
		var wording textFields
		wording.addText("lang", language)
		wording.addText("label", term.Labels[language])
		wording.addText("agreement", term.Agreement[language])
		wording.addPairs("forms", forms)
		wordings = append(wordings, wording.onOneLine())
	}
	return wordings
}

func definitionWordings(e *enum, term *vocab.Term) []string {
	var wordings []string
	for _, language := range languagesIn(e.languages, term.Definitions) {
		var wording textFields
		wording.addText("lang", language)
		wording.addText("label", term.Definitions[language])
		wordings = append(wordings, wording.onOneLine())
	}
	return wordings
}
