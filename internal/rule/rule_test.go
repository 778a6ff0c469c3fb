package rule

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestPlaces(t *testing.T) {
	for typed, want := range map[string]string{
		"leader/6":  "label/06",
		"856/ind2":  "856/ind2",
		"099$t":     "099 $t",
		"115 $a/15": "115 $a/15",
		"008/24-27": "008/24-27",
		"CAT$a":     "CAT $a",
	} {
		place, ok := ParsePlace(typed)
		assert.True(t, ok, typed)
		assert.Equal(t, want, place.String())
	}
	for _, bad := range []string{"", "99$t", "099$", "008/27-24", "008/x", "856$u/ind2", "Sense"} {
		_, ok := ParsePlace(bad)
		assert.False(t, ok, bad)
	}
}
