package rdfexport_test

import (
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func TestSubjects(t *testing.T) {
	for _, c := range []struct {
		template, fields, want string
		reported               bool
	}{
		{base + "{001}", `001  a b>"é/~`, base + "a%20b%3E%22%C3%A9%2F~", false},
		{base + "{035$a}/{001}#it", "001 1\n035 ## $9x$a(PPN)2", base + "%28PPN%292/1#it", false},
		{"{003}/id", "001 1\n003 http://example.org/ark:/1", "http://example.org/ark:/1/id", false},
		{"{003}/id", "001 1\n003 FR-751", "urn:x-area0:1", true},
		{base + "{035$a}", "001 1\n003 https://example.org/3", "https://example.org/3", true},
		{base + "{001}", "009 https://example.org/9", "https://example.org/9", true},
		{"", "001 1\n009 http://example.org/9\n003 http://example.org/3", "http://example.org/3", false},
		{"", "001 1\n003 http://example.org/a b\n009 http://example.org/9", "http://example.org/9", false},
		{"", "001 a:b", "urn:x-area0:a%3Ab", false},
	} {
		reported := false
		report := func(f unimarc.Finding) { reported = reported || f.Rule == unimarc.MissingIdentifier }
		options := rdfexport.Options{Subject: c.template, Report: report}
		assert.Equal(t, []string{c.want}, graph(t, []byte(c.fields+"\n182 ## $an"), options).Subjects())
		assert.Equal(t, c.reported, reported, c.want)
	}
}

func TestARecordWithNoIdentifierIsNamedByAllItsFields(t *testing.T) {
	subjects := map[string]bool{}
	for _, titles := range [][]string{{"Été", " E\u0301te\u0301 "}, {"Hiver"}} {
		var same []string
		for _, title := range titles {
			for _, encode := range sample.Encoders {
				input := encode(sample.Record("182 ## $an", "517 1# $a"+title))
				same = append(same, graph(t, input, rdfexport.Options{Base: base}).Subjects()...)
			}
		}
		for _, subject := range same {
			assert.Regexp(t, "^urn:x-area0:[0-9a-f]{32}$", subject)
			assert.Equal(t, same[0], subject)
			subjects[subject] = true
		}
	}
	assert.Len(t, subjects, 2)
}

// Users store these subjects. The value is the one that earlier releases give.
func TestTheHashOfARecordNeverChanges(t *testing.T) {
	subject, err := rdfexport.Subject(sample.Record("182 ## $an", "517 1# $aÉté"), rdfexport.Options{})
	require.NoError(t, err)
	assert.Equal(t, "urn:x-area0:bbb8b22aa9dba03a24f24d369f3a7bce", subject)
}

func TestBadOptionsAreRefusedWithAnExample(t *testing.T) {
	for _, options := range []rdfexport.Options{
		{Base: "record/"},
		{Base: "http://example.org/a b/"},
		{Base: "http://"},
		{Base: "http://example.org/{001}"},
		{Base: base, Subject: base + "{001}"},
		{Subject: base},
		{Subject: base + "{001"},
		{Subject: base + "{title}"},
		{Subject: base + "{200}"},
		{Subject: "id/{001}"},
		{Subject: base + "#{001}#"},
		{Graph: base},
		{Graph: "a graph", Format: rdfexport.NQuads},
	} {
		_, err := rdfexport.NewWriter(io.Discard, options)
		require.Error(t, err, "%+v", options)
		assert.ErrorContains(t, err, "https://example.org/")
	}
	_, err := rdfexport.ParseProfiles("isbd,marc")
	assert.ErrorContains(t, err, "for example isbd,rda")
}
