package unimarc

import (
	"maps"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// NarrowestTypes returns the ResourceTypes that have no other under them: "DVD"
// without "film or video". They are the label of a record, and all of them its facet.
func (d *Description) NarrowestTypes() []codes.ResourceType {
	return evidence.Narrowest(distinctCodes(d.ResourceTypes))
}

// addResourceTypes chooses the types. One is inferred unless the record's codes and
// label give it too.
func (d *Description) addResourceTypes(in *input, confirmedOnly bool) {
	label := evidence.Label{RecordType: in.class.Type, Level: in.level, Flavour: in.flavour()}.Types()
	recorded := d.WithoutInferred().chooseTypes(evidence.Suggestions{Label: label})
	chosen := recorded
	if len(in.clues) > 0 {
		chosen = d.chooseTypes(evidence.Suggest(label, in.clues, confirmedOnly))
	}
	for _, value := range chosen {
		if hasCode(recorded, value.Code) {
			value = Value[codes.ResourceType]{Code: value.Code, Origin: Derived}
		}
		d.addResourceType(value)
	}
}

// addResourceType adds a type once, and keeps a broad type after those under it.
func (d *Description) addResourceType(value Value[codes.ResourceType]) {
	if hasCode(d.ResourceTypes, value.Code) {
		return
	}
	at := slices.IndexFunc(d.ResourceTypes, func(v Value[codes.ResourceType]) bool { return value.Code.IsA(v.Code) })
	if at < 0 {
		at = len(d.ResourceTypes)
	}
	d.ResourceTypes = slices.Insert(d.ResourceTypes, at, value)
}

// chooseTypes returns the types of every part, as inferred values.
func (d *Description) chooseTypes(suggestions evidence.Suggestions) []Value[codes.ResourceType] {
	var values []Value[codes.ResourceType]
	suggested := slices.Sorted(maps.Keys(suggestions.Others))
	for _, p := range d.parts(suggestions.FrenchCarriers) {
		var types []codes.ResourceType
		// The library's types take the place of the label's, and other evidence may only narrow them.
		for _, own := range suggestions.Own {
			isUnder := func(t codes.ResourceType) bool { return t.IsA(own) }
			types = append(types, p.limitedTo(own).types(collect.Filter(suggested, isUnder))...)
		}
		if len(types) == 0 {
			others := collect.Filter(suggested, func(t codes.ResourceType) bool { return !slices.Contains(suggestions.Own, t) })
			types = p.types(slices.Concat(suggestions.Label, others))
		}
		for _, t := range types {
			values = append(values, p.valueOf(t, suggested, suggestions.Others))
		}
	}
	return values
}
