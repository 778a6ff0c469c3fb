package vocab_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/vocab"
)

// A weighedRule holds what version 3 added to a rule, with its conditions and contents.
type weighedRule struct {
	Witness            rule.Witness
	Weight             rule.Weight
	Material           string
	When, Unless, Then string
}

// Users have files like these, so they are never edited.
func TestFormat3StillOpensWhole(t *testing.T) {
	set, err := vocab.Load("testdata/format3")
	require.NoError(t, err)
	assert.Empty(t, set.Warnings)
	rules := set.RecordRules(false)
	require.Len(t, rules, len(weighedRules)+len(pageRules))

	for i, want := range weighedRules {
		r := rules[i]
		assert.Equal(t, want, weighedRule{
			Witness:  r.Witness,
			Weight:   r.Weight,
			Material: r.Material,
			When:     withMeanings(r.When),
			Unless:   withMeanings(r.Unless),
			Then:     fmt.Sprint(r.Contents),
		})
	}
	for i, r := range rules[len(weighedRules):] {
		assert.Equal(t, pageRules[i], storeRule(r))
		assert.Equal(t, rule.Own, r.Witness)
	}

	var builtinConditions []rule.Condition
	for _, r := range set.RecordRules(true) {
		builtinConditions = append(builtinConditions, r.When...)
	}
	assert.Regexp(t, `\{vinyl \[[^]]*gramodesk\*`, withMeanings(builtinConditions))
}

// withMeanings is like storeConditions, and adds the meanings with their words.
func withMeanings(conditions []rule.Condition) string {
	stored := storeConditions(conditions)
	for i, c := range conditions {
		for _, meaning := range c.Meanings {
			stored[i] += fmt.Sprint(" ", *meaning)
		}
	}
	return strings.Join(stored, "; ")
}

// weighedRules are those of 2-weighed.yaml.
var weighedRules = []weighedRule{
	{rule.Coded, rule.Loose, "plaything", `099 $t is ["toy"]`, "", "[]"},
	{rule.Coded, rule.Loose, "", `material is ["plaything" "object"]`, `material is ["kit"]`, "[tdf]"},
	{rule.Extent, rule.Hint, "", `215 $a|300 $a unit [] {local-toy [hračk* stavebnice]}`, "", "[tdf]"},
	{
		rule.Designation, rule.Default, "",
		`200 $b|245 $h words [] {local-toy [hračk* stavebnice]} {local-puzzle [skládačka]}`, "", "[tdf]",
	},
	{rule.Note, rule.Typical, "", `300 $a words [] {local-puzzle [skládačka]}`, "", "[tdf]"},
	{rule.Type, rule.Secondary, "", `label/06 is ["r"]`, "", "[tdf]"},
	{rule.Coded, rule.Firm, "", `215 $e|300 $e present []`, "", "[tdf]"},
	{
		rule.Coded, rule.Decisive, "",
		`215 $a|300 $a is ["a"]; 215 $a/00-01|300 $a/00-01 is ["12"]; 215 $c|300 $b is ["b"]; ` +
			`215 $d|300 $c is ["c"]; 608 $a|655 $a is ["d"]; 608 $x|655 $x is ["e"]`, "", "[tdf]",
	},
}

// pageRules are those of 3-page.yaml.
var pageRules = []storedRule{
	{
		Reason:   "rule 1: talking book on CD",
		When:     []string{`099 $t| is ["LIVRE LU" "007"]`, `label/06| is ["i"]`},
		Unless:   []string{`215 $e| present []`},
		Contents: []string{"spw"}, Carrier: "sd", FrenchCarrier: "sea",
	},
	{
		Reason:   "rule 2: text + still image · volume",
		When:     []string{`|245 $h words ["bande dessinée"]`},
		Contents: []string{"txt", "sti"}, Carrier: "nc",
	},
	{
		Reason:   "rule 2: text + still image · volume",
		When:     []string{`952 $y is ["BD"]`},
		Contents: []string{"txt", "sti"}, Carrier: "nc",
	},
}
