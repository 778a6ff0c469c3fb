package vocab

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// places holds where one thing is in each flavour of MARC. The zero Place is
// for a flavour that does not have it.
type places = [rule.Flavours]rule.Place

// recordLabelSize is the number of positions in a record's label.
const recordLabelSize = 24

// addNamedPlaces reads {shelf: {unimarc: 995$e, marc21: 952$c}}. The names also
// serve the tables that follow.
func (b *builder) addNamedPlaces(names yamlnode.Node) {
	for name, byFlavour := range names.Pairs() {
		fields := byFlavour.Fields(flavourKeys)
		var named places
		for flavour, key := range flavourKeys {
			if value, ok := fields[key]; ok {
				named[flavour] = b.readPlace(value)[flavour]
			}
		}
		put(&b.namedPlaces, name.Raw(), named)
	}
}

// readPlace reads the name of a place, or a place such as 099$t, which is the
// same in every flavour. After an error it returns the zero value.
func (b *builder) readPlace(value yamlnode.Node) places {
	typed := value.Text()
	if named, ok := b.namedPlaces[typed]; ok {
		return named
	}
	if typed == rule.Material {
		return places{rule.UNIMARC: {Tag: rule.Material}, rule.MARC21: {Tag: rule.Material}}
	}
	place, ok := rule.ParsePlace(typed)
	hasPositions := place.Size > 0
	switch {
	case !ok:
		names := strings.Join(collect.SortedKeys(b.namedPlaces), ", ")
		value.Errorf("%q is no place in a record; write for example label/06, 099$t or 115$a/15, or one of %s",
			typed, names)
	case place.IsControl() && place.Subfield != 0:
		value.Errorf("%s has no subfields", place.Tag)
	case place.Tag == rule.Label && (!hasPositions || place.From+place.Size > recordLabelSize):
		value.Errorf("the label has the positions 00 to 23; write for example label/06")
	case lacksSubfield(place) && hasPositions:
		value.Errorf("positions are in a subfield; write for example %s$a/0", place.Tag)
	default:
		return places{rule.UNIMARC: place, rule.MARC21: place}
	}
	return places{}
}

// lacksSubfield reports whether a place is in a data field, and names none of its subfields.
func lacksSubfield(place rule.Place) bool {
	return place.Tag != "" && !place.IsControl() && place.Subfield == 0
}

// readConditions reads a when or an unless: {label/06: j, extent: {words: cassette*}}.
func (b *builder) readConditions(mapping yamlnode.Node, flavour rule.Flavour) []rule.Condition {
	var conditions []rule.Condition
	for key, value := range mapping.Pairs() {
		where := b.readPlace(key)
		if where == (places{}) {
			continue
		}
		condition := b.readCondition(where, value)
		if flavour != everyFlavour {
			var restricted places
			restricted[flavour] = condition.Places[flavour]
			condition.Places = restricted
		}
		conditions = append(conditions, condition)
	}
	return conditions
}

// readCondition reads what a rule asks of one place.
func (b *builder) readCondition(where places, value yamlnode.Node) rule.Condition {
	key, operand, ok := readTest(value)
	test := tests[key]
	condition := rule.Condition{Places: where, Test: test}
	if !ok {
		return condition
	}
	if where[rule.UNIMARC].Tag == rule.Material && test != rule.Is {
		operand.Errorf("list the materials, as in material: [film, recording]")
		return condition
	}
	if test == rule.Present {
		if !operand.Bool() {
			operand.Errorf("write present: true, under unless if the place must be absent")
		}
		return condition
	}

	place := where[rule.UNIMARC]
	extent := b.namedPlaces["extent"]
	switch {
	case test == rule.Unit && !slices.Contains(extent[:], place):
		operand.Errorf("only the extent has units; use words here")
	case test != rule.Is && place.Size > 0:
		operand.Errorf("positions have no words; list their codes")
	case lacksSubfield(place):
		operand.Errorf("%s needs a subfield, as in %[1]s$a", place.Tag)
	}
	if test == rule.Unit {
		// 215$a and 300$a both stand for the extent, in either flavour.
		condition.Places = extent
	}
	if key == "mentions" || key == "names" {
		condition.Meanings = b.readMeanings(operand)
	} else {
		condition.Values = readValues(operand, place)
	}
	if place.Tag == rule.Material {
		b.checkMaterials(condition, operand)
	}
	return condition
}

func (b *builder) checkMaterials(condition rule.Condition, operand yamlnode.Node) {
	for _, name := range condition.Values {
		if !slices.Contains(b.materials, name) {
			operand.Errorf("no earlier rule gives the material %q; %s", name, suggest.Hint(name, b.materials))
		}
	}
}

// readTest takes {words: [a, b]} apart. Values alone are short for {is: …}.
func readTest(value yamlnode.Node) (key string, operand yamlnode.Node, ok bool) {
	if !value.IsMapping() {
		return "is", value, true
	}
	fields := value.Fields(testKeys)
	if len(fields) == 1 {
		for key, operand := range fields {
			return key, operand, true
		}
	}
	value.Errorf("give one of %s", strings.Join(testKeys, ", "))
	return "is", value, false
}

// readValues reads the values that a place is compared with.
func readValues(operand yamlnode.Node, place rule.Place) []string {
	if operand.IsEmptySequence() {
		operand.Errorf("the list of values is empty")
	}
	hasPositions := place.Size > 0
	var values []string
	for _, value := range operand.Flatten() {
		typed := readLabel(value)
		if typed == "" {
			continue
		}
		// A value fills the positions, or is one character that may be at any of them.
		fitsPositions := len(typed) == place.Size || len(typed) == 1
		switch {
		case hasPositions && !fitsPositions:
			value.Errorf("%q does not fit %s", typed, place)
		case !hasPositions && text.Fold(typed) == "":
			value.Errorf("%q has no letter or digit", typed)
		default:
			values = append(values, typed)
		}
	}
	return collect.Unique(values)
}
