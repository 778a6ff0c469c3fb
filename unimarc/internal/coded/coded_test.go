package coded

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func TestAFormIsReadPositionByPosition(t *testing.T) {
	assert.Equal(t, Form{Form: codes.ContentFormText, Extent: codes.ExtentFull}, ReadForm(" I4 "))
	assert.Equal(t, []int{1, 2}, ReadForm("txt").Invalid[1:])
}

func TestAQualificationIsReadPositionByPosition(t *testing.T) {
	shifted := Qualification{Senses: []codes.Sense{codes.SenseVisual}, Shifted: true}
	assert.Equal(t, shifted, ReadQualification("xxe##"))
	assert.Equal(t, Qualification{Motion: codes.MotionStill, Invalid: []int{2}}, ReadQualification("|bé"))
}

func TestALinkIsANumberWithAnOptionalLetterAndTag(t *testing.T) {
	for value, want := range map[string]Link{
		"z01":    {Letter: 'z', Number: 1, Standard: true},
		"02":     {Letter: 'z', Number: 2, Standard: false},
		"A03182": {Letter: 'a', Number: 3, Standard: true},
		"z1":     {Letter: 'z', Number: 1, Standard: false},
		"z":      {},
		"z1234":  {},
	} {
		got, ok := ReadLink(value)
		assert.Equal(t, want, got, value)
		isLink := want != Link{}
		assert.Equal(t, isLink, ok, value)
	}
}

func TestASourceGovernsWhatPrecedesIt(t *testing.T) {
	field := &sample.Record("183 ## $anc$2rdacarrier$anga$2RDAfrCarrier$asd").Fields[0]
	assert.Equal(t, []int{1, 1, 3, 3, 3}, SourceIndexes(field))
}

func TestTheKeyHoldsAllThatDescribingNeedsAndNoMore(t *testing.T) {
	key := func(fields string) string {
		record := sample.Record(strings.Split(fields, " ¶ ")...)
		return string(Classify(record).AppendKey(nil, record))
	}
	assert.Equal(t, key("001 1 ¶ 182 #1 $an ¶ 200 1# $aA"), key("001 2 ¶ 182 #1 $an ¶ 200 1# $aB"))
	seen := map[string]bool{}
	for _, fields := range []string{
		"182 #1 $an",
		"182 #0 $an",
		"182 01 $an",
		"182 #1 $cn",
		"183 #1 $an",
		"182 #1 $an$a",
		"182 #1 $an ¶ 245 10 $aA",
		"LDR 00000dam0 2200000   450  ¶ 182 #1 $an",
	} {
		assert.False(t, seen[key(fields)], fields)
		seen[key(fields)] = true
	}
}

func TestMayBeMARC21MissesNoMARC21Record(t *testing.T) {
	for _, fields := range [][]string{
		{"245 10 $aA"},
		{"008 " + strings.Repeat("x", 40), "200 1# $aA", "245 10 $aA"},
		{"336 ## $btxt$2rdacontent"},
	} {
		record := sample.Record(fields...)
		assert.True(t, Classify(record).MARC21, fields)
		assert.True(t, MayBeMARC21(record), fields)
	}
	assert.False(t, MayBeMARC21(sample.Record("200 1# $aA")))
}
