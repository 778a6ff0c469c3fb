package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestAGuesserAgreesWithGuess(t *testing.T) {
	guesser := unimarc.NewGuesser(unimarc.Options{})
	records := append(sample.NewCatalogue(1).Records(300),
		sample.Record("001 a", "200 1# $aA", "215 ## $a3 zorglubs"),
		sample.Record("001 b", "200 1# $aB", "215 ## $a2 schmilblicks"),
		sample.Record("001 d", "245 10 $aD", "300 ## $a1 videodisc"),
		sample.Record("001 c", "200 1# $aC", "215 ## $a1 microfiche"))
	for _, record := range records {
		want, wantExtent := unimarc.Guess(record, unimarc.Options{})
		got, gotExtent := guesser.Guess(record)
		assert.Equal(t, wantExtent, gotExtent)
		assert.Equal(t, want.RDAContents, got.RDAContents)
		assert.Equal(t, want.RDAMedia, got.RDAMedia)
		assert.Equal(t, want.RDACarriers, got.RDACarriers)
	}
}

func TestAConflictNamesTheEvidenceOfBothSides(t *testing.T) {
	record := sample.Record("001 1", "200 1# $aTitle", "215 ## $a1 disque sonore")
	record.Label = "00000ngm0 2200000   450 "
	record.Flavour = marc.UNIMARC
	findings := unimarc.Describe(record, unimarc.Options{Infer: true}).Findings
	require.NotEmpty(t, findings)
	want := [2]unimarc.Evidence{{Place: "label/06", Text: "g"}, {Place: "215 $a", Text: "1 disque sonore"}}
	assert.Equal(t, want, findings[0].Sides)
}
