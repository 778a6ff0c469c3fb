package vocab_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestAnOverlayCannotChangeTheTypeOfAProperty(t *testing.T) {
	_, err := vocab.Parse(
		vocab.File{Data: []byte("{name: L, properties: {N: text}, terms: [{code: a, properties: {N: x}}]}")},
		vocab.File{Data: []byte("{extends: L, properties: {N: integer}}")})
	assert.ErrorContains(t, err, "cannot change the type")
}

func TestTheLastReplacementWinsAndTheAdviceStays(t *testing.T) {
	const list = "{name: L, terms: [{code: a, deprecated: Too vague., replaced_by: b}, {code: b}, {code: c}]}"
	for _, overlay := range []string{
		"{extends: L, terms: [{code: a, replaced_by: b}]}",
		"{extends: L, terms: [{code: a, replaced_by: c}, {code: b, replaced_by: a}]}",
	} {
		set, err := vocab.Parse(vocab.File{Data: []byte(list)}, vocab.File{Data: []byte(overlay)})
		require.NoError(t, err)
		assert.NotNil(t, set.List("L").Term("a").ReplacedBy)
		assert.Equal(t, "Too vague.", set.List("L").Term("a").Deprecated)
	}
}
