package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestARowBelowTheHeaderIsATermUnlessItDeclaresAPrefix(t *testing.T) {
	for _, c := range []struct{ sheet, want, warning string }{
		{sheet: "Code,Label,URI\nprefix,prefix,http://e.org/prefix", want: "prefix|prefix"},
		{sheet: "Code,Label,Definition\nprefix,affix,note: comes first", want: "prefix|affix"},
		{sheet: "Code,Label\na,maps\nsep=,separator", want: "a|maps ; sep=|separator"},
		{sheet: "Code,Label,URI\nprefix,ex,http://e.org/", want: "prefix|ex", warning: "line 2: the row is read as a"},
		{sheet: "Code,Label,URI\nPREFIX,ex,http://e.org/\na,maps,ex:a", want: "a|maps"},
		{sheet: "URI,Label,Code\nPREFIX,ex,http://e.org/\nurn:x:a,maps,a", want: "a|maps"},
	} {
		list, told := importedWithReport(t, c.sheet, Options{})
		assert.Equal(t, c.want, outline(list), c.sheet)
		assert.Contains(t, told, c.warning, c.sheet)
		assert.Equal(t, c.warning == "", told == "", c.sheet)
	}
}

func TestAnAnswerToDeprecatedIsNeverGuessed(t *testing.T) {
	read := func(answer string) (deprecated, told string) {
		list, told := importedWithReport(t, "Code,Deprecated\na,"+answer, Options{})
		return list.Term("a").Deprecated, told
	}
	for want, answers := range map[string][]string{
		"":                  {"nein", "FALSCH", "Não", "nee", "Нет", "όχι", "hayır", "否", "-", "not deprecated"},
		"No longer in use.": {"Ja", "sí", "да", "Obsolète"},
		"2020-01-31":        {"2020-01-31"},
	} {
		for _, answer := range answers {
			deprecated, told := read(answer)
			assert.Equal(t, want, deprecated, answer)
			assert.Empty(t, told, answer)
		}
	}
	for _, answer := range []string{"hapana", "?", "✓"} {
		deprecated, told := read(answer)
		assert.Empty(t, deprecated, answer)
		assert.Contains(t, told, `line 2: "`+answer+`" is neither`)
	}
}

func TestACellMayNameItsLanguage(t *testing.T) {
	const sheet = `Code;Label;Synonyms;Definition
a;"""chat""@fr | ""Katze""@de";"""minou""@fr | puss | ""micka""@cz";"""Félin.""@fr"
b;either | or;;
`
	list, told := importedWithReport(t, sheet, Options{})
	cat := list.Term("a")
	assert.Equal(t, map[string]string{"fr": "chat", "de": "Katze"}, cat.Labels)
	assert.Equal(t, map[string][]string{"fr": {"minou"}, "en": {"puss"}}, cat.OtherLabels)
	assert.Equal(t, map[string]string{"fr": "Félin."}, cat.Definitions)
	assert.Contains(t, told, `line 2: "micka" is left out`)
	assert.Equal(t, "either | or", list.Term("b").Labels["en"])
}

func TestAnOddMatchCostsOnlyItself(t *testing.T) {
	const sheet = "Code,exactMatch\na,n/a: none\nb,TODO: ask\nc,http://o.org/a;http://o.org/b;v=2\n"
	list, told := importedWithReport(t, sheet, Options{})
	assert.Empty(t, list.Term("a").Matches)
	assert.Empty(t, list.Term("b").Matches)
	assert.Contains(t, told, `line 2: "n/a: none" is left out`)
	assert.Equal(t, []vocab.OutsideMatch{
		{Match: vocab.Exact, IRI: "http://o.org/a"},
		{Match: vocab.Exact, IRI: "http://o.org/b;v=2"},
	}, list.Term("c").Matches)
}

func TestAGuessThatLosesBytesIsRefused(t *testing.T) {
	const sheet = "code,label\na,\x8f\x91\x90\xd0\n"
	_, _, err := Import(strings.NewReader(sheet), Options{Name: "Shelf"})
	require.ErrorContains(t, err, "line 2")
	require.ErrorContains(t, err, "--encoding")
	assert.Equal(t, "a|書籍", outline(imported(t, sheet, Options{Encoding: "shift_jis"})))
}
