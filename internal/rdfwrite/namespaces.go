package rdfwrite

import (
	"iter"
	"strings"

	"github.com/area0-project/area0/generated/codes"
)

// What both the export and the vocabulary use.
var (
	SKOS      = &Namespace{"skos", "http://www.w3.org/2004/02/skos/core#"}
	PrefLabel = &Term{Namespace: SKOS, Name: "prefLabel", Key: "prefLabel", Shape: TextByLanguage}
	Notation  = &Term{Namespace: SKOS, Name: "notation", Key: "notation", Shape: Text}
)

// ISBDTerms returns the namespaces of the ISBD code lists.
func ISBDTerms() []*Namespace {
	return []*Namespace{
		namespaceOf("form", codes.ContentFormValues(), codes.ContentForm.IRI),
		namespaceOf("type", codes.TypeSpecificationValues(), codes.TypeSpecification.IRI),
		namespaceOf("motion", codes.MotionValues(), codes.Motion.IRI),
		namespaceOf("dimension", codes.DimensionalityValues(), codes.Dimensionality.IRI),
		namespaceOf("sense", codes.SenseValues(), codes.Sense.IRI),
		namespaceOf("media", codes.MediaTypeValues(), codes.MediaType.IRI),
	}
}

// RDATerms returns the namespaces of the RDA and RDA-FR code lists.
func RDATerms() []*Namespace {
	return []*Namespace{
		namespaceOf("rdaco", codes.RDAContentValues(), codes.RDAContent.IRI),
		namespaceOf("rdamt", codes.RDAMediaValues(), codes.RDAMedia.IRI),
		namespaceOf("rdact", codes.RDACarrierValues(), codes.RDACarrier.IRI),
		namespaceOf("rdafr", codes.RDAFRCarrierValues(), codes.RDAFRCarrier.IRI),
	}
}

// LoCTerms returns the namespaces of the Library of Congress's code lists.
func LoCTerms() []*Namespace {
	return []*Namespace{
		namespaceOf("lcco", codes.RDAContentValues(), codes.RDAContent.LoCIRI),
		namespaceOf("lcmt", codes.RDAMediaValues(), codes.RDAMedia.LoCIRI),
		namespaceOf("lcct", codes.RDACarrierValues(), codes.RDACarrier.LoCIRI),
	}
}

func namespaceOf[T any](prefix string, terms iter.Seq[T], iriOf func(T) string) *Namespace {
	namespace := &Namespace{Prefix: prefix}
	for term := range terms {
		if iri := iriOf(term); iri != "" {
			namespace.IRI = iri[:strings.LastIndexAny(iri, "/#")+1]
			break
		}
	}
	return namespace
}
