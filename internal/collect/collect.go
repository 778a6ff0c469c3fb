// Package collect keeps short collections free of repeats and in a fixed order.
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
