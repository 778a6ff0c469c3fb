package text

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheQuickTestMissesNoDamage(t *testing.T) {
	pieces := []string{" ", "a", "e", "E", "&#x00e9;", "&", "©", "€", "™", "\u0088", "é"}
	for r := 'À'; r <= 'ÿ'; r++ {
		pieces = append(pieces, string(r), "°")
	}
	random := rand.New(rand.NewPCG(1, 2))
	damaged := 0
	for range 50_000 {
		value := ""
		for range 1 + random.IntN(6) {
			value += pieces[random.IntN(len(pieces))]
		}
		want := damage().MatchString(value)
		require.Equal(t, want, IsGarbled(value), "%q", value)
		if want {
			damaged++
		}
	}
	assert.Greater(t, damaged, 1000)
}

func TestADivisionSignIsNoSmallLetter(t *testing.T) {
	assert.True(t, LooksMisread("sch÷n")) // Latin-1, read as code page 850
	assert.False(t, LooksMisread("schön"))
}
