// Package rdfwrite writes RDF without blank nodes, one node at a time, in six
// syntaxes. IRIs must have passed iri.Check; text may be anything.
//
// A [Node] is a subject and what is said of it. A [Syntax], which [Formats] lists,
// appends nodes to a buffer, and a [Document] puts the header and the footer
// around them. Where many subjects have the same description, a [Template]
// writes it once and then only fills in each subject. An [Update] takes the
// place of a Syntax and a Document, to replace what a triple store says of each subject.
package rdfwrite

import (
	"slices"
	"strings"
)

// A Node is a subject and what is said of it.
type Node struct {
	IRI        string
	Classes    []*Term
	Properties []Property

	inSecondGraph []bool // for each triple, after Split
}

// A Property is a predicate and its objects.
type Property struct {
	*Term
	Objects []Object
}

// An Object is a literal or, if IRI is set, a resource.
type Object struct {
	IRI      string
	Text     string // the literal, or the label to show beside an opaque IRI
	Lang     string
	Datatype string
	Node     *Node // says more of the resource; JSON-LD nests it
}

// isSame compares resources by their IRIs alone, and literals in full.
func (o *Object) isSame(other Object) bool {
	return o.IRI == other.IRI && (o.IRI != "" || *o == other)
}

// language returns Lang in lower case, the only form that all parsers leave alone.
func (o *Object) language() string { return strings.ToLower(o.Lang) }

// A Term is a class or a predicate.
type Term struct {
	Namespace *Namespace
	Name      string
	Key       string // its readable name in JSON-LD
	Label     string // shown beside an opaque name
	Shape     Shape
}

// IRI returns the term's full IRI.
func (t *Term) IRI() string { return t.Namespace.IRI + t.Name }

// A Shape is what a Term's objects look like in JSON.
type Shape int

// The shapes.
const (
	Class           Shape = iota // not a predicate
	Resources                    // an array of IRIs or nodes
	Text                         // a string, or an array if there are several
	Texts                        // an array of strings
	TextByLanguage               // an object with a string for each language
	TextsByLanguage              // an object with an array for each language
	Mixed                        // an array of any objects, under a key that is an IRI
)

// A Namespace is an IRI that a prefix can stand for. One without a prefix is in no
// Vocabulary, and its terms are written in full.
type Namespace struct{ Prefix, IRI string }

// The namespaces that several vocabularies use.
var (
	RDF  = &Namespace{Prefix: "rdf", IRI: rdfNamespace}
	RDFS = &Namespace{Prefix: "rdfs", IRI: "http://www.w3.org/2000/01/rdf-schema#"}
	SKOS = &Namespace{Prefix: "skos", IRI: "http://www.w3.org/2004/02/skos/core#"}

	DC      = &Namespace{Prefix: "dc", IRI: "http://purl.org/dc/elements/1.1/"}
	DCTerms = &Namespace{Prefix: "dcterms", IRI: "http://purl.org/dc/terms/"}
)

var typeTerm = &Term{Namespace: RDF, Name: "type"}

const rdfNamespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

// Add appends a resource or a literal to the node, unless it is there already.
func (n *Node) Add(predicate *Term, object Object) {
	for i := range n.Properties {
		if property := &n.Properties[i]; property.Term == predicate {
			if !slices.ContainsFunc(property.Objects, object.isSame) {
				property.Objects = append(property.Objects, object)
			}
			return
		}
	}
	n.Properties = append(n.Properties, Property{Term: predicate, Objects: []Object{object}})
}

// Walk visits the node, then those that its objects describe.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, property := range n.Properties {
		for _, object := range property.Objects {
			if object.Node != nil {
				object.Node.Walk(visit)
			}
		}
	}
}
