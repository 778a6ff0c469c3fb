package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/text"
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

func TestAQuoteNeverCostsARow(t *testing.T) {
	const start = "Code,Label\nlp,12\" disc\n"
	list, told := importedWithReport(t, start+`pk,"""Pocket"" or
mini"`+"\ncd, \"a, b\"\nsp,7\"", Options{})
	assert.Equal(t, `lp|12" disc ; pk|"Pocket" or mini ; cd|a, b ; sp|7"`, outline(list))
	assert.Empty(t, told)

	for _, rest := range []string{"pk,\"Pocket\" edition\ncd,disc\n", "pk,\"Pocket\ncd,disc", "pk,\"a\ncd,7\" disc"} {
		_, _, err := Import(strings.NewReader(start+rest), Options{Name: "Shelf"})
		assert.ErrorContains(t, err, "line 3: a quoted cell", rest)
	}
	const header = "code,label,definition\n"
	for _, rows := range []string{"ep,single,\"\nsp,shellac,\"\n", "lp,\"big disc,round\nsp,single,disc of 7\"\n"} {
		_, _, err := Import(strings.NewReader(header+rows), Options{Name: "Shelf"})
		assert.ErrorContains(t, err, "line 2: a quote opens here", rows)
	}
	_, told = importedWithReport(t, header+"a,x,\"so-called\nb,y\nc,z,size 12\"\n", Options{})
	assert.Contains(t, told, "line 2: a quoted cell seems to hold whole rows")
	_, told = importedWithReport(t, header+"a,x,\"Maps, plans,\nglobes, charts, and views\"\n", Options{})
	assert.Empty(t, told)
}

func TestARepeatedHeaderIsNoTerm(t *testing.T) {
	const start = "Code,Label en\na,one\n"
	for _, header := range []string{"Code,Label en", "CODE, label EN,", "\ufeff\"Code\",\"Label en\""} {
		assert.Equal(t, "a|one ; code|code", outline(imported(t, start+header+"\ncode,code\n", Options{})), header)
	}
	_, _, err := Import(strings.NewReader(start+"Label en,Code\ntwo,b\n"), Options{Name: "Shelf"})
	assert.ErrorContains(t, err, "line 3 repeats the header in another order")
}

func TestAPhraseUnderDeprecatedGetsAWarningUnlessItIsClear(t *testing.T) {
	for phrase, warns := range map[string]bool{
		"not yet": true, "pas encore": true, "0.0": true, "2999-01-01": true,
		"Use b instead.": false, "No longer in use.": false, "2020-01-31": false, "http://e.org/b": false,
	} {
		list, told := importedWithReport(t, "Code,Deprecated\na,"+phrase, Options{})
		assert.Equal(t, phrase, list.Term("a").Deprecated)
		assert.Equal(t, warns, strings.Contains(told, "is read as advice"), phrase)
	}
}

func TestAListWithNoLabelGetsAWarning(t *testing.T) {
	for sheet, want := range map[string]int{"code,label\na,\n": 1, "code,label\na,\nb,maps\n": 0} {
		_, report, err := Import(strings.NewReader(sheet), Options{Name: "Shelf"})
		require.NoError(t, err)
		assert.Len(t, report.Warnings(), want, sheet)
	}
}

func TestTheGuardAgainstFormulasIsUndone(t *testing.T) {
	for _, label := range []string{"+18", "=A1", "-", "@home", "＋1", "'tis", "'68", "a;=b;-c", `a;"b"`, "a;'b'"} {
		sheet := text.AppendCSVRow([]byte("code,label\n"), label, label)
		assert.Equal(t, label+"|"+label, outline(imported(t, string(sheet), Options{})))
	}
	assert.Equal(t, "'+1|a;'=b", outline(imported(t, "code,label\n''+1,\"a;''=b\"", Options{})))
}

func TestAnOverlayHasOnlyTheTranslations(t *testing.T) {
	options := Options{Name: "Shelf", IsOverlay: true}
	const sheet = "code;iri;label@en;label@de;definition@en;definition@de;broader;deprecated;goname\r\n" +
		"a;urn:x:a;adults;'+18;;;elsewhere;VRAI;Adults\r\n" +
		"b;;boats\r\n" +
		";urn:x:c;cars;;On wheels.;Auf Rädern.;;;\r\n"
	assert.Equal(t, `extends: Shelf
terms:
  - code: a
    labels: {de: "+18"}
  - iri: urn:x:c
    definition: {de: Auf Rädern.}
`, yamlOf(t, sheet, options))
	assert.Contains(t, yamlOf(t, "code,en\nb,ships", options), "labels: {en: ships}")

	for input, want := range map[string]string{"code,en,de\nb,boats,": "no translated", "<a> <b> <c> .": "a table"} {
		_, _, err := Import(strings.NewReader(input), options)
		assert.ErrorContains(t, err, want)
	}
}
