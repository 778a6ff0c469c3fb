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

func TestReferenceDisplaysMatchInEnglishAndFrench(t *testing.T) {
	rows := slices.Concat(testkit.Table(t, "cases", "area0.tsv"), testkit.Table(t, "cases", "links.tsv"))
	for _, row := range rows {
		r, err := marc.NewReader(strings.NewReader(strings.ReplaceAll(row["fields"], " ¶ ", "\n"))).Read()
		require.NoError(t, err, row["case"])
		for _, lang := range []string{"en", "fr"} {
			assert.Equal(t, row[lang], unimarc.Describe(r, unimarc.Options{}).Area0(lang), row["case"])
		}
	}
}

func TestReferenceRDAContentsGiveTheirISBDCodes(t *testing.T) {
	for _, row := range testkit.Table(t, "reference", "rda-to-isbd.tsv") {
		want := "~$a" + row["form"] + "#$b" + row["qualifiers"]
		assert.Equal(t, want, contents(describe("181 ## $c"+row["rda"])))
	}
}

// isbdCombinations returns every string of a form, a type, a motion, a
// dimensionality and a sense, such as "bcb2d". A hyphen leaves one out.
func isbdCombinations() []string {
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
	return combinations
}

// rowMatches reports whether each column of the row is a * or lists its code of the combination.
func rowMatches(row map[string]string, combination string) bool {
	for i, column := range []string{"form", "type", "motion", "dimensionality", "sense"} {
		if row[column] != "*" && !strings.Contains(row[column], combination[i:i+1]) {
			return false
		}
	}
	return true
}

func TestReferenceISBDCodesGiveTheRDAContentOfTheFirstMatchingRow(t *testing.T) {
	rows := testkit.Table(t, "reference", "isbd-to-rda.tsv")
	for _, combination := range isbdCombinations() {
		var want, got string
		for _, row := range rows {
			if rowMatches(row, combination) {
				want = row["rda"]
				break
			}
		}
		for _, value := range describe("181 ## $a" + combination[:1] + "$b" + combination[1:]).RDAContents {
			// The table names a term that has no code by the end of its IRI.
			got += cmp.Or(value.Code.Code(), path.Base(value.Code.IRI()))
		}
		assert.Equal(t, want, got, combination)
	}
}
