package collect_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/collect"
)

func TestFilterLeavesItsInputAlone(t *testing.T) {
	numbers := []int{1, 2, 3, 4}
	assert.Equal(t, []int{2, 4}, collect.Filter(numbers, func(n int) bool { return n%2 == 0 }))
	assert.Equal(t, []int{1, 2, 3, 4}, numbers)
	assert.Nil(t, collect.Filter(numbers, func(n int) bool { return n > 4 }))
}
