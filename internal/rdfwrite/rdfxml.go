package rdfwrite

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// RDFXML returns RDF/XML.
func RDFXML(vocabulary Vocabulary) Syntax {
	// Only terms need a prefix: an object is written in full, in an attribute.
	return &rdfxml{namespaces: distinctPrefixes(vocabulary.termNamespaces())}
}

type rdfxml struct{ namespaces []*Namespace }

func (*rdfxml) Separator() string { return "" }
func (*rdfxml) Footer() string    { return "</rdf:RDF>\n" }

func (s *rdfxml) Header() string {
	var header strings.Builder
	header.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	header.WriteString(`<rdf:RDF xmlns:rdf="` + rdfNamespace + `"`)
	for _, namespace := range s.namespaces {
		header.WriteString("\n    xmlns:" + namespace.Prefix + `="` + namespace.IRI + `"`)
	}
	return header.String() + ">\n"
}

func (*rdfxml) EscapeIRI(iri []byte) []byte {
	if bytes.IndexByte(iri, '&') < 0 {
		return iri
	}
	return appendXML(nil, string(iri))
}

func (s *rdfxml) Append(out []byte, node *Node) []byte { return s.Stream(out, node, keepAll) }

func (s *rdfxml) Stream(out []byte, root *Node, drain Drain) []byte {
	root.Walk(func(node *Node) { out = appendXMLNode(drain(out), node) })
	return out
}

func (s *rdfxml) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }

// appendXMLNode writes an element that is named after the node's class, if it has one.
func appendXMLNode(out []byte, node *Node) []byte {
	prefix, name := "rdf", "Description"
	if node.Class != nil {
		prefix, name = node.Class.Namespace.Prefix, node.Class.Name
	}
	out = appendAll(out, "  <", prefix, ":", name)
	out = appendIRIAttribute(out, ` rdf:about="`, node.IRI)
	out = append(out, ">\n"...)
	for _, property := range node.Properties {
		for _, object := range property.Objects {
			out = appendXMLProperty(out, property.Term, object)
		}
	}
	return appendAll(out, "  </", prefix, ":", name, ">\n")
}

func appendXMLProperty(out []byte, predicate *Term, object Object) []byte {
	// A namespace that the header lacks is declared on the element itself.
	prefix := cmp.Or(predicate.Namespace.Prefix, "ns")
	out = appendAll(out, "    <", prefix, ":", predicate.Name)
	if predicate.Namespace.Prefix == "" {
		out = appendIRIAttribute(out, ` xmlns:ns="`, predicate.Namespace.IRI)
	}
	switch {
	case object.IRI != "":
		out = appendIRIAttribute(out, ` rdf:resource="`, object.IRI)
		return append(out, "/>\n"...)
	case object.Lang != "":
		out = appendAll(out, ` xml:lang="`, object.language(), `"`)
	case object.Datatype != "":
		out = appendIRIAttribute(out, ` rdf:datatype="`, object.Datatype)
	}
	out = append(out, '>')
	out = appendXML(out, text.Literal(object.Text))
	return appendAll(out, "</", prefix, ":", predicate.Name, ">\n")
}

// appendIRIAttribute writes the start of an attribute, an IRI, and the closing
// quote. A checked IRI holds no quote of its own.
func appendIRIAttribute(out []byte, start, iri string) []byte {
	out = append(out, start...)
	out = appendXML(out, iri)
	return append(out, '"')
}

// appendXML escapes text. Unlike encoding/xml it leaves control characters alone,
// since the only ones that get this far are the placeholders of a Template.
func appendXML(out []byte, s string) []byte {
	for i := range len(s) {
		switch s[i] {
		case '&':
			out = append(out, "&amp;"...)
		case '<':
			out = append(out, "&lt;"...)
		case '>':
			out = append(out, "&gt;"...)
		default:
			out = append(out, s[i])
		}
	}
	return out
}

// reservedNames are the names in the rdf namespace that RDF/XML keeps for its own syntax.
var reservedNames = []string{"RDF", "ID", "about", "parseType", "resource", "nodeID", "datatype", "Description", "li"}

// IsReservedInXML reports whether RDF/XML forbids an IRI as a predicate.
func IsReservedInXML(predicate string) bool {
	name, inRDF := strings.CutPrefix(predicate, rdfNamespace)
	return inRDF && slices.Contains(reservedNames, name)
}
