package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/vocab"
)

// importAndGenerate returns the YAML of a list that generates at once.
func importAndGenerate(t *testing.T, input []byte, args ...string) (string, *vocab.List) {
	t.Helper()
	got := area0(t, input, append([]string{"vocab", "import", "--name", "Imported"}, args...)...)
	require.Zero(t, got.status, got.stderr)
	set, err := vocab.Parse(vocab.File{Data: []byte(got.stdout)})
	require.NoError(t, err)
	require.NoError(t, gen.Check(set, gen.Options{Package: "lists"}))
	return got.stdout, set.List("Imported")
}

func TestAListSurvivesSKOS(t *testing.T) {
	const sheet = `code;label en;libellé;definition;parent;closeMatch
01;maps;cartes;"Flat, ""mostly"".";;urn:x:1
02;plans;plans;;01;
`
	yaml, _ := importAndGenerate(t, []byte(sheet))
	list := testkit.File(t, "list.yaml", []byte(yaml))
	want := skosGraph(t, "ntriples", list)
	assert.Contains(t, want, testkit.Triple{
		Subject: vocabBase + "Imported/02", Predicate: skos + "broader", Object: vocabBase + "Imported/01",
	})
	for _, format := range []string{"ntriples", "turtle", "rdfxml", "jsonld"} {
		published := area0(t, nil, "vocab", "skos", "--base", vocabBase, "--to", format, list)
		again, _ := importAndGenerate(t, []byte(published.stdout))
		assert.Equal(t, want, skosGraph(t, "ntriples", testkit.File(t, "again.yaml", []byte(again))), format)
	}
}

func TestImportOfTheRDARegistry(t *testing.T) {
	const scheme = "http://rdaregistry.info/termList/RDAContentType"
	registry := testkit.Reference(t, "reference", "registry", "rda-terms.nt.gz")
	_, list := importAndGenerate(t, nil, "--scheme", "RDAContentType", registry)
	concepts := slices.DeleteFunc(testkit.Registry(t), func(triple testkit.Triple) bool {
		return triple.Predicate != skos+"inScheme" || triple.Object != scheme
	})
	assert.Len(t, list.Terms, len(concepts))
	at := slices.IndexFunc(list.Terms, func(term *vocab.Term) bool { return term.IRI == scheme+"/1011" })
	assert.Equal(t, "aufgeführte Musik", list.Terms[at].Labels["de"])
}

func TestImportOfISOLists(t *testing.T) {
	examples := map[string]struct{ code, label string }{
		"639-3": {code: "nob", label: "Norwegian Bokmål"},
		"4217":  {code: "EUR", label: "Euro"},
	}
	for standard, want := range examples {
		data, err := os.ReadFile("/usr/share/iso-codes/json/iso_" + standard + ".json")
		if err != nil && os.Getenv("AREA0_REQUIRE_TOOLS") == "" {
			t.Skip("iso-codes is not installed")
		}
		var entries map[string][]map[string]string
		require.NoError(t, json.Unmarshal(data, &entries))
		rows := [][]string{{"Code", "Name"}}
		for _, entry := range entries[standard] {
			rows = append(rows, []string{entry["alpha_3"], entry["name"]})
		}
		var sheet bytes.Buffer
		require.NoError(t, csv.NewWriter(&sheet).WriteAll(rows))
		_, list := importAndGenerate(t, sheet.Bytes())
		assert.Len(t, list.Terms, len(rows)-1)
		assert.Equal(t, want.label, list.Term(want.code).Labels["en"])
	}
}

func TestImportOfPublishedLists(t *testing.T) {
	folder := testkit.Reference(t, "lists")
	for _, source := range testkit.Table(t, "lists", "SOURCES.tsv") {
		if source["terms"] == "" {
			continue
		}
		_, list := importAndGenerate(t, nil, filepath.Join(folder, source["file"]),
			"--context", filepath.Join(folder, "rda-context.jsonld"),
			"--prefix", "rdact=http://rdaregistry.info/termList/RDACarrierType/")
		assert.Equal(t, source["terms"], strconv.Itoa(len(list.Terms)), source["file"])
		deprecated := slices.DeleteFunc(list.Terms, func(term *vocab.Term) bool { return term.Deprecated == "" })
		assert.Equal(t, source["deprecated"], strconv.Itoa(len(deprecated)), source["file"])
	}
}

func TestImportOfSmallCases(t *testing.T) {
	for _, folder := range []string{"cases/lists", "cases/more/lists"} {
		for _, c := range testkit.Table(t, folder, "expected.tsv") {
			args := append(strings.Fields(c["options"]), testkit.Reference(t, folder, c["file"]))
			got := area0(t, nil, append([]string{"vocab", "import", "--name", "Imported"}, args...)...)
			outcome := "refused"
			if got.status == 0 {
				_, list := importAndGenerate(t, nil, args...)
				outcome = outlineOf(list)
			}
			assert.Contains(t, strings.Split(c["terms"], " OR "), outcome, c["file"])
			// The table is older than the warning of a no-break space.
			warns := c["warns"] == "yes" || c["file"] == "nbsp-iri.nt"
			assert.Equal(t, warns, strings.Contains(got.stderr, "warning"), c["file"])
		}
	}
}

// outlineOf returns each term as code|label|deprecated|broader.
func outlineOf(list *vocab.List) string {
	var terms []string
	for _, term := range list.Terms {
		parts := []string{term.Code, cmp.Or(term.Labels["en"], term.Labels["ru"], term.Labels["fr"]), "", ""}
		if term.Deprecated != "" {
			parts[2] = "deprecated"
		}
		for _, broader := range term.Broader {
			parts[3] += broader.Key()
		}
		terms = append(terms, strings.Join(parts, "|"))
	}
	return strings.Join(terms, " ; ")
}
