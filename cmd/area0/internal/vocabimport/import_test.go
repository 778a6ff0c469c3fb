package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/vocab"
)

func imported(t *testing.T, input string, options Options) *vocab.List {
	t.Helper()
	options.Name = "Shelf"
	yaml, _, err := Import(strings.NewReader(input), options)
	require.NoError(t, err, input)
	set, err := vocab.Parse(vocab.File{Data: yaml})
	require.NoError(t, err)
	return set.List("Shelf")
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
	yaml, terms, err := Import(strings.NewReader(sheet), Options{Name: "Shelf"})
	require.NoError(t, err)
	set, err := vocab.Parse(vocab.File{Data: yaml})
	require.NoError(t, err)
	assert.Equal(t, 4, terms)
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
		"@prefix skos: <http://www.w3.org/2004/02/skos/core#> .": "rapper -i turtle",
		`<?xml version="1.0"?><rdf:RDF/>`:                        "rapper -i rdfxml",
		`{"@context": "https://example.org/context"}`:            "https://example.org/context",
		"code,label\na,été\nb,caf\xe9\n":                         "line 3",
		"PK\x03\x04":                                             "CSV",
	} {
		_, _, err := Import(strings.NewReader(input), Options{Name: "Shelf"})
		assert.ErrorContains(t, err, want)
	}
}
