package vocabimport

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

const vanishedAdvice = "No longer in the published list."

// update merges the earlier edition. Its terms stay, in their order, so that
// their constants keep their names and numbers. The new terms follow.
func (l *list) update(earlier *vocab.List) error {
	successors := l.pairTerms(earlier)
	published := labelLanguages(l.terms)
	keyTaken := map[string]bool{}
	for _, t := range l.terms {
		keyTaken[t.code] = true
		keyTaken[t.iri] = true
	}

	var kept []*term
	for _, old := range earlier.Terms {
		if successors[old] == nil {
			successors[old] = vanishedTerm(old)
		}
		t := successors[old]
		// Stored data has the old code, and the RDA Registry takes it from a term that it deprecates.
		if t.code == "" && !keyTaken[old.Code] {
			t.code = old.Code
		}
		if t.iri == "" && !keyTaken[old.IRI] {
			t.iri = old.IRI
		}
		if t.key() == "" {
			return message.Key("import.key-taken").Err(old.Key(), earlier.Name+nameOf(old))
		}
		t.keepTranslations(published)
		kept = append(kept, t)
	}
	for _, t := range kept {
		if t.vanished {
			for _, broader := range t.earlier.Broader {
				t.broader = append(t.broader, successors[broader])
			}
		}
	}
	added := slices.DeleteFunc(l.terms, func(t *term) bool { return t.earlier != nil })
	l.terms = slices.Concat(kept, added)
	l.keepDescription(earlier)
	return nil
}

// pairTerms finds the terms of the earlier edition among the new ones, by the surest sign first.
func (l *list) pairTerms(earlier *vocab.List) map[*vocab.Term]*term {
	successors := map[*vocab.Term]*term{}
	pairBy := func(keyOf func(code, iri string) string, isSame func(*vocab.Term, *term) bool) {
		unpaired := map[string]*term{}
		for _, t := range l.terms {
			if key := keyOf(t.code, t.iri); key != "" && t.earlier == nil {
				unpaired[key] = t
			}
		}
		for _, old := range earlier.Terms {
			t := unpaired[keyOf(old.Code, old.IRI)]
			if t != nil && t.earlier == nil && successors[old] == nil && isSame(old, t) {
				t.earlier = old
				successors[old] = t
			}
		}
	}
	always := func(*vocab.Term, *term) bool { return true }
	pairBy(func(_, iri string) string { return iri }, always)
	pairBy(func(_, iri string) string { return strings.Replace(iri, "https:", "http:", 1) }, always)
	pairBy(func(code, _ string) string { return code }, hasKeptItsCode)
	return successors
}

// hasKeptItsCode tells a term that has moved to another IRI from a new one that has taken its code.
func hasKeptItsCode(old *vocab.Term, t *term) bool {
	if old.IRI == "" || t.iri == "" || lastSegment(old.IRI) == lastSegment(t.iri) {
		return true
	}
	for language, label := range old.Labels {
		if strings.EqualFold(label, t.labels[language]) {
			return true
		}
	}
	return false
}

// vanishedTerm returns a term that only the earlier edition has, without its code, IRI and broader terms.
func vanishedTerm(old *vocab.Term) *term {
	t := newTerm(0)
	maps.Copy(t.labels, old.Labels)
	maps.Copy(t.otherLabels, old.OtherLabels)
	maps.Copy(t.definitions, old.Definitions)
	t.matches = old.Matches
	t.deprecated = cmp.Or(old.Deprecated, vanishedAdvice)
	t.source = old.Source
	t.earlier = old
	t.vanished = true
	return t
}

// keepTranslations keeps the earlier wording in the languages that the publisher does not have.
func (t *term) keepTranslations(published map[string]int) {
	keepLanguages(t.labels, t.earlier.Labels, published)
	keepLanguages(t.otherLabels, t.earlier.OtherLabels, published)
	keepLanguages(t.definitions, t.earlier.Definitions, published)
}

func keepLanguages[V any](now, before map[string]V, published map[string]int) {
	for language, value := range before {
		if _, has := now[language]; !has && published[language] == 0 {
			now[language] = value
		}
	}
}

// keepDescription keeps what the earlier edition says of the list, unless the new one says otherwise.
func (l *list) keepDescription(earlier *vocab.List) {
	l.iri = cmp.Or(l.iri, earlier.IRI)
	l.description = cmp.Or(l.description, earlier.Description)
	l.source = cmp.Or(l.source, earlier.Source)
	l.traits = earlier.Traits
	keepLanguages(l.labels, earlier.Labels, nil)
}

// nameOf returns the name that the generator gives a term.
func nameOf(t *vocab.Term) string { return text.TermName(t.Name, t.Labels[lang.English]) }
