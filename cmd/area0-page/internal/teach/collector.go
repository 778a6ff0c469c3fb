package teach

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An Effect counts the records that one of the library's own rules matches.
type Effect struct {
	Completed    int // they take a value from the rule
	Contradicted int // the rule could not be applied to them
}

// A Collector is a [survey.Watcher] that gathers the groups and the item types of a catalogue, in bounded memory.
type Collector struct {
	Figures Figures
	Effects map[string]Effect // by the reason that a rule gives

	groups       []*Group // in the order of their first records
	byHeading    map[survey.Heading]*Group
	buckets      map[key]*bucket // by the folded key
	itemTypes    []*ItemTypes
	knownTermsOf func(*unimarc.Description) *KnownTerms // cached
	last         []keyed                                // all that the last record counts in
}

// A keyed is a figure whose records can be listed.
type keyed interface{ Key() string }

// An Outcome is what one of the library's own rules does to a record.
type Outcome struct {
	Reason         string
	IsContradicted bool
}

// Key stands for the records that have the outcome.
func (o Outcome) Key() string { return fmt.Sprint("outcome:", o.IsContradicted, ":", o.Reason) }

// LastHas reports whether the record that was added last counts in the figure that has a key.
func (c *Collector) LastHas(key string) bool {
	return slices.ContainsFunc(c.last, func(figure keyed) bool { return figure.Key() == key })
}

// NewCollector returns a Collector of Koha's item types, and of those in further subfields, such as "930$j, 915$a".
func NewCollector(subfields string) (*Collector, error) {
	named, err := parseSubfields(subfields)
	if err != nil {
		return nil, err
	}
	c := &Collector{
		Effects:      map[string]Effect{},
		byHeading:    map[survey.Heading]*Group{},
		buckets:      map[key]*bucket{},
		knownTermsOf: collect.Cached(knownTermsOf),
	}
	for _, place := range slices.Concat(named, kohaPlaces) {
		if !slices.Contains(c.Fields(), place) {
			types := &ItemTypes{place: place, isNamed: slices.Contains(named, place), byFolded: map[string]*ItemType{}}
			c.itemTypes = append(c.itemTypes, types)
		}
	}
	return c, nil
}

// Fields returns the subfields that hold item types.
func (c *Collector) Fields() []string {
	return collect.Map(c.itemTypes, func(types *ItemTypes) string { return types.place })
}

// Look examines a record, and returns the function that adds it.
func (c *Collector) Look(record *marc.Record, d *unimarc.Description, rows []survey.Group) func() {
	sample := Sample{ID: survey.Identify(record), Title: unimarc.Title(record)}
	keys, hasSeveralExtents := keysOf(record)
	values := collect.Map(c.itemTypes, func(types *ItemTypes) []string {
		return slices.Collect(valuesAt(record, types.place))
	})

	return func() {
		known := c.knownTermsOf(d)
		state := stateOf(d, rows)
		c.Figures[state]++
		c.last = append(c.last[:0], state)
		firstType := ""
		for i, types := range c.itemTypes {
			for _, itemType := range types.findAll(values[i]) {
				c.last = append(c.last, itemType)
				itemType.add(sample, known)
				itemType.addDescription(d, state)
				firstType = cmp.Or(firstType, itemType.Spellings[0])
			}
		}

		isTaught := c.countEffects(d, rows)
		groups := c.groupsOf(rows, isTaught)
		for _, group := range groups {
			c.last = append(c.last, group)
			group.add(sample, known)
			group.addItemType(firstType)
		}
		// A new rule on a group goes last, so it cannot change a record that an earlier rule matches.
		if !isTaught && len(groups) > 0 {
			for i, k := range keys {
				c.addKey(k, groups, i == 0 && !hasSeveralExtents)
			}
		}
	}
}

// groupsOf returns the Group of each of a record's rows in the survey, and makes those that are new.
func (c *Collector) groupsOf(rows []survey.Group, isTaught bool) []*Group {
	var groups []*Group
	for _, row := range rows {
		if isTaught && row.Kind == survey.UnknownExtent {
			// No built-in rule knows the extent, but the cataloguer has said what the record is.
			continue
		}
		group := c.byHeading[row.Heading]
		if group == nil {
			if len(c.groups) == mostGroups {
				continue
			}
			group = &Group{Group: row, ItemTypes: map[string]int{}, key: keyOf(row.Heading)}
			c.byHeading[row.Heading] = group
			c.groups = append(c.groups, group)
		}
		groups = append(groups, group)
	}
	return groups
}

// addKey counts a record in the bucket of one of its keys.
func (c *Collector) addKey(k key, groups []*Group, isMainKey bool) {
	folded := k.folded()
	b := c.buckets[folded]
	if b == nil {
		if len(c.buckets) == mostKeys {
			return
		}
		b = &bucket{key: k.clone()}
		c.buckets[folded] = b
	}
	b.add(groups, isMainKey)
}

// countEffects counts a record for each of the library's own rules that it matches, and reports whether there is one.
func (c *Collector) countEffects(d *unimarc.Description, rows []survey.Group) bool {
	var unapplied []string
	for i := range d.Findings {
		if finding := &d.Findings[i]; finding.Rule == unimarc.RuleNotApplied {
			unapplied = append(unapplied, finding.Sides[0].Reason)
		}
	}
	reasons := collect.Unique(append(reasonsIn(rows...), unapplied...))
	for _, reason := range reasons {
		outcome := Outcome{Reason: reason, IsContradicted: slices.Contains(unapplied, reason)}
		c.last = append(c.last, outcome)
		effect := c.Effects[reason]
		if outcome.IsContradicted {
			effect.Contradicted++
		} else {
			effect.Completed++
		}
		c.Effects[reason] = effect
	}
	return len(reasons) > 0
}

// reasonsIn returns the reasons of the library's own rules among the evidence of some rows.
func reasonsIn(rows ...survey.Group) []string {
	var reasons []string
	for _, row := range rows {
		for _, evidence := range row.Evidence {
			if evidence.Reason != "" {
				reasons = collect.AppendNew(reasons, evidence.Reason)
			}
		}
	}
	return reasons
}

// Groups returns the groups of a kind, the largest first.
func (c *Collector) Groups(kind survey.Kind) []*Group {
	groups := collect.Filter(c.groups, func(group *Group) bool { return group.Kind == kind })
	slices.SortStableFunc(groups, func(a, b *Group) int { return cmp.Compare(b.Records, a.Records) })
	return groups
}

// ItemTypes returns the item types of each subfield that has some, or that the user has named.
func (c *Collector) ItemTypes() []*ItemTypes {
	return collect.Filter(c.itemTypes, func(types *ItemTypes) bool { return types.isNamed || len(types.all) > 0 })
}
