// Package collect has small helpers for slices and maps: no repeats, a fixed order, a bounded cache.
package collect

import (
	"maps"
	"slices"
)

// AppendNew appends item unless it is there already.
func AppendNew[T comparable](items []T, item T) []T {
	if slices.Contains(items, item) {
		return items
	}
	return append(items, item)
}

// SortedKeys returns the keys of m in order.
func SortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
