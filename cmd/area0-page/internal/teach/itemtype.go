package teach

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"

	"github.com/area0-project/area0/generated/codes"
)

// These limits bound the memory if a subfield holds no item types after all, but titles or bar codes.
const (
	mostItemTypes = 1000
	mostSpellings = 4
)

// ItemTypes are the values of one subfield.
type ItemTypes struct {
	place   string
	isNamed bool // by the user

	all      []*ItemType
	byFolded map[string]*ItemType
}

// An ItemType is the records that have a value. Like a rule, it ignores case, accents and punctuation.
type ItemType struct {
	Topic
	Spellings []string
	Figures   Figures
	Carriers  map[codes.RDACarrier]int // how many of its records have each, recorded or inferred

	place string
}

func newItemTypes(place string, isNamed bool) *ItemTypes {
	return &ItemTypes{place: place, isNamed: isNamed, byFolded: map[string]*ItemType{}}
}

// add counts a record once for each type among its values, however many items have it.
// It returns the first of the types, or nil.
func (t *ItemTypes) add(values []string, m member, d *unimarc.Description) *ItemType {
	var types []*ItemType
	for _, value := range values {
		if itemType := t.find(value); itemType != nil {
			types = collect.AppendNew(types, itemType)
		}
	}
	if len(types) == 0 {
		return nil
	}
	var carriers []codes.RDACarrier
	for _, carrier := range d.RDACarriers {
		carriers = collect.AppendNew(carriers, carrier.Code)
	}
	for _, itemType := range types {
		itemType.add(m)
		itemType.Figures[m.state]++
		for _, carrier := range carriers {
			itemType.Carriers[carrier]++
		}
	}
	return types[0]
}

// find returns the item type of a value, or nil if it cannot be one.
func (t *ItemTypes) find(value string) *ItemType {
	folded := text.Fold(value)
	itemType := t.byFolded[folded]
	if itemType == nil {
		if !isQuotable(value) || len(t.all) == mostItemTypes {
			return nil
		}
		itemType = &ItemType{place: t.place, Carriers: map[codes.RDACarrier]int{}}
		t.byFolded[strings.Clone(folded)] = itemType
		t.all = append(t.all, itemType)
	}
	spelling := quotable(value)
	if len(itemType.Spellings) < mostSpellings && !slices.Contains(itemType.Spellings, spelling) {
		itemType.Spellings = append(itemType.Spellings, text.Clip(spelling, longestValue))
	}
	return itemType
}

// Place returns the subfield as cataloguers write it: 099 $t.
func (t *ItemTypes) Place() string { return Test{Place: t.place}.String() }

// Sorted returns the item types, the commonest first.
func (t *ItemTypes) Sorted() []*ItemType {
	byRecords := func(a, b *ItemType) int { return cmp.Compare(b.Records, a.Records) }
	return slices.SortedStableFunc(slices.Values(t.all), byRecords)
}

// Cases returns the conditions that the records of the item type meet.
func (t *ItemType) Cases() []Case {
	return []Case{{When: Tests{{Place: t.place, Is: t.Spellings[:1]}}}}
}
