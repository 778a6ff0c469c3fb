package vocabimport

import (
	"fmt"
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

const turtlePrefixes = `@prefix : <http://e.org/v/> . @prefix o: <http://other.org/> .
	@prefix s: <` + skos + `> . @prefix m: <` + mads + `> . @prefix dct: <` + dcTerms + `> .
	@prefix rdf: <` + rdf + `> . @prefix rdfs: <` + rdfs + `> . @prefix eu: <` + euAuthority + `> .
`

func TestConceptsBecomeTerms(t *testing.T) {
	const gone = "No longer in use."
	for name, c := range map[string]struct{ turtle, want, warning string }{
		"members, those below them, and those of no scheme in their namespace": {
			turtle: `:a s:topConceptOf :s; s:prefLabel "a"; s:narrower o:bare .
				<urn:x:b> s:prefLabel "b"; s:broader :a . :c a s:Concept; s:prefLabel "c" .
				o:d a s:Concept; s:prefLabel "d" . :k a s:Collection; s:inScheme :s .`,
			want: "|c ; |a ; |b||http://e.org/v/a", warning: "http://other.org/d",
		},
		"a scheme that is only mentioned": {
			turtle: `:s a s:ConceptScheme . :a s:inScheme :s; s:prefLabel "a" . :b s:inScheme <http://e.org/v/s/>;
				s:prefLabel "b" . o:c s:inScheme o:s; s:prefLabel "c"; s:broader :a .`,
			want: "|a ; |b", warning: "http://other.org/c",
		},
		"no scheme": {
			turtle: `:Kind rdfs:subClassOf s:Concept . :a a :Kind; s:prefLabel "a"; s:exactMatch o:b; o:status :old .
				o:b a s:Concept . :old a s:Concept; s:prefLabel "Retired" .`,
			want: "|a|" + gone, warning: "http://other.org/b",
		},
		"each kind of deprecation": {
			turtle: `:a a s:Concept; s:notation "a"; s:prefLabel "maps"; eu:deprecated false .
				:b a s:Concept; s:notation "b"; eu:deprecated "true"; dct:isReplacedBy :a .
				:c a s:Concept; s:notation "c"; o:expires "2021-03-12" .
				:d a s:Concept; s:notation "d"; o:status <` + deprecatedStatus + `> .
				:e a m:DeprecatedAuthority; s:notation "e"; m:useInstead o:e .`,
			want: "a|maps ; b||Use maps (a) instead. ; c||" + gone + " ; d||" + gone +
				" ; e||Use http://other.org/e instead.",
		},
		"codes by rank": {
			turtle: `:a a s:Concept; dct:identifier "x"; eu:authority-code "A" .
				:b a s:Concept; dct:identifier "http://e.org/v/b"; rdfs:label "b" .`,
			want: "A ; |b", warning: "identifier (1)",
		},
		"a tagged label before one with no language": {
			turtle: `:a a s:Concept; s:prefLabel "Karten", "sea\n  charts"@en, "mapy"@cz .`,
			want:   "|sea charts", warning: `line 4: "mapy" is left out`,
		},
		"a bad match": {
			turtle: `:a a s:Concept; s:prefLabel "a"; s:closeMatch <http://other.org/a b> .`,
			want:   "|a", warning: `"http://other.org/a b" is left out`,
		},
		"a cycle": {
			turtle: `:a a s:Concept; s:notation "a"; s:broader :b . :b a s:Concept; s:notation "b"; s:broader :a, :b .`,
			want:   "a|||b ; b", warning: "a is left out as a broader term of b",
		},
		"a relative IRI": {
			turtle: `<#a> a s:Concept; s:notation "a" . [] a s:Concept; s:prefLabel "b" .`,
			want:   "a", warning: "--base",
		},
	} {
		list, told := importedWithReport(t, turtlePrefixes+c.turtle, Options{})
		assert.Equal(t, c.want, outline(list), name)
		assert.Contains(t, told, c.warning, name)
		assert.Equal(t, c.warning == "", told == "", name)
	}
}

func TestNodesStandForTheirText(t *testing.T) {
	list := imported(t, turtlePrefixes+`:a a m:Authority; m:code "a"; s:definition [rdf:value "Flat."@en];
		<`+skosXL+`prefLabel> [<`+skosXL+`literalForm> "maps"@en];
		m:hasVariant [m:variantLabel "cartes"@fre] .`, Options{})
	term := list.Term("a")
	assert.Equal(t, "maps", term.Labels["en"])
	assert.Equal(t, "Flat.", term.Definitions["en"])
	assert.Equal(t, map[string][]string{"fr": {"cartes"}}, term.OtherLabels)
}

func TestTheCommonestNotationIsTheCodeUnlessAnotherIsChosen(t *testing.T) {
	const turtle = turtlePrefixes + `:a a s:Concept; s:prefLabel "a"; s:notation "1"^^:digit, "A"^^:letter .
		:b a s:Concept; s:prefLabel "b"; s:notation "B"^^:letter .`
	list, told := importedWithReport(t, turtle, Options{})
	assert.Equal(t, "A|a ; B|b", outline(list))
	assert.Contains(t, told, "--notation")
	assert.Equal(t, "1|a ; |b", outline(imported(t, turtle, Options{Notation: "digit"})))
}

func TestALongChain(t *testing.T) {
	const length = 20_000
	var turtle strings.Builder
	for i := range length {
		fmt.Fprintf(&turtle, ":t%d a s:Concept; s:broader :t%d .\n", i+1, i)
	}
	list := imported(t, turtlePrefixes+turtle.String(), Options{})
	assert.Len(t, list.Terms, length)
	assert.Equal(t, list.Terms[length-2], list.Terms[length-1].Broader[0])
}

func TestALiveTermKeepsACodeThatItSharesWithADeprecatedOne(t *testing.T) {
	list, told := importedWithReport(t, turtlePrefixes+`
		:old a s:Concept; s:notation "m"; s:prefLabel "charts"; eu:deprecated true .
		:new a s:Concept; s:notation "m"; s:prefLabel "maps" .`, Options{})
	assert.Equal(t, "|charts|No longer in use. ; m|maps", outline(list))
	assert.Empty(t, told)
}

func TestAConceptBelowACollectionIsATerm(t *testing.T) {
	list := imported(t, turtlePrefixes+`:a s:inScheme :s; s:prefLabel "a"; s:narrower :bySize .
		:bySize a s:Collection; s:narrower o:b . o:b a s:Concept; s:prefLabel "b" .`, Options{})
	assert.Equal(t, "|b ; |a", outline(list))
}

func TestATermThatExpiresLaterIsLive(t *testing.T) {
	list := imported(t, turtlePrefixes+`:a a s:Concept; s:prefLabel "a"; o:expires "2999-01-01" .`, Options{})
	assert.Equal(t, "|a", outline(list))
}

func TestAStatusInTheListsSchemeIsNoTerm(t *testing.T) {
	list := imported(t, turtlePrefixes+`:a a s:Concept; s:inScheme :s; s:prefLabel "a"; o:status :published .
		:published a s:Concept; s:inScheme :s; s:prefLabel "Published" .`, Options{})
	assert.Equal(t, "|a", outline(list))
}

func TestReplacesIsTheInverseOfIsReplacedBy(t *testing.T) {
	list := imported(t, turtlePrefixes+`:a a s:Concept; s:notation "a"; eu:deprecated true .
		:b a s:Concept; s:notation "b"; dct:replaces :a .`, Options{})
	assert.Equal(t, "a||Use b instead. ; b", outline(list))
}

func TestWarningsThatAreNotShownAreCounted(t *testing.T) {
	labels := strings.Repeat(`, "mapy"@cz`, maxAlike+3)
	_, told := importedWithReport(t, turtlePrefixes+`:a a s:Concept; s:prefLabel "maps"`+labels+" .", Options{})
	assert.Equal(t, maxAlike, strings.Count(told, "mapy"))
	assert.Contains(t, told, "3 more")
}
