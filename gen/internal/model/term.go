package model

import (
	"cmp"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A Term is one entry of a List. Its texts are in the generated languages only,
// in the order in which they are written.
type Term struct {
	*vocab.Term
	List        *List
	Number      int    // the value of its constant, from 1
	GoName      string // its constant; "" if it has neither a name nor an English label
	Labels      []Wording
	OtherLabels []Pair // language and text: the forms that differ from the label, then the other labels
	Definitions []Wording
	Broader     []*Term
	ReplacedBy  *Term
}

// A Wording is a label or a definition in one language.
type Wording struct {
	Language, Text string
	Agreement      string
	Forms          []Pair // agreement and text
}

// A Pair is two texts, such as a language and a label.
type Pair = [2]string

// Label returns the label in a language or its nearest variant, else in English, else the term's Key.
func (t *Term) Label(language string) string {
	labels := t.Term.Labels
	nearest := lang.Fallback(language, languagesIn(t.List, labels))
	return cmp.Or(labels[nearest], labels[lang.English], t.Key())
}

// newTerm returns the model of the next term of a list.
func newTerm(l *List, source *vocab.Term) *Term {
	t := &Term{Term: source, List: l, Number: len(l.Terms) + 1, OtherLabels: otherLabels(l, source)}
	if name := text.TermName(source.Name, source.Labels[lang.English]); name != "" {
		t.GoName = l.Name + name
	}
	for _, language := range languagesIn(l, source.Labels) {
		label := Wording{Language: language, Text: source.Labels[language], Agreement: source.Agreement[language]}
		forms := source.Forms[language]
		for _, agreement := range collect.SortedKeys(forms) {
			label.Forms = append(label.Forms, Pair{agreement, forms[agreement]})
		}
		t.Labels = append(t.Labels, label)
	}
	t.Definitions = wordingsOf(l, source.Definitions)
	return t
}

func wordingsOf(l *List, byLanguage map[string]string) []Wording {
	var wordings []Wording
	for _, language := range languagesIn(l, byLanguage) {
		wordings = append(wordings, Wording{Language: language, Text: byLanguage[language]})
	}
	return wordings
}

func otherLabels(l *List, term *vocab.Term) []Pair {
	var pairs []Pair
	for _, language := range languagesIn(l, term.Forms) {
		forms := term.Forms[language]
		for _, agreement := range collect.SortedKeys(forms) {
			if form := forms[agreement]; form != term.Labels[language] {
				pairs = append(pairs, Pair{language, form})
			}
		}
	}
	for _, language := range languagesIn(l, term.OtherLabels) {
		for _, label := range term.OtherLabels[language] {
			pairs = append(pairs, Pair{language, label})
		}
	}
	return collect.Unique(pairs)
}
