package teach

import (
	"slices"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/cmd/internal/tally"
)

// These limits bound the memory. A record whose key is beyond them is counted, but no rule is made for it.
const (
	mostGroups       = 16_000
	mostKeys         = 100_000
	mostTypesInGroup = 30
)

// A Group is a row of the survey, such as the records whose unknown extent is "N coffrets".
type Group struct {
	survey.Group
	Summary
	ItemTypes map[string]int // its records, counted by their first item type

	key     string
	buckets []*bucket // that hold the main key of some of its records
}

// A bucket counts all the records of the catalogue that have one key. They may be in different groups, since a record
// has evidence outside its key, such as a field 135.
type bucket struct {
	key    key // as the first record spells it
	counts []count
}

// A count is the number of records in a bucket that are in the same groups.
type count struct {
	groups  []*Group
	records int

	// isMainKey says that the bucket's key is the first of these records, and that they have at most one extent.
	// Cases are made only from main keys. The other keys show which further records a case would match.
	isMainKey bool
}

// isMainIn reports whether the records are in a group, and are counted under their main key.
func (c count) isMainIn(group *Group) bool { return c.isMainKey && slices.Contains(c.groups, group) }

// add counts a record that is in some groups.
func (b *bucket) add(groups []*Group, isMainKey bool) {
	for i, c := range b.counts {
		if c.isMainKey == isMainKey && slices.Equal(c.groups, groups) {
			b.counts[i].records++
			return
		}
	}
	for _, group := range groups {
		if isMainKey && b.recordsIn(group) == 0 {
			group.buckets = append(group.buckets, b)
		}
	}
	b.counts = append(b.counts, count{groups: groups, records: 1, isMainKey: isMainKey})
}

// recordsIn returns how many records of a group have the bucket's key as their main key.
func (b *bucket) recordsIn(group *Group) int {
	records := 0
	for _, c := range b.counts {
		if c.isMainIn(group) {
			records += c.records
		}
	}
	return records
}

// addItemType counts the first item type of a record, which is "" if it has none.
func (g *Group) addItemType(name string) {
	hasRoom := g.ItemTypes[name] > 0 || len(g.ItemTypes) < mostTypesInGroup
	if name != "" && hasRoom {
		g.ItemTypes[name]++
	}
}

// Reasons returns those of the library's own rules among the evidence of the group.
func (g *Group) Reasons() []string { return reasonsIn(g.Group) }

// Key stands for the records of the group. It is the same in each pass, and can be the id of an element.
func (g *Group) Key() string { return g.key }

func keyOf(what any) string { return "topic-" + tally.Name(what) }
