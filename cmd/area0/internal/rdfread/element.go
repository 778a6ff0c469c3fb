package rdfread

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

const xmlNamespace = "http://www.w3.org/XML/1998/namespace"

// A name is that of an element or of an attribute.
type name struct{ prefix, local, namespace string }

func (n name) iri() string { return n.namespace + n.local }

// String returns the name as it was written.
func (n name) String() string { return strings.TrimPrefix(n.prefix+":"+n.local, ":") }

type attribute struct {
	name
	value string
}

// An element is an XML element, with the base and the language that hold in it.
type element struct {
	name
	attributes     []attribute // but for xmlns
	children       []*element
	text           string // before the first child
	tail           string // after the element, before the next one
	base, language string
	line, depth    int

	parent   *element
	declared map[string]string // namespaces, by prefix
}

// namespaceOf returns the namespace that a prefix has in the element.
func (e *element) namespaceOf(prefix string) (string, bool) {
	for scope := e; scope != nil; scope = scope.parent {
		if namespace, ok := scope.declared[prefix]; ok {
			return namespace, true
		}
	}
	return "", false
}

// An xmlReader reads elements. It resolves their names itself, since
// encoding/xml forgets prefixes and accepts one that is not declared.
type xmlReader struct {
	decoder  *xml.Decoder
	source   string
	entities entities
}

func newXMLReader(text string) *xmlReader {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return &xmlReader{decoder: decoder, source: text}
}

// newDocument returns the parent of the root element.
func newDocument(base string) *element {
	return &element{base: base, declared: map[string]string{"": "", "xml": xmlNamespace}}
}

func (r *xmlReader) line() int {
	line, _ := r.decoder.InputPos()
	return line
}

// next returns the text up to the next child of an element, and that child
// without its content. At the end of the element, the child is nil.
func (r *xmlReader) next(parent *element) (text string, child *element, err error) {
	var characters []byte
	for {
		line := r.line()
		token, err := r.decoder.RawToken()
		if errors.Is(err, io.EOF) && parent.depth == 0 {
			return string(characters), nil, nil
		}
		if err != nil {
			return "", nil, r.explain(err, parent)
		}
		switch token := token.(type) {
		case xml.CharData:
			characters = append(characters, token...)
		case xml.StartElement:
			child, err = newElement(token, parent, line)
			return string(characters), child, err
		case xml.EndElement:
			if token.Name != (xml.Name{Space: parent.prefix, Local: parent.local}) {
				end := name{prefix: token.Name.Space, local: token.Name.Local}
				return "", nil, errorAt(line, "rdf.wrong-end", end.String())
			}
			return string(characters), nil, nil
		case xml.Directive:
			if err := r.readDoctype(string(token), parent); err != nil {
				return "", nil, err
			}
		}
	}
}

func (r *xmlReader) readDoctype(doctype string, parent *element) error {
	if parent.depth > 0 || r.decoder.Entity != nil {
		return errorAt(r.line(), "rdf.misplaced", "<!"+excerpt(doctype))
	}
	if strings.HasPrefix(strings.ToLower(doctype), "doctype html") {
		return errorAt(r.line(), "rdf.web-page")
	}
	r.entities = declaredEntities(doctype)
	if !r.entities.expandUsed(r.source[r.decoder.InputOffset():]) {
		return errorAt(r.line(), "rdf.entities-too-large")
	}
	r.decoder.Entity = r.entities.expanded
	return nil
}

func (r *xmlReader) explain(err error, open *element) error {
	if errors.Is(err, io.EOF) {
		return errorAt(open.line, "rdf.not-closed", "<"+open.String()+">")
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

func newElement(start xml.StartElement, parent *element, line int) (*element, error) {
	if parent.depth == maxDepth {
		return nil, errorAt(line, "rdf.too-deep", maxDepth)
	}
	e := &element{parent: parent, base: parent.base, language: parent.language, line: line, depth: parent.depth + 1}
	for _, a := range start.Attr {
		e.addAttribute(name{prefix: a.Name.Space, local: a.Name.Local}, a.Value)
	}
	e.name = name{prefix: start.Name.Space, local: start.Name.Local}
	if err := e.resolve(&e.name); err != nil {
		return nil, err
	}
	for i := range e.attributes {
		// The default namespace is only for elements.
		if e.attributes[i].prefix == "" {
			continue
		}
		if err := e.resolve(&e.attributes[i].name); err != nil {
			return nil, err
		}
	}
	return e, nil
}

func (e *element) addAttribute(n name, value string) {
	switch {
	case n.prefix == "xmlns":
		e.declare(n.local, value)
		return
	case n == name{local: "xmlns"}:
		e.declare("", value)
		return
	case n == name{prefix: "xml", local: "lang"}:
		e.language = value
	case n == name{prefix: "xml", local: "base"}:
		e.base = Resolve(e.base, value)
	}
	e.attributes = append(e.attributes, attribute{name: n, value: value})
}

func (e *element) declare(prefix, namespace string) {
	if e.declared == nil {
		e.declared = map[string]string{}
	}
	e.declared[prefix] = namespace
}

func (e *element) resolve(n *name) error {
	namespace, ok := e.namespaceOf(n.prefix)
	if !ok {
		return errorAt(e.line, "rdf.unknown-prefix", n.prefix)
	}
	n.namespace = namespace
	return nil
}
