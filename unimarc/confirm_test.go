package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/unimarc"
)

func confirmedValues(fields string) string {
	return values(unimarc.Describe(record(fields), unimarc.Options{ConfirmedOnly: true}))
}

func TestEveryPartOfAReproductionIsReproduced(t *testing.T) {
	d := infer(extent21("a", "45 p.") + " ¶ 300 ## $a2 v." + fixed(23, "b"))
	assert.Equal(t, "txt / h / he", values(d))
}

func TestALibrarysOwnRuleOutweighsEveryExtent(t *testing.T) {
	options := rulesOf(t, `
name: Local
rules:
  - {when: {099$t: book}, then: {RDAContent: txt, RDACarrier: nc}}
  - {when: {extent: {unit: dvd}, 099$t: game}, then: {RDAContent: cop, RDACarrier: cd}}`)
	options.ConfirmedOnly = false
	options.Infer = true
	for fields, want := range map[string]string{
		extent("a", "1 vol.") + " ¶ 215 ## $a1 DVD ¶ 099 ## $tbook": "txt / n / nc",
		extent("g", "1 coffret (3 DVD)") + " ¶ 099 ## $tgame":       "cop / c / cd",
	} {
		d := unimarc.Describe(record(fields), options)
		assert.Equal(t, want, values(d), fields)
		assert.True(t, d.RDACarriers[0].Confirmed, fields)
	}
}

func TestAnUnknownWordBeforeAKnownUnitIsReported(t *testing.T) {
	_, unknown := unimarc.Guess(record(extent("a", "1 zorglub (120 p.)")), unimarc.Options{})
	assert.Equal(t, "1 zorglub (120 p.)", unknown)
}

func TestWhatIsConfirmedAndWhatIsNot(t *testing.T) {
	for name, c := range map[string]struct{ fields, want string }{
		"a recorded text does not confirm a default": {unimarcOf("b") + " ¶ 181 ## $ctxt$2rdacontent", "txt /  / "},
		"a conflict over the carrier is against":     {extent21("g", "1 videodisc") + " ¶ 007 vf", " /  / "},
		"an extent that is outvoted is against":      {extent21("g", "45 p.") + " ¶ 007 vd", " /  / "},
		"a second 007 is not against":                {extent21("g", "1 videodisc") + " ¶ 007 vf ¶ 007 vd", "tdi / v / vd"},
	} {
		assert.Equal(t, c.want, confirmedValues(c.fields), name)
	}
}

func TestALaterPartConfirmsTheValueOfAnEarlierOne(t *testing.T) {
	d := infer(extent("a", "1 zorglub (20 p.)") + " ¶ 215 ## $a1 vol.")
	assert.Equal(t, "txt / n / nc", values(d))
	assert.True(t, d.RDACarriers[0].Confirmed)
}

func TestAConflictInOnePartIsReportedOnce(t *testing.T) {
	d := infer(extent21("a", "2 microfiches") + " ¶ 300 ## $a1 online resource" + fixed(23, "o"))
	require.Len(t, d.Findings, 1)
	assert.Equal(t, unimarc.ConflictingEvidence, d.Findings[0].Rule)
}

func TestDisagreementsThatAreNoConflict(t *testing.T) {
	checkValues(t, map[string]string{
		// Two kinds of witness beat the type of record.
		unimarcOf("g") + "$bCD audio ¶ 215 ## $a1 CD audio": " / s / sd",
		// A scan has the extent of its original.
		extent21("a", "45 p.") + " ¶ 337 ## $bc$2rdamedia": "txt / c / ",
		// The type of record is less sure of the content on an unusual media type.
		extent21("k", "1 e-book"): "txt / c / ",
	})
}

func TestADisputedExtentRaisesNoMismatch(t *testing.T) {
	d := infer(extent21("g", "1 videodisc") + " ¶ 007 vf ¶ 538 ## $aDVD. ¶ 338 ## $bvf$2rdacarrier")
	assert.NotContains(t, rules(d), unimarc.EvidenceMismatch)
}
