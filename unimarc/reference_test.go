package unimarc_test

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestReferenceDisplays(t *testing.T) {
	for _, row := range slices.Concat(testkit.Table(t, "cases", "area0.tsv"), testkit.Table(t, "cases", "links.tsv")) {
		r, err := marc.NewReader(strings.NewReader(strings.ReplaceAll(row["fields"], " ¶ ", "\n"))).Read()
		require.NoError(t, err, row["case"])
		for _, lang := range []string{"en", "fr"} {
			assert.Equal(t, row[lang], unimarc.Describe(r, unimarc.Options{}).Area0(lang), row["case"])
		}
	}
}

func TestReferenceRDAToISBD(t *testing.T) {
	for _, row := range testkit.Table(t, "reference", "rda-to-isbd.tsv") {
		assert.Equal(t, "~$a"+row["form"]+"#$b"+row["qualifiers"], contents(describe("181 ## $c"+row["rda"])))
	}
}

// Every combination of codes gives what the first matching row of the table says.
func TestReferenceISBDToRDA(t *testing.T) {
	rows := testkit.Table(t, "reference", "isbd-to-rda.tsv")
	combinations := []string{""}
	for _, position := range []string{"abcdefghimz", "abc-", "ab-", "23-", "abcde-"} {
		var longer []string
		for _, start := range combinations {
			for _, code := range position {
				longer = append(longer, start+string(code))
			}
		}
		combinations = longer
	}
	for _, combination := range combinations {
		first := slices.IndexFunc(rows, func(row map[string]string) bool {
			for i, column := range []string{"form", "type", "motion", "dimensionality", "sense"} {
				if row[column] != "*" && !strings.Contains(row[column], combination[i:i+1]) {
					return false
				}
			}
			return true
		})
		var want, got string
		if first >= 0 {
			want = rows[first]["rda"]
		}
		for _, value := range describe("181 ## $a" + combination[:1] + "$b" + combination[1:]).RDAContents {
			got += cmp.Or(value.Code.Code(), path.Base(value.Code.IRI()))
		}
		assert.Equal(t, want, got, combination)
	}
}
