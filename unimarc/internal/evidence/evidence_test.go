package evidence

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func scan(rules *Rules, fields ...string) *Scanner {
	var s Scanner
	s.Scan(rules, sample.Record(fields...), rule.UNIMARC)
	return &s
}

func withRule(when rule.Condition) *Rules {
	return New(append([]rule.Rule{{When: []rule.Condition{when}, Media: "s"}}, builtinRules...))
}

func TestAStemEndsWithASyllable(t *testing.T) {
	when := rule.Condition{Test: rule.Words, Values: []string{"지도*"}}
	when.Places[rule.UNIMARC] = rule.Place{Tag: "099", Subfield: 't'}
	assert.Equal(t, "099 $t", scan(withRule(when), "099 ## $t지도책").Clues[0].Place)
	assert.NotEqual(t, "099 $t", scan(withRule(when), "099 ## $t지독한").Clues[0].Place)
}

func TestWordsLoseCaseAccentsAndPunctuation(t *testing.T) {
	var w words
	w.read("[2]CÉDÉROMS, Maße\u0301 d.c. １DVD")
	var got []string
	for i := range w.spans {
		got = append(got, string(w.word(i)))
	}
	assert.Equal(t, []string{"2", "cederoms", "masse", "d", "c", "１", "dvd"}, got)
}

func TestARuleAndARecordAreFoldedAsTermsAre(t *testing.T) {
	place := rule.Place{Tag: "099", Subfield: 't'}
	for inRule, inRecord := range map[string]string{"oeuvre": "Œuvre", "sesli kayıt": "SESLI KAYIT", "ήχος": "ΗΧΟΣ"} {
		for _, test := range []rule.Test{rule.Is, rule.Words} {
			when := rule.Condition{Places: [rule.Flavours]rule.Place{place}, Test: test, Values: []string{inRule}}
			clues := scan(withRule(when), "099 ## $t"+inRecord).Clues
			assert.Equal(t, inRecord, clues[0].Text)
		}
	}
}

func TestTheFirstAndLongestUnitCounts(t *testing.T) {
	for extent, want := range map[string]string{
		"1 DVD-ROM (2 vol.)": "1 DVD-ROM",
		"XII-345 p.":         "p.",
		"2 vol. + 1 DVD":     "2 vol.",
	} {
		assert.Equal(t, want, Decide(scan(Builtin(), "215 ## $a"+extent).Clues, Known{})[0].Carrier.Text)
	}
}

func TestAPageCountIsNoPartOfTheKey(t *testing.T) {
	key := func(extent string) []byte { return AppendKey(nil, scan(Builtin(), "215 ## $a"+extent).Clues) }
	assert.Equal(t, key("1 vol. (120 p.)"), key("1 vol. (348 p.)"))
	assert.Equal(t, key("120 p."), key("348 p."))
	assert.NotEqual(t, key("1 vol."), key("1 DVD"))
	assert.NotEqual(t, key("1 vol."), key("2 vol."), "the evidence that is shown differs")
}

// "videodisc*" under one meaning would hide every such word from "videodis*" under another.
func TestNoUnitHidesAnotherSpellingOfItself(t *testing.T) {
	meaningsOf := map[string][]string{}
	for _, r := range builtinRules {
		for _, c := range r.When {
			for _, meaning := range c.Meanings {
				for _, word := range meaning.Words {
					if c.Test == rule.Unit {
						meaningsOf[word] = collect.AppendNew(meaningsOf[word], meaning.Name)
					}
				}
			}
		}
	}
	require.NotEmpty(t, meaningsOf)
	for word, meanings := range meaningsOf {
		stem, isStem := strings.CutSuffix(word, "*")
		for other, otherMeanings := range meaningsOf {
			ending, isLonger := strings.CutPrefix(strings.TrimSuffix(other, "*"), stem)
			if isStem && isLonger && len(ending) == 1 {
				assert.Subset(t, otherMeanings, meanings, "%s hides %s", other, word)
			}
		}
	}
}

func TestEveryCarrierCanBeInferred(t *testing.T) {
	for carrier := range codes.RDACarrierValues() {
		// No evidence shows that a carrier is "other" or "unspecified".
		if code := carrier.Code(); code != "" && code[1] != 'z' && code != "zu" {
			givesIt := func(r rule.Rule) bool { return r.Carrier == code }
			assert.True(t, slices.ContainsFunc(builtinRules, givesIt), carrier.Label("en"))
		}
	}
}

func TestTheWeightOfAClueIsPartOfTheKey(t *testing.T) {
	key := func(extent string) []byte { return AppendKey(nil, scan(Builtin(), "215 ## $a"+extent).Clues) }
	assert.NotEqual(t, key("120 p."), key("1 zorglub (120 p.)"))
}
