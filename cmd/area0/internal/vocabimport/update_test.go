package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestANewEditionKeepsNamesNumbersAndAdditions(t *testing.T) {
	options := optionsAfter(t, `
name: Shelf
traits: {Flat: lies in a drawer}
terms:
  - {code: m, iri: "http://e.org/m", labels: {en: maps, fr: cartes}, traits: [Flat], equivalents: {RDACarrier: nb}}
  - {code: v, iri: "http://e.org/v", labels: {en: vault}, broader: m}
  - {code: a, labels: {en: A+}}
  - {code: o, iri: "http://e.org/o", labels: {en: old}}
`)
	const edition = `code,iri,label,status
n,http://e.org/n,maps,
a,,A+,
v,http://e.org/cellar,cellar,
,http://e.org/o,old,deprecated
c,https://e.org/m,charts,
`
	list, told := importedWithReport(t, edition, options)
	assert.Equal(t, []string{"Maps", "Vault", "A", "Old", "MapsN", "Cellar"}, names(list))
	want := "c|charts ; |vault|No longer in the published list.|c ; a|A+ ; o|old|No longer in use. ; n|maps ; v|cellar"
	assert.Equal(t, want, outline(list))
	charts := list.Term("c")
	assert.Equal(t, "cartes", charts.Labels["fr"])
	assert.Equal(t, []string{"Flat"}, charts.Traits)
	assert.Equal(t, "nb", charts.Links[0].To.Code)
	assert.Equal(t, `ShelfMaps: its code was "m", and is now "c"
ShelfMaps: its IRI was "http://e.org/m", and is now "https://e.org/m"
ShelfMaps: its label was "maps", and is now "charts"
ShelfVault: its code was "v", and is now ""
ShelfVault: removed, and kept as deprecated: vault (http://e.org/v)
ShelfOld: now deprecated
ShelfMapsN: added: maps (n)
ShelfCellar: added: cellar (v)
since the earlier edition: 2 added, 1 removed, 2 changed
`, told)

	again, told := importedWithReport(t, edition, optionsAfter(t, yamlOf(t, edition, options)))
	assert.Equal(t, names(list), names(again))
	assert.Equal(t, "since the earlier edition: 0 added, 0 removed, 0 changed\n", told)
}

func optionsAfter(t *testing.T, yaml string) Options {
	t.Helper()
	set, err := vocab.Parse(vocab.File{Data: []byte(yaml)})
	require.NoError(t, err)
	return Options{Name: "Shelf", Earlier: set.List("Shelf"), EarlierYAML: []byte(yaml)}
}

func earlierEdition(t *testing.T, terms string) Options {
	t.Helper()
	return optionsAfter(t, "name: Shelf\nterms: "+terms)
}

func yamlOf(t *testing.T, input string, options Options) string {
	t.Helper()
	yaml, _, err := Import(strings.NewReader(input), options)
	require.NoError(t, err, input)
	return string(yaml)
}

func TestATermKeepsAnIRIThatTheEditionNoLongerGives(t *testing.T) {
	options := earlierEdition(t, `[{code: m, iri: "http://e.org/m", labels: {en: maps}}]`)
	assert.Equal(t, "http://e.org/m", imported(t, "code,label\nm,maps\n", options).Term("m").IRI)
}

func TestALabelThatThePublisherWithdrewIsNotKept(t *testing.T) {
	options := earlierEdition(t, `[{code: m, labels: {en: maps, fr: cartes, de: Karten}}]`)
	list := imported(t, "code,label en,label fr\nm,maps,\np,plans,plans\n", options)
	assert.Equal(t, map[string]string{"en": "maps", "de": "Karten"}, list.Term("m").Labels)
}

func TestGrammarStaysOnlyWithTheSameLabel(t *testing.T) {
	options := earlierEdition(t, `[
		{code: m, labels: {en: map, fr: carte}, agreement: {fr: fs}},
		{code: p, labels: {en: plan, fr: plan}, agreement: {fr: ms}}]`)
	list := imported(t, "code,label en,label fr\nm,map,atlas\np,plan,plan\n", options)
	assert.Empty(t, list.Term("m").Agreement)
	assert.Equal(t, "ms", list.Term("p").Agreement["fr"])
}

const shelfWithEverything = `name: Shelf
labels: {en: Shelf, fr: Rayon}
traits: {Flat: lies in a drawer}
terms:
  - code: m
    name: Maps
    labels: {en: maps, fr: cartes}
    other_labels: {en: [charts]}
    definition: {en: Flat.}
    matches: {exact: ['urn:x:m'], close: ['urn:x:n']}
    source: Ann
    traits: [Flat]
  - code: p
    labels: {en: plans}
    broader: [m]
    deprecated: true
`

func TestATableLeavesAloneWhatItHasNoColumnFor(t *testing.T) {
	options := optionsAfter(t, shelfWithEverything)
	assert.Equal(t, shelfWithEverything, yamlOf(t, "code,en\nm,maps\np,plans", options))
	assert.Equal(t, shelfWithEverything, yamlOf(t, "code\np\nm", options))

	list := imported(t, "code,en,synonyms,definition,exactMatch,narrower,status,source\nm,maps\np,plans", options)
	assert.Equal(t, "m|maps ; p|plans", outline(list))
	maps := list.Term("m")
	assert.Equal(t, []vocab.OutsideMatch{{Match: vocab.Close, IRI: "urn:x:n"}}, maps.Matches)
	assert.Empty(t, maps.OtherLabels)
	assert.Empty(t, maps.Definitions)
	assert.Empty(t, maps.Source)

	const turtle = turtlePrefixes + `:m a s:Concept; s:notation "m" . :p a s:Concept; s:notation "p" .`
	assert.Equal(t, "m|maps ; p|plans", outline(imported(t, turtle, options)), "RDF may say anything, so it is believed")
}

func TestKeysThatImportDoesNotKnowSurvive(t *testing.T) {
	options := earlierEdition(t, `[{code: m, labels: {en: maps}}, {code: p, labels: {en: plans}}]`)
	options.EarlierYAML = []byte(`name: Shelf
future: {Days: integer}
terms:
  - &maps {code: m, labels: {en: &word maps}, future: {Days: 28, Icon: *word}}
  - <<: *maps
    code: p
    several: {RDAContent: [txt, sti]}
`)
	yaml, err := convert(strings.NewReader("code,en\nm,maps"), options, &Report{})
	require.NoError(t, err)
	assert.Equal(t, `name: Shelf
future: {Days: integer}
terms:
  - code: m
    labels: {en: maps}
    future: {Days: 28, Icon: maps}
  - code: p
    labels: {en: plans}
    deprecated: No longer in the published list.
    future: {Days: 28, Icon: maps}
    several: {RDAContent: [txt, sti]}
`, string(yaml))
}

func TestATermWhoseIRILosesItsSpaceIsTheSameTerm(t *testing.T) {
	options := earlierEdition(t, `[{iri: "http://e.org/v/a\u00A0", name: Old}]`)
	assert.Equal(t, []string{"Old"}, names(imported(t, turtlePrefixes+`:a a s:Concept .`, options)))
}
