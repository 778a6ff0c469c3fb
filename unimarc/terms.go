package unimarc

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// A labelled term is a term of a generated list.
type labelled interface {
	Term
	AllLabels() iter.Seq2[string, string]
}

// A naming is one label of one term.
type naming struct {
	term        Term
	lang, label string
}

// An index finds terms by their folded labels. English, French and a library's
// own labels come first; most runs never need the others.
type index struct{ first, others func() map[string][]naming }

func newIndex(local map[termKey][]string, slots ...*slot) index {
	build := func(first bool) map[string][]naming {
		known := map[string][]naming{}
		add := func(n naming) { known[text.Fold(n.label)] = append(known[text.Fold(n.label)], n) }
		for _, s := range slots {
			for _, term := range s.terms() {
				own := slices.Clone(local[termKey{term.Type(), term.String()}])
				for language, label := range term.(labelled).AllLabels() {
					own = slices.DeleteFunc(own, func(other string) bool { return other == label })
					if first == (language == lang.English || language == "fr") {
						add(naming{term, language, label})
					}
				}
				for _, label := range own {
					if first {
						add(naming{term: term, label: label})
					}
				}
			}
		}
		return known
	}
	return index{
		sync.OnceValue(func() map[string][]naming { return build(true) }),
		sync.OnceValue(func() map[string][]naming { return build(false) }),
	}
}

// find returns the term that a label means, however it is typed. If several
// share it, the accents and then the language decide, or else none is found.
func (i index) find(typed, language string) (term Term, shared bool) {
	folded := text.Fold(typed)
	namings := i.first()[folded]
	if namings == nil {
		namings = i.others()[folded]
		for _, fits := range []func(naming) bool{
			func(n naming) bool { return lang.Same(n.lang, language) },
			func(n naming) bool { return strings.EqualFold(n.label, strings.Trim(typed, ". ")) },
		} {
			if onlyTerm(namings) == nil && slices.ContainsFunc(namings, fits) {
				namings = slices.DeleteFunc(slices.Clone(namings), func(n naming) bool { return !fits(n) })
			}
		}
	}
	term = onlyTerm(namings)
	return term, term == nil && namings != nil
}

func onlyTerm(namings []naming) Term {
	if len(namings) == 0 || slices.ContainsFunc(namings, func(n naming) bool { return n.term != namings[0].term }) {
		return nil
	}
	return namings[0].term
}

// labels returns every label, for a suggestion.
func (i index) labels() (all []string) {
	for _, known := range []map[string][]naming{i.first(), i.others()} {
		for _, folded := range collect.SortedKeys(known) {
			all = append(all, known[folded][0].label)
		}
	}
	return all
}

type termIndex struct{ forms, qualifications, media, rdaContents, rdaMedia, rdaCarriers, frenchCarriers index }

func newTermIndex(local map[termKey][]string) *termIndex {
	return &termIndex{
		forms:          newIndex(local, &formSlot),
		qualifications: newIndex(local, &typeSlot, &motionSlot, &dimensionalitySlot, &senseSlot),
		media:          newIndex(local, &mediaSlot),
		rdaContents:    newIndex(local, &rdaContentSlot),
		rdaMedia:       newIndex(local, &rdaMediaSlot),
		rdaCarriers:    newIndex(local, &rdaCarrierSlot),
		frenchCarriers: newIndex(local, &rdafrCarrierSlot),
	}
}

var builtinTerms = sync.OnceValue(func() *termIndex { return newTermIndex(nil) })

// A finder recognises the terms of a record in one language of cataloguing.
type finder struct {
	index    *termIndex
	language string
}

func (w *Wording) finder(language string) finder {
	if w == nil || w.index == nil {
		return finder{builtinTerms(), language}
	}
	return finder{w.index, language}
}

func (r *reading) terms() finder { return r.Wording.finder(r.class.Language) }

// indexFor returns the index of a subfield of 203.
func (f finder) indexFor(code byte) index {
	return [...]index{f.index.forms, f.index.qualifications, f.index.media}[code-'a']
}

// find returns the term in $a, $b or $c of a 203, or nil.
func (f finder) find(subfield marc.Subfield) (term Term, shared bool) {
	return f.indexFor(subfield.Code).find(subfield.Value, f.language)
}

func findAs[T listed](i index, typed, language string) (T, bool) {
	term, shared := i.find(typed, language)
	found, _ := term.(T)
	return found, shared
}

func (f finder) rdaContent(typed string) (codes.RDAContent, bool) {
	return findAs[codes.RDAContent](f.index.rdaContents, typed, f.language)
}

func (f finder) rdaMedia(typed string) (codes.RDAMedia, bool) {
	return findAs[codes.RDAMedia](f.index.rdaMedia, typed, f.language)
}

func (f finder) rdaCarrier(typed string) (codes.RDACarrier, bool) {
	return findAs[codes.RDACarrier](f.index.rdaCarriers, typed, f.language)
}

func (f finder) frenchCarrier(typed string) (codes.RDAFRCarrier, bool) {
	return findAs[codes.RDAFRCarrier](f.index.frenchCarriers, typed, f.language)
}
