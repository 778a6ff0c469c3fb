// Package tally counts records by group in bounded memory.
package tally

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

const (
	mostGroups  = 4000
	mostSamples = 3
)

// Groups counts by key. Once it is full it forgets its rarer half, so that a
// group which is common only late in a file still shows. The zero value is empty.
type Groups[K comparable] struct {
	byKey map[K]*Group[K]
	seen  int

	// Forgotten is how many records were in the groups that were forgotten.
	Forgotten int
}

// A Group is the records that share a key.
type Group[K comparable] struct {
	Key     K
	Count   int
	Samples []string // the first few identifiers

	order int
}

// Add counts a record, and returns its group.
func (g *Groups[K]) Add(key K, id string) *Group[K] {
	group := g.byKey[key]
	if group == nil {
		if g.byKey == nil {
			g.byKey = map[K]*Group[K]{}
		}
		if len(g.byKey) == mostGroups {
			for _, rare := range g.Sorted()[mostGroups/2:] {
				g.Forgotten += rare.Count
				delete(g.byKey, rare.Key)
			}
		}
		g.seen++
		group = &Group[K]{Key: key, order: g.seen}
		g.byKey[key] = group
	}
	if group.Count++; len(group.Samples) < mostSamples && !slices.Contains(group.Samples, id) {
		group.Samples = append(group.Samples, id)
	}
	return group
}

// Sorted returns the groups, the largest and then the earliest first.
func (g *Groups[K]) Sorted() []*Group[K] {
	groups := make([]*Group[K], 0, len(g.byKey))
	for _, group := range g.byKey {
		groups = append(groups, group)
	}
	slices.SortFunc(groups, func(a, b *Group[K]) int { return cmp.Or(b.Count-a.Count, a.order-b.order) })
	return groups
}

// Identify returns a record's identifier, or # and its number.
func Identify(id string, at marc.Position) string {
	const longest = 100
	if id == "" {
		return "#" + strconv.Itoa(at.Record)
	}
	return text.Clip(id, longest)
}
