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

func TestOtherCodedFieldsCanChangeTheClass(t *testing.T) {
	mislabelled := sample.Record("LDR 00000nx  f2200000   450 ", "181 ## $6z01", "231 ## $aA")
	class := Classify(mislabelled)
	assert.True(t, class.Mislabelled)
	assert.Equal(t, class, class.WithCoded(mislabelled.Fields[:1]))
	assert.True(t, class.WithCoded(nil).Work)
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
