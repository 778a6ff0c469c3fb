package rdfread

import (
	"fmt"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/area0-project/area0/internal/testkit"
)

// A w3cTest is an entry of a manifest, with the names of its files.
type w3cTest struct{ kind, action, result string }

func readManifest(t *testing.T, folder string) (base string, tests []w3cTest) {
	const manifest = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
	triples, err := Read(string(testkit.Read(t, filepath.Join(folder, "manifest.ttl"))), Turtle, Options{})
	require.NoError(t, err)
	values := map[[2]string]string{}
	for _, triple := range triples {
		values[[2]string{triple.Subject, triple.Predicate}] = triple.Object.Value
	}
	value := func(subject, predicate string) string { return values[[2]string{subject, predicate}] }
	for cell := value("", manifest+"entries"); cell != RDF+"nil"; cell = value(cell, RDF+"rest") {
		entry := value(cell, RDF+"first")
		tests = append(tests, w3cTest{
			kind:   value(entry, RDF+"type"),
			action: value(entry, manifest+"action"),
			result: value(entry, manifest+"result"),
		})
	}
	return value("", manifest+"assumedTestBase"), tests
}

// canonical returns the statements of a graph with standard names for its blank nodes.
func canonical(t *testing.T, triples []Triple) []string {
	term := func(o Object) rdf.Term {
		if !o.IsLiteral() && IsBlank(o.Value) {
			return rdf.Term{Value: fmt.Sprintf("_:b%x", o.Value)}
		}
		if o.Datatype == RDF+"XMLLiteral" { // of which only the text is kept
			o.Value = regexp.MustCompile(`<[^>]*>`).ReplaceAllString(o.Value, "")
		}
		parts := []string{o.Value, o.Datatype, strings.ToLower(o.Language)}
		return rdf.Term{Value: "<x:" + url.QueryEscape(strings.Join(parts, " ")) + ">"}
	}
	var statements []*rdf.Statement
	for _, triple := range triples {
		statements = append(statements, &rdf.Statement{
			Subject:   term(resource(triple.Subject)),
			Predicate: term(resource(triple.Predicate)),
			Object:    term(triple.Object),
		})
	}
	renamed, err := rdf.URDNA2015(nil, rdf.Deduplicate(statements))
	require.NoError(t, err)
	var lines []string
	for _, statement := range renamed {
		lines = append(lines, statement.String())
	}
	return lines
}

// nTriples reads expected triples with gonum's parser.
func nTriples(t *testing.T, text string) []Triple {
	object := func(term rdf.Term) Object {
		value, qualifier, kind, err := term.Parts()
		require.NoError(t, err)
		switch {
		case kind == rdf.Blank:
			return resource(blankPrefix + value)
		case kind == rdf.IRI:
			return resource(value)
		case qualifier == "" || qualifier[0] == '@':
			return plainLiteral(value, strings.TrimPrefix(qualifier, "@"))
		}
		return Object{Value: value, Datatype: qualifier}
	}
	var triples []Triple
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		s, err := rdf.ParseNQuad(line)
		require.NoError(t, err, line)
		triples = append(triples, Triple{
			Subject: object(s.Subject).Value, Predicate: object(s.Predicate).Value, Object: object(s.Object),
		})
	}
	return triples
}

func TestTheW3CSuites(t *testing.T) {
	for suite, syntax := range map[string]Syntax{"rdf-turtle": Turtle, "rdf-xml": RDFXML} {
		folder := testkit.Reference(t, "lists", "w3c", suite)
		base, tests := readManifest(t, folder)
		require.Greater(t, len(tests), 150)
		for _, test := range tests {
			t.Run(test.action, func(t *testing.T) {
				text := string(testkit.Read(t, filepath.Join(folder, test.action)))
				got, err := Read(text, syntax, Options{Base: base + test.action})
				if strings.Contains(test.kind, "Negative") {
					assert.ErrorContains(t, err, "line ")
					return
				}
				require.NoError(t, err)
				if test.result != "" {
					want := nTriples(t, string(testkit.Read(t, filepath.Join(folder, test.result))))
					assert.Equal(t, canonical(t, want), canonical(t, got))
				}
			})
		}
	}
}
