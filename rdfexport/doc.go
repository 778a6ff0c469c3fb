// Package rdfexport turns catalogue records into RDF with the official ISBD and
// RDA vocabularies.
//
// A [Writer] streams a whole file ([Writer.Export]) or single records
// ([Writer.Write]) as Turtle, N-Triples, N-Quads, JSON-LD or RDF/XML, in
// constant memory, or as a [SPARQL] update that keeps a triple store current.
// [Statements] gives the triples of a record as gonum values.
//
// Either way, a record goes through the same steps, which [Options] control.
// Package unimarc describes it. Each [Profile] maps the description to its own
// classes and properties. The record gets an IRI as their subject ([Subject]).
// Last, the caller may add a [Triple] or more of its own.
//
// There are no blank nodes, and the same input always gives the same bytes.
package rdfexport
