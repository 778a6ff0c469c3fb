package rdfread

import (
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// An rdfxmlParser follows https://www.w3.org/TR/rdf-syntax-grammar/#section-Infoset-Grammar.
// It keeps its first error.
type rdfxmlParser struct {
	graph
	ids map[string]bool // the IRIs that rdf:ID has made
	err error
}

func readRDFXML(text, base string) ([]Triple, error) {
	p := rdfxmlParser{ids: map[string]bool{}}
	if err := p.nodesIn(newXMLReader(text), newDocument(base)); err != nil {
		return nil, err
	}
	return p.triples, nil
}

// nodesIn reads the children of the document or of rdf:RDF, and holds only one at a time.
func (p *rdfxmlParser) nodesIn(reader *xmlReader, parent *element) error {
	for p.err == nil {
		text, child, err := reader.next(parent)
		if err != nil {
			return err
		}
		p.refuseText(reader.line(), text)
		switch {
		case child == nil:
			return p.err
		case parent.depth == 0 && strings.EqualFold(child.local, "html"):
			return errorAt(child.line, "rdf.web-page")
		case parent.depth == 0 && child.iri() == RDF+"RDF":
			if err := p.nodesIn(reader, child); err != nil {
				return err
			}
		default:
			if err := reader.readContent(child); err != nil {
				return err
			}
			p.node(child)
		}
	}
	return p.err
}

func (p *rdfxmlParser) fail(line int, key message.Key, args ...any) {
	if p.err == nil {
		p.err = errorAt(line, key, args...)
	}
}

func (p *rdfxmlParser) refuseText(line int, text string) {
	if text = strings.TrimSpace(text); text != "" {
		p.fail(line, "rdf.misplaced", excerpt(text))
	}
}

// The names in RDF's namespace that are syntax, or were, and so are neither classes nor properties.
var (
	syntaxAttributes = []string{"ID", "about", "parseType", "resource", "nodeID", "datatype"}
	reservedNames    = []string{"RDF", "aboutEach", "aboutEachPrefix", "bagID"}
)

// refuseReserved fails for a name that is syntax, or is one of some more of RDF's.
func (p *rdfxmlParser) refuseReserved(e *element, n name, more ...string) {
	if n.namespace == RDF && slices.Contains(slices.Concat(syntaxAttributes, reservedNames, more), n.local) {
		p.fail(e.line, "rdf.misplaced", n.String())
	}
}

// rdfAttributes are those of an element, sorted by what they do.
type rdfAttributes struct {
	syntax     map[string]string // by local name
	properties []attribute
}

func (a rdfAttributes) has(name string) bool {
	_, ok := a.syntax[name]
	return ok
}

func (p *rdfxmlParser) attributesOf(e *element) rdfAttributes {
	sorted := rdfAttributes{syntax: map[string]string{}}
	for _, a := range e.attributes {
		// The first RDF/XML wrote these without a prefix.
		if a.prefix == "" && (a.local == "type" || slices.Contains(syntaxAttributes, a.local)) {
			a.namespace = RDF
		}
		switch {
		case strings.HasPrefix(strings.ToLower(a.String()), "xml"):
		case a.namespace == RDF && slices.Contains(syntaxAttributes, a.local):
			if sorted.has(a.local) {
				p.fail(e.line, "rdf.misplaced", a.String())
			}
			sorted.syntax[a.local] = a.value
		default:
			p.refuseReserved(e, a.name, "li", "Description")
			sorted.properties = append(sorted.properties, a)
		}
	}
	return sorted
}

// allowOnly fails for an attribute of syntax that is not among some.
func (p *rdfxmlParser) allowOnly(e *element, a rdfAttributes, allowed ...string) {
	for _, name := range syntaxAttributes {
		if a.has(name) && !slices.Contains(allowed, name) {
			p.fail(e.line, "rdf.misplaced", "rdf:"+name)
		}
	}
}

// node reads an element that describes a resource, and returns the resource.
func (p *rdfxmlParser) node(e *element) string {
	p.refuseReserved(e, e.name, "li")
	if e.namespace == "" {
		p.fail(e.line, "rdf.no-namespace", e.String())
	}
	a := p.attributesOf(e)
	var subject string
	switch {
	case a.has("about"):
		p.allowOnly(e, a, "about")
		subject = Resolve(e.base, a.syntax["about"])
	case a.has("ID"):
		p.allowOnly(e, a, "ID")
		subject = p.newID(e, a.syntax["ID"])
	default:
		p.allowOnly(e, a, "nodeID")
		subject = p.blankNode(e, a)
	}
	if e.iri() != RDF+"Description" {
		p.add(subject, RDF+"type", resource(e.iri()), e.line)
	}
	p.addAttributes(subject, e, a.properties)
	p.properties(subject, e)
	return subject
}

func (p *rdfxmlParser) newID(e *element, id string) string {
	p.checkName(e, id)
	iri := Resolve(e.base, "#"+id)
	if p.ids[iri] {
		p.fail(e.line, "rdf.same-id", id)
	}
	p.ids[iri] = true
	return iri
}

func (p *rdfxmlParser) blankNode(e *element, a rdfAttributes) string {
	id, ok := a.syntax["nodeID"]
	if !ok {
		return p.newBlank()
	}
	p.checkName(e, id)
	return blankPrefix + id
}

func (p *rdfxmlParser) checkName(e *element, id string) {
	size := nameSize(id, func(r rune) bool { return isLetter(r) || r == '_' })
	if size == 0 || size < len(strings.TrimRight(id, ".")) {
		p.fail(e.line, "rdf.bad-id", id)
	}
}

func (p *rdfxmlParser) addAttributes(subject string, e *element, properties []attribute) {
	for _, a := range properties {
		object := plainLiteral(a.value, e.language)
		if a.iri() == RDF+"type" {
			object = resource(Resolve(e.base, a.value))
		}
		p.add(subject, a.iri(), object, e.line)
	}
}

// childrenOf returns the children of an element that may hold no text.
func (p *rdfxmlParser) childrenOf(e *element) []*element {
	p.refuseText(e.line, e.text)
	for _, child := range e.children {
		p.refuseText(child.line, child.tail)
	}
	return e.children
}

// properties reads the children of an element as statements about a subject.
func (p *rdfxmlParser) properties(subject string, parent *element) {
	items := 0
	for _, e := range p.childrenOf(parent) {
		p.refuseReserved(e, e.name, "Description")
		predicate := e.iri()
		if predicate == RDF+"li" {
			items++
			predicate = RDF + "_" + strconv.Itoa(items)
		}
		a := p.attributesOf(e)
		object := p.object(e, a)
		p.add(subject, predicate, object, e.line)
		if id, reifies := a.syntax["ID"]; reifies {
			statement := p.newID(e, id)
			p.add(statement, RDF+"type", resource(RDF+"Statement"), e.line)
			p.add(statement, RDF+"subject", resource(subject), e.line)
			p.add(statement, RDF+"predicate", resource(predicate), e.line)
			p.add(statement, RDF+"object", object, e.line)
		}
	}
}

// object returns the value of a property element.
func (p *rdfxmlParser) object(e *element, a rdfAttributes) Object {
	switch {
	case a.has("parseType"):
		p.allowOnly(e, a, "ID", "parseType")
		p.refuseProperties(e, a)
		return p.parsedObject(e, a.syntax["parseType"])
	case len(e.children) > 0:
		p.allowOnly(e, a, "ID")
		p.refuseProperties(e, a)
		if children := p.childrenOf(e); len(children) > 1 {
			p.fail(children[1].line, "rdf.misplaced", children[1].String())
		}
		return resource(p.node(e.children[0]))
	case a.has("resource"), a.has("nodeID"), len(a.properties) > 0:
		return resource(p.referredNode(e, a))
	}
	p.allowOnly(e, a, "ID", "datatype")
	if datatype := a.syntax["datatype"]; datatype != "" {
		return Object{Value: e.text, Datatype: Resolve(e.base, datatype)}
	}
	return plainLiteral(e.text, e.language)
}

func (p *rdfxmlParser) refuseProperties(e *element, a rdfAttributes) {
	if len(a.properties) > 0 {
		p.fail(e.line, "rdf.misplaced", a.properties[0].String())
	}
}

// referredNode returns the resource that an empty property element names or describes.
func (p *rdfxmlParser) referredNode(e *element, a rdfAttributes) string {
	p.refuseText(e.line, e.text)
	var node string
	if a.has("resource") {
		p.allowOnly(e, a, "ID", "resource")
		node = Resolve(e.base, a.syntax["resource"])
	} else {
		p.allowOnly(e, a, "ID", "nodeID")
		node = p.blankNode(e, a)
	}
	p.addAttributes(node, e, a.properties)
	return node
}

func (p *rdfxmlParser) parsedObject(e *element, parseType string) Object {
	switch parseType {
	case "Resource":
		node := p.newBlank()
		p.properties(node, e)
		return resource(node)
	case "Collection":
		var items []Object
		for _, child := range p.childrenOf(e) {
			items = append(items, resource(p.node(child)))
		}
		return resource(p.addCollection(items, e.line))
	}
	return Object{Value: xmlLiteral(e), Datatype: RDF + "XMLLiteral"}
}
