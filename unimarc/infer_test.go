package unimarc_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func infer(fields string) *unimarc.Description {
	return unimarc.Describe(record(fields), unimarc.Options{Infer: true})
}

// rda writes the RDA contents, media types and carriers.
func rda(d *unimarc.Description) string {
	return listed(d.RDAContents) + " / " + listed(d.RDAMedia) + " / " + listed(d.RDACarriers)
}

func unimarcOf(recordType string) string { return label("n"+recordType) + "200 1# $aTitle" }

func marc21Of(recordType string) string {
	return "LDR 00000n" + recordType + "m a2200000 a 4500 ¶ 245 10 $aTitle"
}

// fixed returns an 008 with one code in it.
func fixed(at int, code string) string {
	return " ¶ 008 " + strings.Repeat(" ", at) + code + strings.Repeat(" ", 34-at) + "eng d"
}

func TestWhatIsInferred(t *testing.T) {
	for fields, want := range map[string]string{
		extent("a", "1 vol. (300 p.)$cill."):            "txt / n / nc",
		extent("a", "1 vol. (48 p.)$ctout en ill."):     "txt sti / n / nc",
		extent("a", "1 vol. (90 p.)$e1 disque compact"): "txt / n / nc",
		extent("a", "3 vol. en braille"):                "tct / n / nc",
		extent("a", "2 microfiches"):                    "txt / h / he",
		extent("a", "312 с."):                           "txt / n / nc",
		extent("c", "1 partition (24 p.)"):              "ntm / n / nc",
		extent("e", "1 carte"):                          "cri / n / nb",
		extent("e", "1 globe"):                          "crf / n / nr",
		extent("g", "1 DVD"):                            "tdi / v / vd",
		extent("g", "1 cass. vidéo"):                    "tdi / v / vf",
		extent("g", "1 cassette"):                       "tdi / v / vf",
		extent("g", "36 diapositives"):                  "sti / g / gs",
		extent("g", "1 bobine de film"):                 "tdi / g / mr",
		extent("i", "1 cassette"):                       "spw / s / ss",
		extent("j", "2 DISQUES COMPACTS"):               "prm / s / sd",
		extent("j", "2 disques"):                        "prm / s / sd",
		extent("j", "1 d.c."):                           "prm / s / sd",
		extent("j", "1dc"):                              "prm / s / sd",
		extent("j", "1 vinyl"):                          "prm / s / sd",
		extent("j", "1 disco sonoro"):                   "prm / s / sd",
		extent("k", "1 affiche"):                        "sti / n / nb",
		extent("r", "1 jeu"):                            "tdf / n / nr",
		extent("a", "1 DVD-ROM"):                        "txt / c / cd",
		extent("a", "1 disque optique numérique"):       "txt / c / cd",
		extent("a", "3 zorglubs"):                       "txt / n / nc",

		unimarcOf("a") + "$bRessource électronique":              "txt / c / ",
		unimarcOf("a") + " ¶ 856 4# $uhttps://example.org/toc":   "txt / n / nc",
		extent("i", "1 CD") + " ¶ 125 ## $bg":                    "snd / s / sd",
		extent("m", "1 vol. (20 p.)") + " ¶ 215 ## $a1 CD audio": "txt / n s / nc sd",

		extent21("e", "1 online resource (1 map)"):        "cri / c / cr",
		extent21("a", "1 gefaltetes Blatt"):               "txt / n / nb",
		extent21("a", "45 p.") + fixed(23, "b"):           "txt / h / he",
		extent21("a", "45 p.") + fixed(23, "o"):           "txt / c / cr",
		extent21("a", "45 p.") + fixed(23, "|"):           "txt / n / nc",
		extent21("a", "45 p.") + " ¶ 007 co cga":          "txt / n / nc",
		extent21("a", "96 p. :$bchiefly illustrations ;"): "txt sti / n / nc",
		extent21("g", "1 videodisco"):                     "tdi / v / vd",
		extent21("j", "1 disco sonoro"):                   "prm / s / sd",
	} {
		d := infer(fields)
		assert.Equal(t, want, strings.ReplaceAll(rda(d), "?", ""), fields)
		assert.True(t, d.WithoutInferred().IsEmpty(), fields)
		assert.True(t, describe(fields).IsEmpty(), "only on request")
	}
}

func TestEveryTypeOfRecordWithOneContentGetsIt(t *testing.T) {
	for recordType, want := range map[string]string{
		"a": "txt", "b": "txt", "c": "ntm", "d": "ntm", "e": "cri",
		"f": "cri", "i": "spw", "j": "prm", "k": "sti", "r": "tdf",
	} {
		assert.Equal(t, "?"+want, listed(infer(unimarcOf(recordType)).RDAContents), recordType)
	}
	assert.Equal(t, "?txt", listed(infer(marc21Of("t")).RDAContents))
	assert.True(t, infer(label("nx")+"200 #1 $aName ¶ 215 ## $a1 vol.").IsEmpty(), "an authority record")
	assert.True(t, infer(label("da")+"215 ## $a1 vol.").IsEmpty(), "a deleted record")
}

func TestInferenceFitsWhatIsRecorded(t *testing.T) {
	dvd := unimarcOf("g") + " ¶ 215 ## $a1 DVD ¶ "
	for fields, want := range map[string]string{
		dvd + "181 ## $ctdm$2rdacontent":                 "tdm / ?v / ?vd",
		dvd + "182 ## $cv$2rdamedia":                     "?tdi / v / ?vd",
		dvd + "181 ## $ctdi$2rdacontent ¶ 182 #1 $an":    "tdi / ~n / ",
		dvd + "183 ## $avf$2rdacarrier ¶ 181 #1 $aq####": "?tdi / ~v / vf",
	} {
		assert.Equal(t, want, rda(infer(fields)), fields)
	}
}

func TestAnInferredValueCarriesItsEvidence(t *testing.T) {
	d := infer(unimarcOf("g") + " ¶ 215 ## $a1 DVD (1 h 40 min)")
	assert.Equal(t, `215 $a "1 DVD"`, d.RDACarriers[0].Evidence.String())
	assert.Equal(t, "Image (moving ; 2-dimensional) : video", d.Area0("en"))
	assert.Equal(t, unimarc.Inferred, d.Contents[0].Origin, "and so does what is derived from it")
	assert.Equal(t, d.RDAMedia[0].Evidence, d.Media[0].Evidence)
}

func TestEachPartOfAKitHasItsOwnMediaType(t *testing.T) {
	d := infer(unimarcOf("m") + " ¶ 215 ## $a1 vol. (20 p.) ¶ 215 ## $a1 DVD vidéo")
	assert.Equal(t, "Text (visual) : unmediated + Image (moving ; 2-dimensional) : video", d.Area0("en"))
}

func TestStrongEvidenceAgainstARecordedValue(t *testing.T) {
	book := unimarcOf("a") + " ¶ 181 ## $ctxt$2rdacontent ¶ 182 ## $cn$2rdamedia ¶ 215 ## $a1 vol. (300 p.) ¶ "
	assert.Equal(t, []unimarc.Rule{unimarc.EvidenceMismatch}, rules(infer(book+"183 ## $anb$2rdacarrier")))
	assert.Empty(t, rules(infer(book+"183 ## $anc$2rdacarrier")))
	assert.Empty(t, rules(describe(book+"183 ## $anb$2rdacarrier")))
}

func TestALibrarysOwnRulesGoFirst(t *testing.T) {
	set, err := vocab.Parse(vocab.File{Name: "local.yaml", Data: []byte(`
name: ItemTypes
rules:
  - {when: {099$t: [cd, lp]}, unless: {995$r: {words: gift*}}, then: {RDACarrier: sd}, reason: item type}
  - {flavour: marc21, when: {099$t: kit}, then: {RDAContent: tdf}}
  - {when: {115$a/15: b, 856$u: {present: true}}, then: {RDACarrier: cr}}`)})
	require.NoError(t, err)
	options := unimarc.Options{Infer: true, Rules: unimarc.NewRules(set)}
	carriers := func(fields string) []unimarc.Value[codes.RDACarrier] {
		return unimarc.Describe(record(unimarcOf("j")+" ¶ 215 ## $a1 cassette ¶ "+fields), options).RDACarriers
	}
	for fields, want := range map[string]string{
		"099 ## $t LP ":                          "?sd",
		"099 ## $tdvd ¶ 099 ## $tcd":             "?sd",
		"099 ## $tcds":                           "?ss",
		"099 ## $tcd ¶ 995 ## $rTwo GIFTS":       "?ss",
		"115 ## $a0123456789abcdeb ¶ 856 ## $ux": "?cr",
		"115 ## $a0123456789abcdeb":              "?ss",
	} {
		assert.Equal(t, want, listed(carriers(fields)), fields)
	}
	assert.Equal(t, `099 $t "cd" (item type)`, carriers("099 ## $tcd")[0].Evidence.String())
	ofOtherFlavour := unimarc.Describe(record(unimarcOf("a")+" ¶ 099 ## $tkit"), options)
	assert.Equal(t, "?txt", listed(ofOtherFlavour.RDAContents))
	assert.True(t, slices.Contains(options.Selection().Tags, "099$t"))
}

func TestGuessHidesTheCodes(t *testing.T) {
	coded := record(extent("a", "3 zorglubs") + " ¶ 181 ## $csti$2rdacontent")
	guess, unknown := unimarc.Guess(coded, unimarc.Options{})
	assert.Equal(t, "?txt", listed(guess.RDAContents))
	assert.Equal(t, "3 zorglubs", unknown)
}
