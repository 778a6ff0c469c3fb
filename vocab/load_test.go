package vocab_test

import (
	"os"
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
	saved := []string{
		"\ufeff" + text,
		strings.ReplaceAll(text, "\n", "\r\n"),
		norm.NFD.String(text),
		"---\n" + text + "...\n",
	}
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

func TestYAMLMeansWhatItsAuthorMeant(t *testing.T) {
	set, err := parse(`name: L
terms:
  - {code: a, name: A, deprecated: no, labels: {en: !important item, fr: ~}}
  - {code: b, name: B, deprecated: off}
  - {code: c, name: C, deprecated: null}
  - code: d
    deprecated: true
    labels:
      en: >
        folded
        label
`)
	require.NoError(t, err)
	var deprecated []bool
	for _, term := range set.List("L").Terms {
		deprecated = append(deprecated, term.Deprecated != "")
	}
	assert.Equal(t, []bool{false, false, false, true}, deprecated)
	assert.Equal(t, map[string]string{"en": "!important item"}, set.List("L").Term("a").Labels)
	assert.Equal(t, "folded label", set.List("L").Term("d").Labels["en"])
}

func TestAnOverlayReplacesALinkAndKeepsTheOldWording(t *testing.T) {
	list := vocab.File{Data: []byte(`name: L
terms:
  - code: a
    labels: {fr: noté}
    other_labels: {fr: écrit}
    forms: {fr: {fs: notée}}
    equivalents: {Sense: a}
`)}
	overlay := vocab.File{Data: []byte("{extends: L, terms: [{code: a, labels: {fr: écrit}, related: {Sense: b}}]}")}
	set, err := vocab.Parse(list, overlay)
	require.NoError(t, err)
	term := set.List("L").Term("a")
	assert.Equal(t, "écrit", term.Label("fr"))
	assert.Equal(t, []string{"noté", "notée"}, term.OtherLabels["fr"])
	assert.Empty(t, term.Forms)
	assert.Equal(t, []vocab.Link{{To: set.List("Sense").Term("b"), Match: vocab.Related}}, term.Links)
}

func TestAFolderGivesEachOfItsYAMLFilesOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"l.YML":     "{name: L, terms: [{code: a}]}",
		"._l.yaml":  "not a list",
		"notes.txt": "not a list",
	} {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	}
	set, err := vocab.Load(".", "./l.YML")
	require.NoError(t, err)
	assert.NotNil(t, set.List("L"))
}
