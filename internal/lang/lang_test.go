package lang_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/lang"
)

func TestMatch(t *testing.T) {
	known := []string{"en", "fr", "pt-BR", "no", "zh-Hans-CN", "zh-Hant-TW", "de", "ru"}
	for name, want := range map[string]string{
		"fr": "fr", "FR": "fr", "fr-CA": "fr", "fr_FR.UTF-8": "fr", "fr@euro": "fr", "fr_BE.ISO-8859-15@euro": "fr", "fre": "fr", "fra": "fr",
		"pt_br": "pt-BR", "nb": "no", "nob": "no", "zh-TW": "zh-Hant-TW", "zh": "zh-Hans-CN", "chi": "zh-Hans-CN", "ger": "de",
		"C": "", "POSIX": "", "": "", "ja": "", "frr": "", "be": "", "da": "", "und": "",
	} {
		assert.Equal(t, want, lang.Match(name, known), name)
	}
}

func TestAmongPrefersTheNearestParent(t *testing.T) {
	found, _ := lang.Among("fr-CA-x-local", []string{"fr", "fr-CA"})
	assert.Equal(t, "fr-CA", found)
	_, ok := lang.Among("fr", []string{"fr-CA"})
	assert.False(t, ok)
}
