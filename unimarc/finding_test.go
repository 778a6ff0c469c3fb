package unimarc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestEachRuleAndANearMiss(t *testing.T) {
	const text, unmediated = "181 #1 $ai4$bxxxe## ¶ ", " ¶ 182 #1 $an"
	for _, c := range []struct {
		rule         unimarc.Rule
		place        string
		raises, fine string
	}{
		{unimarc.InvalidCode, "181 $a/0", "181 #1 $aq4", "181 #1 $aI4"},
		{unimarc.InvalidCode, "181 $a/0", "181 #1 $atdi", "181 #1 $ctdi"},
		{unimarc.InvalidCode, "181 $a/1", "181 #1 $ai7", "181 #1 $ai|"},
		{unimarc.InvalidCode, "181 $b/1", "181 #1 $ab4$ba2ea", "181 #1 $ab4$bxa2ea"},
		{unimarc.InvalidCode, "181 $b/6", "181 #1 $ai4$bxxxe##a", "181 #1 $ai4$bxxxe###"},
		{unimarc.InvalidCode, "181 $b", "181 #1 $bxxxe##", "181 #1 $bxxxe##$ai"},
		{unimarc.InvalidCode, "181 $c", "181 ## $ctext", "181 ## $cTXT"},
		{unimarc.InvalidCode, "182 $a", "182 ## $as", "182 ## $cs"},
		{unimarc.InvalidCode, "183 $a", "183 ## $anq", "183 ## $anc"},
		{unimarc.EmptyField, "182", "182 ## $6z01$a $2rdamedia", "182 ## $6z01$a $cn"},
		{unimarc.EmptyField, "181", "181 ## $6z01", "145 ## $6z01 ¶ 200 ## $aTitle"},
		{unimarc.ContentMismatch, "181 $c", text + "181 ## $ctct", "181 #1 $ai4 ¶ 181 ## $ctct"},
		{unimarc.ContentMismatch, "181 $c", text + "181 ## $ccod", text + "181 ## $cxxx$czzz"},
		{unimarc.ContentMismatch, "181 $c", "181 ## $af$csti", "181 ## $am$csti"},
		{unimarc.ContentMismatch, "203 $a", text + "203 ## $aImage", text + "203 ## $aTexte"},
		{unimarc.MediaMismatch, "182 $c", "182 ## $ac ¶ 182 ## $cc", "182 ## $ab ¶ 182 ## $cc$cz"},
		{unimarc.MediaMismatch, "182 $c", "182 ## $an ¶ 182 ## $cv", "182 ## $am ¶ 182 ## $cv"},
		{unimarc.MediaMismatch, "203 $c", "182 ## $an ¶ 203 ## $aText$caudio", "182 ## $cs ¶ 203 ## $aText$caudio"},
		{unimarc.CarrierMismatch, "183 $a", "182 ## $an ¶ 183 ## $asd", "182 ## $an ¶ 183 ## $azu"},
		{unimarc.CarrierMismatch, "183 $a", "182 ## $cv ¶ 183 ## $anga", "182 ## $am ¶ 183 ## $anga"},
		{unimarc.CarrierMismatch, "283 $a", "183 ## $anc ¶ 283 ## $asheet", "183 ## $anga ¶ 283 ## $avolume"},
		{unimarc.Unlinked, "181", "181 ## $6z01$ai ¶ 181 ## $ag ¶ 182 ## $6z01$an ¶ 182 ## $6z02$aa", "181 ## $ag ¶ 182 ## $6z01$an ¶ 182 ## $6z02$aa"},
		{unimarc.ShiftedCode, "181 $b/2", "181 ## $ai$bxxe###", "181 ## $ai$bxxxe"},
		{unimarc.MissingSource, "183 $a", "183 ## $anc", "182 ## $an"},
		{unimarc.WrongSource, "182 $2", "182 ## $cn$2rdacontent", "182 ## $cn$2RDA-FRmedia"},
		{unimarc.WrongSource, "183 $2", "183 ## $anga$2rdacarrier", "183 ## $anga$2RDAfrCarrier"},
		{unimarc.UnknownSource, "181 $2", "181 ## $ctxt$2onix", "181 ## $ai$2onix"},
		{unimarc.UnknownTerm, "203 $a", "203 ## $aLivre", "203 ## $aPAROLE ENONCEE."},
		{unimarc.UnknownTerm, "283 $a", "283 ## $abrique", "283 ## $adisque audio"},
		{unimarc.UnknownTerm, "336 $a", marc21 + "336 ## $abook", marc21 + "336 ## $abook$btxt"},
		{unimarc.NotDefinedIn145, "145 $a/1", "145 ## $ai4", "145 ## $ai#"},
		{unimarc.NotDefinedIn145, "145 $a/0", "145 ## $am", "181 ## $am"},
		{unimarc.QualifierNotApplicable, "181 $b/2", "181 ## $ae$bxx3e##", "181 ## $ab$bxx3e##"},
		{unimarc.RecordTypeMismatch, "LDR/6", label("nj") + "181 ## $ai", label("nj") + "181 ## $ai$ad"},
		{unimarc.RecordTypeMismatch, "LDR/6", label("nr") + "181 ## $ai", label("nr") + "181 ## $az"},
		{unimarc.RecordTypeMismatch, "LDR/6", label("nx") + "183 ## $anc", label("nm") + "181 ## $ai"},
		{unimarc.MissingContent, "181", "183 ## $anc", "183 ## $anc ¶ 203 ## $aText"},
		{unimarc.MissingMedia, "182", "181 ## $ai", "181 ## $ai ¶ 183 ## $anc"},
		{unimarc.MissingMedia, "182", "181 ## $ai", "145 ## $ai"},
		{unimarc.Length, "181 $b", "181 ## $ai4$bxxxe", text + "182 ## $an"},
		{unimarc.Indicator, "181", "181 #7 $ai4", "181 #0 $ai4"},
		{unimarc.Indicator, "145", "145 #1 $ai", "145 0# $ai"},
		{unimarc.LinkForm, "181 $6", "181 ## $601$ai4", "181 ## $6z01182$ai4"},
		{unimarc.RepeatedSubfield, "182 $a", "182 ## $an$ab", "181 ## $ctxt$csti"},
		{unimarc.UnknownSubfield, "182 $x", "182 ## $an$xy", "182 ## $an$9y"},
		{unimarc.NotCoded, "", "200 ## $aTitle", "200 ## $aTitle" + unmediated},
	} {
		t.Run(string(c.rule), func(t *testing.T) {
			var places []string
			for _, finding := range describe(c.raises).Findings {
				if finding.Rule == c.rule {
					places = append(places, finding.Place())
				}
			}
			assert.Equal(t, []string{c.place}, places, c.raises)
			assert.NotContains(t, rules(describe(c.fine)), c.rule, c.fine)
		})
	}
}

func TestMissingIdentifier(t *testing.T) {
	raised := func(fields ...string) []unimarc.Rule {
		return rules(unimarc.Describe(sample.Record(fields...), unimarc.Options{}))
	}
	assert.Equal(t, []unimarc.Rule{unimarc.MissingIdentifier}, raised("001  ", "181 ## $ai", "182 ## $an"))
	assert.Empty(t, raised("001 0", "181 ## $ai", "182 ## $an"))
	assert.Empty(t, raised("200 ## $aNothing is described"))
}

func TestRepairsMakeOneWarning(t *testing.T) {
	r := record("181 #1 $ai4$bxxxe## ¶ 182 #1 $an")
	assert.Empty(t, unimarc.Describe(r, unimarc.Options{Notes: true}).Findings)
	r.Repairs = []marc.Message{{English: "one", French: "un"}, {English: "two", French: "deux"}}
	d := unimarc.Describe(r, unimarc.Options{})
	require.Equal(t, []unimarc.Rule{unimarc.RepairedRecord}, rules(d))
	assert.Regexp(t, "un.*deux", d.Findings[0].Message.French)
}

func TestSeverities(t *testing.T) {
	for severity, names := range map[string]string{
		"error": "unreadable-record invalid-code empty-field content-mismatch media-mismatch carrier-mismatch unlinked",
		"warning": "repaired-record shifted-code missing-source wrong-source unknown-source unknown-term not-defined-in-145 " +
			"qualifier-not-applicable record-type-mismatch missing-content missing-media missing-identifier",
		"note": "length indicator link-form repeated-subfield unknown-subfield not-coded",
	} {
		for name := range strings.FieldsSeq(names) {
			assert.Equal(t, severity, unimarc.Rule(name).Severity().String(), name)
		}
	}
}

func TestAFindingSaysWhereAndWhatWouldBeRight(t *testing.T) {
	r := record("181 #1 $ab4$bxq2e## ¶ 182 #9 $an")
	r.Position = marc.Position{Record: 7, Offset: 4096}
	findings := unimarc.Describe(r, unimarc.Options{}).Findings
	require.Len(t, findings, 1, "notes come only on request")
	message := findings[0].Message
	assert.Equal(t, unimarc.Finding{
		Rule: unimarc.InvalidCode, Record: r.Position, ID: "test", Tag: "181", Occurrence: 1, Subfield: 'b', Position: 1, Value: "xq2e##", Message: message,
	}, findings[0])
	assert.Contains(t, message.English, "a (moving), b (still)")
	assert.Contains(t, message.French, "a (animé), b (fixe)")
}
