package teach

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
)

func TestWhatAnAnswerGoesAgainst(t *testing.T) {
	const film, speech = "LDR 00000ngm0 2200000   450  ¶ ", "LDR 00000nim0 2200000   450  ¶ "
	for _, c := range []struct {
		record, answer string
		contradicts    bool
	}{
		{film + "215 ## $a1 DVD", "dvd", false},
		{film + "215 ## $a1 DVD", "book", true},
		{film + "215 ## $a1 Blu-ray", "dvd", true},
		{speech + "215 ## $a1 disque compact", "music-cd", true},
		{"215 ## $a1 vol.", "comic", true},
		{"181 ## $ctxt$2rdacontent ¶ 183 ## $anb$2rdacarrier", "book", true},
		{"181 ## $ctxt$csti$2rdacontent ¶ 215 ## $a1 vol.", "book", false},
		{"181 ## $ctdf$2rdacontent", "book", true},
		{"215 ## $a1 coffret", "audiobook-cd", false}, // nothing is confirmed
	} {
		chosen, _ := codes.ParseResourceType(c.answer)
		answer := Terms{Types: Types{chosen}}
		known := knownTermsOf(unimarc.Describe(catalogue(c.record)[0], unimarc.Options{Infer: true}))
		assert.Equal(t, c.contradicts, known.Contradicts(answer), "%s as %s", c.record, c.answer)
	}
}

func TestWhatAnAnswerInPartsGoesAgainst(t *testing.T) {
	answer := Terms{Types: Types{codes.ResourceTypeBook, codes.ResourceTypeMusicCD}}
	for record, contradicts := range map[string]bool{
		"181 ## $ctxt$2rdacontent ¶ 183 ## $anc$2rdacarrier": true, // coded for the book alone
		"183 ## $anc$2rdacarrier ¶ 183 ## $asd$2rdacarrier":  false,
		"183 ## $anc$2rdacarrier ¶ 183 ## $avd$2rdacarrier":  true,
	} {
		known := knownTermsOf(unimarc.Describe(catalogue(record)[0], unimarc.Options{Infer: true}))
		assert.Equal(t, contradicts, known.Contradicts(answer), record)
	}
}
