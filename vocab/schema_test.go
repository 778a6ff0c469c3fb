package vocab

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"
)

func TestSchemaHasTheLoadersKeys(t *testing.T) {
	data, err := os.ReadFile("schema.json")
	require.NoError(t, err)
	var schema struct {
		Definitions map[string]struct {
			Properties map[string]json.RawMessage `json:"properties"`
		} `json:"$defs"`
	}
	require.NoError(t, json.Unmarshal(data, &schema))
	for name, keys := range map[string][]string{
		"list":        listKeys,
		"overlay":     overlayKeys,
		"table":       tableKeys,
		"words":       wordsKeys,
		"rule":        ruleKeys,
		"link":        linkKeys,
		"term":        termKeys,
		"translation": translationKeys,
		"wording":     wordingKeys,
		"test":        testKeys,
	} {
		assert.ElementsMatch(t, keys, slices.Collect(maps.Keys(schema.Definitions[name].Properties)), name)
	}
}

func TestSchemaAndLoaderGiveTheSameVerdict(t *testing.T) {
	schema, err := jsonschema.NewCompiler().Compile("schema.json")
	require.NoError(t, err)
	validate := func(data []byte) error {
		var document any
		require.NoError(t, yaml.Unmarshal(data, &document))
		return schema.Validate(document)
	}

	for _, pattern := range []string{"*/*.yaml", "testdata/*/*.yaml"} {
		names, err := filepath.Glob(pattern)
		require.NoError(t, err)
		require.NotEmpty(t, names)
		for _, name := range names {
			data, err := os.ReadFile(name)
			require.NoError(t, err)
			assert.NoError(t, validate(data), name)
		}
	}

	term := func(keys string) string { return "{name: L, terms: [{code: a, " + keys + "}]}" }
	good := []string{
		"{name: L, terms: [{code: 2}]}",
		"{extends: Sense}",
		"{language: cs, words: {online: [online zdroj*], pages: stran}}",
		"{name: T, witness: note, rules: [{when: {099$t: {mentions: dvd}}, weight: loose, then: {RDAMedia: v}}]}",
		term("deprecated: true"),
		term("labels: {pt-BR: x}, name: é"),
		term("labels: {fr: ~}, name: 3D, deprecated: null"),
		term("definition: {en: x}, matches: {narrow: ['urn:x:1']}"),
		"{language: ga, lists: {Sense: {a: x, b: {label: y}}}}",
		"{name: T, rules: [{when: {099$t: [a, b], extent: {unit: x}}, then: {RDACarrier: sd}, strong: true}]}",
	}
	bad := []string{
		term("matches: {same: 'urn:x:1'}"),
		"{language: ga}",
		"{words: {online: [x]}}",
		"{name: T, witness: cataloguer, rules: [{when: {099$t: a}, then: {RDACarrier: sd}}]}",
		"{name: T, rules: [{when: {099$t: a}, witness: note, weight: heavy, then: {RDACarrier: sd}}]}",
		"{language: ga, lists: {Sense: {a: {labels: y}}}}",
		"{name: T, rules: [{when: {099$t: {is: a, words: b}}, then: {RDACarrier: sd}}]}",
		"{name: T, flavour: pica, rules: [{when: {099$t: a}, then: {RDACarrier: sd}}]}",
		"{name: L}",
		"{name: L, terms: []}",
		"{name: l, terms: [{code: a}]}",
		"{name: L, terms: [{name: A}]}",
		"{name: L, extends: Sense}",
		"{name: T, rules: [{if: {}}]}",
		term("label: x"),
		term("labels: x"),
		term("labels: {fr_FR: x}"),
		term("labels: {fr: ''}"),
		term("name: a-b"),
		term("iri: relative"),
		term("equivalents: {Sense: {match: exact}}"),
		term("equivalents: {Sense: {code: a, match: any}}"),
	}
	for _, text := range good {
		_, err := Parse(File{Data: []byte(text)})
		assert.NoError(t, err, "the loader on %s", text)
		assert.NoError(t, validate([]byte(text)), "the schema on %s", text)
	}
	for _, text := range bad {
		_, err := Parse(File{Data: []byte(text)})
		assert.Error(t, err, "the loader on %s", text)
		assert.Error(t, validate([]byte(text)), "the schema on %s", text)
	}
}
