package check

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// reportOn returns the page about an input, and the counts of its findings.
func reportOn(t *testing.T, linkTemplate string, input []byte) (html string, counts Counts) {
	t.Helper()
	link, err := ParseLink(linkTemplate)
	require.NoError(t, err)
	report := NewReport("en", unimarc.Options{}, link)
	report.SetFile("in")
	counts = Counts{}
	job := unimarc.Job[Prepared]{
		Output: io.Discard,
		Report: counts.Add,
		Append: func(out []byte, item *unimarc.Item[Prepared]) []byte {
			item.Later = report.Look(item)
			return out
		},
	}
	require.NoError(t, job.Run(t.Context(), marc.NewReader(bytes.NewReader(input))))
	var page strings.Builder
	report.Summary = job.Summary
	report.Counts = counts
	require.NoError(t, report.Write(&page))
	return page.String(), counts
}

func TestThePageStaysSmallAndTheCountsRight(t *testing.T) {
	var records []*marc.Record
	for i := range 3000 {
		records = append(records, sample.Record("001 1", fmt.Sprint("181 ## $cq", i, "$2rdacontent"), "182 ## $cn"))
	}
	html, counts := reportOn(t, "https://example.org/{001}", sample.ISO2709(records...))
	const table = `    3000  error    invalid-code
    3000  warning  missing-content
    3000  warning  missing-source
`
	assert.Equal(t, table, counts.Table("en"))
	assert.Contains(t, html, "would mend 3000 of these 9000 findings")
	assert.Contains(t, html, "the commonest 20 of 3000")
	assert.Less(t, len(html), 50_000)
}

func TestARepairedRecordIsNotCountedAsMendable(t *testing.T) {
	input := sample.ISO2709(sample.Record("001 1", "181 #1 $ai", "182 ## $cn"))
	input[4]++
	html, _ := reportOn(t, "https://example.org/{001}", input)
	assert.Contains(t, html, "would mend 0 of these 2 findings")
}

func TestLinksAreHTTPOnly(t *testing.T) {
	for _, template := range []string{"javascript:{001}", "file:///{001}", "https://example.org/", ""} {
		_, err := ParseLink(template)
		assert.Error(t, err, template)
	}
	input := sample.Lines(
		sample.Record("003 ftp://example.org/1", "182 ## $cn"),
		sample.Record("003 https://example.org/2", "182 ## $cn"))
	html, _ := reportOn(t, "{003}", input)
	assert.NotContains(t, html, "<a href=\"#Zgot", "not even a disarmed link")
	assert.NotContains(t, html, "example.org/1")
	assert.Contains(t, html, `href="https://example.org/2"`)
}
