package gen

import (
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/vocab"
)

// writeFromLabel writes TFromLabel, which folds a label and looks for it among
// labels that were folded here.
func writeFromLabel(e *enum) {
	const doc = "returns the term that has the label in any language, whatever its case and apostrophes. " +
		"A label that several terms share finds none."
	keys := labelKeys(e, func(_, folded string) string { return folded })
	byLabel := newSearch(e, "byLabel", func(term *vocab.Term) []string { return keys[term] })
	label := id("label")
	parameter := typed(label, jen.String())
	declareFunc(e.file, e.list.Name+"FromLabel", doc).Params(parameter).Params(e.typ, jen.Bool()).Block(
		byLabel.returnIfFound(call(e.private("fold"), label), jen.True()),
		jen.Return(zero, jen.False()),
	)
	byLabel.writeTable()
}

// writeFromLabelIn writes TFromLabelIn, whose keys are a language, a space and a folded label:
//
//	label = _T_fold(label)
//	for _, tag := range _T_fallbacks(lang) {
//		search for tag + " " + label
//	}
//
// A term or a list with that name keeps it, since stored YAML must go on generating.
func writeFromLabelIn(e *enum) {
	name := e.list.Name + "FromLabelIn"
	if e.names.owners[name] != "" {
		return
	}
	doc := "is like " + e.list.Name + "FromLabel, but looks only in one language and its variants. " +
		"It can thus find a label that another term has in another language."
	keys := labelKeys(e, func(language, folded string) string { return language + " " + folded })
	byLabel := newSearch(e, "byLabelIn", func(term *vocab.Term) []string { return keys[term] })
	label := id("label")
	tag := id("tag")
	key := binary(binary(tag, "+", lit(" ")), "+", label)
	function := declareFunc(e.file, name, doc).Params(label, typed(langVar, jen.String()))
	function.Params(e.typ, jen.Bool()).BlockFunc(func(g *jen.Group) {
		if len(keys) > 0 {
			g.Add(assign(label, call(e.private("fold"), label)))
			g.Add(forEach(tag, call(e.private("fallbacks"), langVar), byLabel.returnIfFound(key, jen.True())))
		}
		g.Return(zero, jen.False())
	})
	byLabel.writeTable()
}

// fold must do exactly what the function that writeFold writes does. That one
// has only the standard library, so neither can use package text.
func fold(label string) string {
	foldRune := func(r rune) rune {
		if r == '’' || r == 'ʼ' {
			return '\''
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}
	folded := strings.Map(foldRune, strings.TrimSpace(label))
	return strings.ReplaceAll(folded, "ß", "ss")
}

// writeFold writes the function above as _T_fold.
func writeFold(e *enum) {
	const doc = "goes through the capitals, which makes one letter of the two Greek sigmas."
	label := id("label")
	r := id("r")
	isApostrophe := or(equal(r, jen.LitRune('’')), equal(r, jen.LitRune('ʼ')))
	foldRune := jen.Func().Params(typed(r, jen.Rune())).Rune().Block(
		returnIf(isApostrophe, jen.LitRune('\'')),
		jen.Return(callStd("unicode", "ToLower", callStd("unicode", "ToUpper", r))),
	)
	folded := callStd("strings", "Map", foldRune, callStd("strings", "TrimSpace", label))
	declareFunc(e.file, e.privateName("fold"), doc).Params(typed(label, jen.String())).String().Block(
		jen.Return(callStd("strings", "ReplaceAll", folded, lit("ß"), lit("ss"))),
	)
}

// A penalty says how weak a term's claim to a text is. Penalties add up, and
// each outweighs all those before it together.
type penalty int

const (
	notPreferred       penalty = 1 << iota // another label, or a form
	builtinTranslation                     // see listLanguages.isBuiltinTranslation
	accentsDropped                         // Greek, as it is typed in capitals
)

// labelKeys returns the keys that find each term. A key that several terms
// have goes to the one with the least penalty, or to none if there is a tie.
func labelKeys(e *enum, keyOf func(language, folded string) string) map[*vocab.Term][]string {
	l := e.languages
	best := claims{}
	addLabel := func(term *vocab.Term, language, label string, p penalty) {
		if l.isBuiltinTranslation(language) {
			p += builtinTranslation
		}
		// The standard library cannot normalise, so each spelling is a key.
		best.add(keyOf(language, fold(label)), term, p)
		if decomposed := norm.NFD.String(label); decomposed != label {
			best.add(keyOf(language, fold(decomposed)), term, p)
			best.add(keyOf(language, fold(withoutGreekAccents(label))), term, p+accentsDropped)
		}
	}
	for _, term := range e.list.Terms {
		for _, language := range languagesIn(l, term.Labels) {
			addLabel(term, language, term.Labels[language], 0)
		}
		for _, other := range otherLabels(term, l) {
			addLabel(term, other[0], other[1], notPreferred)
		}
	}

	keys := map[*vocab.Term][]string{}
	for key, c := range best {
		if !c.tied {
			keys[c.term] = append(keys[c.term], key)
		}
	}
	for _, ofTerm := range keys {
		slices.Sort(ofTerm)
	}
	return keys
}

// claims holds the best claim so far to each folded text.
type claims map[string]claim

type claim struct {
	term    *vocab.Term
	penalty penalty
	tied    bool // another term has the text with the same penalty
}

func (c claims) add(key string, term *vocab.Term, p penalty) {
	best, claimed := c[key]
	switch {
	case !claimed || p < best.penalty:
		c[key] = claim{term: term, penalty: p}
	case p == best.penalty && term != best.term:
		best.tied = true
		c[key] = best
	}
}

// withoutGreekAccents returns a Greek label in capitals, which have no accents:
// ΗΧΟΣ for ήχος. Any other label stays as it is.
func withoutGreekAccents(label string) string {
	if !strings.ContainsFunc(label, func(r rune) bool { return unicode.Is(unicode.Greek, r) }) {
		return label
	}
	return norm.NFC.String(cases.Upper(language.Greek).String(label))
}
