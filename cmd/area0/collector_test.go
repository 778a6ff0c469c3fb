package main

import (
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheHeapMayGrowByAFixedSizeWithinLimits(t *testing.T) {
	for live, want := range map[uint64]int{0: 150, 1 << 20: 150, 4 << 20: 100, 5 << 20: 80, 100 << 20: 50} {
		assert.Equal(t, want, gcPercentFor(live), live)
	}
}

func TestTheCollectorIsTunedAgainAndAgain(t *testing.T) {
	var calls atomic.Int32
	afterEachCollection(func() { calls.Add(1) })
	for range 1000 {
		if calls.Load() < 3 {
			runtime.GC()
		}
	}
	assert.GreaterOrEqual(t, calls.Load(), int32(3))
	assert.Positive(t, liveHeap())
}

func TestTheMemoryLimitLeavesRoomForAnyHeap(t *testing.T) {
	assert.Equal(t, int64(18<<20), memoryLimitFor(3<<20))
	assert.Equal(t, int64(300<<20), memoryLimitFor(100<<20))
}
