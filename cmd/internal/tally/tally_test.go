package tally

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAGroupThatIsCommonLateStillShows(t *testing.T) {
	groups := New[int, int](10, 2)
	for i := range 1000 {
		if groups.Add(i, i); i >= 900 {
			groups.Add(-1, i)
		}
	}
	sorted, kept := groups.Sorted(), 0
	for _, group := range sorted {
		kept += group.Count
	}
	assert.Equal(t, []int{-1, 100, 900, 901}, append([]int{sorted[0].Key, sorted[0].Count}, sorted[0].Samples...))
	assert.LessOrEqual(t, len(sorted), 10)
	assert.Equal(t, 1100, kept+groups.Forgotten)
}
