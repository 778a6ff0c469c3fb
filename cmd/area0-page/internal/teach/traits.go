package teach

import (
	"strings"
	"unicode"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A format is where one flavour of MARC keeps the traits of a record.
type format struct {
	flavour string
	places  [placesInTraits]string
}

// The places are the extent, the general material designation, the record's own codes, and Koha's type of record.
const (
	placesInTraits = 9
	extentPlace    = 0
)

var (
	unimarcFormat = &format{
		flavour: "unimarc",
		places:  [...]string{"215$a", "200$b", "181$a", "181$c", "182$a", "182$c", "183$a", "203$a", "099$t"},
	}
	marc21Format = &format{
		flavour: "marc21",
		places:  [...]string{"300$a", "245$h", "336$a", "336$b", "337$a", "337$b", "338$a", "338$b", "942$c"},
	}
)

const (
	typePlace    = "label/06"
	typePosition = 6
	longestValue = 200 // bytes, in a rule
)

// traits are what a lesson on a group asks of a record, word for word. That is what keeps the lesson from reaching
// the other records that share only its evidence, as every book shares the type of record a.
type traits struct {
	format     *format
	recordType byte
	values     [placesInTraits]string // the first at each place; empty if there is none
}

// A guise is traits by which a rule can reach a record.
type guise struct {
	traits

	// isSide says that no rule is made from it, though one that is made for other records reaches this one too.
	isSide bool
}

// mostGuises bounds the work on one record.
const mostGuises = 20

// guisesOf returns the traits of a record, and a side guise for each further value of a place, since a rule takes
// any of them. A record with several extents has only side guises: it is not one thing. One with no label, or with a
// value that cannot be quoted, has none.
func guisesOf(record *marc.Record) []guise {
	if len(record.Label) <= typePosition || !isCode(record.Label[typePosition]) {
		return nil
	}
	first := guise{traits: traits{format: formatOf(record), recordType: record.Label[typePosition]}}
	type placedValue struct {
		place int
		value string
	}
	var further []placedValue
	for i, place := range first.format.places {
		for value := range valuesAt(record, place) {
			switch {
			case !isQuotable(value):
				return nil
			case first.values[i] == "":
				first.values[i] = value
			case value != first.values[i]:
				if len(further) < mostGuises {
					further = collect.AppendNew(further, placedValue{i, value})
				}
				first.isSide = first.isSide || i == extentPlace
			}
		}
	}
	guises := []guise{first}
	for _, f := range further {
		side := guise{traits: first.traits, isSide: true}
		side.values[f.place] = f.value
		guises = append(guises, side)
	}
	return guises
}

// isCode reports whether a rule can name a character at a position. It takes # for a blank.
func isCode(c byte) bool { return c >= ' ' && c <= '~' && c != '#' }

// formatOf may be wrong about an odd record. A rule names its flavour, and so it then leaves that record alone.
func formatOf(record *marc.Record) *format {
	hasOnlyMARC21Title := record.Field("245") != nil && record.Field("200") == nil
	seemsMARC21 := record.Flavour == 0 && hasOnlyMARC21Title
	if record.Flavour == marc.MARC21 || seemsMARC21 {
		return marc21Format
	}
	return unimarcFormat
}

// isQuotable reports whether a rule can have a value. Rules compare letters and digits, so it needs one.
func isQuotable(value string) bool {
	isCompared := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	return len(value) <= longestValue && strings.ContainsFunc(value, isCompared)
}

// quotable returns a value without what a YAML file may not have. Rules ignore those characters.
func quotable(value string) string { return strings.TrimSpace(text.Line(value)) }

// clone returns traits that keep no block of the reader's strings alive.
func (t traits) clone() traits {
	for i, value := range t.values {
		t.values[i] = strings.Clone(value)
	}
	return t
}

// folded returns the traits as a rule compares them, so that "1 CD" and "1 cd." are the same.
func (t traits) folded() traits {
	t.recordType = byte(unicode.ToLower(rune(t.recordType)))
	for i, value := range t.values {
		t.values[i] = text.Fold(value)
	}
	return t
}

// asCase returns the conditions that only records with these traits meet.
func (t traits) asCase() Case {
	c := Case{Flavour: t.format.flavour}
	c.When = Tests{{Place: typePlace, Is: []string{code(string(rune(t.recordType)))}}}
	for i, place := range t.format.places {
		if t.values[i] == "" {
			c.Unless = append(c.Unless, Test{Place: place, Present: true})
		} else {
			c.When = append(c.When, Test{Place: place, Is: []string{quotable(t.values[i])}})
		}
	}
	return c
}

// code returns coded positions as a rule has them.
func code(positions string) string { return strings.ReplaceAll(positions, " ", "#") }

// testOf returns the test that a piece of evidence meets.
func testOf(evidence unimarc.Evidence) Test {
	test := Test{Place: strings.ReplaceAll(evidence.Place, " ", "")}
	switch {
	case strings.Contains(test.Place, "/") && evidence.Text != "":
		test.Is = []string{code(evidence.Text)}
	case isQuotable(evidence.Text):
		test.Words = []string{quotable(evidence.Text)}
	default:
		test.Present = true
	}
	return test
}
