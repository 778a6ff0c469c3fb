package vocabimport

import (
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
)

// The namespaces that lists are published in.
const (
	rdf         = rdfread.RDF
	rdfs        = "http://www.w3.org/2000/01/rdf-schema#"
	owl         = "http://www.w3.org/2002/07/owl#"
	skos        = "http://www.w3.org/2004/02/skos/core#"
	skosXL      = "http://www.w3.org/2008/05/skos-xl#"
	mads        = "http://www.loc.gov/mads/rdf/v1#"
	dc          = "http://purl.org/dc/elements/1.1/"
	dcTerms     = "http://purl.org/dc/terms/"
	isoThes     = "http://purl.org/iso25964/skos-thes#"
	getty       = "http://vocab.getty.edu/ontology#"
	euAuthority = "http://publications.europa.eu/ontology/authority/"
	euVoc       = "http://publications.europa.eu/ontology/euvoc#"
)

// A kind is what a resource is. Of several, the last in this order counts.
type kind int

const (
	untyped     kind = iota
	headingKind      // of MADS, such as Topic: a concept, unless it is a variant
	schemaKind       // a property or an ontology
	labelKind
	conceptKind
	collectionKind
	schemeKind
)

func (k kind) mayBeConcept() bool { return k == untyped || k == conceptKind }

// madsHeadings are the subclasses of madsrdf:MADSType.
var madsHeadings = strings.Fields(`MADSType SimpleType ComplexType ComplexSubject HierarchicalGeographic NameTitle
	Topic Temporal GenreForm Language Occupation Title Name PersonalName CorporateName ConferenceName FamilyName
	Geographic Area City CitySection Continent Country County ExtraterrestrialArea Island Province Region State
	Territory`)

var classKinds = map[string]kind{
	skos + "Concept":             conceptKind,
	mads + "Authority":           conceptKind,
	mads + "DeprecatedAuthority": conceptKind,
	getty + "Concept":            conceptKind,
	getty + "ObsoleteSubject":    conceptKind,
	skosXL + "Label":             labelKind,
	mads + "Variant":             labelKind,
	skos + "Collection":          collectionKind,
	skos + "OrderedCollection":   collectionKind,
	mads + "MADSCollection":      collectionKind,
	isoThes + "ThesaurusArray":   collectionKind,
	isoThes + "ConceptGroup":     collectionKind,
	getty + "GuideTerm":          collectionKind,
	getty + "Hierarchy":          collectionKind,
	getty + "Facet":              collectionKind,
	skos + "ConceptScheme":       schemeKind,
	mads + "MADSScheme":          schemeKind,
	owl + "Ontology":             schemaKind,
	owl + "ObjectProperty":       schemaKind,
	owl + "DatatypeProperty":     schemaKind,
	owl + "AnnotationProperty":   schemaKind,
	rdf + "Property":             schemaKind,
	rdfs + "Datatype":            schemaKind,
}

// A graph is triples by their subject.
type graph struct {
	triples  []rdfread.Triple
	subjects []string // in the order of the file
	about    map[string][]*rdfread.Triple
	kinds    map[string]kind
}

func newGraph(triples []rdfread.Triple) *graph {
	g := &graph{triples: triples, about: map[string][]*rdfread.Triple{}, kinds: map[string]kind{}}
	for i, t := range triples {
		if g.about[t.Subject] == nil {
			g.subjects = append(g.subjects, t.Subject)
		}
		g.about[t.Subject] = append(g.about[t.Subject], &triples[i])
	}
	g.findKinds()
	return g
}

func (g *graph) findKinds() {
	subclasses := map[string][]string{}
	for _, t := range g.triples {
		if t.Predicate == rdfs+"subClassOf" {
			subclasses[t.Object.Value] = append(subclasses[t.Object.Value], t.Subject)
		}
	}
	kindOfClass := map[string]kind{}
	known := maps.Clone(classKinds)
	for _, name := range madsHeadings {
		known[mads+name] = headingKind
	}
	for class, k := range known {
		for subclass := range reach([]string{class}, subclasses, func(string) bool { return true }) {
			kindOfClass[subclass] = max(kindOfClass[subclass], k)
		}
	}
	for _, t := range g.triples {
		if t.Predicate == rdf+"type" {
			g.kinds[t.Subject] = max(g.kinds[t.Subject], kindOfClass[t.Object.Value])
		}
		switch meaningOf(t.Predicate) {
		case meansLabel, meansOtherLabel, meansDefinition, meansCode:
			if !t.Object.IsLiteral() && len(g.textsOf(t.Object)) > 0 {
				g.kinds[t.Object.Value] = max(g.kinds[t.Object.Value], labelKind)
			}
		}
		if t.Predicate == skosXL+"literalForm" {
			g.kinds[t.Subject] = max(g.kinds[t.Subject], labelKind)
		}
	}
	for resource, k := range g.kinds {
		if k == headingKind {
			g.kinds[resource] = conceptKind
		}
	}
}

// reach returns some resources, and those that links lead to from them as long as they are allowed.
func reach(start []string, links map[string][]string, isAllowed func(string) bool) map[string]bool {
	reached := map[string]bool{}
	for queue := slices.Clone(start); len(queue) > 0; queue = queue[1:] {
		if reached[queue[0]] {
			continue
		}
		reached[queue[0]] = true
		for _, next := range links[queue[0]] {
			if isAllowed(next) {
				queue = append(queue, next)
			}
		}
	}
	return reached
}

// has reports whether a resource has a property with one of some meanings.
func (g *graph) has(resource string, meanings ...meaning) bool {
	return slices.ContainsFunc(g.about[resource], func(t *rdfread.Triple) bool {
		return slices.Contains(meanings, meaningOf(t.Predicate))
	})
}

// hasCode reports whether a resource has a code. An identifier does not count, since anything may have one.
func (g *graph) hasCode(resource string) bool {
	return slices.ContainsFunc(g.about[resource], func(t *rdfread.Triple) bool {
		return meaningOf(t.Predicate) == meansCode && lastSegment(t.Predicate) != "identifier"
	})
}

// isDeprecated reports whether the file deprecates a resource.
func (g *graph) isDeprecated(resource string) bool {
	return slices.ContainsFunc(g.about[resource], func(t *rdfread.Triple) bool {
		value := t.Object.Value
		switch meaningOf(t.Predicate) {
		case meansClass:
			return isDeprecatedClass(value)
		case meansDeprecated:
			deprecated, _ := deprecation(value)
			return deprecated != ""
		case meansExpires:
			return value != ""
		case meansStatus:
			isDeprecated, _ := readStatus(value, g.labelOf(value))
			return isDeprecated
		}
		return false
	})
}

// textProperties lead from a node to the text that it stands for.
var textProperties = []string{skosXL + "literalForm", rdf + "value", mads + "variantLabel"}

// textsOf returns an object if it is a literal, and otherwise the literals that its node stands for.
func (g *graph) textsOf(object rdfread.Object) []rdfread.Object {
	if object.IsLiteral() {
		return []rdfread.Object{object}
	}
	var texts []rdfread.Object
	for _, t := range g.about[object.Value] {
		if t.Object.IsLiteral() && slices.Contains(textProperties, t.Predicate) {
			texts = append(texts, t.Object)
		}
	}
	return texts
}

// labelOf returns the label of a resource, in English if it has one, or "".
func (g *graph) labelOf(resource string) string {
	label := ""
	for _, t := range g.about[resource] {
		m := meaningOf(t.Predicate)
		if (m == meansLabel || m == meansName) && (label == "" || strings.HasPrefix(t.Object.Language, "en")) {
			label = t.Object.Value
		}
	}
	return label
}

// lineOf returns the line on which the file first describes a resource, or 0.
func (g *graph) lineOf(resource string) int {
	if about := g.about[resource]; len(about) > 0 {
		return about[0].Line
	}
	return 0
}
