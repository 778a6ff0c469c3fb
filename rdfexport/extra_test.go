package rdfexport_test

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

const (
	title  = "http://purl.org/dc/terms/title"
	sameAs = "http://www.w3.org/2002/07/owl#sameAs"
)

func TestACallersTriplesReachEverySyntax(t *testing.T) {
	input := sample.XML(
		sample.Record("001 coded", "035 ## $aurn:x:1&2", "181 #1 $ai", `200 1# $a"A" \ <b> & é`),
		sample.Record("001 uncoded", "035 ## $aurn:x:3", "200 1# $aB"))
	add := func(r *marc.Record) []rdfexport.Triple {
		return []rdfexport.Triple{
			{Predicate: title, Text: r.Text("200", 'a'), Language: "fr"},
			{Predicate: title, Text: "plain"},
			{Predicate: sameAs, IRI: r.Text("035", 'a')},
		}
	}
	options := rdfexport.Options{Base: base, Profiles: allProfiles, Fields: []string{"200$a", "035"}, Add: add}
	assert.Subset(t, graph(t, input, options), testkit.Graph{
		{Subject: base + "coded", Predicate: title, Object: `""A" \ <b> & é"@fr`},
		{Subject: base + "coded", Predicate: sameAs, Object: "urn:x:1&2"},
		{Subject: base + "uncoded", Predicate: title, Object: `"B"@fr`},
	})
	requireSameGraphs(t, input, options)
}

func TestABadTripleCostsOnlyItself(t *testing.T) {
	for _, bad := range []rdfexport.Triple{
		{Predicate: "title", Text: "x"},
		{Predicate: sameAs, IRI: "urn:a> <urn:b"},
		{Predicate: title, Text: "x", Language: "a b"},
		{Predicate: title, Text: "x", IRI: "urn:x:1"},
	} {
		add := func(*marc.Record) []rdfexport.Triple {
			return []rdfexport.Triple{bad, {Predicate: title, Text: "good"}}
		}
		var out bytes.Buffer
		writer, err := rdfexport.NewWriter(&out, rdfexport.Options{Format: rdfexport.NTriples, Base: base, Add: add})
		require.NoError(t, err)
		require.ErrorContains(t, writer.Write(sample.Record("001 1")), "was left out")
		want := testkit.Graph{{Subject: base + "1", Predicate: title, Object: `"good"`}}
		assert.Equal(t, want, testkit.Triples(t, out.Bytes()))
	}
}

func TestSubjectOfARecordThatIsNotCoded(t *testing.T) {
	subject, err := rdfexport.Subject(sample.Record("001 a b"), rdfexport.Options{Base: base})
	require.NoError(t, err)
	assert.Equal(t, base+"a%20b", subject)
	_, err = rdfexport.Subject(sample.Record("001 1"), rdfexport.Options{Base: "no IRI"})
	assert.Error(t, err)
}

func TestTheInferredGraphHoldsWhatOnlyInferenceGives(t *testing.T) {
	made := sample.NewCatalogue(3)
	made.HalfCoded = true
	input := sample.ISO2709(made.Records(60)...)
	options := rdfexport.Options{Format: rdfexport.NQuads, Base: base, Labels: true}
	plain, _ := export(t, input, options)
	options.Describe = unimarc.Options{Infer: true}
	whole, summary := export(t, input, options)
	options.InferredGraph = "urn:g:inferred"
	split, _ := export(t, input, options)

	var recorded strings.Builder
	for line := range strings.Lines(string(split)) {
		if !strings.HasSuffix(line, " <urn:g:inferred> .\n") {
			recorded.WriteString(line)
		}
	}
	assert.Greater(t, summary.Inferred, 30)
	assert.Equal(t, testkit.Triples(t, plain), testkit.Triples(t, []byte(recorded.String())))
	assert.Equal(t, testkit.Triples(t, whole), testkit.Triples(t, split))
}

func TestGonumStatementsGoIntoTheInferredGraphToo(t *testing.T) {
	// The content is recorded, and the carrier can only be inferred.
	record := sample.Record("001 1", "181 ## $ctxt$2rdacontent", "215 ## $a1 vol. (120 p.)")
	statements, err := rdfexport.Statements(record, rdfexport.Options{
		Profiles:      rdfexport.ProfileBIBFRAME,
		Graph:         "urn:g:recorded",
		InferredGraph: "urn:g:inferred",
		Describe:      unimarc.Options{Infer: true},
	})
	require.NoError(t, err)
	graphs := map[string]string{}
	for _, statement := range statements {
		graphs[statement.Predicate.Value] = statement.Label.Value
	}
	assert.Equal(t, "<urn:g:recorded>", graphs[expand("<bf:content>")])
	assert.Equal(t, "<urn:g:inferred>", graphs[expand("<bf:carrier>")])
}

func TestACallersTriplesJoinTheJSONObjectOfTheirRecord(t *testing.T) {
	add := func(*marc.Record) []rdfexport.Triple { return []rdfexport.Triple{{Predicate: title, Text: "T"}} }
	out, _ := export(t, []byte("001 1\n181 #1 $ai"), rdfexport.Options{Format: rdfexport.JSONLD, Base: base, Add: add})
	var document struct {
		Records []map[string]any `json:"@graph"`
	}
	require.NoError(t, json.Unmarshal(out, &document))
	require.Len(t, document.Records, 1)
	assert.Contains(t, document.Records[0], "area0")
	assert.Contains(t, document.Records[0], title)
}

func TestEnglishIsNeverTaggedAsAnotherLanguage(t *testing.T) {
	var out bytes.Buffer
	options := rdfexport.Options{Base: base, Languages: []string{"de", "es"}, Labels: true}
	writer, err := rdfexport.NewWriter(&out, options)
	require.NoError(t, err)
	require.NoError(t, writer.Write(sample.Record("001 1", "181 #1 $ai$bxxxe", "182 #1 $an")))
	require.NoError(t, writer.Close())
	assert.NotRegexp(t, `"(Text \(|unmediated)`, out.String())
	assert.Contains(t, out.String(), `"Texto (visual) : sin mediación"@es`)
	assert.Contains(t, out.String(), `"ohne Hilfsmittel zu benutzen"@de`)
	assert.Equal(t, []string{"de"}, writer.LeftOut())

	writer, err = rdfexport.NewWriter(&out, rdfexport.Options{Base: base, Languages: []string{"fi"}})
	require.NoError(t, err)
	require.NoError(t, writer.Write(sample.Record("001 1", "181 #1 $ai")))
	assert.Equal(t, []string{"fi"}, writer.LeftOut(), "without labels too")
}
