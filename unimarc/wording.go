package unimarc

import (
	"cmp"
	"iter"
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
	w := &Wording{labels: map[labelKey]string{}, readings: map[termKey][]string{}, languages: builtinLanguages()}
	set.EachLabel(func(list, key, language, role, text string) {
		term := termKey{list, key}
		w.labels[labelKey{term, lang.Normal(language), role}] = text
		if role != "agreement" {
			w.readings[term] = append(w.readings[term], text)
		}
		if role == "label" {
			w.languages = collect.AppendNew(w.languages, language)
		}
	})
	w.index = newTermIndex(w.readings)
	return w
}

// Languages returns the language tags that have labels.
func (w *Wording) Languages() []string {
	if w == nil {
		return builtinLanguages()
	}
	return slices.Clone(w.languages)
}

func builtinLanguages() []string {
	var languages []string
	for form := range codes.ContentFormValues() {
		for lang := range form.AllLabels() {
			languages = collect.AppendNew(languages, lang)
		}
	}
	return languages
}

// Label returns the label of a term, falling back like the term's own Label.
func (w *Wording) Label(term Term, lang string) string { return w.inflect(term, lang, "") }

func (w *Wording) inflect(term Term, lang, agreement string) string {
	if w == nil {
		if adjective, ok := term.(interface {
			Inflect(lang, agreement string) string
		}); ok {
			return adjective.Inflect(lang, agreement)
		}
		return term.Label(lang)
	}
	key, _ := w.nearest(term, lang)
	label := w.labels[key]
	key.role = "form:" + agreement
	return cmp.Or(w.labels[key], label, term.Label(lang))
}

// HasLabel reports whether a term has a label in a language or a parent of it,
// so that Label need not fall back to English.
func (w *Wording) HasLabel(term Term, language string) bool {
	if w != nil {
		_, found := w.nearest(term, language)
		return found
	}
	var known []string
	if all, ok := term.(interface {
		AllLabels() iter.Seq2[string, string]
	}); ok {
		for tag := range all.AllLabels() {
			known = append(known, tag)
		}
	}
	_, found := lang.Among(language, known)
	return found
}

func (w *Wording) agreement(form codes.ContentForm, language string) string {
	if w == nil {
		return form.Agreement(language)
	}
	// A regional label keeps the gender of its parent unless it gives its own.
	key, _ := w.find(form, language, "agreement")
	return w.labels[key]
}

// nearest returns the key of the label in a language or its parents, or else
// of the English label.
func (w *Wording) nearest(term Term, language string) (key labelKey, found bool) {
	if key, found = w.find(term, language, "label"); !found {
		key, _ = w.find(term, lang.English, "label")
	}
	return key, found
}

func (w *Wording) find(term Term, language, role string) (labelKey, bool) {
	return lang.Nearest(language, func(tag string) (labelKey, bool) {
		key := labelKey{termKey{term.Type(), term.String()}, tag, role}
		_, found := w.labels[key]
		return key, found
	})
}
