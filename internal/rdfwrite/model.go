// Package rdfwrite writes RDF without blank nodes, one node at a time, in five
// syntaxes. IRIs must have passed iri.Check; text may be anything.
package rdfwrite

import (
	"slices"
	"strings"
)

// A Node is a subject and what is said of it.
type Node struct {
	IRI        string
	Class      *Term // or nil
	Properties []Property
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
	Text                         // one string
	TextByLanguage               // an object with a string for each language
	TextsByLanguage              // an object with an array for each language
	Mixed                        // an array of any objects, under a key that is an IRI
)

// A Namespace is an IRI that a prefix can stand for. One without a prefix is in no
// Vocabulary, and is written out.
type Namespace struct{ Prefix, IRI string }

// Type is the predicate that gives a node's class.
const Type = rdfNamespace + "type"

const rdfNamespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

// Add appends a resource or a literal to the node, unless it is there already.
func (n *Node) Add(predicate *Term, object Object) {
	for i := range n.Properties {
		property := &n.Properties[i]
		if property.Term != predicate {
			continue
		}
		for j := range property.Objects {
			if other := &property.Objects[j]; other.IRI == object.IRI && (object.IRI != "" || *other == object) {
				return
			}
		}
		property.Objects = append(property.Objects, object)
		return
	}
	// The objects of a property from before a Reset lend their memory.
	n.Properties = slices.Grow(n.Properties, 1)[:len(n.Properties)+1]
	last := &n.Properties[len(n.Properties)-1]
	last.Term, last.Objects = predicate, append(last.Objects[:0], object)
}

// Reset makes the node a new one, and keeps its memory.
func (n *Node) Reset(iri string) { n.IRI, n.Class, n.Properties = iri, nil, n.Properties[:0] }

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

// A Syntax writes the parts of a document.
type Syntax interface {
	Header() string
	// Append writes a node after another; Document mends the first.
	Append(out []byte, node *Node) []byte
	// Extend is Append for a node whose subject is that of the node just written.
	Extend(out []byte, node *Node) []byte
	// EscapeIRI returns the characters of an IRI as they are written.
	EscapeIRI(iri []byte) []byte
	Separator() string // what Append starts with, and a first node goes without
	Footer() string
}

// A Vocabulary is all that a document may use.
type Vocabulary struct {
	Terms      []*Term
	Namespaces []*Namespace // of objects
}

// namespaces returns those of the terms, then the others.
func (v Vocabulary) namespaces(withObjects bool) []*Namespace {
	var all []*Namespace
	seen := map[string]bool{}
	add := func(namespace *Namespace) {
		if !seen[namespace.Prefix] {
			seen[namespace.Prefix], all = true, append(all, namespace)
		}
	}
	for _, term := range v.Terms {
		add(term.Namespace)
	}
	for _, namespace := range v.Namespaces {
		if withObjects {
			add(namespace)
		}
	}
	return all
}

// plainIRIs is the EscapeIRI of the syntaxes that need no escape in a checked IRI.
type plainIRIs struct{}

func (plainIRIs) EscapeIRI(iri []byte) []byte { return iri }

func appendAll(out []byte, parts ...string) []byte {
	for _, part := range parts {
		out = append(out, part...)
	}
	return out
}

// language is in lower case, the only form that all parsers leave alone.
func (o Object) language() string { return strings.ToLower(o.Lang) }
