package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/vocab"
)

// mapsAndPlans returns N-Triples of two concepts, and more triples about them.
func mapsAndPlans(more string) string {
	const concepts = `
		<ex:maps> <skos:inScheme> <ex:shelves> .
		<ex:maps> <skos:prefLabel> "maps"@en .
		<ex:plans> <skos:inScheme> <ex:shelves> .
		<ex:plans> <skos:prefLabel> "plans"@en .
	`
	return strings.NewReplacer("ex:", "http://example.org/", "skos:", skos).Replace(concepts + more)
}

// In SKOS, "A skos:narrower B" says that B is the narrower concept.
func TestBroaderAndNarrowerAreInverses(t *testing.T) {
	for _, relation := range []string{
		"<ex:plans> <skos:broader> <ex:maps> .",
		"<ex:maps> <skos:narrower> <ex:plans> .",
		"<ex:plans> <skos:broader> <ex:maps> .\n<ex:maps> <skos:narrower> <ex:plans> .",
	} {
		list := imported(t, mapsAndPlans(relation), Options{})
		maps := list.Term("http://example.org/maps")
		plans := list.Term("http://example.org/plans")
		assert.Equal(t, []*vocab.Term{maps}, plans.Broader, relation)
		assert.Empty(t, maps.Broader, relation)
	}
}

func TestABroaderConceptOutsideTheSchemeIsAMatch(t *testing.T) {
	list := imported(t, mapsAndPlans("<ex:documents> <skos:narrower> <ex:maps> ."), Options{})
	want := []vocab.OutsideMatch{{Match: vocab.Broad, IRI: "http://example.org/documents"}}
	assert.Equal(t, want, list.Term("http://example.org/maps").Matches)
}

func TestConceptsThatShareANotationGoByTheirIRIs(t *testing.T) {
	list := imported(t, mapsAndPlans(`
		<ex:maps> <skos:notation> "m" .
		<ex:plans> <skos:notation> "m" .`), Options{})
	assert.Len(t, list.Terms, 2)
	assert.Nil(t, list.Term("m"))
}
