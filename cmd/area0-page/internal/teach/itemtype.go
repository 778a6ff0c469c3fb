package teach

import (
	"cmp"
	"slices"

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

// An ItemType is the records that have one value, such as "DVD". Like a rule, it ignores case, accents and punctuation.
type ItemType struct {
	Summary
	Spellings []string
	Doubts    int                      // its records that are Doubtful or Unknown
	Carriers  map[codes.RDACarrier]int // how many of its records have each, recorded or inferred

	place, key string
}

// Key is like [Group.Key].
func (t *ItemType) Key() string { return t.key }

// addDescription counts the carriers and the state of one of its records.
func (t *ItemType) addDescription(d *unimarc.Description, state State) {
	if state == Doubtful || state == Unknown {
		t.Doubts++
	}
	var carriers []codes.RDACarrier
	for _, carrier := range d.RDACarriers {
		carriers = collect.AppendNew(carriers, carrier.Code)
	}
	for _, carrier := range carriers {
		t.Carriers[carrier]++
	}
}

// findAll returns the item types of a record's values: each once, however many items have it.
func (t *ItemTypes) findAll(values []string) []*ItemType {
	var types []*ItemType
	for _, value := range values {
		if itemType := t.find(value); itemType != nil {
			types = collect.AppendNew(types, itemType)
		}
	}
	return types
}

// find returns the item type of a value, and makes it if it is new. It returns nil if the value cannot be one.
func (t *ItemTypes) find(value string) *ItemType {
	folded := text.Fold(value)
	itemType := t.byFolded[folded]
	if itemType == nil {
		if !isQuotable(value) || len(t.all) == mostItemTypes {
			return nil
		}
		itemType = &ItemType{place: t.place, key: keyOf(t.place + folded), Carriers: map[codes.RDACarrier]int{}}
		t.byFolded[folded] = itemType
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

// Cases returns the one case that matches the records of the item type.
func (t *ItemType) Cases() []Case {
	return []Case{{When: Tests{{Place: t.place, Is: t.Spellings[:1]}}}}
}
