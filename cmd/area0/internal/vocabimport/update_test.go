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
