package rdfexport_test

import (
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

const trial = "http://example.org/trial/"

// titledRecords has three records with the same codes, and four with none, of which one is deleted.
func titledRecords() []*marc.Record {
	return []*marc.Record{
		sample.Record("001 1", "181 #1 $ab"),
		sample.Record("001 2", "181 #1 $ab", "200 1# $aSpring"),
		sample.Record("001 3", "181 #1 $ab", "200 1# $aSummer"),
		sample.Record("001 0"),
		sample.Record("001 4"),
		sample.Record("001 5", "200 1# $aAutumn"),
		sample.Record("LDR 00000dam0 2200000   450 ", "001 6", "200 1# $aWinter"),
	}
}

func statementsOf(t *testing.T, records []*marc.Record, options rdfexport.Options) testkit.Graph {
	var all testkit.Graph
	for _, record := range records {
		statements, err := rdfexport.Statements(record, options)
		require.NoError(t, err)
		all = append(all, testkit.GraphOf(t, statements)...)
	}
	return all
}

func TestARowNamesAProfile(t *testing.T) {
	_, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Profiles: rdfexport.ProfileTitle})
	require.ErrorContains(t, err, "unknown profile")

	rdfexport.AddTrialProfiles(t)
	want := []string{"isbd", "rda", "statements", "bibframe", "source", "title", "careless"}
	assert.Equal(t, want, rdfexport.ProfileNames())
	parsed, err := rdfexport.ParseProfiles("Title, rda")
	require.NoError(t, err)
	assert.Equal(t, rdfexport.ProfileRDA|rdfexport.ProfileTitle, parsed)
	assert.Equal(t, "rda,title", parsed.String())
}

func TestAProfileWritesTheFieldsOfEachRecord(t *testing.T) {
	rdfexport.AddTrialProfiles(t)
	input := sample.ISO2709(titledRecords()...)
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileTitle}
	var want testkit.Graph
	for id, title := range map[string]string{"2": "Spring", "3": "Summer", "5": "Autumn"} {
		want = append(want, triples(fmt.Sprintf("ex:%s rdf:type %sTitled", id, trial))...)
		want = append(want, triples(fmt.Sprintf("ex:%s %stitle %q", id, trial, title))...)
	}
	assert.ElementsMatch(t, want, graph(t, input, options))
	assert.ElementsMatch(t, want, statementsOf(t, titledRecords(), options))

	options.Profiles |= allProfiles
	assert.Subset(t, graph(t, input, options), slices.Concat(want, triples("ex:2 rdf:type isbd:C2001")))
	requireSameGraphs(t, input, options)
}

func TestAProfileSeesNothingThatItsRowOmits(t *testing.T) {
	rdfexport.AddTrialProfiles(t)
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileCareless, Fields: []string{"200"}}
	assert.Empty(t, graph(t, sample.ISO2709(titledRecords()...), options))
	assert.Empty(t, statementsOf(t, titledRecords(), options))
}

func TestAProfileThatIsOffChangesNoOutput(t *testing.T) {
	exportAll := func() (outputs []string) {
		for _, format := range append(slices.Clone(formats), rdfexport.SPARQL) {
			options := rdfexport.Options{Format: format, Base: base, Profiles: allProfiles, Labels: true}
			outputs = append(outputs, string(write(t, options, titledRecords()...)))
		}
		return outputs
	}
	before := exportAll()
	rdfexport.AddTrialProfiles(t)
	assert.Equal(t, before, exportAll())
}

func TestAnUpdateRemovesANewProfileOnlyIfItIsOn(t *testing.T) {
	store := servers.NewStore(t)
	rdfexport.AddTrialProfiles(t)
	off := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: "http://example.org/graph/titles"}
	on := off
	on.Profiles = rdfexport.ProfileTitle
	record := sample.Record("001 1", "200 1# $aSpring")
	record.Source = "oai:shelf:1"
	titled := triples("ex:1 rdf:type " + trial + "Titled\nex:1 " + trial + `title "Spring"`)

	store.Update(t, write(t, on, record))
	store.RequireGraph(t, on.Graph, slices.Concat(titled, triples("ex:1 prov:wasDerivedFrom oai:shelf:1")))
	store.Update(t, write(t, on, &marc.Record{Deleted: true, Source: record.Source}))
	store.RequireGraph(t, on.Graph, nil)

	store.Update(t, write(t, on, record))
	store.Update(t, write(t, off, record))
	store.RequireGraph(t, on.Graph, titled)
}

func TestAClassIsNotStatedWithOnlyASource(t *testing.T) {
	input := harvested("oai:shelf:1¶001 1¶183 #1 $anc$2rdacarrier")
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileISBD | rdfexport.ProfileSource}
	options.Describe.NoDerive = true
	assert.Equal(t, triples("ex:1 prov:wasDerivedFrom oai:shelf:1"), graph(t, input, options))
}
