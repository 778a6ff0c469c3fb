package teach

import (
	"strings"
	"unicode"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A format is one flavour of MARC, and the subfields of a key in it.
type format struct {
	flavour string
	places  [placesInKey]string
}

// The places are the extent, the general material designation, the record's own codes, and Koha's type of record.
const (
	placesInKey = 9
	extentPlace = 0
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
	mostRepeats  = 20  // values of repeated subfields, in one record
)

// A key is the values of a record that a rule on a group tests, word for word: for example the type of record a,
// the extent "1 coffret", and nothing at the other places. The group's evidence alone would match too many records,
// since every book has the type of record a.
type key struct {
	format     *format
	recordType byte
	values     [placesInKey]string // empty where the record has none
}

// keysOf returns the keys under which a rule can match a record. The first key has the first value of each subfield.
// A rule accepts any occurrence of a subfield, so each other value gives one more key: 200 $bText$bImage gives two.
// There is no key if the record has no label, or has a value that a rule cannot quote.
func keysOf(record *marc.Record) (keys []key, hasSeveralExtents bool) {
	if len(record.Label) <= typePosition || !isCode(record.Label[typePosition]) {
		return nil, false
	}
	first := key{format: formatOf(record), recordType: record.Label[typePosition]}
	type repeat struct {
		place int
		value string
	}
	var repeats []repeat
	for i, place := range first.format.places {
		for value := range valuesAt(record, place) {
			switch {
			case !isQuotable(value):
				return nil, false
			case first.values[i] == "":
				first.values[i] = value
			case value != first.values[i] && len(repeats) < mostRepeats:
				repeats = collect.AppendNew(repeats, repeat{i, value})
				hasSeveralExtents = hasSeveralExtents || i == extentPlace
			}
		}
	}
	keys = []key{first}
	for _, r := range repeats {
		other := first
		other.values[r.place] = r.value
		keys = append(keys, other)
	}
	return keys, hasSeveralExtents
}

// isCode reports whether a rule can test a position for a character. It cannot for #, which means a blank there.
func isCode(c byte) bool { return c >= ' ' && c <= '~' && c != '#' }

// formatOf guesses the flavour of a record. A wrong guess is harmless: the rule names the flavour, and so does not
// match the record.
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

// clone returns a key that keeps no block of the reader's strings alive.
func (k key) clone() key {
	for i, value := range k.values {
		k.values[i] = strings.Clone(value)
	}
	return k
}

// folded returns the key as a rule compares it, so that "1 CD" and "1 cd." are the same.
func (k key) folded() key {
	k.recordType = byte(unicode.ToLower(rune(k.recordType)))
	for i, value := range k.values {
		k.values[i] = text.Fold(value)
	}
	return k
}

// asCase returns a case that matches only the records with this key.
func (k key) asCase() Case {
	c := Case{Flavour: k.format.flavour}
	c.When = Tests{{Place: typePlace, Is: []string{code(string(rune(k.recordType)))}}}
	for i, place := range k.format.places {
		if k.values[i] == "" {
			c.Unless = append(c.Unless, Test{Place: place, Present: true})
		} else {
			c.When = append(c.When, Test{Place: place, Is: []string{quotable(k.values[i])}})
		}
	}
	return c
}

// code returns coded positions as a rule writes them, with # for a blank.
func code(positions string) string { return strings.ReplaceAll(positions, " ", "#") }

// testOf returns the test that a piece of evidence passes.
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
