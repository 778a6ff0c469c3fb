package vocabimport

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestANewEditionKeepsNamesNumbersAndAdditions(t *testing.T) {
	set, err := vocab.Parse(vocab.File{Data: []byte(`
name: Shelf
traits: {Flat: lies in a drawer}
terms:
  - {code: m, iri: "http://e.org/m", labels: {en: maps, fr: cartes}, traits: [Flat], equivalents: {RDACarrier: nb}}
  - {code: v, iri: "http://e.org/v", labels: {en: vault}, broader: m}
  - {code: a, labels: {en: A+}}
  - {code: o, iri: "http://e.org/o", labels: {en: old}}
`)})
	require.NoError(t, err)
	const edition = `code,iri,label,status
n,http://e.org/n,maps,
a,,A+,
v,http://e.org/cellar,cellar,
,http://e.org/o,old,deprecated
c,https://e.org/m,charts,
`
	list, told := importedWithReport(t, edition, Options{Earlier: set.List("Shelf")})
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

	again, told := importedWithReport(t, edition, Options{Earlier: list})
	assert.Equal(t, names(list), names(again))
	assert.Equal(t, "since the earlier edition: 0 added, 0 removed, 0 changed\n", told)
}

func earlierEdition(t *testing.T, terms string) Options {
	t.Helper()
	set, err := vocab.Parse(vocab.File{Data: []byte("name: Shelf\nterms: " + terms)})
	require.NoError(t, err)
	return Options{Earlier: set.List("Shelf")}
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
