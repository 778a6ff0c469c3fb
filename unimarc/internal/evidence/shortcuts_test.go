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

func TestRecordsWithTheSameSignatureHaveTheSameClues(t *testing.T) {
	records := mixedRecords(20_000)
	cluesBySignature := map[string][]Clue{}
	compared := 0
	var s Scanner
	for _, record := range records {
		signature := string(s.AppendSignature(nil, Builtin(), record, rule.UNIMARC))
		require.LessOrEqual(t, len(signature), LongestSignature)
		s.Scan(Builtin(), record, rule.UNIMARC)
		if s.IsKit() {
			continue
		}
		if earlier, seen := cluesBySignature[signature]; seen {
			require.True(t, slices.Equal(earlier, s.Clues), record.Fields)
			compared++
		}
		cluesBySignature[signature] = slices.Clone(s.Clues)
	}
	assert.Greater(t, compared, len(records)/3)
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

func TestASignatureHasTheWholeNumberOfACondition(t *testing.T) {
	assert.NotEqual(t, appendMatch(nil, "", []*condition{{id: 1}}), appendMatch(nil, "", []*condition{{id: 257}}))
}

func TestReusedMatchesForgetTheirSubunit(t *testing.T) {
	var r matchCache
	reused := textMatches{isSubunit: true}
	r.fill(&reused, Builtin().matchers[rule.UNIMARC]().extent, "zorglub")
	assert.Empty(t, reused.signature)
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

func TestASignatureIsBounded(t *testing.T) {
	record := sample.Record(slices.Repeat([]string{"215 ## $a1 DVD"}, 5000)...)
	var s Scanner
	signature := s.AppendSignature(nil, Builtin(), record, rule.UNIMARC)
	assert.Greater(t, len(signature), LongestSignature)
	assert.Less(t, len(signature), 4*LongestSignature)
}
