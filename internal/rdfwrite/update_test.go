package rdfwrite

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// updateOf returns the update for some lines. The removal of each batch is "REMOVE [subjects] [sources]".
func updateOf(t *testing.T, lines []byte) string {
	t.Helper()
	var out strings.Builder
	update := NewUpdate(&out, Vocabulary{}, "")
	update.Removal = func(subjects, sources []string) []string {
		return []string{fmt.Sprintf("REMOVE %v %v", subjects, sources)}
	}
	_, err := update.Write(lines)
	require.NoError(t, err)
	require.NoError(t, update.Close())
	return out.String()
}

func TestARepeatedSourceStartsANewBatch(t *testing.T) {
	lines := AppendChange(nil, []byte("urn:a"), []byte("oai:1"))
	lines = append(lines, "<urn:a> <urn:p> <urn:o> .\n"...)
	lines = AppendChange(lines, nil, []byte("oai:1"))
	assert.Regexp(t, `(?s)REMOVE \[urn:a\] \[oai:1\].*INSERT DATA.*REMOVE \[\] \[oai:1\]`, updateOf(t, lines))
}

func TestALargeInsertionIsSplit(t *testing.T) {
	lines := AppendChange(nil, []byte("urn:a"), nil)
	for i := range 2*mostTriples + 1 {
		lines = fmt.Appendf(lines, "<urn:a> <urn:p> <urn:o%d> .\n", i)
	}
	var sizes []int
	for _, operation := range strings.Split(updateOf(t, lines), "INSERT DATA {\n<urn:a>")[1:] {
		sizes = append(sizes, strings.Count(operation, "<urn:p>"))
	}
	assert.Equal(t, []int{mostTriples, mostTriples, 1}, sizes)
}
