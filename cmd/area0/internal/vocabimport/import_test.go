package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"gopkg.in/yaml.v3"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/vocab"
)

func imported(t *testing.T, input string, options Options) *vocab.List {
	t.Helper()
	list, _ := importedWithReport(t, input, options)
	return list
}

// importedWithReport also returns the warnings and the changes, a line for each.
func importedWithReport(t *testing.T, input string, options Options) (list *vocab.List, told string) {
	t.Helper()
	options.Name = "Shelf"
	yaml, report, err := Import(strings.NewReader(input), options)
	require.NoError(t, err, input)
	set, err := vocab.Parse(vocab.File{Data: yaml})
	require.NoError(t, err)
	require.NoError(t, gen.Check(set, gen.Options{Package: "lists"}))
	for _, remark := range append(report.Warnings(), report.Changes...) {
		// Many examples here have no labels.
		if remark.Key != "import.without-labels" {
			told += remark.In("en") + "\n"
		}
	}
	return set.List("Shelf"), told
}

// outline returns each term as code|label|deprecation|broader.
func outline(list *vocab.List) string {
	var terms []string
	for _, term := range list.Terms {
		var broader []string
		for _, above := range term.Broader {
			broader = append(broader, above.Key())
		}
		parts := []string{term.Code, term.Labels["en"], term.Deprecated, strings.Join(broader, "+")}
		terms = append(terms, strings.TrimRight(strings.Join(parts, "|"), "|"))
	}
	return strings.Join(terms, " ; ")
}

func names(list *vocab.List) []string {
	var all []string
	for _, term := range list.Terms {
		all = append(all, nameOf(term))
	}
	return all
}

func TestSignsAreSpeltOutInNames(t *testing.T) {
	list := imported(t, "code;label\n1;A+\n2;A-\n3;A\n4;C#\n5;e-book\n6;< 5 %\n7;<by size>\n8;1945-\nB+;\n", Options{})
	want := []string{"APlus", "AMinus", "A", "CSharp", "EBook", "LessThan5Percent", "BySize", "1945", "BPlus"}
	assert.Equal(t, want, names(list))
}

func TestNamesKeepWhatTellsTermsApart(t *testing.T) {
	list, told := importedWithReport(t, `code;en;de;ru
1;;Großdruck
2;;chœur
3;;;книга
4;!=
5;=
6;1.5 V
7;15 V
8;½ size
9;at -5
10;pre-1900 (UK), etc.
`, Options{})
	want := []string{"Großdruck", "Chœur", "3", "NotEquals", "Equals", "15V6", "15V", "Size", "At5", "Pre1900UKEtc"}
	assert.Equal(t, want, names(list))
	assert.Contains(t, told, `line 7: the constant Shelf15V6 drops a sign of "1.5 V"; to choose another, set name`)
	assert.Equal(t, 3, strings.Count(told, "drops a sign"))

	list, told = importedWithReport(t, "code;en;constant\n6;1.5 V;AA", Options{})
	assert.Equal(t, []string{"AA"}, names(list))
	assert.Empty(t, told)
}

func TestEncodings(t *testing.T) {
	saved := func(encoding *charmap.Charmap, label string) string {
		sheet, err := encoding.NewEncoder().String("code;label\na;" + label)
		require.NoError(t, err)
		return sheet
	}
	for name, c := range map[string]struct {
		encoding *charmap.Charmap
		label    string
	}{
		"windows-1251": {charmap.Windows1251, "Книга"},
		"cp1250":       {charmap.Windows1250, "płyta"},
		"macintosh":    {charmap.Macintosh, "Périodiques"},
		"cp850":        {charmap.CodePage850, "Périodiques"},
	} {
		list, told := importedWithReport(t, saved(c.encoding, c.label), Options{Encoding: name})
		assert.Equal(t, "a|"+c.label, outline(list))
		assert.Empty(t, told)
	}
	western := saved(charmap.Windows1252, "Œuvre créée")
	assert.Equal(t, "a|Œuvre créée", outline(imported(t, western, Options{})))
	for encoding, isAssumed := range map[string]bool{"": true, "windows-1252": false} {
		_, report, err := Import(strings.NewReader(western), Options{Name: "Shelf", Encoding: encoding})
		require.NoError(t, err)
		assert.Equal(t, isAssumed, strings.Contains(report.Summary.In("en"), "read as windows-1252"))
	}

	declared := `<?xml version="1.0" encoding="windows-1251"?><Concept xmlns="` + skos + `">` +
		"<notation>a</notation><prefLabel>\xca\xed\xe8\xe3\xe0</prefLabel></Concept>"
	assert.Equal(t, "a|Книга", outline(imported(t, declared, Options{})))
}

func TestAnyTextSurvivesTheYAML(t *testing.T) {
	texts := rapid.OneOf(rapid.String(), rapid.StringMatching(`(---|\.\.\.|[-?:a])( a| #|:)?`),
		rapid.StringMatching(`[-:#&*!|>'"%@,<~ \[\]{}?=01.exnoy\x60\t]{1,5}`))
	testkit.Check(t, func(t *rapid.T) {
		value := texts.Filter(func(s string) bool { return s != "" }).Draw(t, "value")
		written := "- " + scalar(value, false) + "\n- [" + scalar(value, true) + "]\n"
		var read []any
		require.NoError(t, yaml.Unmarshal([]byte(written), &read))
		assert.Equal(t, []any{value, []any{value}}, read)

		// The library quotes in the same way, but for what only YAML 1.1 misreads and for line ends.
		node := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: value}
		if written[len("- ")] == '"' {
			node.Style = yaml.DoubleQuotedStyle
		}
		inBrackets := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle, Content: []*yaml.Node{node}}
		want, err := yaml.Marshal([]*yaml.Node{node, inBrackets})
		require.NoError(t, err)
		if !strings.HasPrefix(value, "\ufeff") { // after which the library escapes everything
			assert.Equal(t, string(want), written)
		}
	})
}

func TestCSVAsPeopleSaveIt(t *testing.T) {
	const sheet = "Our shelves,,,\r\n" +
		"\r\n" +
		"Code,Libellé fr,Label en,label@de\r\n" +
		"01,Périodiques,Serials,\r\n" +
		",,,\r\n" +
		`no,"Œuvres ""rares""",no,Rara` + "\r\n"
	for _, separator := range []string{",", ";", "\t"} {
		plain := strings.ReplaceAll(sheet, ",", separator)
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
		narrow, _ := charmap.Windows1252.NewEncoder().String(plain)
		for _, saved := range []string{plain, "\ufeff" + plain, wide, narrow} {
			list := imported(t, saved, Options{})
			require.Len(t, list.Terms, 2)
			assert.Equal(t, map[string]string{"en": "Serials", "fr": "Périodiques"}, list.Term("01").Labels)
			assert.Equal(t, map[string]string{"en": "no", "fr": `Œuvres "rares"`, "de": "Rara"}, list.Term("no").Labels)
		}
	}
}

func TestAHeaderThatIsUnknownIsNamed(t *testing.T) {
	const sheet = "Code,Label,Étage\na,Maps,2\n"
	_, _, err := Import(strings.NewReader(sheet), Options{Name: "Shelf"})
	require.ErrorContains(t, err, "Étage")
	require.ErrorContains(t, err, "--column")
	list := imported(t, sheet, Options{Columns: []string{"etage=definition@fr"}})
	assert.Equal(t, "2", list.Term("a").Definitions["fr"])
}

func TestEveryTermGetsANameOfItsOwn(t *testing.T) {
	const sheet = "code,en,zh\na,e-book,\nb,E book,\nc,,图书\nd,Values,\n"
	yaml, _, err := Import(strings.NewReader(sheet), Options{Name: "Shelf"})
	require.NoError(t, err)
	set, err := vocab.Parse(vocab.File{Data: yaml})
	require.NoError(t, err)
	assert.Len(t, set.List("Shelf").Terms, 4)
	assert.NoError(t, gen.Check(set, gen.Options{Package: "lists"}))
}

const scheme = `{
 "@context": {
  "skos": "http://www.w3.org/2004/02/skos/core#", "ex": "http://example.org/", "@language": "en",
  "label": {"@id": "skos:prefLabel", "@container": "@language"},
  "in": {"@id": "skos:inScheme", "@type": "@id"}},
 "@graph": [
  {"@id": "ex:a", "@type": "skos:Concept", "in": "ex:shelves", "label": {"en": "maps", "fr": "cartes"},
   "skos:definition": "Flat."},
  {"@id": "ex:b", "@type": "skos:Concept", "in": "ex:shelves", "label": {"en": "plans"},
   "skos:broader": {"@id": "ex:a"}, "skos:closeMatch": {"@id": "urn:x:1"}},
  {"@id": "ex:c", "@type": "skos:Concept", "in": "ex:rooms", "label": {"en": "hall"}}]}`

func TestSKOS(t *testing.T) {
	_, _, err := Import(strings.NewReader(scheme), Options{Name: "Shelf"})
	require.ErrorContains(t, err, "--scheme")
	list := imported(t, scheme, Options{Scheme: "shelves"})
	require.Len(t, list.Terms, 2)
	maps := list.Term("http://example.org/a")
	plans := list.Term("http://example.org/b")
	assert.Equal(t, "cartes", maps.Labels["fr"])
	assert.Equal(t, "Flat.", maps.Definitions["en"])
	assert.Equal(t, []*vocab.Term{maps}, plans.Broader)
	assert.Equal(t, []vocab.OutsideMatch{{Match: vocab.Close, IRI: "urn:x:1"}}, plans.Matches)
}

func TestWhatIsRefused(t *testing.T) {
	for input, want := range map[string]string{
		"@prefix skos: <http://www.w3.org/2004/02/skos/core#> .": "no SKOS",
		"uri,label\nex:a,maps":                              "--prefix ex=IRI",
		"uri\nurn:x:1\nurn:x:1":                             "line 3",
		"code,label,parent\na,maps,\nb,maps,\nc,plans,maps": "line 4",
		`{"@context": "https://example.org/context"}`:       "https://example.org/context",
		"code,label\na,été\nb,caf\xe9\n":                    "line 3",
		"PK\x03\x04":                                        "CSV",
	} {
		_, _, err := Import(strings.NewReader(input), Options{Name: "Shelf"})
		assert.ErrorContains(t, err, want)
	}
}

func TestNoTermTakesTheNameOfAGeneratedFunction(t *testing.T) {
	list := imported(t, "code,label\na,values\nb,from label\nc,from label in\n", Options{})
	assert.Equal(t, []string{"ValuesA", "FromLabelB", "FromLabelInC"}, names(list))
}
