package rdfwrite

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// updateOf returns the update for some changes. The removal of each batch is "REMOVE [subjects] [sources]".
func updateOf(t *testing.T, change func(*Update)) string {
	t.Helper()
	var out strings.Builder
	removal := func(subjects, sources []string) []string {
		return []string{fmt.Sprintf("REMOVE %v %v", subjects, sources)}
	}
	update := NewUpdate(&out, Vocabulary{Terms: []*Term{link, name}}, removal, "")
	change(update)
	require.NoError(t, update.Close())
	return out.String()
}

func TestARepeatedSourceStartsANewBatch(t *testing.T) {
	update := updateOf(t, func(u *Update) {
		u.Remove("urn:a", "oai:1")
		u.Insert(node(), IRIs{Subject: []byte("urn:a")})
		u.Remove("", "oai:1")
	})
	assert.Regexp(t, `(?s)REMOVE \[urn:a\] \[oai:1\].*INSERT DATA.*REMOVE \[\] \[oai:1\]`, update)
}

func TestALargeInsertionIsSplit(t *testing.T) {
	large := &Node{IRI: "urn:a"}
	for i := range 2*mostTriples + 1 {
		large.Add(link, Object{IRI: fmt.Sprint("urn:o", i)})
	}
	update := updateOf(t, func(u *Update) { u.Insert(large, IRIs{}) })
	var sizes []int
	for _, operation := range strings.Split(update, "INSERT DATA {\n<urn:a>")[1:] {
		sizes = append(sizes, strings.Count(operation, "ex:link"))
	}
	assert.Equal(t, []int{mostTriples, mostTriples, 1}, sizes)
}

func TestABatchEndsOnceItIsLarge(t *testing.T) {
	half := &Node{IRI: Subject}
	half.Add(name, Object{Text: strings.Repeat("x", mostBatchSize/2)})
	update := updateOf(t, func(u *Update) {
		for _, subject := range []string{"urn:a", "urn:b", "urn:c"} {
			u.Remove(subject, "")
			u.Insert(half, IRIs{Subject: []byte(subject)})
		}
	})
	removals := regexp.MustCompile(`REMOVE \[.*?\]`).FindAllString(update, -1)
	assert.Equal(t, []string{"REMOVE [urn:a urn:b]", "REMOVE [urn:c]"}, removals)
}
