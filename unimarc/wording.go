package unimarc

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
)

// A Term is a value of any list in package codes.
type Term interface {
	Code() string
	IRI() string
	Label(lang string) string
	String() string // the code, or the IRI of a term that has no code
	Type() string   // the name of the list
}

// A Wording replaces or adds to the built-in labels at run time. A nil
// *Wording is the built-in labels. It is safe for concurrent use.
type Wording struct {
	labels    map[labelKey]string
	spoken    map[termKey][]string // the languages of each term
	readings  map[termKey][]string // every label, to recognise typed terms
	languages []string
	index     *termIndex
}

type termKey struct{ list, key string }

type labelKey struct {
	termKey
	lang, role string
}

// NewWording returns the Wording of a *vocab.Set, which is the built-in lists
// with overlays applied:
//
//	set, err := vocab.Load("italian.yaml")
//	wording := unimarc.NewWording(set)
//
// Only labels are taken: a term that an overlay adds has no effect.
func NewWording(set interface {
	EachLabel(visit func(list, key, lang, role, text string))
},
) *Wording {
	w := &Wording{labels: map[labelKey]string{}, spoken: map[termKey][]string{}, readings: map[termKey][]string{}, languages: slices.Clone(builtinLanguages())}
	set.EachLabel(func(list, key, language, role, text string) {
		term := termKey{list, key}
		w.labels[labelKey{term, language, role}] = text
		if role != "agreement" {
			w.readings[term] = append(w.readings[term], text)
		}
		if role == "label" {
			w.languages = collect.AppendNew(w.languages, language)
			w.spoken[term] = append(w.spoken[term], language)
		}
	})
	w.index = newTermIndex(w.readings)
	return w
}

// Languages returns the language tags that have labels.
func (w *Wording) Languages() []string {
	if w == nil {
		return slices.Clone(builtinLanguages())
	}
	return slices.Clone(w.languages)
}

// HasLabel reports whether a term has a label in a language, so that Label need
// not fall back to English.
func (w *Wording) HasLabel(term Term, lang string) bool { return w.languageOf(term, lang) != "" }

// languageOf returns the language of the term's labels that serves another, or "".
func (w *Wording) languageOf(term Term, wanted string) string {
	if w != nil {
		if known, ok := w.spoken[termKey{term.Type(), term.String()}]; ok {
			return lang.Match(wanted, known)
		}
	}
	all, ok := term.(labelled)
	if !ok {
		return ""
	}
	var known []string
	for language := range all.AllLabels() {
		if language == wanted {
			return language
		}
		known = collect.AppendNew(known, language)
	}
	return lang.Match(wanted, known)
}

// inflect also reports whether the label is in the wanted language.
func (w *Wording) inflect(term Term, wanted, agreement string) (label string, found bool) {
	// Every built-in term has these two, and nearly every run wants no other.
	language := wanted
	if w != nil || wanted != lang.English && wanted != "fr" {
		language = w.languageOf(term, wanted)
	}
	found, language = language != "", cmp.Or(language, lang.English)
	if w != nil {
		key := termKey{term.Type(), term.String()}
		if label = cmp.Or(w.labels[labelKey{key, language, "form:" + agreement}], w.labels[labelKey{key, language, "label"}]); label != "" {
			return label, found
		}
	}
	if adjective, ok := term.(interface {
		Inflect(lang, agreement string) string
	}); ok {
		return adjective.Inflect(language, agreement), found
	}
	return term.Label(language), found
}

func (w *Wording) agreement(form codes.ContentForm, wanted string) string {
	if w == nil && (wanted == lang.English || wanted == "fr") {
		return form.Agreement(wanted)
	}
	language := w.languageOf(form, wanted)
	if w == nil {
		return form.Agreement(language)
	}
	// A regional label keeps the gender of its parent unless it gives its own.
	agreement, _ := lang.Nearest(language, func(parent string) (string, bool) {
		key := termKey{form.Type(), form.String()}
		tag, _ := lang.Among(parent, w.spoken[key])
		agreement, ok := w.labels[labelKey{key, tag, "agreement"}]
		return agreement, ok
	})
	return agreement
}
