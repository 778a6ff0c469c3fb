package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/unimarc"
)

// The two records have the same clues until they get a 182.
func TestAPlanThatNeededASecondScanIsNotShared(t *testing.T) {
	options := unimarc.FixOptions{Describe: rulesOf(t, `name: Local
rules:
  - {when: {099$t: game, 182$a: b}, then: {RDAContent: cop}}
`)}
	plain := extent("l", "1 CD-ROM")
	var changed []int
	options.Changed = func(f unimarc.Fixed) { changed = append(changed, f.Record.Record) }
	fix(t, sample.XML(record(plain), record(plain+" ¶ 099 ## $tgame"), record(plain)), options)
	assert.Equal(t, []int{1, 3}, changed)
}

func TestARepairDoesNotLetASecondFixApplyARule(t *testing.T) {
	options := unimarc.FixOptions{Describe: rulesOf(t, `name: Local
rules:
  - {when: {099$t: x}, unless: {182$2: rdacontent}, then: {RDAContent: spw}}
  - {when: {099$t: y}, unless: {183$2: rdacarrier}, then: {RDAMedia: s}}
`)}
	for _, fields := range []string{"099 ## $tx ¶ 182 ## $cs$2rdacontent", "099 ## $ty ¶ 183 ## $2rdacarrier"} {
		once, _ := fix(t, sample.XML(record(unimarcOf("m")+" ¶ "+fields)), options)
		twice, _ := fix(t, once, options)
		assert.Equal(t, string(once), string(twice), fields)
	}
}

func TestFixReportsNotesIfAsked(t *testing.T) {
	var reported []unimarc.Rule
	options := unimarc.FixOptions{Describe: unimarc.Options{Notes: true}}
	options.Report = func(f unimarc.Finding) { reported = append(reported, f.Rule) }
	fix(t, sample.XML(record(unimarcOf("a"))), options)
	assert.Equal(t, []unimarc.Rule{unimarc.NotCoded}, reported)
}

func TestAnAuthorityWithNoCodesIsNotLeftToACataloguer(t *testing.T) {
	_, left := fixOne(t, label("nx")+"200 #1 $aHugo", inferring)
	assert.Empty(t, left)
}

func TestADoubtHidesOnlyTheWarningOfItsOwnCode(t *testing.T) {
	input := sample.ISO2709(record(unimarcOf("a") + " ¶ 182 ## $cg ¶ 182 ## $cn"))
	copy(input, "00999") // a wrong length, so the second 182 is not repaired
	var values []string
	fix(t, input, unimarc.FixOptions{Review: func(l unimarc.Leftover) {
		if l.Rule == unimarc.MissingSource {
			values = append(values, l.Value)
		}
	}})
	assert.ElementsMatch(t, []string{"g", "n"}, values)
}

func TestTheCacheTellsSeparateUnitsApart(t *testing.T) {
	carriers := []string{}
	options := inferring
	options.Changed = func(f unimarc.Fixed) { carriers = append(carriers, f.Changes[len(f.Changes)-1].New.String()) }
	fix(t, sample.XML(record(extent21("a", "2$fmicrofilm reels")), record(extent21("a", "2$fvolumes"))), options)
	assert.Equal(t, []string{"338 ## $amicrofilm reel$bhd$2rdacarrier", "338 ## $avolume$bnc$2rdacarrier"}, carriers)
}
