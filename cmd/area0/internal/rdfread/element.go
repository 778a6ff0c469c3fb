package rdfread

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
)

const xmlNamespace = "http://www.w3.org/XML/1998/namespace"

// An element is an XML element, with the base and the language that hold in it.
type element struct {
	xml.Name
	syntax         map[string]string // the attributes such as rdf:about, until they are taken
	properties     []xml.Attr        // its other attributes, but for those of XML itself
	children       []*element
	text           string // before the first child
	tail           string // after the element, before the next one
	base, language string
	line, depth    int
}

func (e *element) iri() string { return e.Space + e.Local }

// take returns and removes an attribute of syntax. One that is never taken is misplaced.
func (e *element) take(name string) (string, bool) {
	value, ok := e.syntax[name]
	delete(e.syntax, name)
	return value, ok
}

// allText appends the text of an element and of all those in it.
func (e *element) allText(text []byte) []byte {
	text = append(text, e.text...)
	for _, child := range e.children {
		text = append(child.allText(text), child.tail...)
	}
	return text
}

type xmlReader struct {
	*xml.Decoder
	source   string
	entities entities
	iriSize  int // what namespaces and bases have added to IRIs so far
}

func (r *xmlReader) line() int {
	line, _ := r.InputPos()
	return line
}

// next returns the text up to the next child of an element, and that child
// without its content. At the end of the element, the child is nil.
func (r *xmlReader) next(parent *element) (text string, child *element, err error) {
	var characters []byte
	for err == nil {
		line := r.line()
		token, tokenError := r.Token()
		switch token := token.(type) {
		case xml.CharData:
			characters = append(characters, token...)
		case xml.StartElement:
			child, err = r.newElement(token, parent, line)
			return string(characters), child, err
		case xml.Directive:
			err = r.readDoctype(string(token), parent)
		case xml.EndElement, nil:
			return string(characters), nil, r.explain(tokenError)
		}
	}
	return "", nil, err
}

func (r *xmlReader) readDoctype(doctype string, parent *element) error {
	if parent.depth > 0 || r.Entity != nil {
		return errorAt(r.line(), "rdf.misplaced", "<!"+excerpt(doctype))
	}
	if strings.HasPrefix(strings.ToLower(doctype), "doctype html") {
		return errorAt(r.line(), "rdf.web-page")
	}
	r.entities = declaredEntities(doctype[:min(len(doctype), maxDoctypeSize)])
	if len(doctype) > maxDoctypeSize || !r.entities.expandUsed(r.source[r.InputOffset():]) {
		return errorAt(r.line(), "rdf.entities-too-large")
	}
	r.Entity = r.entities.expanded
	return nil
}

func (r *xmlReader) explain(err error) error {
	if err == nil || errors.Is(err, io.EOF) {
		return nil
	}
	reason := err.Error()
	if syntaxError, ok := errors.AsType[*xml.SyntaxError](err); ok {
		reason = syntaxError.Msg
	}
	_, reference, _ := strings.Cut(reason, "&")
	if entity := strings.TrimSuffix(reference, ";"); r.entities.isDeclared(entity) {
		return errorAt(r.line(), "rdf.entity-not-read", entity)
	}
	return errorAt(r.line(), "rdf.bad-xml", reason)
}

// readContent reads all that is in an element.
func (r *xmlReader) readContent(e *element) error {
	nextText := &e.text
	for {
		text, child, err := r.next(e)
		*nextText = text
		if err != nil || child == nil {
			return err
		}
		if err := r.readContent(child); err != nil {
			return err
		}
		e.children = append(e.children, child)
		nextText = &child.tail
	}
}

func (r *xmlReader) newElement(start xml.StartElement, parent *element, line int) (*element, error) {
	if parent.depth == maxDepth {
		return nil, errorAt(line, "rdf.too-deep", maxDepth)
	}
	e := &element{Name: start.Name, base: parent.base, language: parent.language, line: line, depth: parent.depth + 1}
	err := r.checkNamespace(e, e.Space)
	for _, a := range start.Attr {
		// The first RDF/XML wrote these without a prefix.
		isSyntax := slices.Contains(syntaxAttributes, a.Name.Local)
		if a.Name.Space == "" && (isSyntax || a.Name.Local == "type") {
			a.Name.Space = RDF
		}
		switch {
		case a.Name == xml.Name{Space: xmlNamespace, Local: "lang"}:
			e.language = a.Value
		case a.Name == xml.Name{Space: xmlNamespace, Local: "base"}:
			e.base = Resolve(parent.base, a.Value)
			err = cmp.Or(err, r.checkNamespace(e, ""))
		case a.Name.Space == xmlNamespace, strings.HasPrefix(cmp.Or(a.Name.Space, a.Name.Local), "xml"):
		case a.Name.Space == RDF && isSyntax && e.syntax[a.Name.Local] == "":
			if e.syntax == nil {
				e.syntax = map[string]string{}
			}
			e.syntax[a.Name.Local] = a.Value
		default:
			e.properties = append(e.properties, a)
			err = cmp.Or(err, r.checkNamespace(e, a.Name.Space))
		}
		if err != nil {
			break
		}
	}
	return e, err
}

// checkNamespace finds a prefix that is not declared, which encoding/xml gives in place of a namespace.
func (r *xmlReader) checkNamespace(e *element, namespace string) error {
	r.iriSize += len(namespace) + len(e.base)
	switch {
	case r.iriSize > maxExpandedSize:
		return errTooManyTriples
	case namespace != "" && !strings.ContainsAny(namespace, ":/#"):
		return errorAt(e.line, "rdf.unknown-prefix", namespace)
	}
	return nil
}
