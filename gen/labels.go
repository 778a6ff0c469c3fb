package gen

import (
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

func (e enum) any(holds func(*vocab.Term) bool) bool { return slices.ContainsFunc(e.Terms, holds) }

func (e enum) hasForms() bool {
	return e.any(func(term *vocab.Term) bool { return len(languagesOf(e, term.Forms)) > 0 })
}

func (e enum) hasAgreement() bool {
	return e.any(func(term *vocab.Term) bool { return len(languagesOf(e, term.Agreement)) > 0 })
}

func (e enum) labels() {
	lang := jen.Id("lang").String()
	wording := func() *jen.Statement { return e.private("nearest").Call(e.entry().Dot("wordings"), jen.Id("lang")) }

	e.method(e.List, "Label", `returns the label in a language such as "fr-CA". It falls back to the parent language, then to English, then to the code.`).
		Params(lang).String().Block(
		jen.If(jen.Id("w").Op(":=").Add(wording()), jen.Id("w").Op("!=").Nil()).Block(jen.Return(jen.Id("w").Dot("label"))),
		jen.Return(jen.Id("v").Dot("String").Call()),
	)
	if e.hasAgreement() {
		e.method(e.List, "Agreement", "returns the form, such as a gender and number, that the label asks of its adjectives.").
			Params(lang).String().Block(
			jen.If(jen.Id("w").Op(":=").Add(wording()), jen.Id("w").Op("!=").Nil()).Block(jen.Return(jen.Id("w").Dot("agreement"))),
			jen.Return(jen.Lit("")),
		)
	}
	if e.hasForms() {
		e.method(e.List, "Inflect", "returns the form of the label for a noun's agreement, or else the label.").
			Params(jen.List(jen.Id("lang"), jen.Id("agreement")).String()).String().Block(
			jen.If(jen.Id("w").Op(":=").Add(wording()), jen.Id("w").Op("!=").Nil()).Block(
				jen.For(jen.List(jen.Id("_"), jen.Id("form")).Op(":=").Range().Id("w").Dot("forms")).Block(
					jen.If(jen.Id("form").Index(jen.Lit(0)).Op("==").Id("agreement")).Block(jen.Return(jen.Id("form").Index(jen.Lit(1)))),
				),
			),
			jen.Return(jen.Id("v").Dot("Label").Call(jen.Id("lang"))),
		)
	}
	e.method(e.List, "AllLabels", "yields the language and text of the preferred labels, then of the other forms and labels.").
		Params().Qual("iter", "Seq2").Types(jen.String(), jen.String()).Block(
		jen.Return(yielder(jen.String(), jen.String()).Block(
			jen.For(jen.List(jen.Id("_"), jen.Id("w")).Op(":=").Range().Add(e.entry()).Dot("wordings")).
				Block(yield(jen.Id("w").Dot("lang"), jen.Id("w").Dot("label"))),
			jen.For(jen.List(jen.Id("_"), jen.Id("other")).Op(":=").Range().Add(e.entry()).Dot("others")).
				Block(yield(jen.Id("other").Index(jen.Lit(0)), jen.Id("other").Index(jen.Lit(1)))),
		)),
	)

	keys := e.labelKeys()
	folded := e.private("fold").Call(jen.Id("label"))
	e.function(e.Name+"FromLabel", "returns the term that has the label in any language, whatever its case and apostrophes. A label that several terms share finds none.").
		Params(jen.Id("label").String()).Params(e.typ(), jen.Bool()).
		Block(e.search("byLabel", folded, jen.True(), func(term *vocab.Term) []string { return keys[term] }), jen.Return(jen.Lit(0), jen.False()))
	e.foldFunction()
}

// otherLabels returns pairs of language and text: the forms that differ from
// the preferred label, then the other labels.
func (e enum) otherLabels(term *vocab.Term) (pairs [][2]string) {
	for _, lang := range languagesOf(e, term.Forms) {
		for _, agreement := range collect.SortedKeys(term.Forms[lang]) {
			if form := term.Forms[lang][agreement]; form != term.Labels[lang] {
				pairs = collect.AppendNew(pairs, [2]string{lang, form})
			}
		}
	}
	for _, lang := range languagesOf(e, term.OtherLabels) {
		for _, label := range term.OtherLabels[lang] {
			pairs = collect.AppendNew(pairs, [2]string{lang, label})
		}
	}
	return pairs
}

// fold must do what the function that foldFunction writes does.
func fold(label string) string {
	return strings.ReplaceAll(strings.Map(func(r rune) rune {
		if r == '’' || r == 'ʼ' {
			return '\''
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, strings.TrimSpace(label)), "ß", "ss")
}

func (e enum) foldFunction() {
	r, call := jen.Id("r"), func(pkg, name string, args ...jen.Code) *jen.Statement { return jen.Qual(pkg, name).Call(args...) }
	declare(e.file, "_%s_fold goes through the capitals, which makes one letter of the two Greek sigmas.", e.Name).
		Func().Add(e.private("fold")).Params(jen.Id("label").String()).String().Block(
		jen.Return(call("strings", "ReplaceAll", call("strings", "Map", jen.Func().Params(jen.Add(r).Rune()).Rune().Block(
			jen.If(jen.Add(r).Op("==").LitRune('’').Op("||").Add(r).Op("==").LitRune('ʼ')).Block(jen.Return(jen.LitRune('\''))),
			jen.Return(call("unicode", "ToLower", call("unicode", "ToUpper", r))),
		), call("strings", "TrimSpace", jen.Id("label"))), jen.Lit("ß"), jen.Lit("ss"))),
	)
}

// labelKeys returns the folded texts that find each term. Of the terms that
// claim a text, those of the best rank count, and equals cancel out.
func (e enum) labelKeys() map[*vocab.Term][]string {
	const other, translated, inCapitals = 1, 2, 4 // each worse than all before it
	type claims struct {
		rank  int
		terms []*vocab.Term
	}
	byKey := map[string]claims{}
	claim := func(term *vocab.Term, language, label string, rank int) {
		if e.isTranslated(language) {
			rank += translated
		}
		// The standard library cannot normalise, so each spelling is listed. Greek capitals have no accents.
		for i, spelling := range []string{label, norm.NFD.String(label), withoutGreekAccents(label)} {
			key, rank := fold(spelling), rank+i/2*inCapitals
			if best, claimed := byKey[key]; !claimed || rank < best.rank {
				byKey[key] = claims{rank, []*vocab.Term{term}}
			} else if rank == best.rank {
				byKey[key] = claims{rank, collect.AppendNew(best.terms, term)}
			}
		}
	}
	for _, term := range e.Terms {
		for _, language := range languagesOf(e, term.Labels) {
			claim(term, language, term.Labels[language], 0)
		}
		for _, pair := range e.otherLabels(term) {
			claim(term, pair[0], pair[1], other)
		}
	}
	keys := map[*vocab.Term][]string{}
	for _, key := range collect.SortedKeys(byKey) {
		if terms := byKey[key].terms; len(terms) == 1 {
			keys[terms[0]] = append(keys[terms[0]], key)
		}
	}
	return keys
}

func withoutGreekAccents(label string) string {
	if !strings.ContainsFunc(label, func(r rune) bool { return unicode.Is(unicode.Greek, r) }) {
		return label
	}
	return norm.NFC.String(cases.Upper(language.Greek).String(label))
}
