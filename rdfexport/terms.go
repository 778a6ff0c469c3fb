package rdfexport

import (
	"iter"
	"strings"

	"github.com/area0-project/area0/internal/rdfwrite"
)

// class returns a class. JSON-LD calls it key, and Turtle shows label in a comment.
func class(namespace *rdfwrite.Namespace, name, key, label string) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Label: label, Shape: rdfwrite.Class}
}

// link returns a property whose objects are resources.
func link(namespace *rdfwrite.Namespace, name, key, label string) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Label: label, Shape: rdfwrite.Resources}
}

// literal returns a property whose objects are text.
func literal(namespace *rdfwrite.Namespace, name, key string, shape rdfwrite.Shape) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Shape: shape}
}

// namespaceOf takes the namespace of a code list from its first term that has an IRI.
func namespaceOf[T any](prefix string, terms iter.Seq[T], iriOf func(T) string) *rdfwrite.Namespace {
	namespace := &rdfwrite.Namespace{Prefix: prefix}
	for term := range terms {
		if iri := iriOf(term); iri != "" {
			namespace.IRI = iri[:strings.LastIndexAny(iri, "/#")+1]
			break
		}
	}
	return namespace
}
