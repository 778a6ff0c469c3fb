package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/marc"
)

func TestAHarvestOfZebra(t *testing.T) {
	const allRecords = `x-pquery=@attr 1=_ALLRECORDS @attr 2=103 ""`
	assert.Contains(t, string(testkit.Read(t, root+"/"+guide)), "recordSchema=marcxml&"+allRecords+"`")
	records := sample.NewCatalogue(1).Records(230)
	url := servers.Zebra(t, records) + "?operation=searchRetrieve&recordSchema=marcxml&"
	want := area0(t, sample.XML(records...), "display")
	for _, parameters := range []string{
		"version=1.1", "version=1.2&maximumRecords=23", "version=1.2&maximumRecords=1000&recordPacking=string",
		"version=2.0", "version=2.0&maximumRecords=0&recordXMLEscaping=string",
	} {
		got := area0(t, nil, "display", url+parameters+"&"+allRecords)
		assert.Equal(t, want.stdout, got.stdout, parameters)
		assert.Contains(t, got.stderr, "230 records: ", parameters)
		assert.Zero(t, got.status, parameters)
	}

	none := area0(t, nil, "display", url+`version=1.2&query=dc.title all "aucun résultat"`)
	assert.Contains(t, none.stderr, "0 records")
	assert.Zero(t, none.status)
	refused := area0(t, nil, "display", url+"version=1.2&query=dc.colour=red")
	assert.Contains(t, refused.stderr, "Unsupported index")
	assert.Equal(t, 2, refused.status)
}

const (
	guide      = "docs/publishing.md"
	guideGraph = "https://example.org/graph"
)

// runFromGuide runs the one block of the guide that holds some words, with the addresses of local servers.
func runFromGuide(t *testing.T, dir, words, catalogueURL string, store *servers.Store) {
	t.Helper()
	var script string
	for _, block := range blocks(t, guide, "sh") {
		if strings.Contains(block, words) {
			require.Empty(t, script, words)
			script = block
		}
	}
	require.NotEmpty(t, script, words)
	login := "--silent --show-error --noproxy '*' " + store.Login + " "
	script = strings.NewReplacer(
		"https://catalogue.example.org/oai?verb=ListRecords&metadataPrefix=marcxml", catalogueURL,
		"https://store.example.org/update", login+store.URL+"/sparql-auth",
		"'https://store.example.org/data", login+"'"+store.URL+"/sparql-graph-crud-auth",
	).Replace(script)
	require.NotContains(t, script, ".example.org", "a test contacts no other host")
	output, err := shell(t, dir, script)
	require.NoError(t, err, output)
}

// changed returns a record with the 001 of another, some fields, and today's date.
func changed(old *marc.Record, fields ...string) *marc.Record {
	today := "005 " + time.Now().UTC().Format("20060102150405.0")
	return sample.Record(append([]string{"001 " + old.ID(), today}, fields...)...)
}

func TestTheGuidesJobKeepsAStoreCurrent(t *testing.T) { servers.InEachStore(t, testGuidesJob) }

func testGuidesJob(t *testing.T, store *servers.Store) {
	records := sample.NewCatalogue(1).Records(120)
	for _, record := range records {
		record.Field("005").Value = "20200105093000.0"
	}
	provider := servers.NewProvider(t, records, 50)
	dir := t.TempDir()

	// The expected graph comes from a file, with the sources that the provider is known to give.
	const base = "https://example.org/record/"
	requireFreshExport := func() {
		t.Helper()
		export := area0(t, sample.XML(records...), "export", "--to", "ntriples", "--base", base,
			"--profile", "isbd,rda,identity,links")
		want := testkit.Triples(t, []byte(export.stdout))
		for i, record := range records {
			if strings.Contains(export.stdout, "<"+base+record.ID()+">") {
				want = append(want, testkit.Triple{
					Subject:   base + record.ID(),
					Predicate: "http://www.w3.org/ns/prov#wasDerivedFrom",
					Object:    fmt.Sprint("oai:shelf.example:", i+1),
				})
			}
		}
		require.Greater(t, len(want), 500)
		store.RequireGraph(t, guideGraph, want)
	}
	night := func() {
		t.Helper()
		provider.Serve(t, records)
		runFromGuide(t, dir, "--since 3d", provider.URL, store)
		requireFreshExport()
	}

	runFromGuide(t, dir, "-X PUT", provider.URL, store)
	requireFreshExport()
	night() // nothing has changed

	for i := 0; i < 80; i += 4 {
		records[i] = changed(records[i], "181 #1 $ab4$ba2ea", "182 #1 $ag")
		records[i+1] = changed(records[i+1], "LDR 00000dam0 2200000   450 ")
		records[i+2] = changed(records[i+2], "200 1# $aSans codes")
	}
	records[3] = changed(sample.Record("001 renumbered"), "181 ## $ctxt$2rdacontent")
	night()
	assert.NotContains(t, string(testkit.Read(t, filepath.Join(dir, "update.ru"))), records[99].ID())

	records[1] = changed(records[1], "181 ## $cspw$2rdacontent")
	records = append(records, changed(sample.Record("001 new"), "182 #1 $an"))
	night()
}

func TestTheGuidesQueries(t *testing.T) { servers.InEachStore(t, testGuidesQueries) }

func testGuidesQueries(t *testing.T, store *servers.Store) {
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(filepath.Join(dir, "testdata"), os.DirFS(root+"/testdata")))
	runFromGuide(t, dir, "testdata/catalogue.txt", "", store)
	// The queries must keep to their graph.
	others := sample.XML(sample.NewCatalogue(1).Records(50)...)
	other := area0(t, others, "export", "--to", "sparql", "--graph", "urn:other", "--profile", "isbd,rda,identity")
	store.Update(t, []byte(other.stdout))

	var answers []string
	queries := blocks(t, guide, "sparql")
	prefixes := queries[0]
	for _, query := range queries[1:] {
		var rows []string
		for _, row := range store.Select(t, prefixes+query) {
			rows = append(rows, strings.ReplaceAll(strings.Join(row, ","), "https://example.org/record/", ""))
		}
		answers = append(answers, strings.Join(rows, " | "))
	}
	assert.Equal(t, []string{
		"Les saisons du marais, en braille,braille-1 | Plan en relief du jardin des plantes,map-1",
		"Les saisons du marais,audio disc",
		"disque audio,2 | feuille,1 | vidéodisque,1 | volume,3",
		"Douze duos pour flûte, avec un disque",
		"Les saisons du marais,http://data.bnf.fr/ark:/12148/cb000000000#about",
	}, answers)
}

func TestTheGuidesDatasetHasALicence(t *testing.T) {
	void := testkit.Parse(t, "turtle", []byte(blocks(t, guide, "turtle")[0]))
	assert.Len(t, void.Objects("https://example.org/dataset", "http://purl.org/dc/terms/license"), 1)
}

func TestCodeListsAsAnUpdate(t *testing.T) {
	store := servers.NewStore(t)
	skos := []string{"vocab", "skos", "--builtin", "ContentForm", "--base", "https://example.org/vocab/", "--to"}
	store.Update(t, []byte(area0(t, nil, append(skos, "sparql", "--graph", guideGraph)...).stdout))
	want := testkit.Triples(t, []byte(area0(t, nil, append(skos, "ntriples")...).stdout))
	require.NotEmpty(t, want)
	store.RequireGraph(t, guideGraph, want)
}
