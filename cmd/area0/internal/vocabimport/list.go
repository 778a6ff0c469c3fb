package vocabimport

import (
	"cmp"
	"strings"

	"golang.org/x/text/language"
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// A list is a code list, as read from any format.
type list struct {
	iri, description, source string
	labels                   map[string]string // by language
	terms                    []*term
	columns                  []column     // nil unless it is read from a table
	earlierKeys              []*yaml.Node // the keys of the earlier edition that no import gives, and their values
	budget                   budget
	report                   *Report
}

// A term is one term of a list. It has a code, an IRI, or both.
type term struct {
	code, iri   string
	name        string              // in Go, after the name of the list
	labels      map[string]string   // by language
	otherLabels map[string][]string // by language
	definitions map[string]string   // by language
	broader     []*term
	matches     []vocab.OutsideMatch
	deprecated  string // empty, deprecatedWithoutAdvice, or what to use instead
	source      string

	line         int          // where the file first describes it, or 0
	replacements []*term      // what to use instead, perhaps from outside the list
	replacedBy   *term        // the only one of them, if the list has it
	earlier      *vocab.Term  // the same term in the earlier edition
	vanished     bool         // only the earlier edition has it
	earlierKeys  []*yaml.Node // as for a list
}

func newTerm(line int) *term {
	return &term{
		labels:      map[string]string{},
		otherLabels: map[string][]string{},
		definitions: map[string]string{},
		line:        line,
	}
}

// key returns what other terms call this one.
func (t *term) key() string { return cmp.Or(t.code, t.iri) }

// String returns "maps (m)", or as much of that as the term has.
func (t *term) String() string {
	if len(t.labels) == 0 {
		return t.key()
	}
	label := t.labels[languagesOf(t.labels)[0]]
	if t.key() == "" {
		return label
	}
	return label + " (" + t.key() + ")"
}

// addLabel adds a preferred label. If the language has one already, it becomes another label.
func (t *term) addLabel(language, label string) {
	if t.labels[language] == "" {
		t.labels[language] = oneLine(label)
		return
	}
	t.addOtherLabel(language, label)
}

func (t *term) addOtherLabel(language, label string) {
	if label = oneLine(label); label != t.labels[language] {
		t.otherLabels[language] = append(t.otherLabels[language], label)
	}
}

// oneLine makes one space of line ends and indents. It keeps no-break spaces.
func oneLine(label string) string {
	isBreak := func(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }
	return strings.Join(strings.FieldsFunc(label, isBreak), " ")
}

func (l *list) addDefinition(t *term, language, definition string, line int) {
	if first := t.definitions[language]; first != "" && first != definition {
		l.report.warnAt(line, "import.second-definition", t, language)
		return
	}
	t.definitions[language] = definition
}

func (l *list) addMatch(t *term, kind vocab.Match, resource string, line int) {
	if l.acceptIRI(resource, line) {
		t.matches = append(t.matches, vocab.OutsideMatch{Match: kind, IRI: resource})
	}
}

// acceptIRI reports whether vocab takes an IRI, and warns if not.
func (l *list) acceptIRI(resource string, line int) bool {
	err := iri.CheckPublished(resource)
	if err != nil {
		l.report.warnAt(line, "import.odd-iri", resource, err)
	}
	return err == nil
}

// languageTag returns a tag as vocab writes it: pt-BR for pt_br, and fr for the MARC code fre.
func languageTag(written string) (string, bool) {
	tag, err := language.Raw.Parse(written)
	if err != nil || tag.IsRoot() || len(written) > maxTagSize {
		return "", false
	}
	if code, _, _ := strings.Cut(tag.String(), "-"); len(code) == len("fre") {
		tag, _ = language.Legacy.Canonicalize(tag)
	}
	return tag.String(), true
}

// languagesOf returns English first, then the others in alphabetical order.
func languagesOf[V any](byLanguage map[string]V) []string {
	return lang.EnglishFirst(collect.SortedKeys(byLanguage))
}

// labelLanguages returns how many terms have a label in each language.
func labelLanguages(terms []*term) map[string]int {
	counts := map[string]int{}
	for _, t := range terms {
		for language := range t.labels {
			counts[language]++
		}
	}
	return counts
}

// namespaceOf returns "http://example.org/shelves#" for "http://example.org/shelves#maps".
func namespaceOf(iri string) string {
	return iri[:strings.LastIndexAny(strings.TrimRight(iri, "/#"), "/#:")+1]
}

func lastSegment(iri string) string { return strings.TrimRight(iri, "/#")[len(namespaceOf(iri)):] }

// isCalled reports whether a flag's value is an IRI, or its last segment.
func isCalled(iri, wanted string) bool {
	isWhole := strings.TrimRight(iri, "/#") == strings.TrimRight(wanted, "/#")
	return isWhole || strings.EqualFold(wanted, lastSegment(iri))
}
