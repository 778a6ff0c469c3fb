package gen_test

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/servers"
)

func export(t *testing.T, output gen.Output, texts ...string) string {
	t.Helper()
	data, err := gen.Export(parse(t, texts...), gen.Options{}, output)
	require.NoError(t, err)
	return string(data)
}

const awkwardText = "l'été \"a\" \\ `b` ${c} </script> :d\n.quit\n); DROP TABLE item; -- \u2028 𝄞 <no value>"

// awkwardList is named like a word of SQL, and has awkwardText as a code and as a label.
var awkwardList = strings.ReplaceAll(`{name: Order, terms: [
  {code: @, name: A, labels: {en: @}, replaced_by: __proto__}, {code: __proto__, name: B, labels: {en: b}},
  {iri: "urn:x:c", name: C}]}`, "@", strconv.Quote(awkwardText))

func TestJSONSaysAllThatTheYAMLDoes(t *testing.T) {
	const list = `
name: L
labels: {en: List}
description: Some terms
iri: urn:x:l
source: Made up
traits: {Sturdy: lasts}
properties: {Days: integer, Icon: text}
terms:
  - code: "01"
    name: A
    iri: urn:x:a
    other_iris: {LoC: "urn:x:loc"}
    labels: {en: a, fr: noté}
    other_labels: {en: [first]}
    definition: {en: The first.}
    forms: {fr: {fs: notée}}
    agreement: {fr: ms}
    matches: {exact: ["urn:x:m"]}
    equivalents: {Sense: [a, {code: b, match: exact, source: Ours}]}
    related: {Motion: [a]}
    traits: [Sturdy]
    properties: {Days: 0, Icon: "28"}
    source: Theirs
  - {code: b, name: B, labels: {en: b}, broader: ["01"], deprecated: true, replaced_by: "01"}
  - {iri: "urn:x:c", name: C, labels: {en: c}, deprecated: Too vague.}`
	var written any
	require.NoError(t, yaml.Unmarshal([]byte(list), &written))
	want, err := json.Marshal(map[string]any{"lists": []any{written}})
	require.NoError(t, err)
	assert.JSONEq(t, string(want), export(t, gen.Output{Format: "json"}, list))

	const overlay = "{extends: L, terms: [{code: b, labels: {de: Zweites}}]}"
	german := export(t, gen.Output{Format: "json", Languages: []string{"de_CH"}}, list, overlay)
	assert.Contains(t, german, `"de": "Zweites"`)
	assert.NotContains(t, german, `"fr"`)
}

func TestTheSchemaTakesWhatTheGeneratedTypeWrites(t *testing.T) {
	t.Parallel()
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(export(t, gen.Output{Format: "jsonschema"}, awkwardList)))
	require.NoError(t, err)
	compiler := jsonschema.NewCompiler()
	require.NoError(t, compiler.AddResource("urn:x:schema", document))
	schema, err := compiler.Compile("urn:x:schema#/$defs/Order")
	require.NoError(t, err)

	printed := run(t, parse(t, awkwardList), `for v := range OrderValues() { text, _ := v.MarshalText(); fmt.Printf("%x\n", text) }`)
	require.Len(t, strings.Fields(printed), 3)
	for encoded := range strings.FieldsSeq(printed) {
		text, err := hex.DecodeString(encoded)
		require.NoError(t, err)
		assert.NoError(t, schema.Validate(string(text)))
	}
	assert.Error(t, schema.Validate("A"))
	assert.Error(t, schema.Validate(1))
}

func TestTheSQLRunsAtEveryDeployment(t *testing.T) {
	t.Parallel()
	t.Run("SQLite", func(t *testing.T) {
		file := filepath.Join(t.TempDir(), "lists.db")
		deploy(t, "hex(%s)", "sqlite3", "-bail", "-cmd", "PRAGMA foreign_keys = ON", file)
	})
	t.Run("PostgreSQL", func(t *testing.T) {
		deploy(t, "upper(encode(convert_to(%s, 'UTF8'), 'hex'))", "psql", "-XqAt", "-v", "ON_ERROR_STOP=1", servers.PostgreSQL(t))
	})
}

// deploy runs two editions through a client. hexOf is its SQL for the bytes of a text.
func deploy(t *testing.T, hexOf, client string, args ...string) {
	query := func(sql string) string { return string(testkit.Pipe(t, []byte(sql), client, args...)) }
	const unlabelled = "{name: RDAThing, terms: [{code: a, name: A}]}"
	first := export(t, gen.Output{Format: "sql"}, itemTypes, awkwardList, unlabelled)
	query(first + "CREATE TABLE item (type TEXT REFERENCES item_type (code)); INSERT INTO item VALUES ('MANGA');")
	query(first)
	assert.Equal(t, "VHS|DVD\n", query("SELECT code, replaced_by FROM item_type WHERE deprecated;"))
	assert.Equal(t, "a\n", query("SELECT code FROM rda_thing WHERE iri IS NULL;"))
	assert.Equal(t, "urn:x:c\n", query(`SELECT code FROM "order" WHERE iri = 'urn:x:c';`))
	assert.Equal(t, fmt.Sprintf("%X|%[1]X\n", awkwardText),
		query(fmt.Sprintf("SELECT "+hexOf+", "+hexOf+" FROM order_label WHERE label <> 'b';", "code", "label")))

	query(export(t, gen.Output{Format: "sql"}, `{name: ItemType, terms: [
  {code: BOOK, name: Book, labels: {fr: ouvrage}, replaced_by: NEW}, {code: VHS, name: VHS, iri: "urn:x:v"}, {code: NEW, name: New}]}`))
	assert.Equal(t, "BOOK|NEW\n", query("SELECT code, replaced_by FROM item_type WHERE deprecated;"))
	assert.Equal(t, "VHS\n", query("SELECT code FROM item_type WHERE iri = 'urn:x:v';"))
	assert.Equal(t, "ouvrage\nmanga\n",
		query("SELECT label FROM item_type_label WHERE lang = 'fr' AND code IN ('BOOK', 'MANGA') ORDER BY code;"))
}

func TestTheTypeScriptCompilesAndRuns(t *testing.T) {
	t.Parallel()
	tsc, err := filepath.Abs("../node_modules/.bin/tsc")
	require.NoError(t, err)
	program := testkit.File(t, "lists.ts", []byte(export(t, gen.Output{Format: "ts"}, itemTypes, awkwardList)+`
		const comic: ItemType = "BD";
		// @ts-expect-error
		export const mistyped: ItemType = "DB";
		console.log(JSON.stringify([ItemTypeLabels[comic].fr, Object.entries(OrderLabels)]));`))
	testkit.Pipe(t, nil, tsc, "--ignoreConfig", "--strict", "--target", "es2022", "--module", "commonjs", program)
	want, err := json.Marshal([]any{"BD", [][]any{
		{awkwardText, map[string]string{"en": awkwardText}}, {"__proto__", map[string]string{"en": "b"}}, {"urn:x:c", struct{}{}},
	}})
	require.NoError(t, err)
	assert.JSONEq(t, string(want), string(testkit.Pipe(t, nil, "node", strings.TrimSuffix(program, "ts")+"js")))
}

func TestATemplateHasTheDataOfJSON(t *testing.T) {
	template := gen.Output{Format: "menu.tmpl", Languages: []string{"de", "fr"}, Template: []byte(
		`{{range .lists}}{{range .terms}}{{.key}}={{json .label}},{{sql .labels.fr}},{{sql .properties.Days}} {{end}}{{end}}`)}
	assert.Equal(t, `BOOK="Buch",'livre',28 BD="comic",'BD',NULL MANGA="manga",'manga',-1 DVD="DVD",'DVD',NULL VHS="VHS",'VHS',NULL `,
		export(t, template, itemTypes))
}

func TestWhatCannotBeExported(t *testing.T) {
	list := func(name, code string) string { return "{name: " + name + ", terms: [{name: A, code: " + code + "}]}" }
	mistyped := []byte("{{range .lists}}name: {{.Name}}{{end}}")
	for want, c := range map[string]struct {
		output gen.Output
		lists  []string
	}{
		`did you mean "sql"`:           {gen.Output{Format: "sqll"}, []string{itemTypes}},
		`lacks, after "name: "`:        {gen.Output{Format: "a.tmpl", Template: mistyped}, []string{itemTypes}},
		`"f r" is not a language`:      {gen.Output{Format: "csv", Languages: []string{"f r"}}, []string{itemTypes}},
		"there are several: A, B":      {gen.Output{Format: "csv"}, []string{list("A", "a"), list("B", "b")}},
		`" " would not come back`:      {gen.Output{Format: "csv"}, []string{list("A", "' '")}},
		"both be the table item_label": {gen.Output{Format: "sql"}, []string{list("Item", "a"), list("ItemLabel", "b")}},
		"more than 63 bytes":           {gen.Output{Format: "sql"}, []string{list("A"+strings.Repeat("a", 60), "a")}},
		`SQL cannot hold "\x00"`:       {gen.Output{Format: "sql"}, []string{list("A", `"\0"`)}},
		"there is no list to write":    {gen.Output{Format: "json"}, nil},
	} {
		_, err := gen.Export(parse(t, c.lists...), gen.Options{}, c.output)
		assert.ErrorContains(t, err, want)
	}
}
