package teach

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/area0-project/area0/internal/collect"
)

// These limits keep a lesson far below those of a YAML file. The commonest traits come first.
const (
	mostExtents = 3000
	mostCases   = 200
)

// A Scope is the records that a lesson on a group would be about.
type Scope struct {
	Cases  []Case
	Inside int // the records of the group that they reach
	Others int // the records outside it that have the same traits and the same evidence
}

// Scope returns cases that pick out the records of a group.
//
// A case asks for the traits of some of its records, and for their further evidence, such as a 135. Where records of
// other groups have the same traits, it rules out the evidence that only those have.
func (g *Group) Scope() Scope {
	commonestFirst := slices.SortedStableFunc(slices.Values(g.lookalikes), func(a, b *lookalikes) int {
		return cmp.Compare(b.recordsIn(g), a.recordsIn(g))
	})
	var scope Scope
	byShape := map[string]int{}
	for _, alike := range commonestFirst[:min(len(commonestFirst), mostExtents)] {
		hasCase := false
		for _, own := range alike.shares {
			if !own.isOf(g) {
				continue
			}
			c, others := alike.caseFor(own, g)
			if scope.add(c, alike.traits, byShape) {
				scope.Inside += own.records
				scope.Others += others
				hasCase = true
			}
		}
		for _, side := range alike.shares {
			if hasCase && side.isSide && slices.Contains(side.groups, g) {
				scope.Inside += side.records
			}
		}
	}
	// A record may have been counted under two guises.
	scope.Inside = min(scope.Inside, g.Records)
	for _, c := range scope.Cases {
		c.When.leadWithExtent()
	}
	return scope
}

// leadWithExtent puts the extent first, so that it is the evidence that is shown. It does not if there are many
// extents, since each would then make a group of its own.
func (t Tests) leadWithExtent() {
	const few = 5
	at := slices.IndexFunc(t, Test.isOnExtent)
	if at >= 0 && len(t[at].Is) <= few {
		extent := t[at]
		copy(t[1:], t[:at])
		t[0] = extent
	}
}

// add adds a case, and reports whether there was room. Cases that differ only in their extent become one.
// byShape has the index of each case, by all that it asks but the extent.
func (s *Scope) add(c Case, t traits, byShape map[string]int) bool {
	extent := c.When.index(t.format.places[extentPlace])
	shape := c
	if extent >= 0 {
		shape.When = slices.Delete(slices.Clone(c.When), extent, extent+1)
	}
	key := fmt.Sprintf("%#v", shape)
	at, isKnown := byShape[key]
	switch {
	case !isKnown && len(s.Cases) == mostCases:
		return false
	case !isKnown:
		byShape[key] = len(s.Cases)
		s.Cases = append(s.Cases, c)
	case extent >= 0:
		s.Cases[at].When.merge(c.When[extent])
	}
	return true
}

// caseFor returns the case for one share of a group, and how many records outside the group cannot be told from it.
func (l *lookalikes) caseFor(own share, group *Group) (c Case, others int) {
	c = l.traits.asCase()
	ownEvidence := l.furtherEvidence(own)
	for _, test := range ownEvidence {
		if c.When.index(test.Place) < 0 {
			c.When = append(c.When, test)
		}
	}
	isNotOwn := func(test Test) bool { return !slices.ContainsFunc(ownEvidence, test.equals) }
	for _, rival := range l.shares {
		if slices.Contains(rival.groups, group) {
			continue
		}
		evidence := l.furtherEvidence(rival)
		telling := collect.Filter(evidence, isNotOwn)
		for _, test := range telling {
			c.Unless.merge(test)
		}
		if len(telling) == 0 && len(evidence) == len(ownEvidence) {
			others += rival.records
		}
	}
	return c, others
}

// furtherEvidence returns tests for the evidence of a share that is not among its traits.
func (l *lookalikes) furtherEvidence(s share) Tests {
	var tests Tests
	for _, group := range s.groups {
		for _, evidence := range group.Evidence {
			test := testOf(evidence)
			isTrait := test.Place == typePlace || slices.Contains(l.traits.format.places[:], test.Place)
			if !isTrait && !slices.ContainsFunc(tests, test.equals) {
				tests = append(tests, test)
			}
		}
	}
	return tests
}

func (t Tests) index(place string) int {
	return slices.IndexFunc(t, func(test Test) bool { return test.Place == place })
}

// merge adds a test. If there is one of its place already, that is then met by the values of either.
func (t *Tests) merge(test Test) {
	at := t.index(test.Place)
	if at < 0 {
		*t = append(*t, test)
		return
	}
	known := &(*t)[at]
	if known.Present || test.Present {
		*known = Test{Place: test.Place, Present: true}
		return
	}
	for _, value := range test.Is {
		known.Is = collect.AppendNew(known.Is, value)
	}
	for _, value := range test.Words {
		known.Words = collect.AppendNew(known.Words, value)
	}
}
