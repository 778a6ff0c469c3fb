package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// The names that the generated methods give to a language and to its wording.
var (
	langVar    = id("lang")
	wordingVar = id("w")
)

// writeLabels writes what leads from a term to its labels, and back.
func writeLabels(e *enum) {
	writeLabel(e)
	if hasAgreement(e) {
		writeAgreement(e)
	}
	if hasForms(e) {
		writeInflect(e)
	}
	writeAllLabels(e)
	writeFromLabel(e)
	writeFromLabelIn(e)
	writeFold(e)
}

func hasAgreement(e *enum) bool {
	return e.anyTerm(func(term *vocab.Term) bool { return len(languagesIn(e.languages, term.Agreement)) > 0 })
}

func hasForms(e *enum) bool {
	return e.anyTerm(func(term *vocab.Term) bool { return len(languagesIn(e.languages, term.Forms)) > 0 })
}

// withWording returns
//
//	if w := _T_nearest(v.entry().columnName, lang); w != nil { body }
func withWording(e *enum, columnName string, body jen.Code) jen.Code {
	nearest := call(e.private("nearest"), column(receiver, columnName), langVar)
	return jen.If(define(wordingVar, nearest), notEqual(wordingVar, nilValue)).Block(body)
}

func writeLabel(e *enum) {
	const doc = `returns the label in a language such as "fr-CA". ` +
		"It falls back to the nearest variant of the language, then to English, then to the code."
	e.method("Label", doc).Params(typed(langVar, jen.String())).String().Block(
		withWording(e, "wordings", jen.Return(dot(wordingVar, "label"))),
		jen.Return(callMethod(receiver, "String")),
	)
}

func writeAgreement(e *enum) {
	const doc = "returns the form, such as a gender and number, that the label asks of its adjectives."
	e.method("Agreement", doc).Params(typed(langVar, jen.String())).String().Block(
		withWording(e, "wordings", jen.Return(dot(wordingVar, "agreement"))),
		jen.Return(lit("")),
	)
}

func writeInflect(e *enum) {
	const doc = "returns the form of the label for a noun's agreement, or else the label."
	agreement := id("agreement")
	form := id("form") // a pair of agreement and text
	findForm := forEach(form, dot(wordingVar, "forms"),
		returnIf(equal(index(form, lit(0)), agreement), index(form, lit(1))),
	)
	e.method("Inflect", doc).Params(langVar, typed(agreement, jen.String())).String().Block(
		withWording(e, "wordings", findForm),
		jen.Return(callMethod(receiver, "Label", langVar)),
	)
}

func writeAllLabels(e *enum) {
	const doc = "yields the language and text of the preferred labels, then of the other forms and labels."
	other := id("other")
	e.method("AllLabels", doc).Params().Add(seqOfPairs()).Block(
		returnIteratorOfPairs(
			forEach(wordingVar, column(receiver, "wordings"), yield(dot(wordingVar, "lang"), dot(wordingVar, "label"))),
			forEach(other, column(receiver, "others"), yieldPair(other)),
		),
	)
}

// otherLabels returns pairs of language and text: the forms that differ from
// the preferred label, then the other labels.
func otherLabels(term *vocab.Term, l listLanguages) []pair {
	var pairs []pair
	for _, language := range languagesIn(l, term.Forms) {
		forms := term.Forms[language]
		for _, agreement := range collect.SortedKeys(forms) {
			if form := forms[agreement]; form != term.Labels[language] {
				pairs = collect.AppendNew(pairs, pair{language, form})
			}
		}
	}
	for _, language := range languagesIn(l, term.OtherLabels) {
		for _, label := range term.OtherLabels[language] {
			pairs = collect.AppendNew(pairs, pair{language, label})
		}
	}
	return pairs
}
