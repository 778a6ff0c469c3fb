package generated_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
)

// A server labels a term in the language that it picks from Accept-Language.
// There, the highest weight wins wherever it stands, and a language with no
// weight has the highest of all, 1.
func TestALabelFollowsTheWeightsOfAcceptLanguage(t *testing.T) {
	for header, want := range map[string]string{
		"en;q=0.5,fr;q=0.8":             "texte",
		"fr;q=0.9, it":                  "testo",
		"it;q=0.1,ja,en;q=0.3,fr;q=0.2": "text",
	} {
		assert.Equal(t, want, codes.ContentFormText.Label(unimarc.MatchLanguage(header)), header)
	}
}
