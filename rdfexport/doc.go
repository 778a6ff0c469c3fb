// Package rdfexport writes the content, media type and carrier of catalogue
// records as RDF, with the official vocabularies of the standards ISBD and RDA.
//
// A [Writer] writes a whole file ([Writer.Export]) or single records
// ([Writer.Write]), in constant memory. The output is Turtle, N-Triples, N-Quads,
// JSON-LD, RDF/XML, or a [SPARQL] update that keeps a triple store current.
// [Writer.WriteDescription] writes codes that come from no record.
// [Statements] returns the triples of one record as gonum values instead.
//
// Either way, a record goes through these steps, which [Options] control:
//  1. Package unimarc reads its codes.
//  2. Each chosen [Profile], a set of classes and properties, turns them into triples.
//  3. The record gets an IRI, the subject of those triples ([Subject]).
//  4. The caller may add triples of its own ([Options.Add]).
//
// There are no blank nodes, and the same input always gives the same bytes.
// See example_test.go and example_handler_test.go for examples.
package rdfexport
