package teach

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Reach is what the rules that have one reason do.
type Reach struct {
	Completed    int // records that take a value from them
	Contradicted int // records whose own codes are in conflict with them
}

// A Collector is a [survey.Watcher] that gathers what can be taught, in bounded memory.
type Collector struct {
	Figures Figures
	Reach   map[string]Reach // by the reason of the rules

	groups    groups
	itemTypes []*ItemTypes
	verdictOf func(*unimarc.Description) *Verdict
}

// NewCollector returns a Collector of Koha's item types, and of those in further subfields, such as "930$j, 915$a".
func NewCollector(subfields string) (*Collector, error) {
	var places []string
	for typed := range strings.FieldsFuncSeq(subfields, func(r rune) bool { return r == ',' || r == ';' }) {
		if strings.TrimSpace(typed) == "" {
			continue
		}
		place, err := parseSubfield(strings.TrimSpace(typed))
		if err != nil {
			return nil, err
		}
		places = collect.AppendNew(places, place)
	}
	c := &Collector{Reach: map[string]Reach{}, groups: newGroups(), verdictOf: collect.Cached(verdictOf)}
	for _, place := range places {
		c.itemTypes = append(c.itemTypes, newItemTypes(place, true))
	}
	for _, place := range kohaPlaces {
		if !slices.Contains(places, place) {
			c.itemTypes = append(c.itemTypes, newItemTypes(place, false))
		}
	}
	return c, nil
}

// Fields returns the subfields that hold item types.
func (c *Collector) Fields() []string {
	var places []string
	for _, types := range c.itemTypes {
		places = append(places, types.place)
	}
	return places
}

// Look examines a record, and returns the function that adds it.
func (c *Collector) Look(record *marc.Record, d *unimarc.Description, groups []survey.Group) func() {
	sample := Sample{ID: survey.Identify(record), Title: unimarc.Title(record)}
	guises := guisesOf(record)
	values := make([][]string, len(c.itemTypes))
	for i, types := range c.itemTypes {
		values[i] = slices.Collect(valuesAt(record, types.place))
	}

	return func() {
		m := member{sample: sample, verdict: c.verdictOf(d), state: stateOf(d, groups)}
		c.Figures[m.state]++
		// A record's main item type is the first that it has.
		var mainType *ItemType
		for i, types := range c.itemTypes {
			mainType = cmp.Or(mainType, types.add(values[i], m, d))
		}

		isTaught := c.countReach(groups)
		if isTaught {
			// No built-in rule knows its extent, but the cataloguer has said what it is.
			groups = collect.Filter(groups, func(g survey.Group) bool { return g.Kind != survey.UnknownExtent })
		}
		joined := c.groups.add(groups, m, mainType)
		// A lesson on a group comes after the rules that there are, and so cannot reach the records they decide.
		if !isTaught && len(joined) > 0 {
			for _, guise := range guises {
				c.groups.addGuise(guise, joined)
			}
		}
	}
}

// countReach counts a record for each of the library's own rules that is among its evidence, and reports whether
// there is one.
func (c *Collector) countReach(groups []survey.Group) bool {
	reasons := reasonsIn(groups)
	for _, reason := range reasons {
		isContradicted := func(g survey.Group) bool {
			return g.Kind == survey.Conflict && slices.Contains(reasonsIn([]survey.Group{g}), reason)
		}
		reach := c.Reach[reason]
		if slices.ContainsFunc(groups, isContradicted) {
			reach.Contradicted++
		} else {
			reach.Completed++
		}
		c.Reach[reason] = reach
	}
	return len(reasons) > 0
}

// reasonsIn returns the reasons of the library's own rules among the evidence of some groups.
func reasonsIn(groups []survey.Group) []string {
	var reasons []string
	for _, group := range groups {
		for _, evidence := range group.Evidence {
			if evidence.Reason != "" {
				reasons = collect.AppendNew(reasons, evidence.Reason)
			}
		}
	}
	return reasons
}

// Groups returns the groups of a kind, the largest first.
func (c *Collector) Groups(kind survey.Kind) []*Group { return c.groups.ofKind(kind) }

// ItemTypes returns the item types of each subfield that has some, or that the user has named.
func (c *Collector) ItemTypes() []*ItemTypes {
	return collect.Filter(c.itemTypes, func(types *ItemTypes) bool { return types.isNamed || len(types.all) > 0 })
}
