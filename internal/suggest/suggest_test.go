package suggest

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyANearNameIsSuggested(t *testing.T) {
	known := []string{"export", "explain", "son"}
	assert.Equal(t, "export", Nearest("EXPROT", known))
	assert.Empty(t, Nearest("foo", known))
	assert.ErrorContains(t, Hint("explian", known), `did you mean "explain"`)
	assert.ErrorContains(t, Hint("zzzzzz", known), "export, explain, son")
}
