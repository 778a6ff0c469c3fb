package vocabimport

import (
	"cmp"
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
func (l *list) update(earlier *vocab.List, earlierYAML []byte) error {
	successors := l.pairTerms(earlier)
	published := labelLanguages(l.terms)
	hasColumn := map[column]bool{}
	for _, c := range l.columns {
		hasColumn[column{role: c.role, language: c.language}] = true
	}
	lacksColumn := func(c column) bool { return l.columns != nil && !hasColumn[c] }
	keyTaken := map[string]bool{}
	for _, t := range l.terms {
		keyTaken[t.code] = true
		keyTaken[t.iri] = true
	}

	var kept []*term
	for _, old := range earlier.Terms {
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
		t.keepWhatIsNotGiven(lacksColumn, published, successors)
		kept = append(kept, t)
	}
	added := slices.DeleteFunc(l.terms, func(t *term) bool { return t.earlier != nil })
	l.terms = slices.Concat(kept, added)
	l.iri = cmp.Or(l.iri, earlier.IRI)
	l.description = cmp.Or(l.description, earlier.Description)
	l.source = cmp.Or(l.source, earlier.Source)
	keepLanguages(l.labels, earlier.Labels, func(string) bool { return true })
	return l.keepOtherKeys(earlierYAML)
}

// pairTerms finds the terms of the earlier edition among the new ones, by the surest sign first.
// It makes an empty term for each that has vanished.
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
	pairBy(func(_, iri string) string { return strings.TrimSpace(iri) }, always)
	pairBy(func(_, iri string) string { return strings.Replace(iri, "https:", "http:", 1) }, always)
	pairBy(func(code, _ string) string { return code }, hasKeptItsCode)
	for _, old := range earlier.Terms {
		if successors[old] == nil {
			successors[old] = newTerm(0)
			successors[old].earlier = old
			successors[old].vanished = true
		}
	}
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

// keepWhatIsNotGiven takes from the earlier edition all of a term that has vanished, what a
// table has no column for, and the wording in the languages that the publisher does not have.
func (t *term) keepWhatIsNotGiven(
	lacksColumn func(column) bool, published map[string]int, successors map[*vocab.Term]*term,
) {
	old := t.earlier
	lacks := func(r role) bool { return t.vanished || lacksColumn(column{role: r}) }
	lacksIn := func(r role) func(string) bool {
		return func(language string) bool {
			return t.vanished || published[language] == 0 || lacksColumn(column{role: r, language: language})
		}
	}
	keepLanguages(t.labels, old.Labels, lacksIn(roleLabel))
	keepLanguages(t.otherLabels, old.OtherLabels, lacksIn(roleOtherLabel))
	keepLanguages(t.definitions, old.Definitions, lacksIn(roleDefinition))
	for _, match := range old.Matches {
		if lacks(role(match.Match)) {
			t.matches = append(t.matches, match)
		}
	}
	if lacks(roleBroader) && lacks(roleNarrower) {
		for _, broader := range old.Broader {
			t.broader = append(t.broader, successors[broader])
		}
	}
	if lacks(roleSource) {
		t.source = old.Source
	}
	if t.vanished {
		t.deprecated = cmp.Or(old.Deprecated, vanishedAdvice)
	} else if lacks(roleDeprecated) && lacks(roleStatus) {
		t.deprecated = old.Deprecated
	}
	if old.ReplacedBy != nil && t.isDeprecated() && lacks(roleReplacedBy) {
		t.replacements = append(t.replacements, successors[old.ReplacedBy])
	}
}

func keepLanguages[V any](now, before map[string]V, isKept func(language string) bool) {
	for language, value := range before {
		if _, has := now[language]; !has && isKept(language) {
			now[language] = value
		}
	}
}

// nameOf returns the name that the generator gives a term.
func nameOf(t *vocab.Term) string { return text.TermName(t.Name, t.Labels[lang.English]) }
