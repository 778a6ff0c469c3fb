package terms

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
)

// A Wording is the labels of the terms, with those of a library's overlays. A
// nil *Wording is the built-in labels. It is safe for concurrent use.
type Wording struct {
	texts         map[textKey]string
	termLanguages map[termKey][]string
	languages     []string
	indexes       indexes
}

type termKey struct{ list, term string }

func keyOf(term Term) termKey { return termKey{list: term.Type(), term: term.String()} }

type textKey struct {
	termKey
	language string
	role     string
}

// The roles of a term's texts, as vocab.Set.EachLabel names them.
const (
	labelRole     = "label"
	agreementRole = "agreement" // the gender and number that a noun asks of its adjectives
	formRole      = "form:"     // followed by an agreement
)

// A LabelSource calls visit with every text of every term.
type LabelSource func(visit func(list, term, language, role, text string))

// NewWording returns the Wording that has the labels of a source.
func NewWording(eachLabel LabelSource) *Wording {
	w := &Wording{
		texts:         map[textKey]string{},
		termLanguages: map[termKey][]string{},
		languages:     slices.Clone(builtinLanguages()),
	}
	labels := map[termKey][]string{}
	eachLabel(func(list, term, language, role, text string) {
		key := termKey{list: list, term: term}
		w.texts[textKey{key, language, role}] = text
		if role != agreementRole {
			labels[key] = append(labels[key], text)
		}
		if role == labelRole {
			w.languages = collect.AppendNew(w.languages, language)
			w.termLanguages[key] = append(w.termLanguages[key], language)
		}
	})
	w.indexes = newIndexes(labels)
	return w
}

// Languages returns the tags of the languages that have labels.
func (w *Wording) Languages() []string {
	if w == nil {
		return slices.Clone(builtinLanguages())
	}
	return slices.Clone(w.languages)
}

// LanguageOf returns the language, among those of a term's labels, whose label
// may go under the wanted tag, or "".
func (w *Wording) LanguageOf(term Term, wanted string) string {
	language := w.nearestLanguage(term, wanted)
	if language == "" || language != wanted && !lang.FitsScript(w.labelIn(term, language, ""), wanted) {
		return ""
	}
	return language
}

// nearestLanguage returns the language that the term's own Label would fall back to before English, or "".
func (w *Wording) nearestLanguage(term Term, wanted string) string {
	if w != nil {
		if languages, ok := w.termLanguages[keyOf(term)]; ok {
			return lang.Fallback(wanted, languages)
		}
	}
	builtin, ok := term.(labelled)
	if !ok {
		return ""
	}
	var languages []string
	for language := range builtin.AllLabels() {
		if language == wanted {
			return language
		}
		languages = collect.AppendNew(languages, language)
	}
	return lang.Fallback(wanted, languages)
}

// Label returns the label of a term in the nearest language that it has, or
// else in English.
func (w *Wording) Label(term Term, language string) string {
	label, _ := w.Inflect(term, language, "")
	return label
}

// adjective is a term whose label agrees with a noun in some languages.
type adjective interface {
	Inflect(lang, agreement string) string
}

// Inflect is like Label, but gives an adjective the form that an agreement asks
// for. It also reports whether the label is in the wanted language.
func (w *Wording) Inflect(term Term, wanted, agreement string) (label string, found bool) {
	language := wanted
	if !w.needsNoMatching(wanted) {
		language = w.nearestLanguage(term, wanted)
	}
	label = w.labelIn(term, cmp.Or(language, lang.English), agreement)
	return label, language == wanted || language != "" && lang.FitsScript(label, wanted)
}

// labelIn returns the label of a term in one of its own languages.
func (w *Wording) labelIn(term Term, language, agreement string) string {
	if w != nil {
		key := keyOf(term)
		inflected := w.texts[textKey{key, language, formRole + agreement}]
		plain := w.texts[textKey{key, language, labelRole}]
		if label := cmp.Or(inflected, plain); label != "" {
			return label
		}
	}
	if term, ok := term.(adjective); ok {
		return term.Inflect(language, agreement)
	}
	return term.Label(language)
}

// needsNoMatching reports whether every term is known to have a label in the
// language. Nearly every run takes this short cut.
func (w *Wording) needsNoMatching(language string) bool {
	return w == nil && isMainLanguage(language)
}

// Agreement returns the gender and number that a content form asks of its adjectives.
func (w *Wording) Agreement(form codes.ContentForm, wanted string) string {
	if w.needsNoMatching(wanted) {
		return form.Agreement(wanted)
	}
	language := w.nearestLanguage(form, wanted)
	if w == nil {
		return form.Agreement(language)
	}
	// A regional label keeps the gender of its parent unless it gives its own.
	key := keyOf(form)
	agreement, _ := lang.Nearest(language, func(parent string) (string, bool) {
		tag, _ := lang.Among(parent, w.termLanguages[key])
		agreement, ok := w.texts[textKey{key, tag, agreementRole}]
		return agreement, ok
	})
	return agreement
}
