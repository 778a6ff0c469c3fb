package rdfexport_test

import (
	"fmt"
	"os"
	"regexp"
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
		got := slices.DeleteFunc(testkit.Triples(t, out), func(triple testkit.Triple) bool {
			return !strings.HasPrefix(triple.Subject, base)
		})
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
	var contents []string // the subfields of a 181 or a 145
	for form := range codes.ContentFormValues() {
		contents = append(contents, "$a"+form.Code()+"$baa2abc$bbb3de#$bcxx###")
	}
	contents = append(contents, "$ac$bbxx###")
	for content := range codes.RDAContentValues() {
		contents = append(contents, "$c"+content.Code())
	}
	var records []string
	for media := range codes.MediaTypeValues() {
		records = append(records, "182 ## $a"+media.Code())
	}
	for carrier := range codes.RDACarrierValues() {
		records = append(records, "183 ## $a"+carrier.Code())
	}
	for carrier := range codes.RDAFRCarrierValues() {
		records = append(records, "183 ## $a"+carrier.Code())
	}
	for _, content := range contents {
		for _, start := range []string{"182 ## $an\n181", "145", "231 ## $aT\n145", "232 ## $aT\n145"} {
			records = append(records, start+" ## "+content)
		}
	}
	var input []byte
	for i, fields := range records {
		input = fmt.Appendf(input, "001 %d\n%s\n\n", i, fields)
	}
	return input
}

// A registry holds the triples of the official vocabularies, by subject.
type registry map[string]testkit.Graph

func readRegistry(t *testing.T) registry {
	r := registry{}
	for _, triple := range testkit.Registry(t) {
		r[triple.Subject] = append(r[triple.Subject], triple)
	}
	return r
}

// inherited returns the domains or the ranges of a property and of all those above it.
func (r registry) inherited(property, aspect string) []string {
	classes := r[property].Objects(property, expand(aspect))
	for _, parent := range r[property].Objects(property, expand("rdfs:subPropertyOf")) {
		classes = append(classes, r.inherited(parent, aspect)...)
	}
	return classes
}

func (r registry) isDeprecated(iri string) bool {
	const deprecated = "RegStatus/1008"
	return slices.ContainsFunc(r[iri], func(triple testkit.Triple) bool {
		return strings.HasSuffix(triple.Object, deprecated)
	})
}

func TestOutputUsesOnlyCurrentTermsOfTheRegistries(t *testing.T) {
	registry := readRegistry(t)
	officialHost := regexp.MustCompile(`//(iflastandards\.info|rdaregistry\.info|rdafr\.fr)/`)
	official := map[string]bool{}
	for _, triple := range graph(t, everyCode(), rdfexport.Options{Base: base, Profiles: allProfiles}) {
		for _, iri := range []string{triple.Predicate, triple.Object} {
			if officialHost.MatchString(iri) {
				official[iri] = true
			}
		}
	}
	assert.Greater(t, len(official), 200)
	for iri := range official {
		assert.NotEmpty(t, registry[iri], "%s is in no registry", iri)
		assert.False(t, registry.isDeprecated(iri), "%s is deprecated", iri)
	}
}

// From the domains and ranges of the registries, a store must infer no class
// for a node but the one that the node is given.
func TestOutputImpliesOnlyTheClassesThatItStates(t *testing.T) {
	registry := readRegistry(t)
	g := graph(t, everyCode(), rdfexport.Options{Base: base, Profiles: allProfiles})
	implied := map[string][]string{}
	for _, triple := range g {
		domains := registry.inherited(triple.Predicate, "rdfs:domain")
		implied[triple.Subject] = append(implied[triple.Subject], domains...)
		if isDisplay := triple.Predicate == expand("isbd:P1158"); !isDisplay {
			ranges := registry.inherited(triple.Predicate, "rdfs:range")
			implied[triple.Object] = append(implied[triple.Object], ranges...)
		}
	}

	seen := map[string]bool{}
	for node, classes := range implied {
		if !strings.HasPrefix(node, base) {
			assert.Subset(t, []string{expand("skos:Concept")}, classes, node)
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
