// Package teach turns a cataloguer's answers, such as "these records are DVDs", into rules of inference.
//
// A [Collector] watches a pass over a catalogue, and gathers the records that the page can ask about: each [Group]
// of the survey, and each [ItemType] of the library. Both give the [Case] values that match their records.
// The cases and the answer make a [Rule]. [Rules] writes and reads the rules as the YAML that --rules takes.
// Inference then runs on that YAML, exactly as it does for the command.
package teach

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
)

// A Rule is one answer: a record that matches any of the cases has these terms.
type Rule struct {
	Cases []Case
	Terms Terms

	IsPractice bool // it was taught on the sample
}

// A Case matches a record of its flavour that passes all the tests of When, and none of Unless.
type Case struct {
	Flavour string `yaml:"flavour,omitempty"` // "unimarc" or "marc21"; empty for both
	When    Tests  `yaml:"when"`
	Unless  Tests  `yaml:"unless,omitempty"`
}

// Tests has at most one Test for each place.
type Tests []Test

// A Test is passed if the value at a place is one of Is, has one of Words, or is merely Present.
type Test struct {
	Place   string   `yaml:"-"` // such as "099$t"
	Is      []string `yaml:"is,omitempty" json:",omitempty"`
	Words   []string `yaml:"words,omitempty" json:",omitempty"`
	Present bool     `yaml:"present,omitempty" json:",omitempty"`
}

// HasCases reports whether the rule has exactly these cases.
func (r Rule) HasCases(cases []Case) bool { return reflect.DeepEqual(r.Cases, cases) }

// isOnItemType reports whether the rule is for an item type. Only the cases of a group name a flavour.
func (r Rule) isOnItemType() bool { return r.Cases[0].Flavour == "" }

func (t Test) equals(other Test) bool { return reflect.DeepEqual(t, other) }

func (t Test) isOnExtent() bool {
	return t.Place == unimarcFormat.places[extentPlace] || t.Place == marc21Format.places[extentPlace]
}

// Subject says briefly which records the rule is about: 099 $t "DVD".
func (r Rule) Subject(language message.Language) string {
	tests := collect.Map(r.Cases[0].When, Test.String)
	for _, test := range r.Cases[0].Unless {
		// Only a missing extent is named, to keep the line short.
		if test.isOnExtent() {
			tests = append(tests, language.Say("page.without", test))
		}
	}
	if len(r.Cases) > 1 {
		tests = append(tests, "…")
	}
	return strings.Join(tests, " + ")
}

// String returns the place as cataloguers write it, and its first values.
func (t Test) String() string {
	const valuesShown = 2
	words := []string{strings.Replace(t.Place, "$", " $", 1)}
	for i, value := range slices.Concat(t.Is, t.Words) {
		if i == valuesShown {
			words = append(words, "…")
			break
		}
		words = append(words, strconv.Quote(value))
	}
	return strings.Join(words, " ")
}

// Reason returns what is shown beside the evidence of the values that the rule gives: "rule 2: DVD".
// Rules are numbered from 1.
func (r Rule) Reason(number int, language message.Language) string {
	return language.Say("page.rule-reason", number, r.Terms)
}
