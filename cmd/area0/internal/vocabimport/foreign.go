package vocabimport

import (
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/collect"
)

// ownConcepts returns the concepts of the file's own namespaces. A namespace
// is another vocabulary's if the file has its concepts only to cite them.
func (m *membership) ownConcepts() []string {
	concepts := collect.Filter(m.subjects, m.isConcept)
	isTyped := func(concept string) bool { return m.kinds[concept] == conceptKind }
	deciding := concepts
	if slices.ContainsFunc(concepts, isTyped) {
		concepts = collect.Filter(concepts, m.isSurelyConcept)
		deciding = collect.Filter(concepts, isTyped)
	}
	own := m.ownNamespaces(deciding)
	return slices.DeleteFunc(concepts, func(concept string) bool { return !own[namespaceOf(concept)] })
}

// ownNamespaces returns the namespaces that have a concept which is not merely cited, and that of
// the only declared scheme. Where vocabularies cite each other throughout, it returns them all.
func (m *membership) ownNamespaces(concepts []string) map[string]bool {
	all := namespacesOf(slices.Values(concepts))
	if len(all) < 2 {
		return all
	}
	cited := m.cited()
	// A cited concept often comes with those above it.
	citedOrAbove := reach(slices.Collect(maps.Keys(cited)), m.broader, func(string) bool { return true })
	for _, isCited := range []map[string]bool{citedOrAbove, cited} {
		uncited := slices.DeleteFunc(slices.Clone(concepts), func(concept string) bool { return isCited[concept] })
		if len(uncited) == 0 {
			continue
		}
		own := namespacesOf(slices.Values(uncited))
		declared := m.declaredSchemes()
		if len(declared) == 1 {
			own[namespaceOf(declared[0])] = true
		}
		return own
	}
	return all
}

// cited returns the resources that are named from another vocabulary.
func (m *membership) cited() map[string]bool {
	cited := map[string]bool{}
	for _, t := range m.triples {
		if !t.Object.IsLiteral() && m.cites(t) {
			cited[t.Object.Value] = true
		}
	}
	return cited
}

func (m *membership) cites(t statement) bool {
	object := t.Object.Value
	if rdfread.IsBlank(t.Subject) || rdfread.IsBlank(object) || m.kinds[t.Subject] == collectionKind {
		return false
	}
	switch t.meaning {
	case meansNarrower, meansHasMember:
		return false
	case meansBroader:
		// A classification may have a namespace for each of its levels.
		return hostOf(t.Subject) != hostOf(object)
	}
	if m.isConcept(t.Subject) {
		return namespaceOf(t.Subject) != namespaceOf(object)
	}
	return !strings.HasPrefix(object, namespaceOf(t.Subject))
}

// dropMentionedSchemes forgets each scheme that is not declared and holds only cited
// concepts, if the file declares another scheme or has more concepts of its own.
func (m *membership) dropMentionedSchemes() {
	isMentioned := func(scheme string) bool { return m.kinds[scheme] != schemeKind }
	if !slices.ContainsFunc(slices.Collect(maps.Keys(m.members)), isMentioned) {
		return
	}
	concepts := m.ownConcepts()
	own := namespacesOf(slices.Values(concepts))
	cited := m.cited()
	isOwn := func(member string) bool { return own[namespaceOf(member)] }
	isCited := func(member string) bool { return cited[member] }
	declaresAnother := len(m.declaredSchemes()) > 0
	maps.DeleteFunc(m.members, func(scheme string, members []string) bool {
		isForeign := !slices.ContainsFunc(members, isOwn) && slices.ContainsFunc(members, isCited)
		isOutweighed := len(concepts) > len(members) || declaresAnother && len(concepts) > 0
		return isMentioned(scheme) && isForeign && isOutweighed
	})
}

// hostOf returns "example.org" for "http://example.org/shelves#maps", and "" for an IRI with no host.
func hostOf(iri string) string {
	_, rest, _ := strings.Cut(iri, "://")
	host, _, _ := strings.Cut(rest, "/")
	return host
}
