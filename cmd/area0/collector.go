package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// By default Go collects garbage whenever the heap has doubled. For the 2 MB that
// most jobs keep, that is too often. For the 8 MB that some do, it takes too much
// memory. So the heap may grow by a fixed size instead, within two percentages.
const (
	heapGrowth       = 4 << 20
	lowestGCPercent  = 50
	highestGCPercent = 150
)

// memoryBesideHeap is room for that growth, and for Go's own tables. A soft limit holds a job to it even
// when the machine is busy and a collection falls behind.
const memoryBesideHeap = 15 << 20

// tuneCollector leaves the collector alone if the user has set GOGC or GOMEMLIMIT.
func tuneCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(highestGCPercent)
	afterEachCollection(func() {
		live := liveHeap()
		debug.SetGCPercent(gcPercentFor(live))
		debug.SetMemoryLimit(memoryLimitFor(live))
	})
}

// memoryLimitFor rises with the heap, so that a job that needs much memory is never starved of it.
func memoryLimitFor(liveBytes uint64) int64 {
	return int64(max(liveBytes+memoryBesideHeap, 3*liveBytes))
}

func gcPercentFor(liveBytes uint64) int {
	percent := 100 * heapGrowth / max(liveBytes, 1)
	return int(min(max(percent, lowestGCPercent), highestGCPercent))
}

// liveHeap returns the bytes that the last collection found in use.
func liveHeap() uint64 {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}

// afterEachCollection attaches f to a piece of garbage, and to a new one whenever that is collected.
// The garbage holds a pointer, since Go packs small values without one together, and may never collect them.
func afterEachCollection(f func()) {
	runtime.AddCleanup(new(*byte), func(f func()) {
		f()
		afterEachCollection(f)
	}, f)
}
