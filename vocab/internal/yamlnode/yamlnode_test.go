package yamlnode_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// parseValue returns the value of the key v in a file that is "v: " and the text.
func parseValue(t *testing.T, text string) (yamlnode.Node, *yamlnode.Log) {
	t.Helper()
	log := new(yamlnode.Log)
	root, ok := yamlnode.Parse("f.yaml", []byte("v: "+text), log)
	require.True(t, ok, log.Errors)
	return root.Fields([]string{"v"})["v"], log
}

// lines returns each fault as "line:column: message".
func lines(faults []yamlnode.Fault) []string {
	var all []string
	for _, fault := range faults {
		all = append(all, fmt.Sprintf("%d:%d: %s", fault.Position.Line, fault.Position.Column, fault.Message))
	}
	return all
}

func raw(nodes []yamlnode.Node) []string {
	var texts []string
	for _, node := range nodes {
		texts = append(texts, node.Raw())
	}
	return texts
}

func pairs(mapping yamlnode.Node) []string {
	var all []string
	for key, value := range mapping.Pairs() {
		all = append(all, key.Raw()+"="+value.Raw())
	}
	return all
}

func TestFilesThatCannotBeRead(t *testing.T) {
	largeAnchor := "- &a " + strings.Repeat("x", 1<<20) + "\n"
	manyValues := "- &a [" + strings.Repeat("x,", 1000) + "]\n"
	for _, c := range []struct{ text, want string }{
		{"", "1:1: the file is empty"},
		{"# a comment\n---\n", "1:1: the file is empty"},
		{"a: b\né: \xe9", "2:4: byte 0xE9 is not UTF-8"},
		{"a: b\x07", "1:5: YAML does not allow the control character U+0007"},
		{"a: b\nc: d\n@", "3:1: not valid YAML: found character"},
		{"a: *b", "1:1: not valid YAML: unknown anchor"},
		{"&a [*a]", "1:1: with its aliases expanded"},
		{largeAnchor + strings.Repeat("- *a\n", 16), "1:1: with its aliases expanded"},
		{manyValues + strings.Repeat("- *a\n", 1000), "1:1: with its aliases expanded"},
		{strings.Repeat("#", yamlnode.MaxFileSize+1), "1:1: the file is larger than the limit of 8 MiB"},
	} {
		var log yamlnode.Log
		_, ok := yamlnode.Parse("f.yaml", []byte(c.text), &log)
		assert.False(t, ok, c.want)
		require.Len(t, log.Errors, 1, c.want)
		assert.Contains(t, lines(log.Errors)[0], c.want)
		assert.Equal(t, "f.yaml", log.Errors[0].Position.File)
	}
}

func TestTheFirstDocumentIsKept(t *testing.T) {
	var log yamlnode.Log
	root, ok := yamlnode.Parse("f.yaml", []byte("---\n---\na: b\n---\nc: d\n---\n"), &log)
	require.True(t, ok)
	assert.Equal(t, []string{"a=b"}, pairs(root))
	assert.Equal(t, []string{"5:1: a second YAML document starts here; keep one list a file"}, lines(log.Errors))
}

func TestTextIsAsTyped(t *testing.T) {
	for typed, want := range map[string]string{
		"no":              "no",
		"01":              "01",
		"~":               "~",
		`"#"`:             "#",
		"a\tb":            "a\tb",
		"!important item": "!important item",
		"!!str item":      "item",
		">\n  a\n  b\n":   "a b\n",
	} {
		value, log := parseValue(t, typed)
		assert.Equal(t, want, value.Text())
		assert.Equal(t, strings.TrimSuffix(want, "\n"), value.Prose())
		assert.Empty(t, log.Errors)
	}
}

func TestNullAndEmpty(t *testing.T) {
	for _, c := range []struct {
		typed               string
		null, warned, empty bool
	}{
		{typed: "~", null: true},
		{typed: "null", null: true, warned: true},
		{typed: `"null"`},
		{typed: ""},
		{typed: `""`, empty: true},
	} {
		value, log := parseValue(t, c.typed)
		assert.Equal(t, c.null, value.IsNull(), c.typed)
		assert.Equal(t, c.warned, len(log.Warnings) > 0, c.typed)
		assert.Equal(t, c.empty, value.IsEmptyString(), c.typed)
		assert.Empty(t, log.Errors)
	}
}

func TestBool(t *testing.T) {
	for want, words := range map[bool][]string{
		true:  {"true", "Yes", "y", "ON", "!!bool true"},
		false: {"false", "No", "n", "OFF", "null", "~", ""},
	} {
		for _, word := range words {
			value, log := parseValue(t, word)
			assert.Equal(t, want, value.Bool(), word)
			assert.Empty(t, log.Errors, word)
		}
	}
	assert.False(t, yamlnode.Fields{}.Bool("absent"))
}

func TestSequences(t *testing.T) {
	lone, _ := parseValue(t, "a")
	assert.Equal(t, []string{"a"}, raw(lone.OneOrMore()))
	several, _ := parseValue(t, "[&x a, b, *x]")
	assert.Equal(t, []string{"a", "b", "a"}, raw(several.OneOrMore()))
	nested, _ := parseValue(t, "[&x [a, [b]], c, *x]")
	assert.Equal(t, []string{"a", "b", "c", "a", "b"}, raw(nested.Flatten()))
	empty, _ := parseValue(t, "[]")
	assert.True(t, empty.IsEmptySequence())
	assert.False(t, nested.IsEmptySequence())
}

// YAML's merge key gives way to a mapping's own keys, and to earlier merges.
func TestMerging(t *testing.T) {
	mapping, log := parseValue(t, "{<<: [{a: 1, b: 1}, {b: 2, c: 2}], a: 0}")
	assert.Equal(t, []string{"a=0", "b=1", "c=2"}, pairs(mapping))
	assert.Empty(t, log.Errors)
	assert.True(t, mapping.Has("a"))
	assert.False(t, mapping.Has("b"))
	assert.False(t, mapping.Has("0"), "a value is no key")

	assert.NotPanics(t, func() {
		for key := range mapping.Pairs() {
			if key.Raw() == "b" {
				break
			}
		}
	})
}

func TestValuesOfTheWrongShape(t *testing.T) {
	asText := func(n yamlnode.Node) { n.Text() }
	asBool := func(n yamlnode.Node) { n.Bool() }
	asItems := func(n yamlnode.Node) { n.Items() }
	asFields := func(n yamlnode.Node) { n.Fields([]string{"en", "labels"}) }
	for _, c := range []struct {
		typed string
		read  func(yamlnode.Node)
		want  string
	}{
		{"[a]", asText, "1:4: expected text here"},
		{"# a comment", asText, "1:3: the value is empty"},
		{`"yes"`, asBool, "1:4: expected true or false here"},
		{"maybe", asBool, "1:4: expected true or false here"},
		{"a", asItems, "1:4: expected a sequence here"},
		{"a", asFields, `1:4: expected "key: value" pairs here`},
		{"{lables: x}", asFields, `1:5: unknown key "lables"; did you mean "labels"?`},
		{"{en: a, en: b}", asFields, `1:12: duplicate key "en"`},
		{"{en: Greek, old}", asFields, `1:16: "old" stands alone`},
		{"{en: Greek, old: }", asFields, `1:16: unknown key "old"`},
	} {
		value, log := parseValue(t, c.typed)
		c.read(value.Quiet())
		assert.Empty(t, log.Errors, c.typed)
		c.read(value)
		require.Len(t, log.Errors, 1, c.typed)
		assert.Contains(t, lines(log.Errors)[0], c.want)
	}
}
