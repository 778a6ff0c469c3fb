package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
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
	dcam        = "http://purl.org/dc/dcam/"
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

// A statement is a triple, and what its property means.
type statement struct {
	*rdfread.Triple
	meaning meaning
}

// A graph is triples by their subject.
type graph struct {
	triples  []statement
	subjects []string // in the order of the file
	about    map[string][]statement
	meanings map[string]meaning          // of each subject's properties, together
	texts    map[string][]rdfread.Object // the literals that a node stands for
	kinds    map[string]kind
	labels   map[string]string // the start of each, in English if there is one; for statuses
}

// textProperties lead from a node to the text that it stands for.
var textProperties = []string{skosXL + "literalForm", rdf + "value", mads + "variantLabel"}

func newGraph(triples []rdfread.Triple) *graph {
	g := &graph{
		about:    map[string][]statement{},
		meanings: map[string]meaning{},
		texts:    map[string][]rdfread.Object{},
		kinds:    map[string]kind{},
		labels:   map[string]string{},
	}
	namesMembers := hasDescribedMember(triples)
	for i := range triples {
		t := statement{Triple: &triples[i], meaning: meaningOf(triples[i].Predicate)}
		// Beside SKOS's schemes, DCMI's would be a second choice.
		if !namesMembers && t.Predicate == dcam+"memberOf" {
			t.meaning = meansInScheme
		}
		g.triples = append(g.triples, t)
		if g.about[t.Subject] == nil {
			g.subjects = append(g.subjects, t.Subject)
		}
		g.about[t.Subject] = append(g.about[t.Subject], t)
		g.meanings[t.Subject] |= t.meaning
		if t.Object.IsLiteral() && slices.Contains(textProperties, t.Predicate) {
			g.texts[t.Subject] = append(g.texts[t.Subject], t.Object)
		}
		isLabel := t.meaning&(meansLabel|meansName) != 0
		if isLabel && (g.labels[t.Subject] == "" || strings.HasPrefix(t.Object.Language, "en")) {
			g.labels[t.Subject] = text.Clip(t.Object.Value, maxTagSize)
		}
	}
	g.findKinds()
	return g
}

// trimIRIs takes the white space off the end of IRIs, where IFLA has no-break
// spaces. An IRI stays as it is if the file describes the trimmed one too.
func trimIRIs(triples []rdfread.Triple, report *Report) {
	isDescribed := map[string]bool{}
	for _, t := range triples {
		isDescribed[t.Subject] = true
	}
	isReported := map[string]bool{}
	trim := func(resource string, line int) string {
		trimmed := strings.TrimSpace(resource)
		warning := message.Key("import.trimmed-iri")
		switch {
		case trimmed == resource:
			return resource
		case isDescribed[trimmed] && isDescribed[resource]:
			warning = "import.untrimmed-iri"
			trimmed = resource
		}
		if !isReported[resource] {
			report.warnAt(line, warning, resource)
		}
		isReported[resource] = true
		return trimmed
	}
	for i, t := range triples {
		triples[i].Subject = trim(t.Subject, t.Line)
		if !t.Object.IsLiteral() {
			triples[i].Object.Value = trim(t.Object.Value, t.Line)
		}
	}
}

func (g *graph) findKinds() {
	subclasses := map[string][]string{}
	for _, t := range g.triples {
		if t.Predicate == rdfs+"subClassOf" {
			subclasses[t.Object.Value] = append(subclasses[t.Object.Value], t.Subject)
		}
	}
	kindOfClass := map[string]kind{}
	classes := map[kind][]string{}
	for _, name := range madsHeadings {
		classes[headingKind] = append(classes[headingKind], mads+name)
	}
	for class, k := range classKinds {
		classes[k] = append(classes[k], class)
	}
	for k := schemeKind; k > untyped; k-- {
		for subclass := range reach(classes[k], subclasses, func(class string) bool { return kindOfClass[class] < k }) {
			kindOfClass[subclass] = max(kindOfClass[subclass], k)
		}
	}
	for _, t := range g.triples {
		if t.Predicate == rdf+"type" {
			g.kinds[t.Subject] = max(g.kinds[t.Subject], kindOfClass[t.Object.Value])
		}
		if t.meaning&meansText != 0 && !t.Object.IsLiteral() && g.texts[t.Object.Value] != nil {
			g.kinds[t.Object.Value] = max(g.kinds[t.Object.Value], labelKind)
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
func (g *graph) has(resource string, meanings meaning) bool {
	return g.meanings[resource]&meanings != 0
}

// hasDescribedMember reports whether a scheme of SKOS or MADS has a member that the file says something of.
func hasDescribedMember(triples []rdfread.Triple) bool {
	isNamed := map[string]bool{}
	for _, t := range triples {
		if meaningOf(t.Predicate) == meansHasMember {
			isNamed[t.Object.Value] = true
		}
	}
	return slices.ContainsFunc(triples, func(t rdfread.Triple) bool {
		return isNamed[t.Subject] || meaningOf(t.Predicate) == meansInScheme
	})
}

// deprecates reports whether a statement deprecates its subject, and the warning that it deserves, if any.
func (g *graph) deprecates(t statement) (bool, message.Key) {
	switch t.meaning {
	case meansClass:
		return isDeprecatedClass(t.Object.Value), ""
	case meansDeprecated:
		deprecated, warning := deprecation(valueOf(t))
		return deprecated != "", warning
	case meansExpires:
		return valueOf(t) != "" && !isFutureDate(valueOf(t)), ""
	case meansStatus:
		return readStatus(valueOf(t), g.labels[t.Object.Value])
	}
	return false, ""
}

// textsOf returns an object if it is a literal, and otherwise the literals that its node stands for.
func (g *graph) textsOf(object rdfread.Object) []rdfread.Object {
	if object.IsLiteral() {
		return []rdfread.Object{object}
	}
	return g.texts[object.Value]
}

// lineOf returns the line on which the file first describes a resource, or 0.
func (g *graph) lineOf(resource string) int {
	if about := g.about[resource]; len(about) > 0 {
		return about[0].Line
	}
	return 0
}
