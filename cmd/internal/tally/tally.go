// Package tally counts records by group in bounded memory, with the first few records of each group as samples.
package tally

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
)

// Groups counts records by a key K, and keeps samples S. Once it is full it forgets its rarer half, so that a group
// which is common only late in a file still shows.
type Groups[K, S comparable] struct {
	mostGroups, mostSamples int

	byKey   map[K]*Group[K, S]
	created int // groups so far, forgotten or not

	// Forgotten is how many records were in the groups that were forgotten.
	Forgotten int
}

// A Group is the records that share a key.
type Group[K, S comparable] struct {
	Key     K
	Count   int
	Samples []S // the first few records

	order int // of creation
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
			g.forgetRarerHalf()
		}
		g.created++
		group = &Group[K, S]{Key: key, order: g.created}
		g.byKey[key] = group
	}
	group.Count++
	if len(group.Samples) < g.mostSamples && !slices.Contains(group.Samples, sample) {
		group.Samples = append(group.Samples, sample)
	}
}

func (g *Groups[K, S]) forgetRarerHalf() {
	for _, rare := range g.Sorted()[g.mostGroups/2:] {
		g.Forgotten += rare.Count
		delete(g.byKey, rare.Key)
	}
}

// Sorted returns the groups, the largest and then the earliest first.
func (g *Groups[K, S]) Sorted() []*Group[K, S] {
	return slices.SortedFunc(maps.Values(g.byKey), func(a, b *Group[K, S]) int {
		return cmp.Or(cmp.Compare(b.Count, a.Count), cmp.Compare(a.order, b.order))
	})
}

// Name returns a short name for the group that some values stand for. It is the same in every run.
func Name(values ...any) string {
	hash := fnv.New64a()
	fmt.Fprint(hash, values...)
	return fmt.Sprintf("%x", hash.Sum64())
}
