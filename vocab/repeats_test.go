package vocab_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

// filesOfValues holds a file for each kind of sequence, with %s in its place.
var filesOfValues = map[string]string{
	"synonyms": "{name: Shelf, terms: [{code: a, other_labels: {en: [%s]}}]}",
	"matches":  "{name: Shelf, terms: [{code: a, matches: {exact: [%s]}}]}",
	"rule":     "{name: Local, rules: [{when: {995$r: [%s]}, then: {RDACarrier: sd}}]}",
	"words":    "{language: cs, words: {online: [%s]}}",
}

func TestRepeatedValuesCountOnce(t *testing.T) {
	var files []vocab.File
	for _, kind := range []string{"synonyms", "rule"} {
		files = append(files, vocab.File{Data: fmt.Appendf(nil, filesOfValues[kind], "b, a, b")})
	}
	overlay := "{extends: Shelf, terms: [{code: a, other_labels: {en: [a, c]}, matches: {exact: ['x:a', 'x:a']}}]}"
	set, err := vocab.Parse(append(files, vocab.File{Data: []byte(overlay)})...)
	require.NoError(t, err)
	term := set.List("Shelf").Term("a")
	assert.Equal(t, []string{"b", "a", "c"}, term.OtherLabels["en"])
	assert.Len(t, term.Matches, 1)
	assert.Equal(t, []string{"en"}, set.Languages)
	assert.Equal(t, []string{"b", "a"}, set.RecordRules(false)[0].When[0].Values)
}

func BenchmarkManyValues(b *testing.B) {
	for kind, file := range filesOfValues {
		for _, count := range []int{50_000, 100_000, 200_000} {
			values := make([]string, count)
			for i := range values {
				values[i] = fmt.Sprintf("'x:%d'", i)
			}
			data := fmt.Appendf(nil, file, strings.Join(values, ","))
			b.Run(fmt.Sprint(kind, "/", count), func(b *testing.B) {
				for b.Loop() {
					_, err := vocab.Parse(vocab.File{Data: data})
					require.NoError(b, err)
				}
			})
		}
	}
}
