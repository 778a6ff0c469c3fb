package rdfexport_test

import (
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

func TestABadOptionIsNamedWithoutAdviceForACommandLine(t *testing.T) {
	tests := []struct {
		option  string
		options rdfexport.Options
	}{
		{"Format", rdfexport.Options{Format: 99}},
		{"Profiles", rdfexport.Options{Profiles: 1 << 20}},
		{"Languages", rdfexport.Options{Languages: []string{"no such language"}}},
		{"Base", rdfexport.Options{Base: "record/"}},
		{"Base", rdfexport.Options{Base: "http://"}},
		{"Base", rdfexport.Options{Base: base, Subject: base + "{001}"}},
		{"Subject", rdfexport.Options{Subject: base + "{035}"}},
		{"BesideRegistries", rdfexport.Options{BesideRegistries: true}},
		{"Graph", rdfexport.Options{Graph: base}},
		{"Graph", rdfexport.Options{Format: rdfexport.NQuads, Graph: "my graph"}},
		{"InferredGraph", rdfexport.Options{InferredGraph: base}},
		{"InferredGraph", rdfexport.Options{Format: rdfexport.NQuads, InferredGraph: base}},
	}
	for _, test := range tests {
		_, err := rdfexport.NewWriter(io.Discard, test.options)
		var bad *rdfexport.OptionError
		require.ErrorAs(t, err, &bad, test.option)
		assert.Equal(t, test.option, bad.Option)
		assert.NotRegexp(t, "--|shell|area0 ", err.Error())
		assert.NotRegexp(t, "--|shell|area0 ", bad.In("fr"))
	}

	_, err := rdfexport.Statements(sample.Record("001 1"), rdfexport.Options{InferredGraph: base})
	assert.ErrorIs(t, err, rdfexport.ErrNoInference)
	_, err = rdfexport.ParseFormat("pdf")
	assert.ErrorAs(t, err, new(*rdfexport.OptionError))
	_, err = rdfexport.ParseProfiles("isbd,dc")
	assert.ErrorAs(t, err, new(*rdfexport.OptionError))
}

func TestATripleErrorHasTheTripleAndItsRecord(t *testing.T) {
	triple := rdfexport.Triple{Predicate: base + "title", Text: "Été", Language: "fr_CA"}
	add := func(*marc.Record) []rdfexport.Triple { return []rdfexport.Triple{triple} }
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Add: add})
	require.NoError(t, err)
	record := sample.Record("001 1")
	record.Position.Record = 7

	var leftOut *rdfexport.TripleError
	require.ErrorAs(t, writer.Write(record), &leftOut)
	assert.Equal(t, triple, leftOut.Triple)
	assert.Equal(t, 7, leftOut.Position.Record)
}

func TestAClosedWriterSaysSo(t *testing.T) {
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{})
	require.NoError(t, err)
	require.NoError(t, writer.Close())
	assert.ErrorIs(t, writer.Write(sample.Record("001 1")), rdfexport.ErrClosed)
	assert.ErrorIs(t, writer.Export(t.Context(), endlessReader()), rdfexport.ErrClosed)
}

func TestAnInferredGraphMayHoldOnlyConfirmedValues(t *testing.T) {
	options := rdfexport.Options{Format: rdfexport.NQuads, InferredGraph: base}
	options.Describe.ConfirmedOnly = true
	_, err := rdfexport.NewWriter(io.Discard, options)
	assert.NoError(t, err)
}
