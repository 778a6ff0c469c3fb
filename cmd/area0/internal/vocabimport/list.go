package vocabimport

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A list is a code list, as read from any format.
type list struct {
	iri, description, source string
	labels                   map[string]string // by language
	terms                    []*term
}

// A term is one term of a list. It has a code, an IRI, or both.
type term struct {
	code, iri   string
	name        string              // in Go; empty if the English label gives it
	labels      map[string]string   // by language
	otherLabels map[string][]string // by language
	definitions map[string]string   // by language
	broader     []string            // the keys of other terms
	matches     map[vocab.Match][]string
	deprecated  string // empty, deprecatedWithoutAdvice, or what to use instead
	source      string
}

// matchKinds is every kind of match, in the order in which they are written.
var matchKinds = []vocab.Match{vocab.Exact, vocab.Close, vocab.Broad, vocab.Narrow, vocab.Related}

func newTerm() *term {
	return &term{
		labels:      map[string]string{},
		otherLabels: map[string][]string{},
		definitions: map[string]string{},
		matches:     map[vocab.Match][]string{},
	}
}

// key returns what other terms call this one.
func (t *term) key() string { return cmp.Or(t.code, t.iri) }

const deprecatedWithoutAdvice = "true"

// deprecation reads a yes or a no, in English or French, as a value for
// term.deprecated. Any other text is advice, such as "Use b instead".
func deprecation(value string) string {
	switch text.Fold(value) {
	case "0", "no", "n", "false", "non", "faux", "":
		return ""
	case "1", "yes", "y", "true", "oui", "vrai", "x":
		return deprecatedWithoutAdvice
	}
	return value
}

// nameTerms gives a Go name to each term whose English label makes none, or
// makes one that is taken.
func (l *list) nameTerms() {
	// The generator declares ShelfValues, ShelfFromIRI and ShelfFromLabel for a list named Shelf.
	taken := map[string]bool{"": true, "Values": true, "FromIRI": true, "FromLabel": true}
	var unnamed []*term
	for _, t := range l.terms {
		name := cmp.Or(t.name, text.GoName(t.labels[lang.English]))
		if taken[name] {
			unnamed = append(unnamed, t)
		}
		taken[name] = true
	}
	for _, t := range unnamed {
		t.name = t.freeName(taken)
		taken[t.name] = true
	}
}

// freeName returns the first name that is not taken of, say, Maps, MapsB (with
// the code), MapsB2, MapsB3 and so on.
func (t *term) freeName(taken map[string]bool) string {
	stem := cmp.Or(t.name, text.GoName(t.anyLabel()))
	if !taken[stem] {
		return stem
	}
	stem += text.GoName(cmp.Or(t.code, lastSegment(t.iri)))
	stem = cmp.Or(stem, "Term")
	name := stem
	for n := 2; taken[name]; n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

// anyLabel returns the English label, or else one that makes a name in ASCII, or else "".
func (t *term) anyLabel() string {
	for _, language := range languagesOf(t.labels) {
		label := t.labels[language]
		if language == lang.English || isASCII(text.GoName(label)) {
			return label
		}
	}
	return ""
}

func isASCII(s string) bool { return utf8.RuneCountInString(s) == len(s) }

// languagesOf returns English first, then the others in alphabetical order.
func languagesOf[V any](byLanguage map[string]V) []string {
	return lang.EnglishFirst(collect.SortedKeys(byLanguage))
}

// lastSegment returns "maps" for "http://example.org/shelves#maps".
func lastSegment(iri string) string { return iri[strings.LastIndexAny(iri, "/#:")+1:] }
