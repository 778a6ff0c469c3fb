package lang_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/lang"
)

func TestMatch(t *testing.T) {
	known := []string{"en", "fr", "pt-BR", "no", "zh-Hans-CN", "zh-Hant-TW", "de", "ru"}
	for want, names := range map[string][]string{
		"fr":         {"fr", "FR", "fr-CA", "fr_FR.UTF-8", "fr@euro", "fr_BE.ISO-8859-15@euro", "fre", "fra"},
		"pt-BR":      {"pt_br"},
		"no":         {"nb", "nob"},
		"zh-Hant-TW": {"zh-TW"},
		"zh-Hans-CN": {"zh", "chi"},
		"de":         {"ger"},
		"":           {"C", "POSIX", "", "ja", "frr", "be", "da", "und"},
	} {
		for _, name := range names {
			assert.Equal(t, want, lang.Match(name, known), name)
		}
	}
}

func TestAmongPrefersTheNearestParent(t *testing.T) {
	found, _ := lang.Among("fr-CA-x-local", []string{"fr", "fr-CA"})
	assert.Equal(t, "fr-CA", found)
	_, ok := lang.Among("fr", []string{"fr-CA"})
	assert.False(t, ok)
}

func TestFallbacks(t *testing.T) {
	known := []string{"fr", "fr-CA", "no", "pt-AO", "pt-BR", "sr-Cyrl", "sr-Latn", "zh", "zh-Hans-CN", "zh-Hant-TW"}
	for name, want := range map[string][]string{
		"fr-BE": {"fr", "fr-CA"},
		"fr_CA": {"fr-CA", "fr"},
		"nb":    {"no"},
		"pt":    {"pt-BR", "pt-AO"},
		"sr-ME": {"sr-Latn", "sr-Cyrl"},
		"zh":    {"zh", "zh-Hans-CN"},
		"zh-CN": {"zh-Hans-CN", "zh"},
		"zh-HK": {"zh-Hant-TW"},
		"da":    nil,
	} {
		assert.Equal(t, want, lang.Fallbacks(name, known), name)
	}
	assert.Empty(t, lang.Fallback("zh-Hant-TW", []string{"zh"}))
	assert.Equal(t, "zh", lang.Match("zh-Hant-TW", []string{"zh"}))
}
