package testkit

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/piprate/json-gold/ld"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/graph/formats/rdf"
)

// A Triple holds text without escapes. A literal object is in quotes, followed
// by its language.
type Triple struct{ Subject, Predicate, Object string }

// A Graph is triples in a fixed order, with any repeats.
type Graph []Triple

// Objects returns the objects of a subject and a predicate.
func (g Graph) Objects(subject, predicate string) []string {
	var objects []string
	for _, triple := range g {
		if triple.Subject == subject && triple.Predicate == predicate {
			objects = append(objects, triple.Object)
		}
	}
	return objects
}

// Subjects returns each subject once.
func (g Graph) Subjects() []string {
	var subjects []string
	for _, triple := range g {
		subjects = append(subjects, triple.Subject)
	}
	return slices.Compact(subjects)
}

// Distinct returns the graph without repeats.
func (g Graph) Distinct() Graph { return slices.Compact(slices.Clone(g)) }

func (g Graph) sorted() Graph {
	slices.SortFunc(g, func(a, b Triple) int {
		return cmp.Or(
			cmp.Compare(a.Subject, b.Subject),
			cmp.Compare(a.Predicate, b.Predicate),
			cmp.Compare(a.Object, b.Object),
		)
	})
	return g
}

// Triples reads N-Triples or N-Quads with gonum.
func Triples(t testing.TB, data []byte) Graph {
	t.Helper()
	var statements []*rdf.Statement
	for line := range strings.Lines(string(data)) {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		statement, err := rdf.ParseNQuad(line)
		require.NoError(t, err, line)
		statements = append(statements, statement)
	}
	return GraphOf(t, statements)
}

// GraphOf returns the graph of gonum statements.
func GraphOf(t testing.TB, statements []*rdf.Statement) Graph {
	t.Helper()
	plain := func(term rdf.Term) string {
		text, qualifier, kind, err := term.Parts()
		require.NoError(t, err)
		if kind == rdf.Literal {
			return `"` + text + `"` + qualifier
		}
		return text
	}
	var g Graph
	for _, s := range statements {
		g = append(g, Triple{Subject: plain(s.Subject), Predicate: plain(s.Predicate), Object: plain(s.Object)})
	}
	return g.sorted()
}

// Parse reads a serialisation with a parser that is not ours: json-gold for
// JSON-LD, and rapper for the others.
func Parse(t testing.TB, format string, data []byte) Graph {
	t.Helper()
	if format == "jsonld" {
		return parseJSONLD(t, data)
	}
	// rapper wants a base for its standard input. It is only a name, and is never fetched.
	nquads := Pipe(t, data, "rapper", "-q", "-i", format, "-o", "nquads", "-", "http://base.invalid/")
	return Triples(t, nquads)
}

func parseJSONLD(t testing.TB, data []byte) Graph {
	t.Helper()
	var document any
	require.NoError(t, json.Unmarshal(data, &document))
	options := ld.NewJsonLdOptions("")
	options.DocumentLoader = offline{}
	dataset, err := ld.NewJsonLdProcessor().ToRDF(document, options)
	require.NoError(t, err)
	var g Graph
	for _, quad := range dataset.(*ld.RDFDataset).GetQuads("@default") {
		object := quad.Object.GetValue()
		if literal, ok := quad.Object.(ld.Literal); ok {
			object = `"` + object + `"`
			if literal.Language != "" {
				object += "@" + literal.Language
			}
		}
		g = append(g, Triple{Subject: quad.Subject.GetValue(), Predicate: quad.Predicate.GetValue(), Object: object})
	}
	return g.sorted()
}

// offline is a loader of JSON-LD contexts that refuses them all.
type offline struct{}

func (offline) LoadDocument(url string) (*ld.RemoteDocument, error) {
	return nil, fmt.Errorf("the document asks for %s", url)
}

// Registry returns the triples of the official vocabularies in the Reference folder.
func Registry(t testing.TB) Graph {
	t.Helper()
	var all []byte
	for _, name := range []string{"isbd-elements", "isbd-terms", "rda-elements", "rda-terms", "rdafr-carriers"} {
		all = append(all, Read(t, Reference(t, "reference", "registry", name+".nt.gz"))...)
	}
	return Triples(t, all)
}
