package rdfexport_test

import (
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

// largeRecord has two nodes for each of its contents, and a carrier to infer.
func largeRecord(id string, contents int) *marc.Record {
	return sample.Record("001 "+id, "181 #1 "+strings.Repeat("$ai4", contents), "182 #1 $an", "182 #1 $ab",
		"200 1# $aTitle", "215 ## $a1 vol.")
}

func TestALargeRecordIsWrittenLikeAnyOther(t *testing.T) {
	small := sample.Record("001 small", "181 #1 $ab4")
	input := sample.ISO2709(largeRecord("first", 400), small, largeRecord("a&b", 400), largeRecord("last", 60))
	options := rdfexport.Options{Profiles: allProfiles, Labels: true}
	options.Subject = "http://example.org/?a&b={001}"
	options.WorkSubject = "http://example.org/work/{001}"
	options.Describe.Infer = true
	streamed := graph(t, input, options)
	assert.Subset(t, streamed, triples("http://example.org/?a&b=first#area0-800 rdf:type isbd:C2026"))
	requireSameGraphs(t, input, options)

	// A record that gets the caller's triples is not streamed.
	options.Add = addID
	whole := graph(t, input, options)
	requireSameGraphs(t, input, options)
	isAdded := func(triple testkit.Triple) bool { return strings.HasSuffix(triple.Predicate, "/identifier") }
	assert.Len(t, whole, len(streamed)+4)
	assert.True(t, slices.Equal(streamed, slices.DeleteFunc(whole, isAdded)))
}

func TestALargeRecordKeepsItsPlaceInAnUpdate(t *testing.T) {
	small := sample.Record("001 small", "181 #1 $ab4")
	input := sample.ISO2709(small, largeRecord("large", 60), sample.Record("001 last", "181 #1 $ab4"))
	update, _ := export(t, input, rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Profiles: allProfiles})
	assert.Regexp(t, `(?s)/small#area0-1>.*/large#area0-120>.*/last#area0-1>`, string(update))
}

// A sizeWriter notes its largest write, and fails once it has taken a number of them.
type sizeWriter struct{ largest, writesLeft int }

func (w *sizeWriter) Write(data []byte) (int, error) {
	if w.writesLeft == 0 {
		return 0, io.ErrClosedPipe
	}
	w.writesLeft--
	w.largest = max(w.largest, len(data))
	return len(data), nil
}

func TestALargeRecordIsWrittenInPieces(t *testing.T) {
	write := func(format rdfexport.Format, output *sizeWriter) error {
		options := rdfexport.Options{Format: format, Base: base, Profiles: rdfexport.ProfileStatements}
		writer, err := rdfexport.NewWriter(output, options)
		require.NoError(t, err)
		return writer.Write(largeRecord("1", 1900))
	}
	for _, format := range formats {
		output := sizeWriter{writesLeft: 1000}
		require.NoError(t, write(format, &output))
		assert.Less(t, output.largest, 600<<10, format)
		assert.ErrorIs(t, write(format, &sizeWriter{writesLeft: 3}), io.ErrClosedPipe, format)
	}
}

func TestOnlyEqualStatementsShareTheirProperties(t *testing.T) {
	input := sample.ISO2709(sample.Record("001 1", "181 #1 $6z01$6z02$ai4", "181 #1 $6z01$ab4", "181 #1 $6z01$ai4",
		"182 #1 $6z01$an", "182 #1 $6z02$ab"))
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileStatements, Languages: []string{"en"}}
	assert.Subset(t, graph(t, input, options), triples(`
		ex:1#area0-1 rdfs:label "Text : unmediated"@en
		ex:1#area0-2 rdfs:label "Image : unmediated"@en
		ex:1#area0-3 rdfs:label "Text : unmediated"@en
		ex:1#area0-4 rdfs:label "Text : electronic"@en`))
}

func TestALargeRecordWithNoBaseIsReportedAsAURN(t *testing.T) {
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Profiles: rdfexport.ProfileStatements})
	require.NoError(t, err)
	require.NoError(t, writer.Write(largeRecord("1", 60)))
	assert.True(t, writer.UsedURNs())
}

// A record's own triples are written after the next record is read, in a stream or an update.
func TestTriplesThatAreWrittenLaterKeepTheirOwnTitle(t *testing.T) {
	for format, contents := range map[rdfexport.Format]int{rdfexport.NTriples: 11, rdfexport.SPARQL: 1} {
		var records []*marc.Record
		for i := range 2000 {
			id := strconv.Itoa(i)
			record := largeRecord(id, contents)
			record.Field("200").Subfields[0].Value = "Title " + id
			records = append(records, record)
		}
		options := rdfexport.Options{
			Format: format, Base: base, Profiles: rdfexport.ProfileStatements | rdfexport.ProfileIdentity,
		}
		out, _ := export(t, sample.ISO2709(records...), options)
		titles := regexp.MustCompile(`"Title (\d+)"`).FindAllSubmatch(out, -1)
		require.Equal(t, len(records), len(titles), format)
		for i, title := range titles {
			require.Equal(t, strconv.Itoa(i), string(title[1]), format)
		}
	}
}
