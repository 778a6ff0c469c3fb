package resource

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestEveryResourceHasItsOwnNameAndSoundFields(t *testing.T) {
	for _, resource := range Common() {
		for _, language := range message.Languages() {
			require.NotEmpty(t, resource.Labels[language], resource.Key)
			assert.Equal(t, resource.Labels[language], resource.Label(language), "another has the same terms")
		}
		if resource.FrenchCarrier.IsValid() {
			assert.Equal(t, resource.Carrier, resource.FrenchCarrier.RDACarrier(), resource.Key)
		}
		for _, style := range unimarc.Styles() {
			description, err := resource.Description(style)
			require.NoError(t, err, resource.Key)
			fields, err := description.Fields(style)
			require.NoError(t, err, "%s in %s", resource.Key, style)
			record := &marc.Record{Fields: append(fields, marc.Field{Tag: "001", Value: "1"})}
			assert.Empty(t, unimarc.Describe(record, unimarc.Options{}).Findings, "%s in %s", resource.Key, style)
		}
	}
}

func TestOnlyTheSudocPrefersTheFrenchCarrier(t *testing.T) {
	dvd, found := Find("dvd")
	require.True(t, found)
	for style, want := range map[unimarc.Style]string{unimarc.StyleUNIMARC: "vd", unimarc.StyleSudoc: "vcc"} {
		description, err := dvd.Description(style)
		require.NoError(t, err)
		fields, err := description.Fields(style)
		require.NoError(t, err)
		assert.Equal(t, want, fields[len(fields)-1].Subfield('a'))
	}
}

func TestOtherTermsAreNamedByTheirLabels(t *testing.T) {
	terms := Terms{
		Contents: []codes.RDAContent{codes.RDAContentText, codes.RDAContentStillImage},
		Carrier:  codes.RDACarrierSheet,
	}
	assert.Equal(t, "texte + image fixe · feuille", terms.Label("fr"))
}
