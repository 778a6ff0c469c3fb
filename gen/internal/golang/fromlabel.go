package golang

import (
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/gen/internal/model"
)

// writeFromLabel writes TFromLabel, which folds a label and looks for it among
// labels that were folded here.
func writeFromLabel(e *enum) {
	byLabel := newSearch(e, "byLabel", labelKeys(e.list, func(_, folded string) string { return folded }))
	e.write(`
		// $TFromLabel returns the term that has the label in any language, whatever its
		// case and apostrophes. A label that several terms share finds none.
		func $TFromLabel(label string) ($T, bool) {
			$1
			return 0, false
		}`, byLabel.returnIfFound(e.code(`_$T_fold(label)`), jen.True()))
	byLabel.writeTable()
}

// writeFromLabelIn writes TFromLabelIn, whose keys are a language, a space and a folded label.
func writeFromLabelIn(e *enum) {
	if !e.pkg.isFree(e.list.Name + "FromLabelIn") {
		return
	}
	keyOf := func(language, folded string) string { return language + " " + folded }
	byLabel := newSearch(e, "byLabelIn", labelKeys(e.list, keyOf))
	var loop jen.Code
	if len(byLabel.byKey) > 0 {
		loop = e.code(`
			label = _$T_fold(label)
			for _, tag := range _$T_fallbacks(lang) {
				$1
			}`, byLabel.returnIfFound(e.code(`tag + " " + label`), jen.True()))
	}
	e.write(`
		// $TFromLabelIn is like $TFromLabel, but looks only in one language and its variants.
		// It can thus find a label that another term has in another language.
		func $TFromLabelIn(label, lang string) ($T, bool) {
			$1
			return 0, false
		}`, loop)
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
	e.write(`
		// _$T_fold goes through the capitals, which makes one letter of the two Greek sigmas.
		func _$T_fold(label string) string {
			return strings.ReplaceAll(strings.Map(func(r rune) rune {
				if r == '’' || r == 'ʼ' {
					return '\''
				}
				return unicode.ToLower(unicode.ToUpper(r))
			}, strings.TrimSpace(label)), "ß", "ss")
		}`)
}

// A penalty says how weak a term's claim to a text is. Penalties add up, and
// each outweighs all those before it together.
type penalty int

const (
	notPreferred       penalty = 1 << iota // another label, or a form
	builtinTranslation                     // see model.List.IsBuiltinTranslation
	accentsDropped                         // Greek, as it is typed in capitals
)

// labelKeys returns the keys that find each term. A key that several terms
// have goes to the one with the least penalty, or to none if there is a tie.
func labelKeys(list *model.List, keyOf func(language, folded string) string) func(*model.Term) []string {
	best := claims{}
	addLabel := func(term *model.Term, language, label string, p penalty) {
		if list.IsBuiltinTranslation(language) {
			p += builtinTranslation
		}
		// The standard library cannot normalise, so each spelling is a key.
		best.add(keyOf(language, fold(label)), term, p)
		if decomposed := norm.NFD.String(label); decomposed != label {
			best.add(keyOf(language, fold(decomposed)), term, p)
			best.add(keyOf(language, fold(withoutGreekAccents(label))), term, p+accentsDropped)
		}
	}
	for _, term := range list.Terms {
		for _, label := range term.Labels {
			addLabel(term, label.Language, label.Text, 0)
		}
		for _, other := range term.OtherLabels {
			addLabel(term, other[0], other[1], notPreferred)
		}
	}

	keys := map[*model.Term][]string{}
	for key, c := range best {
		if !c.tied {
			keys[c.term] = append(keys[c.term], key)
		}
	}
	for _, ofTerm := range keys {
		slices.Sort(ofTerm)
	}
	return func(term *model.Term) []string { return keys[term] }
}

// claims holds the best claim so far to each folded text.
type claims map[string]claim

type claim struct {
	term    *model.Term
	penalty penalty
	tied    bool // another term has the text with the same penalty
}

func (c claims) add(key string, term *model.Term, p penalty) {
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
