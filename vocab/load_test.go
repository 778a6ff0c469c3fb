package vocab_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

func parse(text string) (*vocab.Set, error) {
	return vocab.Parse(vocab.File{Name: "l.yaml", Data: []byte(text)})
}

func TestBuiltinListsAreComplete(t *testing.T) {
	set, err := vocab.Load()
	require.NoError(t, err)
	assert.Empty(t, set.Warnings)
	for _, list := range set.Lists {
		assert.NotEmpty(t, list.Source, list.Name)
		assert.Subset(t, collect.SortedKeys(list.Labels), []string{"en", "fr"}, list.Name)
	}
}

// The files use every key. Users have files like them, so they are never edited.
func TestFormat1StillOpensWhole(t *testing.T) {
	set, err := vocab.Load("testdata/format1")
	require.NoError(t, err)
	binding, carriers := set.List("Binding"), set.List("RDACarrier")
	assert.Equal(t, []string{"Reliure", "How a volume is held together.", "https://example.org/binding", "A local list", "survives many loans"},
		[]string{binding.Label("fr"), binding.Description, binding.IRI, binding.Source, binding.Traits["Sturdy"]})

	hardback, spiral := binding.Term("h"), binding.Term("s")
	assert.Equal(t, &vocab.Term{
		List: binding, Code: "h", Name: "Hardback", IRI: "https://example.org/binding/h", Position: hardback.Position,
		OtherIRIs:   map[string]string{"Local": "https://example.org/local/1"},
		Labels:      map[string]string{"en": "hardback", "fr": "relié"},
		OtherLabels: map[string][]string{"en": {"hardcover", "cased"}, "fr": {"cartonné"}},
		Forms:       map[string]map[string]string{"fr": {"fs": "reliée"}},
		Links: []vocab.Link{
			{To: carriers.Term("nc"), Match: vocab.Broad, Source: "A local choice"},
			{To: set.List("MediaType").Term("n"), Match: vocab.Related},
		},
		Traits: []string{"Sturdy"},
	}, hardback)
	assert.Equal(t, []string{"fs", "Use Hardback.", "An older list"}, []string{spiral.Agreement["fr"], spiral.Deprecated, spiral.Source})
	assert.Equal(t, []vocab.Link{{To: carriers.Term("nn"), Match: vocab.Close}}, spiral.Links)
	assert.Equal(t, "en feuilles", binding.Term("https://example.org/binding/loose").Label("fr-CA"))

	forms := set.List("ContentForm")
	assert.Subset(t, forms.Term("i").Labels, map[string]string{"en": "text", "fr": "écrit", "it": "testo"})
	assert.Equal(t, []string{"texte"}, forms.Term("i").OtherLabels["fr"])
	assert.Equal(t, "jeu", forms.Term("9").Label("fr"))

	rule := set.Tables[len(set.Tables)-1].Rules[0]
	assert.Equal(t, vocab.Condition{List: binding, Terms: []*vocab.Term{hardback}, NotCoded: true}, rule.When[0])
	assert.Equal(t, []*vocab.Term{carriers.Term("nc")}, rule.Then)
}

func TestCodesStayAsTyped(t *testing.T) {
	typed := []string{"no", "n", "on", "2", "01", "1.0", "0x1F", "null", "~", "true", `"#"`, `" "`}
	text := "name: L\nterms:\n"
	for _, code := range typed {
		text += "  - code: " + code + "\n"
	}
	set, err := parse(text)
	require.NoError(t, err)
	for i, code := range typed {
		assert.Equal(t, strings.Trim(code, `"`), set.List("L").Terms[i].Code)
	}
}

func TestHoweverAFileIsSaved(t *testing.T) {
	const text = "name: L\nterms:\n  - code: h\n    labels: {fr: relié}\n"
	saved := []string{"\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), norm.NFD.String(text), "---\n" + text + "...\n"}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, bom := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			wide, err := unicode.UTF16(order, bom).NewEncoder().String(text)
			require.NoError(t, err)
			saved = append(saved, wide)
		}
	}
	for _, variant := range saved {
		set, err := parse(variant)
		require.NoError(t, err, "%q", variant)
		assert.Equal(t, "relié", set.List("L").Term("h").Label("fr"))
	}
}

func TestProblems(t *testing.T) {
	const start = "name: L\nterms:\n"
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 10))
	}
	for _, c := range [][2]string{
		{start + "- {code: a, lables: {en: x}}", `3:13: unknown key "lables"; did you mean "labels"?`},
		{start + "- code: a\n- code: a", `4:9: duplicate code "a", first at line 3`},
		{start + "- {code: a, name: X}\n- {code: b, name: X}", `4:3: duplicate name "X"`},
		{start + "- {code: a, iri: 'urn:x'}\n- {code: b, iri: 'urn:x'}", `4:3: duplicate IRI "urn:x"`},
		{start + "- {code: a, code: b}", `3:13: duplicate key "code"`},
		{start + "- {code: a, name: hard back}", `3:19: the name "hard back" is not a Go identifier`},
		{start + "- {code: a, iri: 'http://a b'}", `3:18: "http://a b" is not an absolute IRI`},
		{start + "- {code: a, labels: {french: x}}", `3:22: "french" is not a language tag`},
		{start + "- {code: a, equivalents: {Sense: q}}", `3:34: Sense has no term with the code "q"`},
		{start + "- {code: a, equivalents: {Sence: a}}", `3:27: there is no list named "Sence"; did you mean "Sense"?`},
		{start + "- code: #", "3:8: the value is empty"},
		{start + "- labels: {en: x}", "3:3: the term needs a code"},
		{start + "- {code: a, labels: {fr: reli\xe9}}", "3:30: byte 0xE9 is not UTF-8"},
		{start + "- code: a\n---\nname: M", "5:1: a second YAML document"},
		{start + "\t- code: a", "3:1: not valid YAML"},
		{"extends: Nothing", `1:10: there is no list named "Nothing"`},
		{"extends: Sense\nterms: [{code: q, labels: {it: x}}]", `2:16: Sense has no term with the code "q"`},
		{"extends: Sense\nterms: [{code: a, iri: 'urn:x'}]", "2:24: an overlay cannot change the iri"},
		{"", "1:1: the file is empty"},
		{bomb, "1:1: with its aliases expanded, the file passes the limit"},
		{"&a [*a]", "1:1: with its aliases expanded"},
		{strings.Repeat("#", 9<<20), "1:1: the file is larger than the limit of 8 MiB"},
	} {
		_, err := parse(c[0])
		var problems vocab.Problems
		require.ErrorAs(t, err, &problems, c[1])
		assert.Len(t, problems, 1, err.Error())
		assert.ErrorContains(t, err, "l.yaml:"+c[1])
	}
}

func TestAMissingLabelIsAWarning(t *testing.T) {
	set, err := parse("name: L\nlabels: {en: L, fr: L}\nterms:\n- {code: a, labels: {en: x}}")
	require.NoError(t, err)
	require.Len(t, set.Warnings, 1)
	assert.Equal(t, `l.yaml:4:3: warning: L "a" has no label in fr`, set.Warnings[0].String(), map[string]string{"en": "text", "fr": "écrit", "it": "testo"})
}
