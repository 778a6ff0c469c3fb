package rdfwrite

import (
	"slices"
	"strings"
)

// A Format is a syntax and the names that it goes by.
type Format struct {
	Name       string
	Extensions []string
	Aliases    []string
	New        func(vocabulary Vocabulary, graph string) Syntax
}

// Formats is every syntax, in the order of rdfexport's constants.
var Formats = []Format{
	{"turtle", []string{"ttl"}, nil, func(v Vocabulary, _ string) Syntax { return Turtle(v) }},
	{"ntriples", []string{"nt"}, []string{"n-triples"}, func(Vocabulary, string) Syntax { return NQuads("") }},
	{"nquads", []string{"nq"}, []string{"n-quads"}, func(_ Vocabulary, graph string) Syntax { return NQuads(graph) }},
	{"jsonld", []string{"json"}, []string{"json-ld"}, func(v Vocabulary, _ string) Syntax { return JSONLD(v) }},
	{"rdfxml", []string{"rdf", "xml"}, []string{"rdf-xml", "rdf/xml"}, func(v Vocabulary, _ string) Syntax { return RDFXML(v) }},
}

// Lookup returns the index of the format with that name or extension, or -1.
func Lookup(name string) int {
	name = strings.ToLower(name)
	return slices.IndexFunc(Formats, func(f Format) bool {
		return f.Name == name || slices.Contains(f.Extensions, name) || slices.Contains(f.Aliases, name)
	})
}

// Names returns the name of each format.
func Names() []string {
	names := make([]string, len(Formats))
	for i, format := range Formats {
		names[i] = format.Name
	}
	return names
}
