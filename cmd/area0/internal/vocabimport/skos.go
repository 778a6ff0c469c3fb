package vocabimport

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

const (
	skos    = "http://www.w3.org/2004/02/skos/core#"
	dc      = "http://purl.org/dc/elements/1.1/"
	dcTerms = "http://purl.org/dc/terms/"

	owlDeprecated = "http://www.w3.org/2002/07/owl#deprecated"
	// The RDA Registry and IFLA mark a term so.
	deprecatedStatus = "http://metadataregistry.org/uri/RegStatus/1008"
)

func readSKOS(read func(data []byte, file string) ([]triple, error), data []byte, options Options) (*list, error) {
	triples, err := read(data, options.File)
	if err != nil {
		return nil, err
	}
	scheme, concepts, err := chooseScheme(triples, options.Scheme)
	if err != nil {
		return nil, err
	}
	l, terms := &list{iri: ownIRI(scheme), labels: map[string]string{}}, map[string]*term{}
	for _, concept := range concepts {
		if terms[concept] == nil {
			terms[concept] = newTerm()
			terms[concept].iri, l.terms = ownIRI(concept), append(l.terms, terms[concept])
		}
	}
	for _, t := range triples {
		t.object, t.language = text.Trim(t.object), language.Raw.Make(cmp.Or(t.language, options.Language, lang.English)).String()
		switch {
		case t.object == "":
		case t.subject == scheme:
			l.describe(t)
		case terms[t.subject] != nil:
			terms[t.subject].describe(t)
		}
	}
	if err := l.settleKeys(); err != nil {
		return nil, err
	}
	addHierarchy(triples, terms)
	l.dropPartialLabels()
	return l, nil
}

// ownIRI leaves out what only stood in for an IRI.
func ownIRI(name string) string {
	if strings.HasPrefix(name, "_:") || strings.HasPrefix(name, iri.PlaceholderBase) {
		return ""
	}
	return name
}

func chooseScheme(triples []triple, wanted string) (scheme string, concepts []string, err error) {
	members, typed := map[string][]string{}, []string(nil)
	for _, t := range triples {
		switch {
		case t.predicate == skos+"inScheme", t.predicate == skos+"topConceptOf":
			members[t.object] = append(members[t.object], t.subject)
		case t.predicate == skos+"hasTopConcept":
			members[t.subject] = append(members[t.subject], t.object)
		case t.predicate == rdfwrite.Type && t.object == skos+"Concept":
			typed = append(typed, t.subject)
		}
	}
	all := collect.SortedKeys(members)
	matching := slices.DeleteFunc(slices.Clone(all), func(name string) bool {
		name, wanted := strings.TrimRight(name, "/#"), strings.TrimRight(wanted, "/#")
		return wanted != "" && name != wanted && !strings.EqualFold(name[strings.LastIndexAny(name, "/#:")+1:], wanted)
	})
	switch {
	case len(all)+len(typed) == 0:
		return "", nil, message.Key("import.no-concept").Err()
	case len(all) == 0 && wanted == "":
		return "", typed, nil
	case len(matching) != 1:
		return "", nil, message.Key("import.which-scheme").Err("\n  " + strings.Join(all, "\n  "))
	case len(all) == 1:
		// Many files name the scheme only of their top concepts.
		return matching[0], slices.Concat(typed, members[matching[0]]), nil
	}
	return matching[0], members[matching[0]], nil
}

func (l *list) describe(t triple) {
	switch t.predicate {
	case skos + "prefLabel", dc + "title", dcTerms + "title":
		l.labels[t.language] = cmp.Or(l.labels[t.language], t.object)
	case dc + "description", dcTerms + "description", skos + "definition":
		if l.description == "" || t.language == lang.English {
			l.description = t.object
		}
	case dc + "source", dcTerms + "source":
		l.source = t.object
	}
}

func (t *term) describe(about triple) {
	value, language := about.object, about.language
	name, _ := strings.CutPrefix(about.predicate, skos)
	kind, isMatch := strings.CutSuffix(name, "Match")
	switch advice, deprecates := strings.CutPrefix(value, "Deprecated: "); {
	case name == "prefLabel" && t.labels[language] == "":
		t.labels[language] = value
	case name == "prefLabel", name == "altLabel", name == "hiddenLabel":
		t.others[language] = collect.AppendNew(t.others[language], value)
	case name == "definition":
		t.definitions[language] = cmp.Or(t.definitions[language], value)
	case name == "notation":
		t.code = cmp.Or(t.code, value)
	case name == dc+"source", name == dcTerms+"source":
		t.source = value
	case name == "changeNote" && deprecates:
		t.deprecated = advice
	case name == owlDeprecated && deprecation(value) != "", value == deprecatedStatus:
		t.deprecated = cmp.Or(t.deprecated, deprecatedWithoutAdvice)
	case isMatch && slices.Contains(matchKinds, vocab.Match(kind)):
		t.match(vocab.Match(kind), value)
	}
}

func (t *term) match(kind vocab.Match, iri string) {
	if !strings.HasPrefix(iri, "_:") {
		t.matches[kind] = collect.AppendNew(t.matches[kind], iri)
	}
}

// settleKeys lets the terms that share a notation go by their IRIs.
func (l *list) settleKeys() error {
	uses := map[string]int{}
	for _, t := range l.terms {
		uses[t.code]++
	}
	for _, t := range l.terms {
		if uses[t.code] > 1 && t.iri != "" {
			t.code = ""
		}
		if t.code+t.iri == "" {
			return message.Key("import.no-key").Err(t.anyLabel())
		}
	}
	return nil
}

// addHierarchy makes a match of a broader concept that is in another scheme.
func addHierarchy(triples []triple, terms map[string]*term) {
	for _, t := range triples {
		if t.predicate == skos+"narrower" {
			t.subject, t.object = t.object, t.subject
		} else if t.predicate != skos+"broader" {
			continue
		}
		switch lower, upper := terms[t.subject], terms[t.object]; {
		case lower != nil && upper != nil:
			lower.broader = collect.AppendNew(lower.broader, cmp.Or(upper.code, upper.iri))
		case lower != nil:
			lower.match(vocab.Broad, t.object)
		}
	}
}

// dropPartialLabels keeps the list's label only in the languages of all its
// terms, since any other would make each run warn of the labels that are missing.
func (l *list) dropPartialLabels() {
	for language := range l.labels {
		if slices.ContainsFunc(l.terms, func(t *term) bool { return t.labels[language] == "" }) {
			delete(l.labels, language)
		}
	}
}
