package main

import (
	"bytes"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func referenceFiles(t *testing.T, patterns ...string) (names []string) {
	for _, pattern := range patterns {
		matches, err := filepath.Glob(testkit.Reference(t, pattern))
		require.NoError(t, err)
		require.NotEmpty(t, matches, pattern)
		names = append(names, matches...)
	}
	return names
}

var (
	codedOrLabel = regexp.MustCompile(`(?m)^((18[123]|33[678]) .*\n|[\d ]{5}.....22[\d ]{5}.*\n)`)
	// notCompleted finds, in a review, the identifiers of the records that keep their gaps.
	notCompleted = regexp.MustCompile(`(?m)^\d+,([^,]*),.*,not-(added|fixed),`)
	ownURN       = regexp.MustCompile(`urn:x-area0:[0-9a-f]{32}`)
)

func TestFixOnReferenceFilesAsYazReadsThem(t *testing.T) {
	names := referenceFiles(t,
		"corpus/*.mrc", "corpus/*.xml", "corpus/quirk-*", "inference/*/*.mrc",
		"cases/files/*.mrc", "cases/files/re*.xml")
	// The comparisons use assert.True, since a diff of whole catalogues would be unreadable.
	for _, name := range names {
		input := testkit.Read(t, name)
		review := filepath.Join(t.TempDir(), "review.csv")
		fixed := area0(t, input, "fix", "--infer", "--review", review)
		require.Less(t, fixed.status, 2, fixed.stderr)
		output := []byte(fixed.stdout)
		assert.True(t, fixed.stdout == area0(t, output, "fix", "--infer").stdout, "a second run on %s", name)

		format := "marc"
		if bytes.Contains(input[:9], []byte("<")) {
			format = "marcxml"
		}
		assert.True(t, otherFields(t, format, input) == otherFields(t, format, output), "the other fields of %s", name)

		left := notCompleted.FindAllStringSubmatch(string(testkit.Read(t, review)), -1)
		isLeft := func(triple string) bool {
			return slices.ContainsFunc(left, func(row []string) bool { return strings.Contains(triple, ":"+row[1]+">") })
		}
		want := slices.DeleteFunc(triples(t, input, "--infer"), isLeft)
		assert.True(t, slices.Equal(want, slices.DeleteFunc(triples(t, output), isLeft)), "the export of %s", name)
	}
}

// otherFields returns what yaz reads in some records, without their labels and their coded fields.
func otherFields(t *testing.T, format string, records []byte) string {
	testkit.Tool(t, "yaz-marcdump")
	// Its complaints about damage are left out. They give offsets, which move.
	script := "yaz-marcdump -i " + format + " " + testkit.File(t, "in", records) + " 2>/dev/null | grep -av '^[(<]'"
	lines, _ := shell(t, ".", script)
	return codedOrLabel.ReplaceAllString(lines, "")
}

// triples returns the sorted export of some records. It leaves out the URN of a record with no identifier, since that
// is a hash of its fields.
func triples(t *testing.T, records []byte, flags ...string) []string {
	args := append([]string{"export", "--to", "nt", "--base", "urn:r:"}, flags...)
	export := area0(t, records, args...).stdout
	return slices.Sorted(strings.Lines(ownURN.ReplaceAllString(export, "")))
}

// The floors are a little under the figures that docs/inference.md gives.
func TestReferenceScores(t *testing.T) {
	for flavour, floors := range map[string][]float64{"marc21": {96, 98.5, 96}, "unimarc": {97.5, 99, 98}} {
		args := []string{testkit.Reference(t, "inference", "score.py"), "area0"}
		args = append(args, referenceFiles(t, "inference/"+flavour+"/*.mrc")...)
		scores := regexp.MustCompile(`right +([\d.]+)`).FindAllSubmatch(testkit.Pipe(t, nil, "python3", args...), -1)
		require.Len(t, scores, len(floors))
		for i, floor := range floors {
			right, err := strconv.ParseFloat(string(scores[i][1]), 64)
			require.NoError(t, err)
			assert.GreaterOrEqual(t, right, floor, flavour)
		}
	}
}

func TestARecordThatCannotBeRewrittenIsNamed(t *testing.T) {
	input := sample.ISO2709(sample.Record("001 b1", "182 ## $cn"))
	input[4]++
	got := area0(t, input, "fix")
	assert.Equal(t, string(input), got.stdout)
	assert.Contains(t, got.stderr, "record 1 (b1): warning not-fixed")
	assert.Contains(t, got.stderr, "0 changed, 1 not rewritable")
}
