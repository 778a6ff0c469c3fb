package collect

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOrderIsFixedAndRepeatsAreDropped(t *testing.T) {
	assert.Equal(t, []int{2, 1}, AppendNew([]int{2}, 1))
	assert.Equal(t, []int{2, 1}, AppendNew([]int{2, 1}, 2))
	assert.Equal(t, []string{"a", "b", "c"}, SortedKeys(map[string]int{"c": 1, "a": 2, "b": 3}))
}
