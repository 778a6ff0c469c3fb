package teach

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/collect"
)

// These limits bound the memory. Records with traits beyond them are counted, and no lesson on a group reaches them.
const (
	mostGroups       = 16_000
	mostTraits       = 100_000
	mostTypesInGroup = 30
)

// A Group is a row of the survey, as a topic.
type Group struct {
	survey.Group
	Topic
	ItemTypes map[string]int // how many of its records have each as their main one

	lookalikes []*lookalikes // that have some of its records
}

// lookalikes are all the records that have the same traits, whatever their groups.
type lookalikes struct {
	traits traits // as the first of them spells them
	shares []share
}

// A share is those of some lookalikes that are in the same groups.
type share struct {
	groups  []*Group
	records int
	isSide  bool // the traits are a side guise of these records
}

// isOf reports whether a case for a group is to be made from the share.
func (s share) isOf(group *Group) bool { return !s.isSide && slices.Contains(s.groups, group) }

type groups struct {
	all       []*Group
	byHeading map[survey.Heading]*Group
	byTraits  map[traits]*lookalikes // by the folded traits
}

func newGroups() groups {
	return groups{byHeading: map[survey.Heading]*Group{}, byTraits: map[traits]*lookalikes{}}
}

// add counts a record in its groups, and returns them.
func (g *groups) add(rows []survey.Group, m member, mainType *ItemType) []*Group {
	var joined []*Group
	for _, row := range rows {
		group := g.byHeading[row.Heading]
		if group == nil && len(g.all) < mostGroups {
			group = &Group{Group: row, ItemTypes: map[string]int{}}
			g.byHeading[row.Heading] = group
			g.all = append(g.all, group)
		}
		if group != nil {
			group.add(m)
			group.addItemType(mainType)
			joined = append(joined, group)
		}
	}
	return joined
}

func (g *Group) addItemType(itemType *ItemType) {
	if itemType == nil {
		return
	}
	name := itemType.Spellings[0]
	if g.ItemTypes[name] > 0 || len(g.ItemTypes) < mostTypesInGroup {
		g.ItemTypes[name]++
	}
}

// addGuise notes that a record of some groups has a guise.
func (g *groups) addGuise(t guise, joined []*Group) {
	key := t.folded()
	alike := g.byTraits[key]
	if alike == nil {
		if len(g.byTraits) == mostTraits {
			return
		}
		alike = &lookalikes{traits: t.clone()}
		g.byTraits[key.clone()] = alike
	}
	for i := range alike.shares {
		if alike.shares[i].isSide == t.isSide && slices.Equal(alike.shares[i].groups, joined) {
			alike.shares[i].records++
			return
		}
	}
	for _, group := range joined {
		if !t.isSide && alike.recordsIn(group) == 0 {
			group.lookalikes = append(group.lookalikes, alike)
		}
	}
	alike.shares = append(alike.shares, share{groups: joined, records: 1, isSide: t.isSide})
}

func (l *lookalikes) recordsIn(group *Group) int {
	records := 0
	for _, s := range l.shares {
		if s.isOf(group) {
			records += s.records
		}
	}
	return records
}

func (g *groups) ofKind(kind survey.Kind) []*Group {
	chosen := collect.Filter(g.all, func(group *Group) bool { return group.Kind == kind })
	slices.SortStableFunc(chosen, func(a, b *Group) int { return cmp.Compare(b.Records, a.Records) })
	return chosen
}

// IsTaught reports whether a library's own rule is among the evidence of the group.
func (g *Group) IsTaught() bool { return len(reasonsIn([]survey.Group{g.Group})) > 0 }
