package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"os"
	"slices"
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
	yaml, _ := importAndGenerate(t, []byte("code;label en;libellé;definition;parent;closeMatch\n01;maps;cartes;\"Flat, \"\"mostly\"\".\";;urn:x:1\n02;plans;plans;;01;\n"))
	want := skosGraph(t, "ntriples", testkit.File(t, "list.yaml", []byte(yaml)))
	assert.Contains(t, want, testkit.Triple{Subject: vocabBase + "Imported/02", Predicate: skos + "broader", Object: vocabBase + "Imported/01"})
	for _, format := range []string{"ntriples", "jsonld"} {
		published := area0(t, nil, "vocab", "skos", "--base", vocabBase, "--to", format, testkit.File(t, "list.yaml", []byte(yaml)))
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
	for standard, want := range map[string][2]string{"639-3": {"nob", "Norwegian Bokmål"}, "4217": {"EUR", "Euro"}} {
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
		assert.Equal(t, want[1], list.Term(want[0]).Labels["en"])
	}
}

func TestSKOSCanStandBesideTheRegistries(t *testing.T) {
	registry := testkit.Registry(t)
	clashes := func(args ...string) (n int) {
		official := map[[2]string]string{}
		for _, triple := range registry {
			if triple.Predicate == skos+"prefLabel" {
				official[[2]string{triple.Subject, strings.ToLower(triple.Object[strings.LastIndex(triple.Object, `"`):])}] = triple.Object
			}
		}
		for _, triple := range skosGraph(t, "ntriples", args...) {
			if triple.Predicate == skos+"prefLabel" {
				if other := official[[2]string{triple.Subject, triple.Object[strings.LastIndex(triple.Object, `"`):]}]; other != "" && !strings.EqualFold(other, triple.Object) {
					n++
				}
			}
		}
		return n
	}
	assert.Positive(t, clashes())
	assert.Zero(t, clashes("--beside-registries"))
}
