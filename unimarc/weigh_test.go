package unimarc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func extent(recordType, text string) string   { return unimarcOf(recordType) + " ¶ 215 ## $a" + text }
func extent21(recordType, text string) string { return marc21Of(recordType) + " ¶ 300 ## $a" + text }

// values writes the RDA values without the mark of their origin.
func values(d *unimarc.Description) string { return strings.ReplaceAll(rda(d), "?", "") }

func checkValues(t *testing.T, cases map[string]string) {
	t.Helper()
	for fields, want := range cases {
		d := infer(fields)
		assert.Equal(t, want, values(d), fields)
		assert.NotContains(t, rules(d), unimarc.ConflictingEvidence, fields)
	}
}

func TestWordsAreReadInTheLightOfTheTypeOfRecord(t *testing.T) {
	checkValues(t, map[string]string{
		extent("g", "1 film (1 h 30 min)"):      "tdi / v / ",
		extent("k", "1 h."):                     "sti / n / nb",
		extent("i", "1 livre (6 h)"):            "spw / s / ",
		extent("j", "1 album"):                  "prm / s / ",
		extent("l", "1 CD"):                     " / c / cd",
		extent("l", "1 cartouche"):              " / c / cb",
		extent("k", "1 vinyl banner"):           "sti / n / ",
		extent("r", "1 internet hotspot"):       "tdf / n / nr",
		extent("r", "1 DVD player"):             "tdf / n / nr",
		extent("r", "1 cassette vidéo factice"): "tdf / n / nr",
		extent("r", "1 microfiche reader"):      "tdf / n / nr",
		extent("j", "2 vol. (2 h 10 min)"):      "prm / s / ",
		extent("r", "6 lames pour microscope"):  "tdf / p / pp",
		extent("e", "4 c. geogr."):              "cri / n / nb",
		extent("a", "10 cartes dépl."):          "txt / n / ",
		extent("a", "1 fichier (96 p.)"):        "txt / n / ",
		extent("a", "1 slide rule"):             "tdf / n / nr",
		extent("a", "52 min"):                   " /  / ",
		extent("a", "1 disque"):                 " /  / ",
		extent("a", "1 disque (CD-ROM)"):        "txt / c / cd",
		extent("a", "1 DVD") + " ¶ 106 ## $as":  "txt / c / cd",

		extent21("a", "cd, 520 p."):                      "txt / n / nc",
		extent21("a", "2 cd, 74 min"):                    " / s / sd",
		extent21("k", "1 teacher's poster"):              "sti / n / nb",
		extent21("j", "1 C-kasetti") + " ¶ 007 ss":       "prm / s / ss",
		extent21("g", "1 videotape") + " ¶ 007 vf":       "tdi / v / vf",
		extent21("g", "1 videotape"):                     "tdi / v / ",
		extent21("m", "1 Blu-ray disc") + fixed(26, "g"): "cop / c / cd",

		extent21("g", "1 Blu-ray disc") + " ¶ 655 #7 $aVideo games.":     "cop / c / cd",
		extent21("g", "1 DVD") + " ¶ 655 #7 $aVideo game adaptations.":   "tdi / v / vd",
		extent("a", "1 vol.") + " ¶ 608 ## $aBandes dessinées$xHistoire": "txt / n / nc",
		extent21("a", "300 p.") + " ¶ 655 #7 $aComic fiction.":           "txt / n / nc",
		extent("a", "1 vol.$céléments tactiles"):                         "txt / n / nc",
	})
}

func TestTheCarrierMayFollowTheUnitOfItsOriginal(t *testing.T) {
	checkValues(t, map[string]string{
		extent21("e", "12 maps on 1 CD-ROM"):    "cri / c / cd",
		extent21("e", "12 maps on 6 sheets"):    "cri / n / nb",
		extent21("a", "1 book on CD"):           "spw / s / sd",
		extent21("a", "3 sheets of microfiche"): "txt / h / he",
		extent21("a", "245 p. (PDF)"):           "txt / c / ",
		extent21("a", "245 p. + 1 CD-ROM"):      "txt / n / nc",
		extent21("a", "245 stran, 1 DVD"):       "txt / n / nc",
	})
}

func TestTheRecordsOwnCodesGovernItsWords(t *testing.T) {
	assert.Equal(t, "txt / c / cd", values(infer(extent("a", "1 DVD")+" ¶ 182 ## $cc$2rdamedia")))
	guess, _ := unimarc.Guess(record(extent("a", "1 DVD")+" ¶ 182 ## $cc$2rdamedia"), unimarc.Options{})
	assert.Equal(t, "tdi / v / vd", values(guess), "unless they are hidden")
}

func TestAnUnknownWordLeadsToTheCodedDataOrToSilence(t *testing.T) {
	checkValues(t, map[string]string{
		extent21("a", "1 verkkoaineisto (120 s.)") + " ¶ 007 cr":         "txt / c / cr",
		extent21("a", "Verkkoaineisto, 120 s.") + " ¶ 007 cr":            "txt / c / cr",
		extent21("a", "1 zdroj (120 s.)") + " ¶ 007 cr ¶ 530 ## $aTisk.": "txt / c / cr",
		extent21("a", "1 zorglub, 120 p.") + " ¶ 007 he":                 "txt / h / he",
		extent21("j", "1 äänilevy") + " ¶ 007 sd":                        "prm / s / sd",
		extent21("a", "1 äänilevy"):                                      "txt / n / ",
		extent21("j", "1 äänilevy"):                                      "prm / s / ",
		extent("a", "1 zorglub") + " ¶ 135 ## $adr":                      "txt / c / cr",
		marc21Of("a") + "$h[elektronický zdroj]":                         "txt /  / ",

		extent21("i", "1 Storybox") + " ¶ 007 sd" + fixed(23, "q"): "spw / s / ",
	})
}

func TestADisagreementWithAKnownCauseIsSettledByIt(t *testing.T) {
	checkValues(t, map[string]string{
		extent21("a", "2 v.") + " ¶ 533 ## $aMicrofilm.":                           "txt / h / hd",
		extent21("a", "45 p.") + " ¶ 007 he":                                       "txt / h / he",
		extent21("a", "45 p.") + " ¶ 007 ta ¶ 007 he":                              "txt / n / nc",
		extent21("a", "45 p.") + " ¶ 007 cr ¶ 533 ## $aElektronische reproductie.": "txt / c / cr",
		extent21("a", "45 p.") + " ¶ 533 ## $aPhotocopy from microfilm.":           "txt / n / nc",
		extent21("a", "2 v.") + " ¶ 533 ## $aMicrofilm.$5XX":                       "txt / n / nc",
		extent21("a", "212 p.$e1 sound disc") + " ¶ 007 sd":                        "txt / n / nc",
		extent21("g", "1 videodisc") + " ¶ 007 vd ¶ 007 vf":                        "tdi / v / vd",
		extent21("j", "1 sound disc") + " ¶ 007 cr" + fixed(23, "o"):               "prm / c / cr",
		extent21("g", "1 videodisc") + fixed(29, "a"):                              "tdi / v / vd",
		marc21Of("a") + " ¶ 007 cr ¶ 530 ## $aAlso online.":                        "txt / n / nc",
		marc21Of("a") + fixed(23, "s") + " ¶ 856 40 $uurn:x":                       "txt / c / cr",
		marc21Of("a") + fixed(23, "s") + " ¶ 856 42 $uurn:x":                       "txt / c / ",
		marc21Of("a") + fixed(23, "q") + " ¶ 856 40 $uurn:x":                       "txt / c / ",
		marc21Of("a") + fixed(23, "s") + " ¶ 856 42 $3Cover image$uurn:x":          "txt / c / ",
		extent21("i", "1 sound media player") + " ¶ 007 sd":                        "spw / s / sz",
		extent21("o", "1 kit (5 books, 1 sound disc)") + " ¶ 007 sd":               "txt / n s / nc sd",
		extent21("a", "45 p.") + " ¶ 337 ## $bh$2rdamedia ¶ 007 he":                "txt / h / he",
		extent21("i", "1 x") + " ¶ 007 sd ¶ 338 ## $aother$2rdacarrier":            "spw / s / ",
		extent21("j", "1 CD") + " ¶ 300 ## $a40 p. ¶ 337 ## $bs$2rdamedia":         "prm / s / sd",
	})
}

func TestAConflictGivesNoValueAndNamesBothSides(t *testing.T) {
	for _, c := range []struct{ fields, want, tag, first, second string }{
		{extent21("g", "1 videodisc") + " ¶ 007 vf", "tdi / v / ", "338", `300 $a "1 videodisc"`, `007/00-01 "vf"`},
		{extent("g", "1 vol. (300 p.)"), " /  / ", "182", `label/06 "g"`, `215 $a "1 vol."`},
		{extent("j", "1 DVD"), "prm /  / ", "182", `215 $a "1 DVD"`, `label/06 "j"`},
		{extent("c", "1 carte géogr."), " / n / nb", "181", `215 $a "1 carte géogr."`, `label/06 "c"`},
		{unimarcOf("a") + "$bDVD ¶ 215 ## $a200 p.", " /  / ", "182", `215 $a "p."`, `200 $b "DVD"`},
		{extent("a", "1 ressource en ligne") + " ¶ 182 #1 $an", "txt / ~n / ", "183", "unmediated", "ressource en ligne"},
	} {
		d := infer(c.fields)
		assert.Equal(t, c.want, values(d), c.fields)
		if assert.Contains(t, rules(d), unimarc.ConflictingEvidence, c.fields) {
			for _, finding := range d.Findings {
				if finding.Rule == unimarc.ConflictingEvidence {
					assert.Equal(t, c.tag, finding.Tag, c.fields)
					assert.Contains(t, finding.Message.English, c.first)
					assert.Contains(t, finding.Message.English, c.second)
				}
			}
		}
	}
}

func TestAConflictOverWhatIsRecordedIsNotReportedAsOne(t *testing.T) {
	d := infer(extent21("g", "1 videodisc") + " ¶ 007 vf ¶ 338 ## $bvd$2rdacarrier")
	assert.Equal(t, "tdi / ~v / vd", values(d))
	assert.Empty(t, d.Findings)
}

func TestTwoKindsOfWitnessConfirmAPart(t *testing.T) {
	for fields, want := range map[string]string{
		extent("a", "1 vol."):                     "txt / n / nc",
		extent("g", "1 DVD"):                      "tdi / v / vd",
		unimarcOf("a") + "$bDVD ¶ 215 ## $a1 DVD": " / v / vd",
		unimarcOf("a") + " ¶ 182 #1 $an":          " / ~n / ",

		unimarcOf("a"):                      " /  / ",
		extent("a", "1 DVD"):                " /  / ",
		extent("a", "1 globe"):              " /  / ",
		extent("a", "1 zorglub (120 p.)"):   " /  / ",
		unimarcOf("a") + " ¶ 105 ## $ay":    " /  / ",
		extent21("a", "45 p.") + " ¶ 007 c": "txt / n / nc",
		extent("j", "1 coffret (3 CD)"):     "prm / s / sd",

		// One kind is one witness, however often it speaks.
		marc21Of("a") + " ¶ 007 cr" + fixed(23, "o"): " /  / ",
		// An address is no witness.
		unimarcOf("l") + " ¶ 135 ## $ad ¶ 856 4# $uurn:x": " / c / ",
		// Two kinds beat one, which is left against them.
		extent21("g", "1 videodisc") + " ¶ 007 vf ¶ 538 ## $aDVD.": " /  / ",
	} {
		confirmed := unimarc.Describe(record(fields), unimarc.Options{ConfirmedOnly: true})
		assert.Equal(t, want, values(confirmed), fields)
		all := infer(fields)
		require.NotEmpty(t, all.RDAMedia, fields)
		assert.Equal(t, len(confirmed.RDAContents) > 0, all.RDAContents[0].Confirmed, fields)
		assert.Equal(t, all.RDAContents[0].Confirmed, all.Contents[0].Confirmed, "and so is what is derived from it")
	}
}

func rulesOf(t *testing.T, yaml string) unimarc.Options {
	set, err := vocab.Parse(vocab.File{Name: "local.yaml", Data: []byte(yaml)})
	require.NoError(t, err)
	return unimarc.Options{ConfirmedOnly: true, Rules: unimarc.NewRules(set)}
}

func TestALibrarysOwnRuleDecidesAndConfirms(t *testing.T) {
	options := rulesOf(t, `
name: Local
rules:
  - {when: {099$t: book}, then: {RDAContent: txt, RDACarrier: nc}}
  - {when: {099$t: talking}, then: {RDAContent: spw}}
  - {when: {099$t: text}, then: {RDAContent: txt}}`)
	twoParts := record(extent("a", "1 vol.") + " ¶ 215 ## $a1 CD audio ¶ 099 ## $ttext")
	all := unimarc.Describe(twoParts, unimarc.Options{Infer: true, Rules: options.Rules})
	assert.Equal(t, "txt / n s / nc sd", values(all), "the content may be that of one part")
	for fields, want := range map[string]string{
		extent("g", "1 DVD") + " ¶ 099 ## $tbook":               "txt / n / nc",
		extent("a", "1 vol.") + " ¶ 099 ## $ttalking":           "spw /  / ",
		extent("j", "1 disque compact") + " ¶ 099 ## $ttalking": "spw / s / sd",
		extent("g", "1 DVD") + " ¶ 099 ## $tbook ¶ 182 #1 $ag":  " / ~v / ",
	} {
		assert.Equal(t, want, values(unimarc.Describe(record(fields), options)), fields)
	}
}

func TestAFileOfWordsAddsALanguage(t *testing.T) {
	czech := rulesOf(t, "language: cs\nwords: {audio-disc: [zvukov* desk*], pages: [stran, strany]}")
	for fields, want := range map[string]string{
		extent("j", "2 zvukové desky"): "prm / s / sd",
		extent("a", "120 stran"):       "txt / n / nc",
	} {
		assert.Equal(t, want, values(unimarc.Describe(record(fields), czech)), fields)
		assert.True(t, unimarc.Describe(record(fields), unimarc.Options{ConfirmedOnly: true}).IsEmpty(), fields)
	}
}

func TestACorrectRecordRaisesNoMismatch(t *testing.T) {
	const object = " ¶ 336 ## $btdf$2rdacontent ¶ 337 ## $bn$2rdamedia ¶ 338 ## $bnr$2rdacarrier"
	for _, fields := range []string{
		extent21("r", "1 slide rule") + object,
		extent21("r", "1 videocassette rewinder") + object,
		extent21("m", "1 videodisc") + fixed(26, "g") + " ¶ 336 ## $bcop$2rdacontent ¶ 338 ## $bcd$2rdacarrier",
	} {
		assert.Empty(t, infer(fields).Findings, fields)
	}
}

func TestUNIMARCHoldingsAreNotCoded(t *testing.T) {
	for _, fields := range []string{"004 1", "252 ## $aBM"} {
		assert.True(t, infer(label("nc")+fields).IsEmpty(), fields)
		assert.False(t, infer(unimarcOf("c")+" ¶ "+fields).IsEmpty(), "a title shows a score")
	}
}
