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
	New        func(vocabulary Vocabulary, graphs ...Graph) *Syntax
}

// Formats is every syntax, in the order of rdfexport's constants.
var Formats = []Format{
	{
		Name:       "turtle",
		Extensions: []string{"ttl"},
		New:        func(v Vocabulary, _ ...Graph) *Syntax { return Turtle(v) },
	},
	{
		Name:       "ntriples",
		Extensions: []string{"nt"},
		Aliases:    []string{"n-triples"},
		New:        func(Vocabulary, ...Graph) *Syntax { return NQuads("") },
	},
	{
		Name:       "nquads",
		Extensions: []string{"nq"},
		Aliases:    []string{"n-quads"},
		New:        func(_ Vocabulary, graphs ...Graph) *Syntax { return NQuads(graphs...) },
	},
	{
		Name:       "jsonld",
		Extensions: []string{"json"},
		Aliases:    []string{"json-ld"},
		New:        func(v Vocabulary, _ ...Graph) *Syntax { return JSONLD(v) },
	},
	{
		Name:       "rdfxml",
		Extensions: []string{"rdf", "xml"},
		Aliases:    []string{"rdf-xml", "rdf/xml"},
		New:        func(v Vocabulary, _ ...Graph) *Syntax { return RDFXML(v) },
	},
	{
		Name:       "sparql",
		Extensions: []string{"ru"},
		New:        func(_ Vocabulary, graphs ...Graph) *Syntax { return SPARQL(graphs[0]) },
	},
}

// Lookup returns the index of the format with that name, alias or extension, or -1.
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
