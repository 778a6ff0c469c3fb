package generated_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func TestLabelAndWordingFallBackAlike(t *testing.T) {
	set, err := vocab.Load()
	require.NoError(t, err)
	terms := []unimarc.Term{codes.ContentFormText, codes.RDACarrierVolume, codes.RDAContentText, codes.MediaTypeAudio}
	for _, wording := range []*unimarc.Wording{nil, unimarc.NewWording(set)} {
		for _, term := range terms {
			for _, name := range []string{"zh", "zh-CN", "zh-TW", "zh-Hant-TW", "nb", "ger", "sr-Cyrl", "ja", ""} {
				assert.Equal(t, term.Label(name), wording.Label(term, name), "%s in %s", term, name)
			}
		}
	}
	volume := set.List("RDACarrier").Term("nc")
	for name, want := range map[string]string{"zh": "zh-Hans-CN", "zh-TW": "zh-Hant-TW", "nb": "no"} {
		assert.Equal(t, volume.Labels[want], codes.RDACarrierVolume.Label(name))
	}
	assert.Zero(t, testing.AllocsPerRun(10, func() { codes.RDACarrierVolume.Label("zh_TW.UTF-8") }))
}

// The ISBD vocabularies have Chinese in simplified characters, and Serbian in Latin letters.
func TestNoLabelGoesUnderAnotherScript(t *testing.T) {
	var builtin *unimarc.Wording
	for name, want := range map[string]bool{"zh-Hans": true, "zh-Hant-TW": false, "sr-Latn": true, "sr-Cyrl": false} {
		assert.Equal(t, want, builtin.HasLabel(codes.ContentFormImage, name), name)
	}
}
