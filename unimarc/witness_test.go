package unimarc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestLeavesModifiersAndSeparateUnits(t *testing.T) {
	checkValues(t, map[string]string{
		extent("e", "6 f."):                                   "cri / n / nb",
		extent21("k", "12 leaves"):                            "sti / n / nb",
		extent("e", "1 vol. (60 f.)"):                         "cri / n / nc",
		extent("a", "6 f."):                                   "txt / n / nc",
		extent("a", "1 f. (2 col.)"):                          "txt / n / nb",
		extent("a", "1 f., 30 cm"):                            "txt / n / nb",
		extent21("a", "1 l., 64 l."):                          "txt / n / nc",
		extent21("a", "1 leaf, 64"):                           "txt / n / nc",
		extent21("a", "xii, 340, [1] l."):                     "txt / n / nc",
		extent21("a", "1 Bl., XII S."):                        "txt / n / nc",
		extent21("k", "1 print col."):                         "sti / n / nb",
		extent21("o", "6 picture books"):                      "txt / n / nc",
		extent21("o", "3 photo albums"):                       "sti / n / nc",
		extent21("a", "1 sheet ([4] p.)"):                     "txt / n / nb",
		extent("a", "1 feuille, 230 p."):                      "txt / n / ",
		extent21("e", "2 p. on 1 sheet"):                      "cri / n / nb",
		extent21("a", "1 digital book (200 p.)"):              "txt / c / ",
		extent("a", "1 libro hablado"):                        "spw / s / ",
		extent21("o", "6 print books"):                        "txt / n / nc",
		extent21("o", "2 puzzle books"):                       "txt / n / nc",
		extent21("j", "1 picture disc"):                       "prm / s / sd",
		extent21("k", "1 print, 1 book"):                      "sti / n / nb",
		extent21("a", "2$fmicrofilm reels"):                   "txt / h / hd",
		extent21("a", "1$fleaf"):                              "txt / n / nb",
		extent21("o", "2$fsound discs$e1 book"):               "txt / s n / sd nc",
		extent("a", "2 vol.$fmicrofilm"):                      "txt / n / nc",
		unimarcOf("e") + " ¶ 121 ## $aa##ah####":              "cri / c / ",
		unimarcOf("e") + " ¶ 121 ## $aa##ai####":              "cri /  / ",
		marc21Of("a") + " ¶ 300 ## $fonline resource$a(9 p.)": "txt / c / cr",
	})
}

func TestAContentNeedsTwoWitnessesOfItsOwn(t *testing.T) {
	for fields, want := range map[string]string{
		extent("c", "1 partition"):                                   "ntm / n / nc",
		extent("a", "300 p. (4 microfiches)"):                        " /  / ",
		extent("a", "24 p. de musique"):                              " / n / nc",
		extent("c", "24 p."):                                         " / n / nc",
		extent("c", "24 p.") + " ¶ 125 ## $aa":                       "ntm / n / nc",
		extent("k", "48 p."):                                         " / n / nc",
		extent("e", "1 partition"):                                   " / n / nc",
		extent21("e", "1 score") + " ¶ 007 qu":                       " / n / nc",
		unimarcOf("e") + "$bMusique imprimée ¶ 215 ## $a1 partition": " / n / nc",
		extent("j", "1 CD"):                                          "prm / s / sd",
		unimarcOf("j") + " ¶ 182 #1 $aa":                             "prm / ~s / ",
		extent("a", "1 vol.$ctout en ill."):                          "txt / n / nc",
		extent("a", "1 vol. (braille)"):                              " / n / nc",
		extent("a", "1 vol. (braille)") + " ¶ 106 ## $af":            "tct / n / nc",
		extent("a", "1 vol.$ctout en ill.") + " ¶ 105 ## $ay###t":    "txt sti / n / nc",

		extent21("a", "1 online resource") + " ¶ 007 cr":         " / c / cr",
		extent21("a", "1 online resource (90 p.)") + " ¶ 007 cr": "txt / c / cr",
		extent21("a", "2 microfilm reels") + " ¶ 007 hd":         " / h / hd",
	} {
		confirmed := unimarc.Describe(record(fields), unimarc.Options{ConfirmedOnly: true})
		assert.Equal(t, want, values(confirmed), fields)
	}
}

func TestTheSudocGetsTheFrenchCarrierThatIsKnown(t *testing.T) {
	for fields, want := range map[string]string{
		unimarcOf("l") + " ¶ 135 ## $adr":            "$aceb$2RDAfrCarrier",
		unimarcOf("l") + " ¶ 135 ## $adj":            "$acdi$2RDAfrCarrier",
		extent("l", "1 clé USB"):                     "$acae$2RDAfrCarrier",
		extent("l", "3 disquettes"):                  "$acdi$2RDAfrCarrier",
		extent("l", "1 carte mémoire"):               "$acba$2RDAfrCarrier",
		extent("l", "1 cartouche de disque"):         "$ace$2rdacarrier",
		extent("l", "1 clé USB ¶ 215 ## $a1 CD-ROM"): "$acde$2RDAfrCarrier",
	} {
		assert.Contains(t, changes(fields, inferring.Describe, unimarc.StyleSudoc), want, fields)
	}
}

func TestARuleIsAppliedOrReported(t *testing.T) {
	book := extent("a", "1 vol.$e1 CD")
	for _, c := range []struct{ then, fields, values, reported string }{
		{"RDAContent: [txt, spw]", extent("a", "1 vol. ¶ 215 ## $a1 CD audio"), "txt spw / n s / nc sd", ""},
		{"RDAContent: [txt, spw]", extent("a", "1 vol. ¶ 215 ## $a1 CD audio, unconfirmed"), "txt / n / nc", "“spoken word”"},
		{"RDAContent: [txt, spw]", book, "txt / n / nc", "“spoken word” for 099 $t \"x\", which does not fit"},
		{"RDAContent: [spw, txt]", book, "txt / n / nc", "“spoken word”"},
		{"RDAContent: txt, RDACarrier: sd", book, " / s / sd", "“text”"},
		{"RDAFRCarrier: cae", book, "txt / c / ", "give the rule an RDACarrier too"},
		{"RDACarrier: sd", book + " ¶ 183 ## $anc$2rdacarrier", "txt / ~n / nc", "the record’s own codes say otherwise"},
		{"RDAContent: spw", book + " ¶ 181 #1 $ai4", "~txt / n / nc", "the record’s own codes say otherwise"},
		{"RDAFRCarrier: cae", book + " ¶ 183 ## $acae$2RDAfrCarrier", "txt / ~c / ", ""},
		{"RDAFRCarrier: vca", book + " ¶ 183 ## $avcc$2RDAfrCarrier", " / ~v / ~vd", "Blu-ray"},
		{"RDAMedia: s", book + " ¶ 182 #1 $an", "txt / ~n / nc", "the record’s own codes say otherwise"},
		{"RDAContent: txt, RDACarrier: nc", book + " ¶ 181 #1 $ai4 ¶ 183 ## $anga$2RDAfrCarrier", "~txt / ~n / ~nc", ""},
	} {
		// The second rule never has its turn.
		options := rulesOf(t, fmt.Sprintf(`name: mes règles
rules:
  - {when: {099$t: x}, then: {%[1]s}}
  - {when: {099$t: x}, then: {%[1]s}}
`, c.then))
		options.Infer = true
		options.ConfirmedOnly = strings.Contains(c.fields, "unconfirmed")
		d := unimarc.Describe(record(c.fields+" ¶ 099 ## $tx"), options)
		assert.Equal(t, c.values, values(d), c.then)
		reports := slices.DeleteFunc(d.Findings, func(f unimarc.Finding) bool { return f.Rule != unimarc.RuleNotApplied })
		if c.reported == "" {
			assert.Empty(t, reports, c.then)
		} else if assert.Len(t, reports, 1, c.then) {
			assert.Contains(t, reports[0].Message.English, `the table "mes règles"`)
			assert.Contains(t, reports[0].Message.English, c.reported)
			assert.Equal(t, `099 $t "x"`, reports[0].Sides[0].String())
		}
	}
}

func TestInEachPartOnlyTheFirstRuleIsDemanded(t *testing.T) {
	options := rulesOf(t, `name: Local
rules:
  - {when: {099$t: book}, then: {RDAContent: txt, RDACarrier: nc}}
  - {when: {099$t: book}, then: {RDAContent: sti, RDACarrier: nb}}
  - {when: {099$t: kit}, then: {ResourceType: [book, audiobook-cd]}}
`)
	assert.Empty(t, rules(unimarc.Describe(record(extent("a", "1 vol.")+" ¶ 099 ## $tbook"), options)))

	codedAsABook := extent("a", "1 vol.") + " ¶ 099 ## $tkit ¶ 181 #1 $ai4 ¶ 182 #1 $an ¶ 183 ## $anc$2rdacarrier"
	var unapplied []string
	for _, finding := range unimarc.Describe(record(codedAsABook), options).Findings {
		if finding.Rule == unimarc.RuleNotApplied {
			unapplied = append(unapplied, finding.Value)
		}
	}
	assert.Equal(t, []string{"spw", "sd"}, unapplied)
}

func TestFixAppliesARuleOrGivesItsFirstReason(t *testing.T) {
	options := unimarc.FixOptions{Describe: rulesOf(t, `name: Local
rules:
  - {when: {099$t: file}, then: {RDACarrier: cr}}
  - {when: {099$t: kit}, then: {RDAContent: [txt, spw]}}`)}
	after, _ := fixOne(t, extent("a", "200 p. ¶ 099 ## $tfile"), options)
	assert.Equal(t, "181 #1 $ai#$bxxxe## ¶ 182 #1 $ab ¶ 183 #1 $acr$2rdacarrier", after)

	var reasons []string
	options.Review = func(l unimarc.Leftover) { reasons = append(reasons, l.Message.English) }
	fix(t, sample.XML(record(extent("a", "1 vol.$e1 CD ¶ 099 ## $tkit"))), options)
	require.Len(t, reasons, 1)
	assert.Contains(t, reasons[0], "give a resource type for each")
}

// mutatedRecord puts together fields that have no reason to agree.
func mutatedRecord(t *rapid.T) *marc.Record {
	pick := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "") }
	recordType := pick("a", "c", "e", "g", "i", "j", "k", "l", "m", "r")
	extents := []string{"1 vol.", "1 DVD", "1 CD", "1 disc", "1 partition", "6 f.", "1 online resource", "1 clé USB", "1 zorglub"}
	fields := []string{
		unimarcOf(recordType), pick("215 ## $a", "") + pick(extents...), pick("215 ## $a", "", "") + pick(extents...),
		pick("", "", "135 ## $adr", "105 ## $ay###t", "106 ## $at", "115 ## $ac", "126 ## $aa"),
		pick("", "", "181 #1 $ai4", "181 ## $ccop", "181 ## $ctdi$2rdacontent", "181 ## $6z01", "181 #1 $aq"),
		pick("", "", "182 #1 $ab", "182 ## $cc", "182 ## $cg", "182 ## $cs$2rdacontent", "182 ## $2rdamedia"),
		pick("", "", "183 ## $acde$2RDAfrCarrier", "183 ## $acde", "183 ## $avd", "183 ## $anc$2rdacarrier"),
		pick("", "", "", "203 ## $aTexte$célectronique"),
	}
	if rapid.Bool().Draw(t, "MARC 21") {
		fields = []string{
			marc21Of(recordType), pick("300 ## $a", "") + pick(extents...), pick("300 ## $a", "", "") + pick(extents...),
			pick("", "", "007 cr", "007 co", "007 vd", "007 sd"),
			pick("", "", "336 ## $acomputer program$2rdacontent", "336 ## $btxt", "336 ## $2rdacontent"),
			pick("", "", "337 ## $acomputer", "337 ## $bv$2rdamedia"),
			pick("", "", "338 ## $acomputer disc$2rdacarrier", "338 ## $bsd$2rdamedia"),
		}
	}
	fields = append(fields, pick("", "099 ## $tkit", "099 ## $tcd", "099 ## $tgame"))
	isNoField := func(field string) bool { return !strings.Contains(field, "$") && !strings.HasPrefix(field, "007") }
	return record(strings.Join(slices.DeleteFunc(fields, isNoField), " ¶ "))
}

func TestASecondFixChangesNothingAndTheReviewIsWhole(t *testing.T) {
	rules := rulesOf(t, `name: Local
rules:
  - {when: {099$t: kit}, then: {RDAContent: [txt, spw]}}
  - {when: {099$t: cd}, then: {RDAMedia: s}}
  - {when: {099$t: game, 182$a: b}, then: {RDAContent: cop}}
  - {when: {099$t: cd, "181": {present: true}}, then: {RDACarrier: sd}}
  - {when: {099$t: game}, unless: {"183": {present: true}}, then: {RDAMedia: c}}
`).Rules
	testkit.Check(t, func(t *rapid.T) {
		options := unimarc.FixOptions{Style: rapid.SampledFrom(unimarc.Styles()).Draw(t, "style")}
		options.Describe = unimarc.Options{Infer: true, ConfirmedOnly: rapid.Bool().Draw(t, "confirmed only")}
		options.Describe.Rules = rapid.SampledFrom([]*unimarc.Rules{nil, rules}).Draw(t, "rules")
		reviewed := map[string]bool{}
		options.Review = func(l unimarc.Leftover) { reviewed[fmt.Sprint(l.Record.Record, l.Rule)] = true }
		once, _ := fix(t, sample.XML(rapid.SliceOfN(rapid.Custom(mutatedRecord), 40, 40).Draw(t, "records")...), options)
		options.Review = nil
		twice, _ := fix(t, once, options)
		require.Equal(t, string(once), string(twice))

		for reader := marc.NewReader(bytes.NewReader(once)); ; {
			fixed, err := reader.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			require.NoError(t, err)
			for _, f := range slices.Concat(unimarc.Describe(fixed, unimarc.Options{}).Findings, unimarc.Describe(fixed, options.Describe).Findings) {
				require.True(t, f.Severity() == unimarc.Note || reviewed[fmt.Sprint(f.Record.Record, f.Rule)], "%s\n%s", f.Rule, sample.Lines(fixed))
			}
		}
	})
}
