package unimarc_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestEachRuleIsRaisedAtItsPlaceAndNotByANearMiss(t *testing.T) {
	const (
		text       = "181 #1 $ai4$bxxxe## ¶ "
		unmediated = " ¶ 182 #1 $an"
	)
	casesByRule := map[unimarc.Rule][]struct {
		place  string
		raises string // fields that raise the rule once, at that place
		fine   string // similar fields that do not raise it
	}{
		unimarc.InvalidCode: {
			{place: "181 $a/0", raises: "181 #1 $aq4", fine: "181 #1 $aI4"},
			{place: "181 $a/0", raises: "181 #1 $atdi", fine: "181 #1 $ctdi"},
			{place: "181 $a/1", raises: "181 #1 $ai7", fine: "181 #1 $ai|"},
			{place: "181 $b/1", raises: "181 #1 $ab4$ba2ea", fine: "181 #1 $ab4$bxa2ea"},
			{place: "181 $b/6", raises: "181 #1 $ai4$bxxxe##a", fine: "181 #1 $ai4$bxxxe###"},
			{place: "181 $b", raises: "181 #1 $bxxxe##", fine: "181 #1 $bxxxe##$ai"},
			{place: "181 $c", raises: "181 ## $ctext", fine: "181 ## $cTXT"},
			{place: "182 $a", raises: "182 ## $as", fine: "182 ## $cs"},
			{place: "183 $a", raises: "183 ## $anq", fine: "183 ## $anc"},
		},
		unimarc.EmptyField: {
			{place: "182", raises: "182 ## $6z01$a $2rdamedia", fine: "182 ## $6z01$a $cn"},
			{place: "181", raises: "181 ## $6z01", fine: "145 ## $6z01 ¶ 200 ## $aTitle"},
		},
		unimarc.ContentMismatch: {
			{place: "181 $c", raises: text + "181 ## $ctct", fine: "181 #1 $ai4 ¶ 181 ## $ctct"},
			{place: "181 $c", raises: text + "181 ## $ccod", fine: text + "181 ## $cxxx$czzz"},
			{place: "181 $c", raises: "181 ## $af$csti", fine: "181 ## $am$csti"},
			{place: "203 $a", raises: text + "203 ## $aImage", fine: text + "203 ## $aTexte"},
		},
		unimarc.MediaMismatch: {
			{place: "182 $c", raises: "182 ## $ac ¶ 182 ## $cc", fine: "182 ## $ab ¶ 182 ## $cc$cz"},
			{place: "182 $c", raises: "182 ## $an ¶ 182 ## $cv", fine: "182 ## $am ¶ 182 ## $cv"},
			{place: "203 $c", raises: "182 ## $an ¶ 203 ## $aText$caudio", fine: "182 ## $cs ¶ 203 ## $aText$caudio"},
		},
		unimarc.CarrierMismatch: {
			{place: "183 $a", raises: "182 ## $an ¶ 183 ## $asd", fine: "182 ## $an ¶ 183 ## $azu"},
			{place: "183 $a", raises: "182 ## $cv ¶ 183 ## $anga", fine: "182 ## $am ¶ 183 ## $anga"},
			{place: "283 $a", raises: "183 ## $anc ¶ 283 ## $asheet", fine: "183 ## $anga ¶ 283 ## $avolume"},
		},
		unimarc.Unlinked: {
			{
				place:  "181",
				raises: "181 ## $6z01$ai ¶ 181 ## $ag ¶ 182 ## $6z01$an ¶ 182 ## $6z02$aa",
				fine:   "181 ## $ag ¶ 182 ## $6z01$an ¶ 182 ## $6z02$aa",
			},
		},
		unimarc.ShiftedCode: {
			{place: "181 $b/2", raises: "181 ## $ai$bxxe###", fine: "181 ## $ai$bxxxe"},
		},
		unimarc.MissingSource: {
			{place: "183 $a", raises: "183 ## $anc", fine: "182 ## $an"},
		},
		unimarc.WrongSource: {
			{place: "182 $2", raises: "182 ## $cn$2rdacontent", fine: "182 ## $cn$2RDA-FRmedia"},
			{place: "183 $2", raises: "183 ## $anga$2rdacarrier", fine: "183 ## $anga$2RDAfrCarrier"},
		},
		unimarc.UnknownSource: {
			{place: "181 $2", raises: "181 ## $ctxt$2onix", fine: "181 ## $ai$2onix"},
		},
		unimarc.UnknownTerm: {
			{place: "203 $a", raises: "203 ## $aLivre", fine: "203 ## $aPAROLE ENONCEE."},
			{place: "283 $a", raises: "283 ## $abrique", fine: "283 ## $adisque audio"},
			{place: "336 $a", raises: marc21 + "336 ## $abook", fine: marc21 + "336 ## $abook$btxt"},
		},
		unimarc.NotDefinedIn145: {
			{place: "145 $a/1", raises: "145 ## $ai4", fine: "145 ## $ai#"},
			{place: "145 $a/0", raises: "145 ## $am", fine: "181 ## $am"},
		},
		unimarc.QualifierNotApplicable: {
			{place: "181 $b/2", raises: "181 ## $ae$bxx3e##", fine: "181 ## $ab$bxx3e##"},
		},
		unimarc.RecordTypeMismatch: {
			{place: "LDR/6", raises: label("nj") + "181 ## $ai", fine: label("nj") + "181 ## $ai$ad"},
			{place: "LDR/6", raises: label("nr") + "181 ## $ai", fine: label("nr") + "181 ## $az"},
			{place: "LDR/6", raises: label("nx") + "183 ## $anc", fine: label("nm") + "181 ## $ai"},
		},
		unimarc.MissingContent: {
			{place: "181", raises: "183 ## $anc", fine: "183 ## $anc ¶ 203 ## $aText"},
		},
		unimarc.MissingMedia: {
			{place: "182", raises: "181 ## $ai", fine: "181 ## $ai ¶ 183 ## $anc"},
			{place: "182", raises: "181 ## $ai", fine: "145 ## $ai"},
		},
		unimarc.Length: {
			{place: "181 $b", raises: "181 ## $ai4$bxxxe", fine: text + "182 ## $an"},
		},
		unimarc.Indicator: {
			{place: "181", raises: "181 #7 $ai4", fine: "181 #0 $ai4"},
			{place: "145", raises: "145 #1 $ai", fine: "145 0# $ai"},
		},
		unimarc.LinkForm: {
			{place: "181 $6", raises: "181 ## $601$ai4", fine: "181 ## $6z01182$ai4"},
		},
		unimarc.RepeatedSubfield: {
			{place: "182 $a", raises: "182 ## $an$ab", fine: "181 ## $ctxt$csti"},
		},
		unimarc.UnknownSubfield: {
			{place: "182 $x", raises: "182 ## $an$xy", fine: "182 ## $an$9y"},
		},
		unimarc.NotCoded: {
			{place: "", raises: "200 ## $aTitle", fine: "200 ## $aTitle" + unmediated},
		},
	}
	for rule, cases := range casesByRule {
		t.Run(string(rule), func(t *testing.T) {
			for _, c := range cases {
				assert.Equal(t, []string{c.place}, placesOf(rule, describe(c.raises)), c.raises)
				assert.NotContains(t, rules(describe(c.fine)), rule, c.fine)
			}
		})
	}
}

// placesOf returns the place of each finding of the rule.
func placesOf(rule unimarc.Rule, d *unimarc.Description) []string {
	var places []string
	for _, finding := range d.Findings {
		if finding.Rule == rule {
			places = append(places, finding.Place())
		}
	}
	return places
}

func TestOnlyADescribedRecordNeedsAnIdentifier(t *testing.T) {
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

// declaredRules returns the value of every constant of type Rule in the package's source.
func declaredRules(t *testing.T) []unimarc.Rule {
	files, err := filepath.Glob("*.go")
	require.NoError(t, err)
	declaration := regexp.MustCompile(`(?m)^(?:const|\t)\s*\w+ +Rule = "(.*)"`)
	var declared []unimarc.Rule
	for _, file := range files {
		if strings.HasSuffix(file, "_test.go") {
			continue
		}
		for _, match := range declaration.FindAllSubmatch(testkit.Read(t, file), -1) {
			declared = append(declared, unimarc.Rule(match[1]))
		}
	}
	return declared
}

func TestEachRuleHasItsSeverity(t *testing.T) {
	// The first lines of each list are the specified rules. The last are those that
	// were added since, by the same test: was a value lost, or only put in doubt?
	rulesBySeverity := map[string][]unimarc.Rule{
		"error": {
			"unreadable-record", "invalid-code", "empty-field", "content-mismatch", "media-mismatch",
			"carrier-mismatch", "unlinked",

			"incomplete-selection",
		},
		"warning": {
			"repaired-record", "shifted-code", "missing-source", "wrong-source", "unknown-source", "unknown-term",
			"not-defined-in-145", "qualifier-not-applicable", "record-type-mismatch", "missing-content",
			"missing-media", "missing-identifier", "duplicate-subject", "rule-not-applied", "unplayable-content", "undecoded-title",

			"unused-code", "conflicting-evidence", "evidence-mismatch", "not-fixed", "not-added", "unconfirmed-value",
		},
		"note": {
			"length", "indicator", "link-form", "repeated-subfield", "not-coded",

			"unknown-subfield", "lettered-tag", "source-form", "blank-position",
		},
	}
	var tested []unimarc.Rule
	for severity, names := range rulesBySeverity {
		for _, rule := range names {
			assert.Equal(t, severity, rule.Severity().String(), rule)
		}
		tested = append(tested, names...)
	}
	assert.ElementsMatch(t, declaredRules(t), tested, "every rule needs its severity here")
}

func TestAFindingSaysWhereAndWhatWouldBeRight(t *testing.T) {
	r := record("181 #1 $ab4$bxq2e## ¶ 182 #9 $an")
	r.Position = marc.Position{Record: 7, Offset: 4096}
	findings := unimarc.Describe(r, unimarc.Options{}).Findings
	require.Len(t, findings, 1, "notes come only on request")
	message := findings[0].Message
	want := unimarc.Finding{
		Rule:       unimarc.InvalidCode,
		Record:     r.Position,
		ID:         "test",
		Tag:        "181",
		Occurrence: 1,
		Subfield:   'b',
		Position:   1,
		Value:      "xq2e##",
		List:       "Motion",
		Message:    message,
	}
	assert.Equal(t, want, findings[0])
	assert.Contains(t, message.English, "a (moving), b (still)")
	assert.Contains(t, message.French, "a (animé), b (fixe)")
}
