package rdfexport_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

const (
	base          = "http://example.org/record/"
	authorityBase = "http://example.org/authority/"
	allProfiles   = rdfexport.ProfileISBD | rdfexport.ProfileRDA |
		rdfexport.ProfileStatements | rdfexport.ProfileBIBFRAME
	entityProfiles = rdfexport.ProfileIdentity | rdfexport.ProfileLinks | rdfexport.ProfileSchema
)

var (
	formats = []rdfexport.Format{
		rdfexport.Turtle, rdfexport.NTriples, rdfexport.NQuads, rdfexport.JSONLD, rdfexport.RDFXML,
	}
	profiles = []rdfexport.Profile{
		rdfexport.ProfileISBD, rdfexport.ProfileRDA, rdfexport.ProfileStatements, rdfexport.ProfileBIBFRAME,
		entityProfiles,
	}

	// expand replaces the prefixes in a text with their IRIs.
	expand = strings.NewReplacer(
		"rdf:", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
		"rdfs:", "http://www.w3.org/2000/01/rdf-schema#",
		"skos:", "http://www.w3.org/2004/02/skos/core#",
		"isbd:", "http://iflastandards.info/ns/isbd/elements/",
		"isbdu:", "http://iflastandards.info/ns/isbd/unc/elements/",
		"form:", "http://iflastandards.info/ns/isbd/terms/contentform/",
		"qualifier:", "http://iflastandards.info/ns/isbd/terms/contentqualification/",
		"media:", "http://iflastandards.info/ns/isbd/terms/mediatype/",
		"rda:", "http://rdaregistry.info/Elements/",
		"rdaterm:", "http://rdaregistry.info/termList/",
		"bf:", "http://id.loc.gov/ontologies/bibframe/",
		"lc:", "http://id.loc.gov/vocabulary/",
		"prov:", "http://www.w3.org/ns/prov#",
		"dc:", "http://purl.org/dc/elements/1.1/",
		"dcterms:", "http://purl.org/dc/terms/",
		"bibo:", "http://purl.org/ontology/bibo/",
		"schema:", "http://schema.org/",
		"auth:", authorityBase,
		"ex:", base,
	).Replace
)

func export(t testing.TB, input []byte, options rdfexport.Options) ([]byte, unimarc.Summary) {
	t.Helper()
	var out bytes.Buffer
	writer, err := rdfexport.NewWriter(&out, options)
	require.NoError(t, err)
	require.NoError(t, writer.Export(t.Context(), marc.NewReader(bytes.NewReader(input))))
	require.NoError(t, writer.Close())
	return out.Bytes(), writer.Summary()
}

func graph(t testing.TB, input []byte, options rdfexport.Options) testkit.Graph {
	t.Helper()
	options.Format = rdfexport.NTriples
	out, _ := export(t, input, options)
	return testkit.Triples(t, out)
}

// triples reads lines of a subject, a predicate and an object, with prefixes.
func triples(lines string) testkit.Graph {
	var g testkit.Graph
	for line := range strings.Lines(expand(strings.TrimSpace(lines))) {
		parts := strings.SplitN(strings.TrimSpace(line), " ", 3)
		g = append(g, testkit.Triple{Subject: parts[0], Predicate: parts[1], Object: parts[2]})
	}
	return g
}

func catalogue(t testing.TB) []byte { return testkit.Read(t, "../testdata/catalogue.txt") }

// requireSameGraphs has other people's parsers read every serialisation.
func requireSameGraphs(t *testing.T, input []byte, options rdfexport.Options) {
	t.Helper()
	want := graph(t, input, options).Distinct()
	for _, format := range formats {
		options.Format = format
		options.Graph = ""
		if format == rdfexport.NQuads {
			options.Graph = "http://example.org/graph?a&b"
		}
		out, _ := export(t, input, options)
		got := testkit.Parse(t, format.String(), out).Distinct()
		require.Equal(t, want, got, "%v, %v", format, options.Profiles)
	}
}
