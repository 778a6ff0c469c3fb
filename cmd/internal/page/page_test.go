package page

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTextStaysText(t *testing.T) {
	var html strings.Builder
	require.NoError(t, Write(&html, `<p>{{plain .}}</p>`, "<b>\u202e"))
	assert.Equal(t, "<p>&lt;b&gt;\uFFFD</p>", strings.TrimSpace(html.String()))
}
