package rdfwrite

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// RDFXML returns RDF/XML.
func RDFXML(vocabulary Vocabulary) *Syntax {
	var header strings.Builder
	header.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	header.WriteString(`<rdf:RDF xmlns:rdf="` + rdfNamespace + `"`)
	// Only terms need a prefix: an object is written in full, in an attribute.
	for _, namespace := range vocabulary.termNamespaces() {
		header.WriteString("\n    xmlns:" + namespace.Prefix + `="` + namespace.IRI + `"`)
	}
	return &Syntax{
		header:     header.String() + ">\n",
		footer:     "</rdf:RDF>\n",
		appendTree: inTurn(appendXMLNode),
		escapeIRI:  escapeXMLIRI,
	}
}

func escapeXMLIRI(iri []byte) []byte {
	if bytes.IndexByte(iri, '&') < 0 {
		return iri
	}
	return []byte(xmlEscaper.Replace(string(iri)))
}

// appendXMLNode writes an element that is named after the node's first class, if it has one.
func appendXMLNode(out []byte, node *Node) []byte {
	prefix, name := "rdf", "Description"
	if len(node.Classes) > 0 {
		prefix, name = node.Classes[0].Namespace.Prefix, node.Classes[0].Name
	}
	out = appendAll(out, "  <", prefix, ":", name)
	out = appendIRIAttribute(out, ` rdf:about="`, node.IRI)
	out = append(out, ">\n"...)
	for i := 1; i < len(node.Classes); i++ {
		out = appendXMLProperty(out, typeTerm, Object{IRI: node.Classes[i].IRI()})
	}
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
	return appendAll(out, ">", xmlEscaper.Replace(text.Literal(object.Text)), "</", prefix, ":", predicate.Name, ">\n")
}

// appendIRIAttribute writes the start of an attribute, an IRI, and the closing
// quote. A checked IRI holds no quote of its own.
func appendIRIAttribute(out []byte, start, iri string) []byte {
	return appendAll(out, start, xmlEscaper.Replace(iri), `"`)
}

// Unlike encoding/xml, xmlEscaper leaves control characters alone, since the
// only ones that get this far are the placeholders of a Template.
var xmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// reservedNames are the names in the rdf namespace that RDF/XML keeps for its own syntax.
var reservedNames = []string{"RDF", "ID", "about", "parseType", "resource", "nodeID", "datatype", "Description", "li"}

// IsReservedInXML reports whether RDF/XML forbids an IRI as a predicate.
func IsReservedInXML(predicate string) bool {
	name, inRDF := strings.CutPrefix(predicate, rdfNamespace)
	return inRDF && slices.Contains(reservedNames, name)
}
