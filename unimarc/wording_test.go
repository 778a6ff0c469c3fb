package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func TestALibrarysOwnLabelsAreReadAndDisplayed(t *testing.T) {
	set, err := vocab.Parse(
		vocab.File{Name: "forms.yaml", Data: []byte(`
extends: ContentForm
terms: [{code: d, labels: {co: musica}, agreement: {co: f}}]
`)},
		vocab.File{Name: "types.yaml", Data: []byte(`
extends: TypeSpecification
terms: [{code: a, labels: {co: notato}, forms: {co: {f: notata}}}]
`)},
		vocab.File{Name: "media.yaml", Data: []byte(`
extends: MediaType
terms: [{code: n, labels: {fr: accès direct}}]
`)},
	)
	require.NoError(t, err)
	wording := unimarc.NewWording(set)
	assert.Subset(t, wording.Languages(), []string{"en", "fr", "co"})
	assert.True(t, wording.HasLabel(codes.ContentFormMusic, "co-FR"))
	assert.False(t, wording.HasLabel(codes.ContentFormText, "co"))

	for _, fields := range []string{
		"181 #1 $ad$baxx### ¶ 182 #1 $an",
		"203 ## $aMusica$bnotata$cacces direct",
		"203 ## $aMusique$bnotée$csans médiation",
	} {
		d := unimarc.Describe(record(fields), unimarc.Options{Wording: wording})
		assert.Empty(t, d.Findings, fields)
		assert.Equal(t, "Music (notated) : unmediated", d.Area0("co"), "English as a whole, for want of the media type")
		assert.Equal(t, "Musique (notée) : accès direct", d.Area0("fr"), fields)
	}
	withoutMedia := unimarc.Describe(record("181 #1 $ad$baxx###"), unimarc.Options{Wording: wording})
	assert.Equal(t, "Musica (notata)", withoutMedia.Area0("co"))
	assert.Equal(t, "sans médiation", codes.MediaTypeUnmediated.Label("fr"), "the built-in labels stay")
}
