// Package teach turns what a cataloguer says of their records into rules of inference.
//
// A [Collector] watches a pass over a catalogue, and gathers the [Topic] values that can be taught: the groups of
// the survey, and the library's own item types. Each topic comes with the cases that pick out its records.
// With the cataloguer's answer they make a [Lesson]. [Rules] holds the lessons, and writes and reads them as the
// YAML that --rules takes. Inference then runs on that YAML, exactly as it does for the command.
package teach

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/area0-page/internal/resource"
	"github.com/area0-project/area0/internal/message"
)

// A Lesson says what the records of some cases are.
type Lesson struct {
	Cases []Case
	Terms resource.Terms
}

// A Case is the conditions of one rule.
type Case struct {
	Flavour      string // "unimarc" or "marc21"; empty for both
	When, Unless Tests
}

// Tests are conditions on places in a record, each on another.
type Tests []Test

// A Test is met by a place that is one of Is, that has one of Words, or that is merely Present.
type Test struct {
	Place   string   `yaml:"-"` // such as "099$t"
	Is      []string `yaml:"is,omitempty" json:",omitempty"`
	Words   []string `yaml:"words,omitempty" json:",omitempty"`
	Present bool     `yaml:"present,omitempty" json:",omitempty"`
}

// IsAbout reports whether the lesson has exactly these cases.
func (l Lesson) IsAbout(cases []Case) bool {
	return slices.EqualFunc(l.Cases, cases, func(a, b Case) bool {
		return a.Flavour == b.Flavour && a.When.equal(b.When) && a.Unless.equal(b.Unless)
	})
}

// isOnItemType tells by the flavour, which only the cases of a group have.
func (l Lesson) isOnItemType() bool { return l.Cases[0].Flavour == "" }

func (t Tests) equal(other Tests) bool { return slices.EqualFunc(t, other, Test.equals) }

func (t Test) equals(other Test) bool { return reflect.DeepEqual(t, other) }

func (t Test) isOnExtent() bool {
	return t.Place == unimarcFormat.places[extentPlace] || t.Place == marc21Format.places[extentPlace]
}

// Subject says briefly which records the lesson is about: 099 $t "DVD".
func (l Lesson) Subject(language message.Language) string {
	var tests []string
	for _, test := range l.Cases[0].When {
		tests = append(tests, test.String())
	}
	for _, test := range l.Cases[0].Unless {
		// The other traits that a record must lack would only lengthen the line.
		if test.isOnExtent() {
			tests = append(tests, language.Say("page.without", test))
		}
	}
	if len(l.Cases) > 1 {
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

// Reason returns what is shown beside the evidence of the values that the lesson gives: "rule 2: film on DVD".
// Lessons are numbered from 1.
func (l Lesson) Reason(number int, language message.Language) string {
	return language.Say("page.rule-reason", number, l.Terms)
}
