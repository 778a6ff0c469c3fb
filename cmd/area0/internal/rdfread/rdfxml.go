package rdfread

import (
	"encoding/xml"
	"html"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
)

// An rdfxmlParser follows https://www.w3.org/TR/rdf-syntax-grammar/#section-Infoset-Grammar.
type rdfxmlParser struct {
	graph
	ids map[string]bool // the IRIs that rdf:ID has made
}

func readRDFXML(text, base string) ([]Triple, error) {
	if len(text) > maxXMLSize || strings.Count(text, "<")+strings.Count(text, "=") > maxXMLParts {
		return nil, message.Key("rdf.too-much-xml").Err(maxXMLSize>>20, maxXMLParts)
	}
	p := rdfxmlParser{ids: map[string]bool{}}
	reader := &xmlReader{Decoder: xml.NewDecoder(strings.NewReader(text)), source: text}
	// The text is UTF-8 by now, whatever it declares.
	reader.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	err := p.nodesIn(reader, &element{base: base})
	return p.triples, err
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
		case parent.depth == 0 && strings.EqualFold(child.Local, "html"):
			return errorAt(child.line, "rdf.web-page")
		case parent.depth == 0 && child.iri() == RDF+"RDF":
			p.err = p.nodesIn(reader, child)
		default:
			if err := reader.readContent(child); err != nil {
				return err
			}
			p.node(child)
		}
	}
	return p.err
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
func (p *rdfxmlParser) refuseReserved(e *element, n xml.Name, more ...string) {
	if n.Space == RDF && slices.Contains(slices.Concat(syntaxAttributes, reservedNames, more), n.Local) {
		p.fail(e.line, "rdf.misplaced", "rdf:"+n.Local)
	}
}

// refuseUntaken fails for an attribute that had no use where it stands.
func (p *rdfxmlParser) refuseUntaken(e *element) {
	if len(e.syntax) > 0 {
		p.fail(e.line, "rdf.misplaced", "rdf:"+collect.SortedKeys(e.syntax)[0])
	} else if len(e.properties) > 0 {
		p.fail(e.line, "rdf.misplaced", e.properties[0].Name.Local)
	}
}

// node reads an element that describes a resource, and returns the resource.
func (p *rdfxmlParser) node(e *element) string {
	p.refuseReserved(e, e.Name, "li")
	if e.Space == "" {
		p.fail(e.line, "rdf.no-namespace", e.Local)
	}
	subject, hasID := p.takeID(e)
	if !hasID {
		subject = p.takeResource(e, "about")
	}
	if e.iri() != RDF+"Description" {
		p.add(subject, RDF+"type", resource(e.iri()), e.line)
	}
	p.takeProperties(subject, e)
	p.refuseUntaken(e)
	p.properties(subject, e)
	return subject
}

func (p *rdfxmlParser) takeID(e *element) (iri string, ok bool) {
	id, ok := e.take("ID")
	if !ok {
		return "", false
	}
	p.checkName(e, id)
	iri = Resolve(e.base, "#"+id)
	if p.ids[iri] {
		p.fail(e.line, "rdf.same-id", id)
	}
	p.ids[iri] = true
	return iri, true
}

// takeResource returns the IRI in an attribute, or else a blank node.
func (p *rdfxmlParser) takeResource(e *element, attribute string) string {
	if reference, ok := e.take(attribute); ok {
		return Resolve(e.base, reference)
	}
	if id, ok := e.take("nodeID"); ok {
		p.checkName(e, id)
		return blankPrefix + id
	}
	return p.newBlank()
}

func (p *rdfxmlParser) checkName(e *element, id string) {
	size := nameSize(id, func(r rune) bool { return isLetter(r) || r == '_' })
	if size == 0 || size < len(strings.TrimRight(id, ".")) {
		p.fail(e.line, "rdf.bad-id", id)
	}
}

func (p *rdfxmlParser) takeProperties(subject string, e *element) {
	for _, a := range e.properties {
		p.refuseReserved(e, a.Name, "li", "Description")
		object := plainLiteral(a.Value, e.language)
		if a.Name == (xml.Name{Space: RDF, Local: "type"}) {
			object = resource(Resolve(e.base, a.Value))
		}
		p.add(subject, a.Name.Space+a.Name.Local, object, e.line)
	}
	e.properties = nil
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
		p.refuseReserved(e, e.Name, "Description")
		predicate := e.iri()
		if predicate == RDF+"li" {
			items++
			predicate = RDF + "_" + strconv.Itoa(items)
		}
		statement, reifies := p.takeID(e)
		object := p.object(e)
		p.refuseUntaken(e)
		p.add(subject, predicate, object, e.line)
		if reifies {
			p.add(statement, RDF+"type", resource(RDF+"Statement"), e.line)
			p.add(statement, RDF+"subject", resource(subject), e.line)
			p.add(statement, RDF+"predicate", resource(predicate), e.line)
			p.add(statement, RDF+"object", object, e.line)
		}
	}
}

// object returns the value of a property element.
func (p *rdfxmlParser) object(e *element) Object {
	if parseType, ok := e.take("parseType"); ok {
		return p.parsedObject(e, parseType)
	}
	if len(e.children) > 0 {
		if children := p.childrenOf(e); len(children) > 1 {
			p.fail(children[1].line, "rdf.misplaced", children[1].Local)
		}
		return resource(p.node(e.children[0]))
	}
	if datatype, _ := e.take("datatype"); datatype != "" {
		return Object{Value: e.text, Datatype: Resolve(e.base, datatype)}
	}
	if len(e.syntax)+len(e.properties) == 0 {
		return plainLiteral(e.text, e.language)
	}
	p.refuseText(e.line, e.text)
	node := p.takeResource(e, "resource")
	p.takeProperties(node, e)
	return resource(node)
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
	return Object{Value: html.EscapeString(string(e.allText(nil))), Datatype: RDF + "XMLLiteral"}
}
