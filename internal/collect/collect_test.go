package collect

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOrderIsFixedAndRepeatsAreDropped(t *testing.T) {
	assert.Equal(t, []int{2, 1}, AppendNew([]int{2}, 1))
	assert.Equal(t, []int{2, 1}, AppendNew([]int{2, 1}, 2))
	assert.Equal(t, []string{"a", "b", "c"}, SortedKeys(map[string]int{"c": 1, "a": 2, "b": 3}))
}

func TestFilterLeavesItsInputAlone(t *testing.T) {
	numbers := []int{1, 2, 3, 4}
	assert.Equal(t, []int{2, 4}, Filter(numbers, func(n int) bool { return n%2 == 0 }))
	assert.Equal(t, []int{1, 2, 3, 4}, numbers)
	assert.Nil(t, Filter(numbers, func(n int) bool { return n > 4 }))
}

func TestMap(t *testing.T) {
	assert.Equal(t, []string{"2", "1"}, Map([]int{2, 1}, strconv.Itoa))
}
