package gen

import (
	"maps"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

func (e enum) any(holds func(*vocab.Term) bool) bool { return slices.ContainsFunc(e.Terms, holds) }

func (e enum) hasForms() bool {
	return e.any(func(term *vocab.Term) bool { return len(term.Forms) > 0 })
}

func (e enum) hasAgreement() bool {
	return e.any(func(term *vocab.Term) bool { return len(term.Agreement) > 0 })
}

func (e enum) labels() {
	lang := jen.Id("lang").String()
	wording := func() *jen.Statement { return jen.Id("v").Dot("wording").Call(jen.Id("lang")) }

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
	folded := jen.Qual("strings", "ToLower").Call(jen.Qual("strings", "TrimSpace").Call(jen.Id("label")))
	e.function(e.Name+"FromLabel", "returns the term that has the label in any language, whatever its case. A label that several terms share finds none.").
		Params(jen.Id("label").String()).Params(e.typ(), jen.Bool()).
		Block(e.search("byLabel", folded, jen.True(), func(term *vocab.Term) []string { return keys[term] }), jen.Return(jen.Lit(0), jen.False()))
}

// otherLabels returns pairs of language and text: the forms that differ from
// the preferred label, then the other labels.
func otherLabels(term *vocab.Term) (pairs [][2]string) {
	for _, lang := range collect.SortedKeys(term.Forms) {
		for _, agreement := range collect.SortedKeys(term.Forms[lang]) {
			if form := term.Forms[lang][agreement]; form != term.Labels[lang] {
				pairs = collect.AppendNew(pairs, [2]string{lang, form})
			}
		}
	}
	for _, lang := range collect.SortedKeys(term.OtherLabels) {
		for _, label := range term.OtherLabels[lang] {
			pairs = collect.AppendNew(pairs, [2]string{lang, label})
		}
	}
	return pairs
}

// labelKeys returns the lower-case texts that find each term. A preferred label
// wins over another term's other label; equals cancel out.
func (e enum) labelKeys() map[*vocab.Term][]string {
	preferred, other := map[string][]*vocab.Term{}, map[string][]*vocab.Term{}
	claim := func(claims map[string][]*vocab.Term, label string, term *vocab.Term) {
		key := strings.ToLower(strings.TrimSpace(label))
		// The standard library cannot normalise, so both spellings are listed.
		for _, spelling := range []string{key, norm.NFD.String(key)} {
			if terms := claims[spelling]; len(terms) == 0 || terms[len(terms)-1] != term {
				claims[spelling] = append(terms, term)
			}
		}
	}
	for _, term := range e.Terms {
		for _, label := range term.Labels {
			claim(preferred, label, term)
		}
		for _, pair := range otherLabels(term) {
			claim(other, pair[1], term)
		}
	}
	maps.Copy(other, preferred)
	keys := map[*vocab.Term][]string{}
	for _, key := range collect.SortedKeys(other) {
		if terms := other[key]; len(terms) == 1 {
			keys[terms[0]] = append(keys[terms[0]], key)
		}
	}
	return keys
}
