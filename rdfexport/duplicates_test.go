package rdfexport_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func TestTwoRecordsWithOneSubject(t *testing.T) {
	const id, authority = "001 7", "LDR 00000nx  f2200000   450 "
	book := sample.Record(id, textField)
	inKoha := func(key string) *marc.Record { return sample.Record(id, textField, "999 ## $c"+key) }
	for name, c := range map[string]struct {
		format  rdfexport.Format
		records []*marc.Record
		advice  string
	}{
		"two OAI identifiers": {rdfexport.Turtle, []*marc.Record{viaOAI("1", id), viaOAI("2", id)}, "merge"},
		"two keys in Koha":    {rdfexport.SPARQL, []*marc.Record{inKoha("1"), inKoha("2")}, "{999$c}"},
		"a version between":   {rdfexport.SPARQL, []*marc.Record{inKoha("1"), book, inKoha("2")}, "{999$c}"},
		"a file between":      {rdfexport.SPARQL, []*marc.Record{viaOAI("1", id), book, viaOAI("2", id)}, "merge"},
		"two kinds":           {rdfexport.SPARQL, []*marc.Record{book, sample.Record(authority, id)}, "authority records"},
		"two versions":        {rdfexport.SPARQL, []*marc.Record{viaOAI("1", id), book, viaOAI("1", id)}, ""},
		"two subjects":        {rdfexport.SPARQL, []*marc.Record{viaOAI("1", id), viaOAI("2", "001 8")}, ""},
		"an export of a file": {rdfexport.Turtle, []*marc.Record{inKoha("1"), inKoha("2")}, ""},
	} {
		var said []string
		options := rdfexport.Options{Format: c.format, Base: base}
		options.Report = func(finding unimarc.Finding) {
			if finding.Rule == unimarc.DuplicateSubject {
				said = append(said, finding.Message.English)
			}
		}
		write(t, options, c.records...)
		if c.advice == "" {
			assert.Empty(t, said, name)
		} else if assert.Len(t, said, 1, name) {
			assert.Contains(t, said[0], "<"+base+"7>", name)
			assert.Contains(t, said[0], c.advice, name)
		}
	}
}

func TestHoldingsClaimASubjectOnlyIfTheyHaveTriples(t *testing.T) {
	holdings := sample.Record("LDR 00000nx  a2200000   4500", "001 7", "004 1", "008 "+strings.Repeat("0", 32))
	var rules []unimarc.Rule
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base}
	options.Report = func(finding unimarc.Finding) { rules = append(rules, finding.Rule) }
	write(t, options, sample.Record("001 7", textField), holdings)
	assert.NotContains(t, rules, unimarc.DuplicateSubject)

	options.Add = addID
	write(t, options, sample.Record("001 7", textField), holdings)
	assert.Contains(t, rules, unimarc.DuplicateSubject)
}
