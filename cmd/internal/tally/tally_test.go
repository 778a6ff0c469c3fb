package tally

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAGroupThatIsCommonLateStillShows(t *testing.T) {
	const late = -1
	groups := New[int, int](10, 2)
	for i := range 1000 {
		groups.Add(i, i)
		if i >= 900 {
			groups.Add(late, i)
		}
	}
	sorted := groups.Sorted()
	assert.LessOrEqual(t, len(sorted), 10)
	assert.Equal(t, late, sorted[0].Key)
	assert.Equal(t, 100, sorted[0].Count)
	assert.Equal(t, []int{900, 901}, sorted[0].Samples)

	records := groups.Forgotten
	for _, group := range sorted {
		records += group.Count
	}
	assert.Equal(t, 1100, records)
}
