package rdfexport_test

import (
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

func statementsOf(t *testing.T, records []*marc.Record, options rdfexport.Options) testkit.Graph {
	var all testkit.Graph
	for _, record := range records {
		statements, err := rdfexport.Statements(record, options)
		require.NoError(t, err)
		all = append(all, testkit.GraphOf(t, statements)...)
	}
	return all
}

func TestProfilesHaveNames(t *testing.T) {
	_, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Profiles: 1 << 20})
	require.ErrorContains(t, err, "unknown profile")

	want := []string{"isbd", "rda", "statements", "bibframe", "source", "identity", "links", "schema"}
	assert.Equal(t, want, rdfexport.ProfileNames())
	parsed, err := rdfexport.ParseProfiles("Links, rda")
	require.NoError(t, err)
	assert.Equal(t, rdfexport.ProfileRDA|rdfexport.ProfileLinks, parsed)
	assert.Equal(t, "rda,links", parsed.String())
}

func TestAClassIsNotStatedWithOnlyASource(t *testing.T) {
	input := harvested("oai:shelf:1¶001 1¶183 #1 $anc$2rdacarrier")
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileISBD | rdfexport.ProfileSource}
	options.Describe.NoDerive = true
	assert.Equal(t, triples("ex:1 prov:wasDerivedFrom oai:shelf:1"), graph(t, input, options))
}
