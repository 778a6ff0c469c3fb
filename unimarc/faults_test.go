package unimarc_test

import (
	"encoding/json"
	"fmt"
	"log"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/unimarc"
)

func ExampleDescription_Faults() {
	d, err := unimarc.Compose(codes.RDAContentSpokenWord, codes.MediaTypeAudio, codes.RDACarrierVideodisc)
	if err != nil {
		log.Fatal(err)
	}
	for _, fault := range d.Faults() {
		fmt.Println(fault.Severity(), fault.Rule)
	}
	// Output: error carrier-mismatch
}

func rulesOfFaults(d *unimarc.Description) (rules []unimarc.Rule) {
	for _, fault := range d.Faults() {
		rules = append(rules, fault.Rule)
	}
	return rules
}

func TestFaultsOfAComposedDescription(t *testing.T) {
	text, audio := codes.ContentFormText, codes.MediaTypeAudio
	for rule, terms := range map[unimarc.Rule][]unimarc.Term{
		unimarc.CarrierMismatch:        {codes.ContentFormSounds, codes.RDAMediaAudio, codes.RDACarrierVolume},
		unimarc.MissingMedia:           {text},
		unimarc.MissingContent:         {audio},
		unimarc.QualifierNotApplicable: {text, codes.MotionMoving, codes.MediaTypeUnmediated},
		unimarc.Unlinked:               {codes.ContentFormSounds, audio, text},
	} {
		d, err := unimarc.Compose(terms...)
		require.NoError(t, err)
		assert.Equal(t, []unimarc.Rule{rule}, rulesOfFaults(d))
	}

	for content := range codes.RDAContentValues() {
		if work, err := unimarc.Compose(content); err == nil {
			work.Kind = unimarc.Work
			assert.Empty(t, work.Faults(), content)
		}
	}
	assert.Empty(t, new(unimarc.Description).Faults())
}

func TestFaultsBetweenTheVocabularies(t *testing.T) {
	d := unimarc.Describe(sample.Record("181 ## $ai$cprm", "182 ## $an$cs"), unimarc.Options{})
	assert.Equal(t, []unimarc.Rule{unimarc.ContentMismatch, unimarc.MediaMismatch}, rulesOfFaults(d))
}

func TestARecordWithNoFindingHasNoFault(t *testing.T) {
	checked := 0
	for _, record := range sample.NewCatalogue(1).Records(500) {
		if d := unimarc.Describe(record, unimarc.Options{Infer: true}); len(d.Findings) == 0 {
			checked++
			assert.Empty(t, d.Faults(), record.Fields)
		}
	}
	assert.Greater(t, checked, 300)
}

func TestTheRepresentativeExpression(t *testing.T) {
	for fields, want := range map[[2]string]bool{
		{"145 0# $ai", "232 ## $aT"}: true,
		{"145 ## $ab", "145 0# $ai"}: true,
		{"145 #0 $ai", "232 ## $aT"}: false,
		{"145 0# $ai", "181 0# $ai"}: false, // in a bibliographic record, the medium of performance
	} {
		d := unimarc.Describe(sample.Record("LDR 00000nx  f2200000   450 ", fields[0], fields[1]), unimarc.Options{})
		assert.Equal(t, want, d.Representative, fields)
		assert.Equal(t, want, d.WithoutInferred().Representative, fields)

		stored, err := json.Marshal(d)
		require.NoError(t, err)
		var read unimarc.Description
		require.NoError(t, json.Unmarshal(stored, &read))
		assert.Equal(t, want, read.Representative, fields)
	}
}

func TestAnInferredMediaTypeIsNotComparedWithTheOtherVocabulary(t *testing.T) {
	d := unimarc.Describe(sample.Record("181 ## $ai", "182 ## $an$cs"), unimarc.Options{})
	require.Contains(t, rulesOfFaults(d), unimarc.MediaMismatch)
	d.Media[0].Origin = unimarc.Inferred
	assert.NotContains(t, rulesOfFaults(d), unimarc.MediaMismatch)
}
