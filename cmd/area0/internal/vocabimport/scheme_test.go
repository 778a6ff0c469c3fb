package vocabimport

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/vocab"
)

const morePrefixes = turtlePrefixes + `@prefix owl: <` + owl + `> . @prefix xl: <` + skosXL + `> .
	@prefix dcam: <` + dcam + `> .
`

// segments returns the last segment of each term's IRI, with a mark if it is deprecated.
func segments(list *vocab.List) string {
	var all []string
	for _, term := range list.Terms {
		segment := lastSegment(term.IRI)
		if term.Deprecated != "" {
			segment += "!"
		}
		all = append(all, segment)
	}
	return strings.Join(all, " ")
}

func TestWhichResourcesAreTerms(t *testing.T) {
	const (
		a       = `:a a s:Concept . `
		member  = `:a a s:Concept; s:inScheme :s . `
		old     = `:old a m:DeprecatedAuthority, m:Variant; m:variantLabel "Old"; m:useInstead :a . `
		outside = "not of this list: http://other.org/y"
		unsaid  = "a concept: http://e.org/v/b"
	)
	for _, c := range []struct{ turtle, want, warning string }{
		{turtle: `:s m:hasMADSSchemeMember :a, :old . :a a m:Authority . ` + old, want: "a old!"},
		{turtle: `:a a m:Authority . ` + old, want: "a old!"},
		{turtle: `:a a m:Topic; m:hasVariant :v . :v a m:Topic, m:Variant; m:variantLabel "v" .
			:b a m:Authority .`, want: "a b"},

		{turtle: a + `:a s:broader o:y . o:y a s:Concept .`, want: "a", warning: outside},
		{turtle: a + `:a s:broader o:y . o:y a s:Concept; s:broader o:z . o:z a s:Concept .`,
			want: "a", warning: outside},
		{turtle: a + `:a dct:type o:y . o:y a s:Concept .`, want: "a", warning: outside},
		{turtle: a + `:s a s:ConceptScheme; dct:subject o:y . o:y a s:Concept .`, want: "a", warning: outside},
		{turtle: a + `<http://e.org/level2/b> a s:Concept; s:broader :a .`, want: "a b"},
		{turtle: a + `o:y a s:Concept .`, want: "a y"},
		{turtle: a + `:s a s:ConceptScheme . :a s:exactMatch o:y . o:y a s:Concept; s:inScheme o:s .`,
			want: "a", warning: outside},
		{turtle: member + `o:y a s:Concept; s:exactMatch :a .`, want: "a", warning: outside},

		{turtle: member + `:a s:exactMatch :b . :b a s:Concept; s:notation "b" .`, want: "a"},
		{turtle: member + `:a s:closeMatch :b; s:narrower :b . :b a s:Concept .`, want: "a b"},
		{turtle: member + `:a s:closeMatch :b . :b a s:Concept; s:inScheme :s .`, want: "a b"},
		{turtle: member + `:a owl:sameAs :b . :b a s:Concept; owl:deprecated true .`, want: "a b!"},
		{turtle: `:s s:hasTopConcept :a . :a a s:Concept; s:exactMatch :b . :b a s:Concept .`, want: "a"},
		{turtle: member + `:t a s:ConceptScheme; s:hasTopConcept :b .`, want: "a"},
		{turtle: member + `:b s:inScheme :t .`, want: "a", warning: "not of this list"},
		{turtle: `:a dcam:memberOf :s; a rdfs:Class . :b dcam:memberOf :s . :c a rdfs:Class .`, want: "a b"},
		{turtle: member + `:b dcam:memberOf :t; rdfs:label "b" .`, want: "a"},

		{turtle: `:s s:hasTopConcept <http://e.org/v/a\u00A0> . <http://e.org/v/a\u00A0> a s:Concept .`,
			want: "a", warning: "the space around"},
		{turtle: a + `<http://e.org/v/a\u00A0> a s:Concept .`, want: "a a\u00a0", warning: "keeps its space"},

		{turtle: member + `:b a owl:ObjectProperty; s:inScheme :s .`, want: "a", warning: unsaid},
		{turtle: member + `:b a owl:Ontology; s:inScheme :s .`, want: "a", warning: unsaid},
		{turtle: member + `:b a owl:ObjectProperty, s:Concept; s:inScheme :s .`, want: "a b"},
		{turtle: member + `:a xl:prefLabel :l . :l s:inScheme :s; xl:literalForm "a" .`, want: "a"},

		{turtle: a + `:b s:prefLabel "b"; s:notation "b" .`, want: "a b"},
		{turtle: member + `:b a :Local; s:prefLabel "b"; s:notation "b" .`, want: "a b"},
		{turtle: member + `:a s:narrower :b . :b s:notation "b" .`, want: "a b"},
		{turtle: member + `:b s:prefLabel "b" .`, want: "a", warning: unsaid},
		{turtle: member + `:a s:narrower :b .`, want: "a", warning: unsaid},
		{turtle: member + `:b s:broader :a .`, want: "a", warning: unsaid},

		{turtle: member + `:b a s:Concept; s:inScheme :gone; owl:deprecated true .
			:c a s:Concept; s:inScheme :gone; o:status "retired" .`, want: "a b! c!"},
	} {
		list, told := importedWithReport(t, morePrefixes+c.turtle, Options{})
		assert.Equal(t, c.want, segments(list), c.turtle)
		assert.Contains(t, told, c.warning, c.turtle)
		assert.Equal(t, c.warning == "", told == "", c.turtle)
	}
}

func TestTheOrderOfTermsIsThatOfTheirTypesOrOfTheirMembership(t *testing.T) {
	const turtle = turtlePrefixes + `:c s:inScheme :s . :b s:inScheme :s . :a a s:Concept; s:inScheme :s .
		:b a s:Concept .`
	assert.Equal(t, "a b c", segments(imported(t, turtle, Options{})))
	assert.Equal(t, "c b a", segments(imported(t, turtle+`:d s:inScheme :t .`, Options{Scheme: "s"})))
}

func TestStatedMatchesComeBeforeThoseOfTheHierarchy(t *testing.T) {
	list := imported(t, turtlePrefixes+`:a a s:Concept; s:broader o:y; s:broadMatch o:x .`, Options{})
	assert.Equal(t, []vocab.OutsideMatch{
		{Match: vocab.Broad, IRI: "http://other.org/x"},
		{Match: vocab.Broad, IRI: "http://other.org/y"},
	}, list.Terms[0].Matches)
}

func TestANotationMayBeANode(t *testing.T) {
	list, told := importedWithReport(t, turtlePrefixes+`:a a s:Concept; s:notation [rdf:value "BB"] .
		:b a s:Concept; s:prefLabel "b"; s:notation o:unknown .`, Options{})
	assert.Equal(t, "BB ; |b", outline(list))
	assert.Contains(t, told, "notation (1)")
}

func TestANodeThatTheContextDoesNotDefineIsReported(t *testing.T) {
	const start = `{"@context": {"s": "` + skos + `"}, "@graph": [{"@id": "urn:x:a", "@type": "s:Concept"}, `
	_, told := importedWithReport(t, start+`{"id": "urn:x:b", "type": "s:Concept"}]}`, Options{})
	assert.Contains(t, told, "the JSON-LD context does not define them")
	_, told = importedWithReport(t, start+`{"@id": "urn:x:b", "@type": "s:Concept", "notation": "b"}]}`, Options{})
	assert.Contains(t, told, "the JSON-LD context does not define them")
	_, told = importedWithReport(t, start+`{"@id": "urn:x:b"}]}`, Options{})
	assert.Empty(t, told)
}

func TestNestedJSONLDKeepsTheOrderOfItsSortedKeys(t *testing.T) {
	const context = `{"@context": {"@vocab": "` + skos + `", "type": "@type"}, `
	const nodes = `"@id": "urn:x:a", "@type": "Concept", "narrower": {"@id": "urn:x:b", "@type": "Concept"}}`
	assert.Equal(t, "a b", segments(imported(t, context+nodes, Options{})))
	assert.Equal(t, "b a", segments(imported(t, context+strings.ReplaceAll(nodes, "@type", "type"), Options{})))
}

func TestWhatAFileOnlyNamesIsNeitherATermNorAChoice(t *testing.T) {
	const prefixes = "@prefix s: <" + skos + ">. @prefix : <http://x/>. @prefix o: <http://o/>. "
	for _, turtle := range []string{
		`:a a s:Concept; s:prefLabel "a"@en; s:exactMatch :q. :q a s:Concept.`,
		`:a s:inScheme :S; s:prefLabel "a"@en; s:exactMatch o:q, o:r. o:q a s:Concept; s:inScheme o:T. o:r s:inScheme o:T.`,
		`:a <` + dcam + `memberOf> :S; s:prefLabel "a"@en. o:T a s:ConceptScheme; s:hasTopConcept o:q.`,
	} {
		assert.Equal(t, "|a", outline(imported(t, prefixes+turtle, Options{})), turtle)
	}
}
