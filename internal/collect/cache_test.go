package collect

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCachedComputesOnceUntilItIsFull(t *testing.T) {
	calls := 0
	double := Cached(func(n int) int {
		calls++
		return 2 * n
	})
	for range 2 {
		for n := range mostCached {
			assert.Equal(t, 2*n, double(n))
		}
	}
	assert.Equal(t, mostCached, calls)

	double(mostCached)
	assert.Equal(t, 2, double(1))
	assert.Equal(t, mostCached+2, calls, "one key more makes it forget the others")
}
