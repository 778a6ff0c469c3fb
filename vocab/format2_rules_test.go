package vocab_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/rule"
)

// A storedRule holds the fields that a rule of inference has in version 2.
// See format2_test.go.
type storedRule struct {
	Reason                        string
	When, Unless                  []string // as storeConditions writes them
	Contents                      []string
	Media, Carrier, FrenchCarrier string
	Strong, Refines, Parts        bool
}

func storeRule(r rule.Rule) storedRule {
	return storedRule{
		Reason:        r.Reason,
		When:          storeConditions(r.When),
		Unless:        storeConditions(r.Unless),
		Contents:      r.Contents,
		Media:         r.Media,
		Carrier:       r.Carrier,
		FrenchCarrier: r.FrenchCarrier,
		Strong:        r.Strong,
		Refines:       r.Refines,
		Parts:         r.Parts,
	}
}

// storeConditions writes each condition as its place, its test and its values.
// A place that differs between the flavours is written "UNIMARC's|MARC 21's".
func storeConditions(conditions []rule.Condition) []string {
	tests := map[rule.Test]string{rule.Is: "is", rule.Words: "words", rule.Unit: "unit", rule.Present: "present"}
	var stored []string
	for _, c := range conditions {
		place := c.Places[rule.UNIMARC].String()
		if marc21 := c.Places[rule.MARC21].String(); marc21 != place {
			place += "|" + marc21
		}
		stored = append(stored, fmt.Sprintf("%s %s %q", place, tests[c.Test], c.Values))
	}
	return stored
}

func TestFormat2RulesOfInference(t *testing.T) {
	var got []storedRule
	for _, r := range loadFormat2(t).RecordRules(false) {
		got = append(got, storeRule(r))
	}
	assert.Equal(t, slices.Concat(localRules, marc21Rules, lenientRules), got)
}

var (
	givesText = []string{"txt"}
	whenLocal = []string{`099 $t is ["x"]`}
)

// localRules are those of rules-1-local.yaml.
var localRules = []storedRule{
	{
		Reason:   "every key",
		When:     []string{`995 $r| is ["cd" "lp"]`, `label/06| is ["j"]`},
		Unless:   []string{`215 $a| words ["cassette*"]`, `099 $t| is ["k7"]`},
		Contents: []string{"prm"},
		Media:    "s",
		Carrier:  "sd",
		Strong:   true,
		Refines:  true,
	},
	{Reason: "places by tag", Contents: givesText, When: []string{
		`001 is ["a"]`,
		`099 $t is ["b"]`,
		`099 $u is ["c"]`,
		`099 $9 is ["d"]`,
		`099 $A is ["e"]`,
		`CAT $a is ["f"]`,
		`Z30 $m is ["g"]`,
	}},
	{Reason: "places by position", Contents: givesText, When: []string{
		`label/06 is ["a"]`,
		`label/07 is ["m"]`,
		`label/17-18 is ["#i"]`,
		`008/23 is ["#"]`,
		`008/24-27 is ["b" "bc##"]`,
		`115 $a/15 is ["c"]`,
		`115 $a/00-01 is ["ca"]`,
		`100 $a/100 is ["0"]`,
	}},
	{Reason: "built-in names of places", Contents: givesText, When: []string{
		`215 $a|300 $a is ["a"]`,
		`215 $c|300 $b is ["b"]`,
		`215 $d|300 $c is ["c"]`,
		`200 $b|245 $h is ["d"]`,
		`608 $a|655 $a is ["e"]`,
	}},
	{Reason: "our names of places", Contents: givesText, When: []string{
		`995 $e|952 $c is ["a"]`,
		`995 $h| is ["b"]`,
		`|942 $c/00-01 is ["dv"]`,
		`215 $c| is ["c"]`,
	}},
	{Reason: "is", Contents: givesText, When: []string{
		`099 $a is ["Livre imprimé"]`,
		`099 $b is ["cd" "dvd"]`,
		`099 $c is ["no" "01" "1.0" "true"]`,
		`099 $d is ["cd" "dvd" "lp" "33, 45"]`,
		`008/23 is ["o" "q"]`,
	}},
	{Reason: "words", Contents: givesText, When: []string{
		`099 $a words ["compact dis*"]`,
		`608 $a|655 $a words ["bande* dessinée*" "комикс*"]`,
		`099 $b words ["cd" "dvd" "lp"]`,
	}},
	{Reason: "unit", Contents: givesText, When: []string{
		`215 $a|300 $a unit ["dvd rom*"]`,
		`215 $a|300 $a unit ["disque*" "cd" "dvd"]`,
		`215 $a|300 $a unit ["videodisc*"]`,
	}},
	{
		Reason:   "present",
		When:     []string{`856 present []`, `856 $u present []`, `007 present []`, `008/23 present []`},
		Unless:   []string{`995 $e|952 $c present []`},
		Contents: givesText,
	},
	{Reason: "several contents", When: whenLocal, Contents: []string{"txt", "sti"}},
	{
		Reason:   "a content that has no code",
		When:     whenLocal,
		Contents: []string{"http://rdaregistry.info/termList/RDAContentType/1024"},
	},
	{Reason: "a media type", When: whenLocal, Media: "c"},
	{Reason: "a carrier", When: whenLocal, Carrier: "vd", Refines: true},
	{Reason: "a French carrier", When: whenLocal, FrenchCarrier: "cae", Strong: true},
	{Reason: "a kit", When: whenLocal, Parts: true},
	{Reason: "a kit with a content", When: whenLocal, Contents: givesText, Parts: true},
	{Reason: "a base for others", When: []string{`|099 $t is ["x"]`}, Contents: givesText},
	{Reason: "merged keys", Contents: givesText, When: []string{
		`|099 $v is ["z"]`,
		`|099 $t is ["x"]`,
		`|099 $u is ["y"]`,
	}},
	{When: whenLocal, Contents: givesText},
}

// marc21Rules are those of rules-2-marc21.yaml.
var marc21Rules = []storedRule{
	{
		Reason: "the table's flavour",
		When:   []string{`|952 $c is ["a"]`, `|650 $a is ["b"]`},
		Unless: []string{`|099 $t is ["c"]`},
		Media:  "n",
	},
	{Reason: "its own flavour", When: []string{`995 $e| is ["a"]`, `606 $a| is ["b"]`}, Media: "n"},
}

// lenientRules are those of rules-3-lenient.yml.
var lenientRules = []storedRule{
	{Reason: "yes", When: []string{`856 present []`}, Media: "c", Strong: true, Refines: true, Parts: true},
	{Reason: "no", When: []string{`001 is ["1"]`}, Media: "c"},
	{Reason: "capitals", When: []string{`CAT $a is ["x" "null"]`}, Media: "c", Strong: true, Parts: true},
	{Reason: "nothing", When: whenLocal, Media: "c"},
}
