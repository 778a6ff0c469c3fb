package terms

import (
	"slices"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
)

// An entry is one label of one term.
type entry struct {
	term     Term
	language string // empty for a library's own label
	label    string
}

// A dictionary holds entries by their folded labels.
type dictionary map[string][]entry

func (d dictionary) add(e entry) {
	folded := text.Fold(e.label)
	d[folded] = append(d[folded], e)
}

// An index finds the terms of some lists by their labels. Its dictionaries are
// built when first needed, and most runs never need the second.
type index struct {
	main   func() dictionary // English, French and a library's own labels
	others func() dictionary
}

func newIndex(local map[termKey][]string, slots ...*Slot) index {
	isOtherLanguage := func(tag string) bool { return !isMainLanguage(tag) }
	return index{
		main:   sync.OnceValue(func() dictionary { return newDictionary(slots, isMainLanguage, local) }),
		others: sync.OnceValue(func() dictionary { return newDictionary(slots, isOtherLanguage, nil) }),
	}
}

// newDictionary takes the built-in labels in the wanted languages, and the local ones.
func newDictionary(slots []*Slot, isWanted func(language string) bool, local map[termKey][]string) dictionary {
	d := dictionary{}
	for _, slot := range slots {
		for _, term := range slot.Terms() {
			// The local labels include the built-in ones, which keep their language.
			own := slices.Clone(local[keyOf(term)])
			for language, label := range term.(labelled).AllLabels() {
				own = slices.DeleteFunc(own, func(other string) bool { return other == label })
				if isWanted(language) {
					d.add(entry{term: term, language: language, label: label})
				}
			}
			for _, label := range own {
				d.add(entry{term: term, label: label})
			}
		}
	}
	return d
}

// find returns the term that a label means, however it is typed. The main dictionary
// comes first. Among the other languages, that of the record and then the accents
// settle a label that several terms share. If it is not settled, there is no term,
// and shared is true.
func (i index) find(typed, language string) (term Term, shared bool) {
	folded := text.Fold(typed)
	entries := i.main()[folded]
	if entries == nil {
		entries = i.others()[folded]
		entries = narrow(entries, func(e entry) bool { return lang.Same(e.language, language) })
		entries = narrow(entries, func(e entry) bool { return strings.EqualFold(e.label, strings.Trim(typed, ". ")) })
	}
	term = onlyTerm(entries)
	return term, term == nil && entries != nil
}

// narrow keeps the entries that fit, if a choice must be made and some do.
func narrow(entries []entry, fits func(entry) bool) []entry {
	if onlyTerm(entries) != nil || !slices.ContainsFunc(entries, fits) {
		return entries
	}
	return collect.Filter(entries, fits)
}

// onlyTerm returns the term of the entries, or nil if they have none or several.
func onlyTerm(entries []entry) Term {
	if len(entries) == 0 {
		return nil
	}
	for _, e := range entries[1:] {
		if e.term != entries[0].term {
			return nil
		}
	}
	return entries[0].term
}

// labels returns every label, to suggest one.
func (i index) labels() []string {
	var all []string
	for _, d := range []dictionary{i.main(), i.others()} {
		for _, folded := range collect.SortedKeys(d) {
			all = append(all, d[folded][0].label)
		}
	}
	return all
}

// indexes has an index for each kind of term that a record may have in words.
// That of Sense has all the qualifications.
type indexes map[*Slot]index

func newIndexes(local map[termKey][]string) indexes {
	all := indexes{Sense: newIndex(local, Type, Motion, Dimensionality, Sense)}
	for _, slot := range []*Slot{Form, Media, RDAContent, RDAMedia, RDACarrier, RDAFRCarrier} {
		all[slot] = newIndex(local, slot)
	}
	return all
}

var builtinIndexes = sync.OnceValue(func() indexes { return newIndexes(nil) })
