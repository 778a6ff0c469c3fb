package teach

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

const samplesInTopic = 3

// A Topic is some records that a cataloguer can say something of.
type Topic struct {
	Records int
	Samples []Sample // the first of them
}

// A Sample is a record as a cataloguer recognises it.
type Sample struct{ ID, Title string }

func (t *Topic) add(sample Sample) {
	t.Records++
	if len(t.Samples) < samplesInTopic {
		t.Samples = append(t.Samples, Sample{ID: sample.ID, Title: text.Clip(sample.Title, longestValue)})
	}
}

// A Collector is a [survey.Watcher] that gathers what can be taught, in bounded memory.
type Collector struct {
	Figures Figures
	Reach   map[string]int // how many records take a value from the rules that have each reason

	groups    groups
	itemTypes []*ItemTypes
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
	c := &Collector{Reach: map[string]int{}, groups: newGroups()}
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
	traits, hasTraits := traitsOf(record)
	values := make([][]string, len(c.itemTypes))
	for i, types := range c.itemTypes {
		values[i] = slices.Collect(valuesAt(record, types.place))
	}

	return func() {
		state := stateOf(d, groups)
		c.Figures[state]++
		reasons := reasonsIn(groups)
		for _, reason := range reasons {
			c.Reach[reason]++
		}
		// A record's main item type is the first that it has.
		var mainType *ItemType
		for i, types := range c.itemTypes {
			mainType = cmp.Or(mainType, types.add(values[i], sample, d, state))
		}

		isTaught := len(reasons) > 0
		if isTaught {
			// No built-in rule knows its extent, but the cataloguer has said what it is.
			groups = collect.Filter(groups, func(g survey.Group) bool { return g.Kind != survey.UnknownExtent })
		}
		joined := c.groups.add(groups, sample, mainType)
		// A new lesson comes after the rules that there are, and so cannot reach the records that they decide.
		if hasTraits && !isTaught && len(joined) > 0 {
			c.groups.addTraits(traits, joined)
		}
	}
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
