package vocab_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

// A faultCase is a file that has one fault, and how the message about it
// starts, after the name of the file.
type faultCase struct{ text, want string }

func assertOneProblemEach(t *testing.T, cases []faultCase) {
	t.Helper()
	for _, c := range cases {
		_, err := parse(c.text)
		var problems vocab.Problems
		require.ErrorAs(t, err, &problems, c.want)
		assert.Len(t, problems, 1, err.Error())
		assert.ErrorContains(t, err, "l.yaml:"+c.want)
	}
}

// aliasBomb returns a short file whose aliases expand to 10^12 values.
func aliasBomb() string {
	text := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		previous := fmt.Sprintf("*a%d, ", i-1)
		text += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(previous, 10))
	}
	return text
}

// listStart is the first two lines of a list, up to its terms.
const listStart = "name: L\nterms:\n"

func TestProblemsOfAFile(t *testing.T) {
	assertOneProblemEach(t, []faultCase{
		{listStart + "- {code: a, labels: {fr: reli\xe9}}", "3:30: byte 0xE9 is not UTF-8"},
		{listStart + "- code: a\n---\nname: M", "5:1: a second YAML document"},
		{listStart + "\t- code: a", "3:1: not valid YAML"},
		{"", "1:1: the file is empty"},
		{"- a", "1:1: expected a list"},
		{aliasBomb(), "1:1: with its aliases expanded, the file passes the limit"},
		{"&a [*a]", "1:1: with its aliases expanded"},
		{strings.Repeat("#", 9<<20), "1:1: the file is larger than the limit of 8 MiB"},
	})
}

func TestProblemsOfATerm(t *testing.T) {
	cases := []faultCase{
		{"- {code: a, lables: {en: x}}", `3:13: unknown key "lables"; did you mean "labels"?`},
		{"- {code: a, properties: {Days: 1}}", `3:26: the list declares no property "Days"`},
		{"- {code: a, properties: {N: 2.5}}\nproperties: {N: integer}", `3:29: "2.5" is not an integer`},
		{"- {code: a, properties: {N: 010}}\nproperties: {N: integer}", `3:29: "010" is not an integer`},
		{"- {code: a, properties: {N: 2147483648}}\nproperties: {N: integer}", `3:29: "2147483648" is not an integer`},
		{"- {code: a, properties: {T: [x]}}\nproperties: {T: text}", "3:29: expected text"},
		{"- code: a\nproperties: {N: float}", `4:17: unknown type "float"`},
		{"- {code: a, replaced_by: b}", `3:26: L has no term with the code "b"`},
		{"- {code: a, replaced_by: a}", `3:26: "a" cannot replace "a"`},
		{"- {code: a, replaced_by: b}\n- {code: b, replaced_by: a}", `4:26: "a" cannot replace "b"`},
		{"- {code: a, replaced_by: b, deprecated: no}\n- code: b", "3:41: a term with replaced_by is deprecated"},
		{"- {code: a, equivalents: {Sense: [a, q]}}", `3:38: Sense has no term with the code "q"`},
		{"- code: a\n- code: a", `4:9: duplicate code "a", first at line 3`},
		{"- {code: a, name: X}\n- {code: b, name: X}", `4:3: duplicate name "X"`},
		{"- {code: a, iri: 'urn:x'}\n- {code: b, iri: 'urn:x'}", `4:3: duplicate IRI "urn:x"`},
		{"- {code: a, iri: 'urn:x'}\n- {code: b, other_iris: {P: 'urn:x'}}", `4:3: duplicate IRI "urn:x"`},
		{"- {code: a, code: b}", `3:13: duplicate key "code"`},
		{"- {code: a, name: hard back}", `3:19: the name "hard back" is not a Go identifier`},
		{"- {code: a, iri: 'http://a b'}", `3:18: "http://a b" is not an absolute IRI`},
		{"- {code: a, labels: {french: x}}", `3:22: "french" is not a language tag`},
		{"- {code: a, labels: {fr: x, FR: y}}", "3:29: duplicate language fr"},
		{"- {code: a, labels: {en: Greek, old}}", `3:33: "old" stands alone, since a comma ends a value between ` +
			"{ and }; put quotes"},
		{"- {code: a, agreement: {fr: fs}}", "3:29: the term has no label in fr"},
		{"- {code: a, traits: T}", `3:21: the list declares no trait "T"`},
		{"- {code: a, equivalents: {Sense: q}}", `3:34: Sense has no term with the code "q"`},
		{"- {code: a, equivalents: {Sence: a}}", `3:27: there is no list named "Sence"; did you mean "Sense"?`},
		{"- {code: a, related: {L: a}}", "3:23: related must be in another list"},
		{"- {code: a, name: A, broader: a}", `3:31: "a" cannot be broader`},
		{"- {code: a, broader: b}\n- {code: b, broader: c}\n- {code: c, broader: a}", `5:22: "a" cannot be broader`},
		{"- code: #", "3:8: the value is empty"},
		{"- labels: {en: x}", "3:3: the term needs a code"},
	}
	for i := range cases {
		cases[i].text = listStart + cases[i].text
	}
	assertOneProblemEach(t, cases)
}

func TestProblemsOfAnOverlay(t *testing.T) {
	assertOneProblemEach(t, []faultCase{
		{"extends: Nothing", `1:10: there is no list named "Nothing"`},
		{"extends: Nothing\nterms: [{code: q}]", `1:10: there is no list named "Nothing"`},
		{"extends: Sense\nterms: [{code: q, labels: {it: x}}]", `2:16: Sense has no term with the code "q"`},
		{"extends: Sense\nterms: [{code: a, iri: 'urn:x'}]", "2:24: an overlay cannot change the iri"},
		{"extends: Sense\nterms: [{code: a, name: Other}]", "2:25: an overlay cannot change the name"},
	})
}

func TestProblemsOfARule(t *testing.T) {
	// The keys of the rule start in column 20.
	rule := func(keys string) string { return "{name: T, rules: [{" + keys + "}]}" }
	when := func(condition string) string { return rule("when: {" + condition + "}, then: {RDAMedia: n}") }
	then := func(results string) string { return rule("when: {099$t: a}, then: {" + results + "}") }
	assertOneProblemEach(t, []faultCase{
		{when("shelf: a"), `1:27: "shelf" is no place in a record`},
		{when("label/24: a"), "1:27: the label has the positions 00 to 23"},
		{when("008$a: a"), "1:27: 008 has no subfields"},
		{when("115/0: a"), "1:27: positions are in a subfield"},
		{when("099: a"), "1:32: 099 needs a subfield"},
		{when("008/23: ab"), `1:35: "ab" does not fit 008/23`},
		{when("008/23: {words: a}"), "1:43: positions have no words"},
		{when("300$b: {unit: cd}"), "1:41: only the extent has units"},
		{when("099$t: []"), "1:34: the list of values is empty"},
		{when("099$t: '?'"), `1:34: "?" has no letter or digit`},
		{when("099$t: {is: a, words: b}"), "1:34: give one of is, words, unit, present"},
		{when("099$t: {present: false}"), "1:44: write present: true"},
		{then("ContentForm: i"), "1:45: inference gives RDA's terms"},
		{then("RDACarrier: [sd, sq]"), "1:57: a rule gives one RDACarrier"},
		{then("RDAMedia: n, RDACarrier: sd"), `1:70: "audio disc" is of the media type "audio"`},
		{rule("when: {099$t: a}"), "1:19: the rule needs a then"},
		{rule("when: {Sense: a}, strong: true"), "1:46: strong is only for a rule about places"},
		{"{name: T, flavour: marc21, rules: [{parts: true}]}", "1:36: the rule needs a when"},
	})
}

func TestAMissingLabelIsAWarning(t *testing.T) {
	set, err := parse("name: L\nlabels: {en: L, en-GB: L, fr: L}\nterms:\n- {code: a, labels: {en: x}}")
	require.NoError(t, err)
	require.Len(t, set.Warnings, 1)
	assert.Equal(t, `l.yaml:4:3: warning: L "a" has no label in fr`, set.Warnings[0].String())
}

func TestALabelOfNullIsAWarning(t *testing.T) {
	set, err := parse(listStart + "- {code: a, labels: {de: null}}")
	require.NoError(t, err)
	require.Len(t, set.Warnings, 1)
	assert.Contains(t, set.Warnings[0].String(), "l.yaml:3:26: warning: null was read as no text")
}

func TestFaultsInTheKeysOfWeighing(t *testing.T) {
	for rule, want := range map[string]string{
		"{when: {material: flim}, then: {RDAMedia: v}}":                   `the material "flim"`,
		"{when: {extent: {names: videodisk}}, then: {RDAMedia: v}}":       `no language has words for "videodisk"`,
		"{when: {099$t: a}, weight: loose, then: {RDAMedia: v}}":          "a weight needs a witness",
		"{when: {099$t: a}, material: film, then: {RDAMedia: v}}":         "not both",
		"{when: {details: {words: x}}, material: film}":                   "cannot test the extent",
		"{when: {099$t: a}, witness: type, weight: typical, parts: true}": "needs an RDAContent",
	} {
		_, err := vocab.Parse(vocab.File{Name: "rules.yaml", Data: []byte("{name: T, rules: [" + rule + "]}")})
		assert.ErrorContains(t, err, want, rule)
	}
}

func TestWordsNeedALanguage(t *testing.T) {
	_, err := vocab.Parse(vocab.File{Name: "words.yaml", Data: []byte("words: {pages: stran}")})
	assert.ErrorContains(t, err, "need a language")
}

func TestAWitnessMakesATableOneAboutRecords(t *testing.T) {
	const table = "{name: T, witness: note, rules: [{when: {CAT: {present: true}}, then: {RDAMedia: v}}]}"
	set, err := vocab.Parse(vocab.File{Name: "rules.yaml", Data: []byte(table)})
	require.NoError(t, err)
	assert.Len(t, set.RecordRules(false), 1)
}

func TestTwoWaysToOneBroaderTermAreNoCycle(t *testing.T) {
	const list = "{name: Shelf, terms: [{code: a, broader: [b, c]}, {code: b, broader: d}, " +
		"{code: c, broader: d}, {code: d, broader: e}, {code: e}]}"
	_, err := vocab.Parse(vocab.File{Name: "shelf.yaml", Data: []byte(list)})
	assert.NoError(t, err)
}
