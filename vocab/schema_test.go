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
		"list": listKeys, "overlay": overlayKeys, "table": tableKeys, "rule": ruleKeys, "link": linkKeys, "term": termKeys,
		"translation": translationKeys, "wording": wordingKeys, "test": testKeys,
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

	for _, pattern := range []string{"lists/*.yaml", "languages/*.yaml", "rules/*.yaml", "testdata/*/*.yaml"} {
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
	for text, good := range map[string]bool{
		"{name: L, terms: [{code: 2}]}":                             true,
		"{extends: Sense}":                                          true,
		term("deprecated: true"):                                    true,
		term("labels: {pt-BR: x}, name: é"):                         true,
		term("labels: {fr: ~}, name: 3D, deprecated: null"):         true,
		term("definition: {en: x}, matches: {narrow: ['urn:x:1']}"): true,
		term("matches: {same: 'urn:x:1'}"):                          false,
		"{language: ga, lists: {Sense: {a: x, b: {label: y}}}}":     true,
		"{language: ga}":                                            false,
		"{language: ga, lists: {Sense: {a: {labels: y}}}}":          false,
		"{name: T, rules: [{when: {099$t: [a, b], extent: {unit: x}}, then: {RDACarrier: sd}, strong: true}]}": true,
		"{name: T, rules: [{when: {099$t: {is: a, words: b}}, then: {RDACarrier: sd}}]}":                       false,
		"{name: T, flavour: pica, rules: [{when: {099$t: a}, then: {RDACarrier: sd}}]}":                        false,
		"{name: L}":                                         false,
		"{name: L, terms: []}":                              false,
		"{name: l, terms: [{code: a}]}":                     false,
		"{name: L, terms: [{name: A}]}":                     false,
		"{name: L, extends: Sense}":                         false,
		"{name: T, rules: [{if: {}}]}":                      false,
		term("label: x"):                                    false,
		term("labels: x"):                                   false,
		term("labels: {fr_FR: x}"):                          false,
		term("labels: {fr: ''}"):                            false,
		term("name: a-b"):                                   false,
		term("iri: relative"):                               false,
		term("equivalents: {Sense: {match: exact}}"):        false,
		term("equivalents: {Sense: {code: a, match: any}}"): false,
	} {
		_, err := Parse(File{Data: []byte(text)})
		assert.Equal(t, good, err == nil, "the loader on %s: %v", text, err)
		assert.Equal(t, good, validate([]byte(text)) == nil, "the schema on %s", text)
	}
}
