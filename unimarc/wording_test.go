package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func TestWording(t *testing.T) {
	set, err := vocab.Parse(
		vocab.File{Name: "forms.yaml", Data: []byte(`{extends: ContentForm, terms: [{code: d, labels: {it: musica}, agreement: {it: f}}]}`)},
		vocab.File{Name: "types.yaml", Data: []byte(`{extends: TypeSpecification, terms: [{code: a, labels: {it: notato}, forms: {it: {f: notata}}}]}`)},
		vocab.File{Name: "media.yaml", Data: []byte(`{extends: MediaType, terms: [{code: n, labels: {fr: accès direct}}]}`)})
	require.NoError(t, err)
	wording := unimarc.NewWording(set)
	assert.Equal(t, []string{"en", "fr", "it"}, wording.Languages())
	assert.True(t, wording.HasLabel(codes.ContentFormMusic, "it-CH"))
	assert.False(t, wording.HasLabel(codes.ContentFormText, "it"))

	for _, fields := range []string{"181 #1 $ad$baxx### ¶ 182 #1 $an", "203 ## $aMusica$bnotata$cacces direct", "203 ## $aMusique$bnotée$csans médiation"} {
		d := unimarc.Describe(record(fields), unimarc.Options{Wording: wording})
		assert.Empty(t, d.Findings, fields)
		assert.Equal(t, "Musica (notata) : unmediated", d.Area0("it"), fields)
		assert.Equal(t, "Musique (notée) : accès direct", d.Area0("fr"), fields)
	}
	assert.Equal(t, "sans médiation", codes.MediaTypeUnmediated.Label("fr"), "the built-in labels stay")
}
