package evidence

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// mixedRecords combines a few values in many ways, so that records often differ in just one.
func mixedRecords(count int) []*marc.Record {
	labels := []string{sample.Label, "00000ngm0 2200000   450 ", "00000nmm0 2200000   450 "}
	fields := []string{
		"215 ## $a1 vol. (# p.)", "215 ## $a# p.", "215 ## $a1 zorglub (# p.)", "215 ## $a# zorglubs, 1 DVD",
		"215 ## $a1 DVD", "215 ## $a2 DVD", "215 ## $a1 dvd", "215 ## $a1 vol.$a1 DVD", "215 ## $a1 DVD$e1 vol.",
		"215 ## $a1 DVD$e1 CD", "215 ## $a1 disque$d30 cm", "215 ## $a1 disque", "215 ## $d30 cm",
		"215 ## $a" + strings.Repeat("x ", longestKept) + "# DVD", "215 ## $c1 DVD",
		"215 ## $a1 vol.", "215 ## $a2 zorglubs (# p.)",
		"200 1# $bTexte imprimé", "200 1# $bMultisupport", "200 1# $b1 DVD", "106 ## $ar", "106 ## $aR", "106 ## $af",
		"182 ## $cc", "856 40 $uhttp://example.org/#", "856 42 $uhttp://example.org/#",
	}
	random := rand.New(rand.NewPCG(1, 2))
	records := make([]*marc.Record, count)
	for i := range records {
		typed := []string{"LDR " + labels[random.IntN(len(labels))]}
		for range random.IntN(4) {
			field := fields[random.IntN(len(fields))]
			const indicatorsEnd = len("215 ##")
			number := fmt.Sprint(random.IntN(2 * cachedValues))
			typed = append(typed, field[:indicatorsEnd]+strings.ReplaceAll(field[indicatorsEnd:], "#", number))
		}
		records[i] = sample.Record(typed...)
	}
	return records
}

func TestAScannerKeepsNothingThatChangesALaterScan(t *testing.T) {
	var used Scanner
	for _, record := range mixedRecords(10_000) {
		var fresh Scanner
		fresh.Scan(Builtin(), record, rule.UNIMARC)
		used.Scan(Builtin(), record, rule.UNIMARC)
		require.True(t, slices.Equal(fresh.Clues, used.Clues), record.Fields)
	}
}

func TestTheSameValueIsMatchedAnewInAnotherSubfield(t *testing.T) {
	extent := Builtin().matchers[rule.UNIMARC]().extent
	var r matchCache
	require.NotEmpty(t, r.get(extent, "1 DVD").matches)
	inSameSlot := &valueTests{id: extent.id}
	assert.Empty(t, r.get(inSameSlot, "1 DVD").matches)
}

func TestTheBasisSettlesTheCluesAfterAChangeOfCodes(t *testing.T) {
	when := rule.Condition{Test: rule.Is, Values: []string{"c"}}
	when.Places[rule.UNIMARC] = rule.Place{Tag: "182", Subfield: 'c'}
	asKit := rule.Rule{When: []rule.Condition{when}, Parts: true}
	for name, rules := range map[string]*Rules{
		"built in":      Builtin(),
		"a rule on 182": withRule(when),
		"a kit by 182":  New(append([]rule.Rule{asKit}, builtinRules...)),
	} {
		changed := 0
		afterByKey := map[string][]Clue{}
		var before, after Scanner
		for _, record := range mixedRecords(10_000) {
			before.Scan(rules, record, rule.UNIMARC)
			key := fmt.Sprintf("%t %x %x", record.Field("182") != nil, AppendKey(nil, before.Clues), before.Basis())
			record.Fields = append(record.Fields, sample.Record("182 ## $cc").Fields...)
			after.Scan(rules, record, rule.UNIMARC)
			if !slices.Equal(before.Clues, after.Clues) {
				require.NotEmpty(t, before.Basis(), "%s: %v", name, record.Fields)
				changed++
			}
			if earlier, isKnown := afterByKey[key]; isKnown {
				require.True(t, slices.Equal(earlier, after.Clues), "%s: %v", name, record.Fields)
			}
			afterByKey[key] = slices.Clone(after.Clues)
		}
		assert.NotZero(t, changed, name)
	}
	assert.Empty(t, scan(Builtin(), "215 ## $a1 vol.").Basis())
}

func TestEveryRecordWithPartsMayHaveParts(t *testing.T) {
	withParts := 0
	var s Scanner
	for _, record := range mixedRecords(5000) {
		s.Scan(Builtin(), record, rule.UNIMARC)
		if s.Parts() > 1 {
			require.True(t, Builtin().MayHaveParts(record, rule.UNIMARC), record.Fields)
			withParts++
		}
	}
	assert.NotZero(t, withParts)
	assert.False(t, Builtin().MayHaveParts(sample.Record("215 ## $a1 vol."), rule.UNIMARC))
}

func TestNoValueIsRuledOutThatWouldMatch(t *testing.T) {
	when := rule.Condition{Test: rule.Is, Values: []string{"Œuvre", "b", "7", "том"}}
	when.Places[rule.UNIMARC] = rule.Place{Tag: "099", Subfield: 't'}
	rules := withRule(when)
	for _, value := range []string{"oeuvre", "OEUVRE", "œuvre", "B", "b", " b", "[b]", "7", "Том"} {
		assert.Equal(t, "099 $t", scan(rules, "099 ## $t"+value).Clues[0].Place, value)
	}
	assert.NotEqual(t, "099 $t", scan(rules, "099 ## $tc").Clues[0].Place)
}

func TestALongCodeIsFoundInEitherCase(t *testing.T) {
	when := rule.Condition{Test: rule.Is, Values: []string{"ab", "C1", "#z"}}
	when.Places[rule.UNIMARC] = rule.Place{Tag: "099", Subfield: 't', From: 1, Size: 2}
	rules := withRule(when)
	for _, code := range []string{"ab", "AB", "c1", " z"} {
		assert.Equal(t, code, scan(rules, "099 ## $tx"+code).Clues[0].Text)
	}
}

func TestAnIndicatorIsSelectedWithItsFieldOrWithASubfield(t *testing.T) {
	var when rule.Condition
	when.Places[rule.UNIMARC] = rule.Place{Tag: "099", Subfield: rule.Indicator2}
	content, _ := withRule(when).Places()
	assert.Subset(t, content[rule.UNIMARC], []string{"099", "856$z"})
	assert.NotContains(t, content[rule.UNIMARC], "856")
}

func TestReusedMatchesForgetTheirSubunit(t *testing.T) {
	var r matchCache
	reused := textMatches{isSubunit: true}
	r.fill(&reused, Builtin().matchers[rule.UNIMARC]().extent, "zorglub")
	assert.False(t, reused.isSubunit)
}

func TestALongValueIsNotKept(t *testing.T) {
	var r matchCache
	r.get(Builtin().matchers[rule.UNIMARC]().extent, strings.Repeat("x", longestKept+1))
	assert.Nil(t, r.kept)
}

func TestAWholeValueIsQuotedWithoutItsSpaces(t *testing.T) {
	when := rule.Condition{Test: rule.Is, Values: []string{"cd"}}
	when.Places[rule.UNIMARC] = rule.Place{Tag: "099", Subfield: 't'}
	assert.Equal(t, "cd", scan(withRule(when), "099 ## $t  cd$ax").Clues[0].Text)
}

func TestOnlyTheFirstExtentOfAFieldGivesAUnit(t *testing.T) {
	rules := Builtin().ForCodes()
	assert.Equal(t, scan(rules, "215 ## $a1 vol.").Clues, scan(rules, "215 ## $a1 vol.$a1 DVD").Clues)
}

func TestAFieldCannotPassForTheLabelOrAMaterial(t *testing.T) {
	r := sample.Record("001 1")
	r.Fields = append(r.Fields,
		marc.Field{Tag: "material", Value: "film"},
		marc.Field{Tag: "label", Value: "00000ngm0"})
	var s Scanner
	s.Scan(Builtin(), r, rule.UNIMARC)
	assert.Equal(t, scan(Builtin(), "001 1").Clues, s.Clues)
}

func TestTheBasisHasTheTextOfAClueThatAChangeWouldGive(t *testing.T) {
	itemType := rule.Condition{Test: rule.Is, Values: []string{"cd", "lp"}}
	itemType.Places[rule.UNIMARC] = rule.Place{Tag: "099", Subfield: 't'}
	audio := rule.Condition{Test: rule.Is, Values: []string{"s"}}
	audio.Places[rule.UNIMARC] = rule.Place{Tag: "182", Subfield: 'c'}
	rules := New(append([]rule.Rule{{When: []rule.Condition{itemType, audio}, Carrier: "sd"}}, builtinRules...))
	assert.NotEqual(t, scan(rules, "099 ## $tcd").Basis(), scan(rules, "099 ## $tlp").Basis())
}

func TestARuleOnAMaterialMayGiveAnyRecordParts(t *testing.T) {
	recording := rule.Condition{Test: rule.Is, Values: []string{"recording"}}
	recording.Places[rule.MARC21] = rule.Place{Tag: rule.Material}
	bookWithCD := rule.Rule{When: []rule.Condition{recording}, Types: []string{"book", "music-cd"}}
	rules := New(append([]rule.Rule{bookWithCD}, builtinRules...))
	record := sample.Record("LDR 00000njm a2200000   4500", "245 10 $aT")
	var s Scanner
	s.Scan(rules, record, rule.MARC21)
	require.Equal(t, 2, s.Parts())
	assert.True(t, rules.MayHaveParts(record, rule.MARC21))
}
