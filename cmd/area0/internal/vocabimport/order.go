package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
)

// inOrder sorts the concepts of a scheme. The order numbers the Go constants,
// so the same file must give the same order in every release.
//
// First come the concepts that are typed skos:Concept, and then those that SKOS
// names as members. In a file of several schemes, the members come first. The
// rest follow as the file describes them, and last those that it only names.
func (g *graph) inOrder(concepts map[string]bool, scheme string) []string {
	var typed, members []string
	schemes := map[string]bool{}
	addMember := func(of, member string) {
		schemes[of] = true
		if strings.TrimRight(of, "/#") == strings.TrimRight(scheme, "/#") {
			members = append(members, member)
		}
	}
	for _, t := range g.triples {
		switch {
		case t.Predicate == skos+"inScheme", t.Predicate == skos+"topConceptOf":
			addMember(t.Object.Value, t.Subject)
		case t.Predicate == skos+"hasTopConcept":
			addMember(t.Subject, t.Object.Value)
		case t.Predicate == rdf+"type" && t.Object.Value == skos+"Concept":
			typed = append(typed, t.Subject)
		}
	}
	first := slices.Concat(typed, members)
	if len(schemes) > 1 {
		first = slices.Concat(members, typed)
	}

	ordered := collect.Unique(slices.Concat(first, g.subjects, collect.SortedKeys(concepts)))
	return collect.Filter(ordered, func(concept string) bool { return concepts[concept] })
}
