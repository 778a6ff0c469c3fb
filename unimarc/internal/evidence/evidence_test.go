package evidence

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func scan(rules *Rules, fields ...string) *Scanner {
	var s Scanner
	s.Scan(rules, sample.Record(fields...), rule.UNIMARC)
	return &s
}

func TestWordsLoseCaseAccentsAndPunctuation(t *testing.T) {
	var w words
	w.read("[2]CÉDÉROMS, Maße\u0301 d.c.")
	var got []string
	for i := range w.spans {
		got = append(got, string(w.word(i)))
	}
	assert.Equal(t, []string{"2", "cederoms", "masse", "d", "c"}, got)
}

func TestARuleAndARecordAreFoldedAsTermsAre(t *testing.T) {
	place := rule.Place{Tag: "099", Subfield: 't'}
	for inRule, inRecord := range map[string]string{"oeuvre": "Œuvre", "sesli kayıt": "SESLI KAYIT", "ήχος": "ΗΧΟΣ"} {
		for _, test := range []rule.Test{rule.Is, rule.Words} {
			when := rule.Condition{Places: [rule.Flavours]rule.Place{place}, Test: test, Values: []string{inRule}}
			clues := scan(New([]rule.Rule{{When: []rule.Condition{when}, Media: "s"}}), "099 ## $t"+inRecord).Clues
			assert.Equal(t, inRecord, clues[0].Text)
		}
	}
}

func TestTheFirstAndLongestUnitCounts(t *testing.T) {
	for extent, want := range map[string]string{"1 DVD-ROM (2 vol.)": "1 DVD-ROM", "XII-345 p.": "p.", "2 vol. + 1 DVD": "2 vol."} {
		clues := slices.DeleteFunc(scan(Builtin(), "215 ## $a"+extent).Clues, func(c Clue) bool { return c.Place != "215 $a" })
		assert.Equal(t, want, clues[0].Text)
	}
}

func TestAPageCountIsNoPartOfTheKey(t *testing.T) {
	key := func(extent string) []byte { return scan(Builtin(), "215 ## $a"+extent).AppendKey(nil) }
	assert.Equal(t, key("1 vol. (120 p.)"), key("1 vol. (348 p.)"))
	assert.Equal(t, key("120 p."), key("348 p."))
	assert.NotEqual(t, key("1 vol."), key("1 DVD"))
	assert.NotEqual(t, key("1 vol."), key("2 vol."), "the evidence that is shown differs")
}

// "videodisc*" in one rule would hide every such word from "videodis*" in another.
func TestNoUnitHidesAnotherSpellingOfItself(t *testing.T) {
	var lists [][]string
	for _, r := range builtinRules {
		for _, c := range slices.Concat(r.When, r.Unless) {
			if c.Test == rule.Unit {
				lists = append(lists, c.Values)
			}
		}
	}
	units := slices.Concat(lists...)
	for _, list := range lists {
		for _, unit := range list {
			stem, isStem := strings.CutSuffix(unit, "*")
			for _, other := range units {
				if ending, ok := strings.CutPrefix(strings.TrimSuffix(other, "*"), stem); isStem && ok && len(ending) == 1 {
					assert.Contains(t, list, other, "it hides %s", unit)
				}
			}
		}
	}
}

func TestEveryCarrierCanBeInferred(t *testing.T) {
	for carrier := range codes.RDACarrierValues() {
		// No evidence shows that a carrier is "other" or "unspecified".
		if code := carrier.Code(); code != "" && code[1] != 'z' && code != "zu" {
			assert.True(t, slices.ContainsFunc(builtinRules, func(r rule.Rule) bool { return r.Carrier == code }), carrier.Label("en"))
		}
	}
}
