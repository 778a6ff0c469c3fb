package rdfexport_test

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func eachCorpusFile(t *testing.T, test func(t *testing.T, source map[string]string, input []byte)) {
	for _, source := range testkit.Table(t, "corpus", "SOURCES.tsv") {
		t.Run(source["file"], func(t *testing.T) {
			t.Parallel()
			test(t, source, testkit.Read(t, testkit.Reference(t, "corpus", source["file"])))
		})
	}
}

func TestCorpusGivesTheExpectedTriples(t *testing.T) {
	eachCorpusFile(t, func(t *testing.T, source map[string]string, input []byte) {
		out, summary := export(t, input, rdfexport.Options{Format: rdfexport.NTriples, Base: base})
		assert.Equal(t, source["records"], strconv.Itoa(summary.Records()-summary.Unreadable))
		if source["producer"] == "MARC 21" {
			return
		}
		expected, err := os.ReadFile(testkit.Reference(t, "corpus", "expected", source["file"]+".nt"))
		if !os.IsNotExist(err) {
			require.NoError(t, err)
		}
		got := slices.DeleteFunc(testkit.Triples(t, out), func(triple testkit.Triple) bool { return !strings.HasPrefix(triple.Subject, base) })
		assert.True(t, slices.Equal(testkit.Triples(t, expected).Distinct(), got.Distinct()))
	})
}

func TestCorpusGivesOneGraphInEverySerialisation(t *testing.T) {
	eachCorpusFile(t, func(t *testing.T, _ map[string]string, input []byte) {
		for _, profile := range profiles {
			requireSameGraphs(t, input, rdfexport.Options{Base: base, Profiles: profile})
		}
	})
}

func TestNationalAgenciesRaiseNoFalseAlarm(t *testing.T) {
	eachCorpusFile(t, func(t *testing.T, source map[string]string, input []byte) {
		if !strings.HasPrefix(source["file"], "bnf-") && !strings.HasPrefix(source["file"], "sudoc-") {
			t.Skip("not the BnF or the Sudoc")
		}
		_, summary := export(t, input, rdfexport.Options{})
		want := unimarc.Summary{Described: summary.Described, NotCoded: summary.NotCoded}
		if source["file"] == "bnf-sru-peter.xml" {
			want = unimarc.Summary{Described: 49, Unreadable: 1, Errors: 1}
		}
		assert.Equal(t, want, summary)
	})
}

func TestRecordsWithNoIdentifierKeepApart(t *testing.T) {
	input := testkit.Read(t, testkit.Reference(t, "corpus", "koha-archires-33.mrc"))
	assert.Len(t, graph(t, input, rdfexport.Options{Base: base}).Subjects(), 33)
}

// everyCode returns records of every kind that use every term that has a code.
func everyCode() []byte {
	var contents, others []string
	for form := range codes.ContentFormValues() {
		contents = append(contents, "$a"+form.Code()+"$baa2abc$bbb3de#$bcxx###")
	}
	contents = append(contents, "$ac$bbxx###")
	for content := range codes.RDAContentValues() {
		contents = append(contents, "$c"+content.Code())
	}
	for media := range codes.MediaTypeValues() {
		others = append(others, "182 ## $a"+media.Code())
	}
	for carrier := range codes.RDACarrierValues() {
		others = append(others, "183 ## $a"+carrier.Code())
	}
	for carrier := range codes.RDAFRCarrierValues() {
		others = append(others, "183 ## $a"+carrier.Code())
	}
	for _, content := range contents {
		for _, start := range []string{"182 ## $an\n181", "145", "231 ## $aT\n145", "232 ## $aT\n145"} {
			others = append(others, start+" ## "+content)
		}
	}
	var input []byte
	for i, fields := range others {
		input = fmt.Appendf(input, "001 %d\n%s\n\n", i, fields)
	}
	return input
}

func TestOutputAgreesWithTheRegistries(t *testing.T) {
	const deprecated = "RegStatus/1008"
	registry := map[string]testkit.Graph{}
	for _, triple := range testkit.Registry(t) {
		registry[triple.Subject] = append(registry[triple.Subject], triple)
	}
	var inherited func(property, aspect string) []string
	inherited = func(property, aspect string) []string {
		classes := registry[property].Objects(property, expand(aspect))
		for _, parent := range registry[property].Objects(property, expand("rdfs:subPropertyOf")) {
			classes = append(classes, inherited(parent, aspect)...)
		}
		return classes
	}

	g := graph(t, everyCode(), rdfexport.Options{Base: base, Profiles: allProfiles})
	implied, official := map[string][]string{}, map[string]bool{}
	for _, triple := range g {
		for _, iri := range []string{triple.Predicate, triple.Object} {
			if strings.Contains(iri, "//iflastandards.info/") || strings.Contains(iri, "//rdaregistry.info/") || strings.Contains(iri, "//rdafr.fr/") {
				official[iri] = true
			}
		}
		implied[triple.Subject] = append(implied[triple.Subject], inherited(triple.Predicate, "rdfs:domain")...)
		if triple.Predicate != expand("isbd:P1158") {
			implied[triple.Object] = append(implied[triple.Object], inherited(triple.Predicate, "rdfs:range")...)
		}
	}
	assert.Greater(t, len(official), 200)
	for iri := range official {
		assert.NotEmpty(t, registry[iri], "%s is in no registry", iri)
		assert.False(t, slices.ContainsFunc(registry[iri], func(triple testkit.Triple) bool { return strings.HasSuffix(triple.Object, deprecated) }), "%s is deprecated", iri)
	}

	// What a store would infer of a node is the one class that it is given.
	seen := map[string]bool{}
	for node, classes := range implied {
		if !strings.HasPrefix(node, base) {
			assert.Empty(t, slices.DeleteFunc(classes, func(class string) bool { return class == expand("skos:Concept") }), node)
			continue
		}
		stated := g.Objects(node, expand("rdf:type"))
		assert.LessOrEqual(t, len(stated), 1, node)
		for _, class := range classes {
			seen[class] = true
			if class != expand("rda:c/C10013") { // any RDA entity
				assert.Equal(t, stated, []string{class}, node)
			}
		}
	}
	for _, class := range []string{"isbd:C2001", "isbd:C2026", "rda:c/C10001", "rda:c/C10006"} {
		assert.True(t, seen[expand(class)], class)
	}
}
