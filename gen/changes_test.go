package gen_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/gen"
)

func TestDiffBreaksWhenAnIRIOrAMethodGoes(t *testing.T) {
	const list = `{name: L, iri: "urn:x:l", traits: {Flat: is flat}, terms: [{code: a, name: A, other_iris: {LoC: "urn:x:a"}}]}`
	const table = `{name: T, rules: [{when: {L: a}, then: {Sense: e}}]}`
	for from, to := range map[string]string{"urn:x:a": "urn:x:b", "urn:x:l": "urn:x:m", "Flat": "Thin", "name: T": "name: U"} {
		edit := strings.NewReplacer(from, to).Replace
		breaks := false
		for _, change := range gen.Diff(parse(t, list, table), parse(t, edit(list), edit(table))) {
			breaks = breaks || change.Breaks
		}
		assert.True(t, breaks, from)
	}
}

func TestTheTableHasMatchesAndAdvice(t *testing.T) {
	const list = `{name: L, terms: [{code: a, name: A, deprecated: Too vague., matches: {exact: "urn:x:m"}}]}`
	assert.Equal(t, "\ufeffcode,goname,deprecated,exactMatch\na,A,Too vague.,urn:x:m\n", export(t, gen.Output{Format: "csv"}, list))
}

func TestAListThatHidesABuiltinOneIsExportedAlone(t *testing.T) {
	const own = "{name: Sense, terms: [{code: x, name: X}]}"
	data, err := gen.Export(parse(t, own), gen.Options{Builtin: []string{"Sense"}}, gen.Output{Format: "ts"})
	assert.NoError(t, err)
	assert.Equal(t, 1, strings.Count(string(data), "export type Sense"))
}

func TestALanguageWithNoLabelIsNotOffered(t *testing.T) {
	set := parse(t, "{name: L, terms: [{code: a, labels: {en: a}, definition: {de: Erstes.}}]}")
	assert.Contains(t, sourcesOf(t, set, gen.Options{})["l_gen.go"], `return []string{"en"}`)
}

func TestAPropertyCannotTakeTheNameOfAMethod(t *testing.T) {
	set := parse(t, "{name: L, properties: {Code: text}, terms: [{code: a, name: A}]}")
	assert.ErrorContains(t, gen.Check(set, gen.Options{Package: "p"}), "the property Code collides")
}
