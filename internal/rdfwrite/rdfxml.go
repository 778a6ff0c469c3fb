package rdfwrite

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// RDFXML returns RDF/XML.
func RDFXML(vocabulary Vocabulary) Syntax { return &rdfxml{vocabulary.namespaces(false)} }

type rdfxml struct{ namespaces []*Namespace }

func (*rdfxml) Separator() string { return "" }
func (*rdfxml) Footer() string    { return "</rdf:RDF>\n" }

func (s *rdfxml) Header() string {
	var header strings.Builder
	header.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<rdf:RDF xmlns:rdf="` + rdfNamespace + `"`)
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

func (s *rdfxml) Append(out []byte, root *Node) []byte {
	root.Walk(func(node *Node) {
		prefix, name := "rdf", "Description"
		if node.Class != nil {
			prefix, name = node.Class.Namespace.Prefix, node.Class.Name
		}
		out = appendAll(out, "  <", prefix, ":", name, ` rdf:about="`)
		out = append(appendXML(out, node.IRI), "\">\n"...)
		for _, property := range node.Properties {
			for _, object := range property.Objects {
				out = appendXMLProperty(out, property.Term, object)
			}
		}
		out = appendAll(out, "  </", prefix, ":", name, ">\n")
	})
	return out
}

func appendXMLProperty(out []byte, predicate *Term, object Object) []byte {
	prefix := cmp.Or(predicate.Namespace.Prefix, "ns")
	if out = appendAll(out, "    <", prefix, ":", predicate.Name); predicate.Namespace.Prefix == "" {
		out = append(appendXML(append(out, ` xmlns:ns="`...), predicate.Namespace.IRI), '"')
	}
	if object.IRI != "" {
		return append(appendXML(append(out, ` rdf:resource="`...), object.IRI), "\"/>\n"...)
	}
	if object.Lang != "" {
		out = appendAll(out, ` xml:lang="`, object.language(), `"`)
	} else if object.Datatype != "" {
		out = append(appendXML(append(out, ` rdf:datatype="`...), object.Datatype), '"')
	}
	out = appendXML(append(out, '>'), text.Literal(object.Text))
	return appendAll(out, "</", prefix, ":", predicate.Name, ">\n")
}

// appendXML leaves control characters alone, unlike encoding/xml: only a
// Template's stand-ins get this far.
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

func (s *rdfxml) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }

// IsReservedInXML reports whether RDF/XML has the name of a predicate for its own syntax.
func IsReservedInXML(predicate string) bool {
	name, inRDF := strings.CutPrefix(predicate, rdfNamespace)
	return inRDF && slices.Contains([]string{"RDF", "ID", "about", "parseType", "resource", "nodeID", "datatype", "Description", "li"}, name)
}
