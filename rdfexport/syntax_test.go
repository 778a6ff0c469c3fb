package rdfexport_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// typed returns a record whose Area 0 is typed in field 203, with any text as its qualification.
func typed(id, term string) *marc.Record {
	return &marc.Record{Label: sample.Label, Fields: []marc.Field{
		{Tag: "001", Value: id},
		{Tag: "203", Subfields: []marc.Subfield{{Code: 'a', Value: "Text"}, {Code: 'b', Value: term}}},
	}}
}

func hostileRecords() []*marc.Record {
	var records []*marc.Record
	for _, text := range []string{
		`a "b" 'c' """d`, "<a> & ]]> &amp; --> x", `back\slash \u0041 \ x`,
		"a\tb\nc\r\nd", "a\x00\x01\x02\x1b\x7fz", "a\xff\xc3z", "a\ufffe\uffff\u2028z",
		"x%20#?/{y}|^`z", "é 中 😀", "..", "a.", "-a", "_:a", "@id",
	} {
		records = append(records, typed(text, text))
	}
	return records
}

func TestSerialisationsGiveOneGraph(t *testing.T) {
	for _, profile := range append(profiles, allProfiles) {
		options := rdfexport.Options{Base: base, Profiles: profile, Labels: profile == allProfiles}
		requireSameGraphs(t, catalogue(t), options)
	}
}

func TestRecordTextStaysText(t *testing.T) {
	input := sample.ISO2709(hostileRecords()...)
	for _, subject := range []string{
		base + "{001}/id",
		"http://example.org/é?a=1&b='{001}'#it",
		"http://iflastandards.info/ns/isbd/elements/x{001}",
		"form:{001}",
		"",
	} {
		options := rdfexport.Options{Subject: subject, Profiles: rdfexport.ProfileISBD}
		assert.Len(t, graph(t, input, options).Subjects(), len(hostileRecords()))
		options.Profiles = allProfiles
		requireSameGraphs(t, input, options)
	}
}

func TestDotSegmentsDoNotLeaveTheBase(t *testing.T) {
	requireSameGraphs(t, sample.ISO2709(typed(".", "a"), typed("..", "b")), rdfexport.Options{Base: base})
}

func TestLiteralsLoseOnlyWhatXMLForbids(t *testing.T) {
	record := typed("1", "a\t\"b\"\n<&\\\x01\xffz")
	statements, err := rdfexport.Statements(record, rdfexport.Options{Base: base, Languages: []string{"en"}})
	require.NoError(t, err)
	displays := testkit.GraphOf(t, statements).Objects(base+"1", expand("isbd:P1158"))
	assert.Equal(t, []string{"\"Text (a \"b\" <&\\\ufffd\ufffdz)\"@en"}, displays)
}

func TestLocalLabelsStayText(t *testing.T) {
	const overlay = `{extends: ContentForm, terms: [{code: i, labels: {en: "a\n<x> <y> <z> . \" --> \x01 \x02"}}]}`
	set, err := vocab.Parse(vocab.File{Data: []byte(overlay)})
	require.NoError(t, err)
	describe := unimarc.Options{Wording: unimarc.NewWording(set)}
	requireSameGraphs(t, catalogue(t), rdfexport.Options{Base: base, Labels: true, Describe: describe})
}

func TestNoRecordsIsAValidDocument(t *testing.T) {
	for _, format := range formats {
		out, _ := export(t, sample.XML(), rdfexport.Options{Format: format, Labels: true})
		assert.Empty(t, testkit.Parse(t, format.String(), out), format)
	}
}

func TestJSONLDIsPlainJSON(t *testing.T) {
	out, _ := export(t, catalogue(t), rdfexport.Options{Format: rdfexport.JSONLD, Base: base})
	var document struct {
		Records []struct {
			ID        string            `json:"id"`
			Area0     map[string]string `json:"area0"`
			MediaType []string          `json:"mediaType"`
		} `json:"@graph"`
	}
	require.NoError(t, json.Unmarshal(out, &document))
	book := document.Records[0]
	assert.Equal(t, base+"book-1", book.ID)
	assert.Equal(t, "Texte (visuel) : sans médiation", book.Area0["fr"])
	assert.Equal(t, []string{expand("media:T1010")}, book.MediaType)
}
