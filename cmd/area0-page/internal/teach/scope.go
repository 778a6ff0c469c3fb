package teach

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/area0-project/area0/internal/collect"
)

// These limits keep a rule far below those of a YAML file.
const (
	mostKeysInRule = 3000
	mostCases      = 200
)

// A Scope is the cases of a rule on a group, and how many records they match.
type Scope struct {
	Cases  []Case
	Inside int // the records of the group that they match
	Others int // the records outside the group that they match too, having the same key and the same evidence
}

// Scope returns cases that match the records of a group, those with the commonest keys first.
//
// A case tests a key, and the evidence that the records have outside it, such as a field 135. If records of other
// groups have the same key, the case excludes the evidence that only they have.
func (g *Group) Scope() Scope {
	commonestFirst := slices.SortedStableFunc(slices.Values(g.buckets), func(a, b *bucket) int {
		return cmp.Compare(b.recordsIn(g), a.recordsIn(g))
	})
	var scope Scope
	caseIndex := map[string]int{}
	for _, b := range commonestFirst[:min(len(commonestFirst), mostKeysInRule)] {
		hasCase := false
		for _, own := range b.counts {
			if !own.isMainIn(g) {
				continue
			}
			c, others := b.caseFor(own, g)
			if scope.add(c, b.key.format, caseIndex) {
				scope.Inside += own.records
				scope.Others += others
				hasCase = true
			}
		}
		// The cases also match the records of the group that have this key, though not as their main one.
		for _, other := range b.counts {
			if hasCase && !other.isMainKey && slices.Contains(other.groups, g) {
				scope.Inside += other.records
			}
		}
	}
	// A record may have been counted under two of its keys.
	scope.Inside = min(scope.Inside, g.Records)
	for _, c := range scope.Cases {
		c.When.moveExtentFirst()
	}
	return scope
}

// moveExtentFirst makes the extent the evidence that is shown, which is that of the first test. It does nothing if
// the test has many extents, since the next survey would then have a group for each.
func (t Tests) moveExtentFirst() {
	const few = 5
	at := slices.IndexFunc(t, Test.isOnExtent)
	if at >= 0 && len(t[at].Is) <= few {
		extent := t[at]
		copy(t[1:], t[:at])
		t[0] = extent
	}
}

// add adds a case, and reports whether there was room. Cases that differ only in their extent become one, such as
// "1 coffret" or "2 coffrets". caseIndex finds a case in s.Cases by its text without the extent.
func (s *Scope) add(c Case, format *format, caseIndex map[string]int) bool {
	extent := c.When.index(format.places[extentPlace])
	withoutExtent := c
	if extent >= 0 {
		withoutExtent.When = slices.Delete(slices.Clone(c.When), extent, extent+1)
	}
	printed := fmt.Sprintf("%#v", withoutExtent)
	at, isKnown := caseIndex[printed]
	switch {
	case !isKnown && len(s.Cases) == mostCases:
		return false
	case !isKnown:
		caseIndex[printed] = len(s.Cases)
		s.Cases = append(s.Cases, c)
	case extent >= 0:
		s.Cases[at].When.merge(c.When[extent])
	}
	return true
}

// caseFor returns the case for some records of a group, and how many records outside the group it matches too.
func (b *bucket) caseFor(own count, group *Group) (c Case, others int) {
	c = b.key.asCase()
	ownEvidence := b.evidenceOutsideKey(own)
	for _, test := range ownEvidence {
		if c.When.index(test.Place) < 0 {
			c.When = append(c.When, test)
		}
	}
	isNotOwn := func(test Test) bool { return !slices.ContainsFunc(ownEvidence, test.equals) }
	for _, other := range b.counts {
		if slices.Contains(other.groups, group) {
			continue
		}
		evidence := b.evidenceOutsideKey(other)
		onlyTheirs := collect.Filter(evidence, isNotOwn)
		for _, test := range onlyTheirs {
			c.Unless.merge(test)
		}
		hasSameEvidence := len(onlyTheirs) == 0 && len(evidence) == len(ownEvidence)
		if hasSameEvidence {
			others += other.records
		}
	}
	return c, others
}

// evidenceOutsideKey returns a test for each piece of the records' evidence that is at no place of the key.
func (b *bucket) evidenceOutsideKey(c count) Tests {
	var tests Tests
	for _, group := range c.groups {
		for _, evidence := range group.Evidence {
			test := testOf(evidence)
			isInKey := test.Place == typePlace || slices.Contains(b.key.format.places[:], test.Place)
			if !isInKey && !slices.ContainsFunc(tests, test.equals) {
				tests = append(tests, test)
			}
		}
	}
	return tests
}

func (t Tests) index(place string) int {
	return slices.IndexFunc(t, func(test Test) bool { return test.Place == place })
}

// merge adds a test. If its place has a test already, that one then accepts the values of both.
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
