package unimarc

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// readFields returns what the fields say before any later step.
func readFields(fields ...string) (*Description, recorded) {
	record := sample.Record(fields...)
	var d Description
	var found findings
	r := d.read(record.Fields, coded.Classify(record), &found)
	d.Findings = found.all
	return &d, r
}

func notations(r *Description) []string {
	var all []string
	for _, content := range r.Contents {
		all = append(all, content.Notation())
	}
	return all
}

func displayOf(statements []typedStatement) string {
	var plain []isbd.Statement
	for _, statement := range statements {
		plain = append(plain, statement.Statement)
	}
	shown, _ := isbd.Display(plain, nil, "en")
	return shown
}

func TestEachFormTakesTheQualificationsThatFollowIt(t *testing.T) {
	for field, want := range map[string][]string{
		"181 ## $ai$bxxxe$ab$bxb2e": {"$ai#$bxxxe##", "$ab#$bxb2e##"},
		"181 ## $ai$bxxxe$bxxxd":    {"$ai#$bxxxe##", "$ai#$bxxxd##"},
		"181 ## $6z01$bxxxe$ai4":    {"$ai4$bxxxe##"},
		"181 ## $ai0$bxxxe$ad":      {"$ad#$bxxx###"},
	} {
		r, _ := readFields(field)
		assert.Equal(t, want, notations(r), field)
		assert.Empty(t, r.Findings, field)
	}
}

func TestNothingIsDerived(t *testing.T) {
	r, _ := readFields("181 ## $ai$bxxxe", "183 ## $6z02$anga$2RDAfrCarrier")
	assert.Empty(t, r.RDAContents)
	assert.Empty(t, r.RDACarriers)
	require.Len(t, r.RDAFRCarriers, 1)
	assert.Equal(t, []int{2}, r.RDAFRCarriers[0].Links)
}

func TestAFaultSaysWhereItIsAndCostsOnlyItsValue(t *testing.T) {
	r, _ := readFields("181 ## $ai", "182 ## $an", "181 ## $ab$bxq2e")
	assert.Equal(t, []string{"$ai#$bxxx###", "$ab#$bxxx###"}, notations(r))
	assert.True(t, r.Contents[1].incomplete)
	require.Len(t, r.Findings, 1)
	assert.Equal(t, InvalidCode, r.Findings[0].Rule)
	assert.Equal(t, "181 $b/1", r.Findings[0].Place())
	assert.Equal(t, "xq2e", r.Findings[0].Value)
	assert.Equal(t, 2, r.Findings[0].Occurrence)
}

func TestAMediaTypeEndsItsStatement(t *testing.T) {
	for want, fields := range map[string][]string{
		"Text. Image : unmediated":               {"203 ## $aText$aImage$cunmediated"},
		"Text : unmediated + Music : audio":      {"203 ## $aText$cunmediated$aMusic$caudio"},
		"Text : unmediated + Text : electronic":  {"203 ## $aText$cunmediated$celectronic"},
		"Image (still) : projected":              {"203 ## $aImage$bstill", "203 ## $cprojected"},
		"Text : unmediated + Sounds (hm) : what": {"203 ## $aText$cunmediated", "203 ## $aSounds$bhm$cwhat"},
	} {
		_, r := readFields(fields...)
		assert.Equal(t, want, displayOf(r.statements))
	}
}

func TestATransliterationIsNotASecondStatement(t *testing.T) {
	d, r := readFields("203 ## $6a01$aTekszt$cneposredstvennyj", "203 ## $6a01$aТекст$cнепосредственный")
	assert.Equal(t, "Text : unmediated", displayOf(r.statements))
	assert.Empty(t, d.Findings)
}

func TestInMARC21TheCodeDecides(t *testing.T) {
	r, _ := readFields("245 00 $aTitle", "337 ## $avideo$bs$2rdamedia", "338 ## $aother$2rdacarrier")
	assert.Equal(t, []Value[codes.RDAMedia]{{Code: codes.RDAMediaAudio}}, r.RDAMedia)
	require.Len(t, r.Findings, 1)
	assert.Equal(t, MediaMismatch, r.Findings[0].Rule)
	require.Len(t, r.RDACarriers, 1)
	assert.Equal(t, "sz", r.RDACarriers[0].Code.Code())
}

func TestLinkSubfieldsKeepTheirForm(t *testing.T) {
	record := sample.Record("181 ## $P01$ai", "182 ## $6z01$an", "183 ## $6a01$anc")
	assert.Equal(t,
		map[int]marc.Subfield{1: {Code: 'P', Value: "01"}, -1: {Code: '6', Value: "a01"}},
		linkSubfields(record.Fields, coded.Classify(record)))
}
