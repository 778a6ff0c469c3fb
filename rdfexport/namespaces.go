package rdfexport

import (
	"iter"
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rdfwrite"
)

// Prefixes yields the prefix and the IRI of each namespace that the terms of
// the code lists are in, as Turtle declares them.
func Prefixes() iter.Seq2[string, string] {
	return func(yield func(prefix, iri string) bool) {
		for _, namespace := range slices.Concat(isbdNamespaces(), rdaNamespaces(), locNamespaces()) {
			if !yield(namespace.Prefix, namespace.IRI) {
				return
			}
		}
	}
}

// isbdNamespaces returns the namespaces of the ISBD code lists.
func isbdNamespaces() []*rdfwrite.Namespace {
	return []*rdfwrite.Namespace{
		namespaceOf("form", codes.ContentFormValues(), codes.ContentForm.IRI),
		namespaceOf("type", codes.TypeSpecificationValues(), codes.TypeSpecification.IRI),
		namespaceOf("motion", codes.MotionValues(), codes.Motion.IRI),
		namespaceOf("dimension", codes.DimensionalityValues(), codes.Dimensionality.IRI),
		namespaceOf("sense", codes.SenseValues(), codes.Sense.IRI),
		namespaceOf("media", codes.MediaTypeValues(), codes.MediaType.IRI),
	}
}

// rdaNamespaces returns the namespaces of the RDA and RDA-FR code lists.
func rdaNamespaces() []*rdfwrite.Namespace {
	return []*rdfwrite.Namespace{
		namespaceOf("rdaco", codes.RDAContentValues(), codes.RDAContent.IRI),
		namespaceOf("rdamt", codes.RDAMediaValues(), codes.RDAMedia.IRI),
		namespaceOf("rdact", codes.RDACarrierValues(), codes.RDACarrier.IRI),
		namespaceOf("rdafr", codes.RDAFRCarrierValues(), codes.RDAFRCarrier.IRI),
	}
}

// locNamespaces returns the namespaces of the Library of Congress's code lists.
func locNamespaces() []*rdfwrite.Namespace {
	return []*rdfwrite.Namespace{
		namespaceOf("lcco", codes.RDAContentValues(), codes.RDAContent.LoCIRI),
		namespaceOf("lcmt", codes.RDAMediaValues(), codes.RDAMedia.LoCIRI),
		namespaceOf("lcct", codes.RDACarrierValues(), codes.RDACarrier.LoCIRI),
	}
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
