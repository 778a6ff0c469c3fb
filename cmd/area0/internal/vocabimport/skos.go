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
	// deprecatedStatus is the status that the RDA Registry and IFLA give a deprecated term.
	deprecatedStatus = "http://metadataregistry.org/uri/RegStatus/1008"
)

// readSKOS makes a list of one concept scheme.
func readSKOS(triples []triple, options Options) (*list, error) {
	scheme, concepts, err := chooseScheme(triples, options.Scheme)
	if err != nil {
		return nil, err
	}
	l := &list{iri: realIRI(scheme), labels: map[string]string{}}
	terms := map[string]*term{} // by concept
	for _, concept := range concepts {
		if terms[concept] != nil {
			continue
		}
		t := newTerm()
		t.iri = realIRI(concept)
		terms[concept] = t
		l.terms = append(l.terms, t)
	}
	for _, t := range triples {
		t.object = text.Trim(t.object)
		t.language = language.Raw.Make(cmp.Or(t.language, options.Language, lang.English)).String()
		switch {
		case t.object == "":
		case t.subject == scheme:
			l.addTriple(t)
		case terms[t.subject] != nil:
			terms[t.subject].addTriple(t)
		}
	}
	if err := l.settleKeys(); err != nil {
		return nil, err
	}
	addHierarchy(triples, terms)
	l.dropPartialLabels()
	return l, nil
}

// realIRI returns the IRI of a resource, or "" for a blank node and for an IRI
// that "area0 vocab skos" made up.
func realIRI(resource string) string {
	if isBlank(resource) || strings.HasPrefix(resource, iri.PlaceholderBase) {
		return ""
	}
	return resource
}

// chooseScheme returns the scheme that is wanted, or the only one, and its
// concepts, perhaps with repeats. A file with no scheme gives all its concepts.
func chooseScheme(triples []triple, wanted string) (scheme string, concepts []string, err error) {
	members := map[string][]string{} // by scheme
	var allConcepts []string
	for _, t := range triples {
		switch {
		case t.predicate == skos+"inScheme", t.predicate == skos+"topConceptOf":
			members[t.object] = append(members[t.object], t.subject)
		case t.predicate == skos+"hasTopConcept":
			members[t.subject] = append(members[t.subject], t.object)
		case t.predicate == rdfwrite.Type && t.object == skos+"Concept":
			allConcepts = append(allConcepts, t.subject)
		}
	}
	schemes := collect.SortedKeys(members)
	var matching []string
	for _, candidate := range schemes {
		if isWanted(candidate, wanted) {
			matching = append(matching, candidate)
		}
	}
	switch {
	case len(schemes) == 0 && len(allConcepts) == 0:
		return "", nil, message.Key("import.no-concept").Err()
	case len(schemes) == 0 && wanted == "":
		return "", allConcepts, nil
	case len(matching) != 1:
		return "", nil, message.Key("import.which-scheme").Err("\n  " + strings.Join(schemes, "\n  "))
	}
	scheme = matching[0]
	if len(schemes) == 1 {
		// Many files name the scheme only of their top concepts.
		return scheme, slices.Concat(allConcepts, members[scheme]), nil
	}
	return scheme, members[scheme], nil
}

// isWanted reports whether wanted is empty, the IRI of the scheme, or its last segment.
func isWanted(scheme, wanted string) bool {
	scheme = strings.TrimRight(scheme, "/#")
	wanted = strings.TrimRight(wanted, "/#")
	return wanted == "" || wanted == scheme || strings.EqualFold(wanted, lastSegment(scheme))
}

// addTriple takes in a triple about the scheme.
func (l *list) addTriple(about triple) {
	switch about.predicate {
	case skos + "prefLabel", dc + "title", dcTerms + "title":
		l.labels[about.language] = cmp.Or(l.labels[about.language], about.object)
	case dc + "description", dcTerms + "description", skos + "definition":
		if l.description == "" || about.language == lang.English {
			l.description = about.object
		}
	case dc + "source", dcTerms + "source":
		l.source = about.object
	}
}

// addTriple takes in a triple about the term's concept. Where a term holds one
// label, definition or code and the concept has several, the first counts.
func (t *term) addTriple(about triple) {
	value := about.object
	tag := about.language
	property := strings.TrimPrefix(about.predicate, skos)
	kind, isMatch := strings.CutSuffix(property, "Match")
	advice, isAdvice := strings.CutPrefix(value, "Deprecated: ") // as "area0 vocab skos" writes it
	switch {
	case property == "prefLabel" && t.labels[tag] == "":
		t.labels[tag] = value
	case property == "prefLabel", property == "altLabel", property == "hiddenLabel":
		t.otherLabels[tag] = collect.AppendNew(t.otherLabels[tag], value)
	case property == "definition":
		t.definitions[tag] = cmp.Or(t.definitions[tag], value)
	case property == "notation":
		t.code = cmp.Or(t.code, value)
	case property == dc+"source", property == dcTerms+"source":
		t.source = value
	case property == "changeNote" && isAdvice:
		t.deprecated = advice
	case property == owlDeprecated && deprecation(value) != "", value == deprecatedStatus:
		t.deprecated = cmp.Or(t.deprecated, deprecatedWithoutAdvice)
	case isMatch && slices.Contains(matchKinds, vocab.Match(kind)):
		t.addMatch(vocab.Match(kind), value)
	}
}

func (t *term) addMatch(kind vocab.Match, resource string) {
	if !isBlank(resource) {
		t.matches[kind] = collect.AppendNew(t.matches[kind], resource)
	}
}

// settleKeys checks that every term has a key. Terms that share a code lose it,
// so that their IRIs tell them apart.
func (l *list) settleKeys() error {
	uses := map[string]int{}
	for _, t := range l.terms {
		uses[t.code]++
	}
	for _, t := range l.terms {
		if uses[t.code] > 1 && t.iri != "" {
			t.code = ""
		}
		if t.key() == "" {
			return message.Key("import.no-key").Err(t.anyLabel())
		}
	}
	return nil
}

// addHierarchy gives each term its broader terms. A broader concept that is
// outside the list becomes a broad match.
func addHierarchy(triples []triple, terms map[string]*term) {
	for _, t := range triples {
		var child, parent string
		switch t.predicate {
		case skos + "broader": // "plans has the broader concept maps"
			child = t.subject
			parent = t.object
		case skos + "narrower": // "maps has the narrower concept plans"
			child = t.object
			parent = t.subject
		default:
			continue
		}
		switch {
		case terms[child] == nil:
		case terms[parent] == nil:
			terms[child].addMatch(vocab.Broad, parent)
		default:
			terms[child].broader = collect.AppendNew(terms[child].broader, terms[parent].key())
		}
	}
}

// dropPartialLabels keeps the list's label only in the languages of all its
// terms, since any other would make each run warn of the labels that are missing.
func (l *list) dropPartialLabels() {
	for tag := range l.labels {
		if slices.ContainsFunc(l.terms, func(t *term) bool { return t.labels[tag] == "" }) {
			delete(l.labels, tag)
		}
	}
}
