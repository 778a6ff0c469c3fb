package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/vocab"
)

// These tests hold claims that the manual makes in prose. Its examples are run in docs_test.go.

func manualPage(t *testing.T, name string) string {
	t.Helper()
	return string(testkit.Read(t, filepath.Join(root, "docs", name)))
}

// A language counts once, however many scripts or regions it has a row for.
func TestTheManualCountsLanguages(t *testing.T) {
	all := map[string]bool{}
	complete := map[string]bool{}
	rows := slices.Collect(strings.Lines(area0(t, nil, "vocab", "languages").stdout))
	for _, row := range rows[1:] {
		cells := strings.Fields(row)
		language, _, _ := strings.Cut(cells[0], "-")
		all[language] = true
		if cells[1] == "complete" {
			complete[language] = true
		}
	}
	claim := fmt.Sprintf("Labels exist in %d languages. Eight have every word of Area 0", len(all))
	assert.Contains(t, manualPage(t, "cataloguing.md"), claim)
	assert.Len(t, complete, 8)
}

// requireReadBack loads a list whose codes and labels are all typed alike, in YAML's block and flow styles.
func requireReadBack(t *testing.T, typed, want string) {
	t.Helper()
	for _, term := range []string{
		"name: A\n    code: %[1]s\n    labels:\n      en: %[1]s",
		"{name: A, code: %[1]s, labels: {en: %[1]s}}",
	} {
		source := fmt.Sprintf("name: Quoted\nterms:\n  - "+term+"\n", typed)
		set, err := vocab.Load(testkit.File(t, "quoted.yaml", []byte(source)))
		require.NoError(t, err, source)
		got := set.List("Quoted").Terms[0]
		assert.Equal(t, want, got.Code, source)
		assert.Equal(t, want, got.Labels["en"], source)
	}
}

func TestTheManualsRuleForQuotes(t *testing.T) {
	require.Contains(t, manualPage(t, "yaml.md"), "Put single quotes around any code or label that has punctuation")
	const punctuation = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
	for _, sign := range strings.Split(punctuation, "") {
		values := []string{sign + "a b " + sign + " c" + sign}
		if sign != " " { // a label cannot be blank
			values = append(values, sign)
		}
		for _, value := range values {
			requireReadBack(t, "'"+strings.ReplaceAll(value, "'", "''")+"'", value)
		}
	}
	for _, value := range []string{"no", "on", "true", "01", "1e3", "0x1F", "relié en toile"} {
		requireReadBack(t, value, value)
	}
}

func TestTheManualsTableIsImported(t *testing.T) {
	table := testkit.File(t, "shelves.csv", []byte(blocks(t, "docs/importing.md", "csv")[0]))
	got := area0(t, nil, "vocab", "import", "--name", "Shelf", table)
	assert.Contains(t, got.stdout, "- code: \"01\"\n    labels: {en: novels, fr: romans}\n")
	assert.Contains(t, got.stderr, "2 terms imported")
}

func TestExamplesAreWhereTheManualSays(t *testing.T) {
	for _, name := range []string{"marc", "unimarc", "rdfexport", "vocab", "gen"} {
		assert.Contains(t, manualPage(t, "install.md"), "`"+name+"`")
		assert.Contains(t, string(testkit.Read(t, filepath.Join(root, name, "example_test.go"))), "\nfunc Example")
	}
}
