// Package tally counts records by group in bounded memory.
package tally

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// Groups counts by key. Once it is full it forgets its rarer half, so that a
// group which is common only late in a file still shows.
type Groups[K, S comparable] struct {
	mostGroups, mostSamples int

	byKey map[K]*Group[K, S]
	seen  int

	// Forgotten is how many records were in the groups that were forgotten.
	Forgotten int
}

// A Group is the records that share a key.
type Group[K, S comparable] struct {
	Key     K
	Count   int
	Samples []S // the first few records

	order int
}

// New returns an empty Groups with its bounds.
func New[K, S comparable](mostGroups, mostSamples int) *Groups[K, S] {
	return &Groups[K, S]{mostGroups: mostGroups, mostSamples: mostSamples, byKey: map[K]*Group[K, S]{}}
}

// Add counts a record.
func (g *Groups[K, S]) Add(key K, sample S) {
	group := g.byKey[key]
	if group == nil {
		if len(g.byKey) == g.mostGroups {
			for _, rare := range g.Sorted()[g.mostGroups/2:] {
				g.Forgotten += rare.Count
				delete(g.byKey, rare.Key)
			}
		}
		g.seen++
		group = &Group[K, S]{Key: key, order: g.seen}
		g.byKey[key] = group
	}
	if group.Count++; len(group.Samples) < g.mostSamples && !slices.Contains(group.Samples, sample) {
		group.Samples = append(group.Samples, sample)
	}
}

// Sorted returns the groups, the largest and then the earliest first.
func (g *Groups[K, S]) Sorted() []*Group[K, S] {
	return slices.SortedFunc(maps.Values(g.byKey), func(a, b *Group[K, S]) int { return cmp.Or(b.Count-a.Count, a.order-b.order) })
}

// Identify returns a record's identifier, or # and its number.
func Identify(id string, at marc.Position) string {
	const longest = 100
	if id == "" {
		return "#" + strconv.Itoa(at.Record)
	}
	return text.Clip(id, longest)
}
