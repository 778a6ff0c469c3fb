package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

const (
	skos      = "http://www.w3.org/2004/02/skos/core#"
	vocabBase = "https://example.org/vocab/"

	hostileList = `{name: Local, labels: {en: "<b>Local</b>"}, terms: [
  {code: "a b/<", labels: {en: "<script>document.title='run'</script> \"x\"\n\\ &", fr: été}, equivalents: {Sense: d}},
  {code: j, iri: "javascript:document.title='run'", labels: {en: link}}]}`
)

func skosGraph(t *testing.T, format string, args ...string) testkit.Graph {
	t.Helper()
	got := area0(t, nil, append([]string{"vocab", "skos", "--base", vocabBase, "--to", format}, args...)...)
	require.Zero(t, got.status, got.stderr)
	return testkit.Parse(t, format, []byte(got.stdout))
}

func TestSKOS(t *testing.T) {
	const (
		isbd = "http://iflastandards.info/ns/isbd/terms/"
		rda  = "http://rdaregistry.info/termList/"
		loc  = "http://id.loc.gov/vocabulary/"
	)
	own := testkit.File(t, "local.yaml", []byte(hostileList))
	g := skosGraph(t, "ntriples", "--builtin", "all", own)
	for _, format := range []string{"turtle", "nquads", "jsonld", "rdfxml"} {
		assert.Equal(t, g, skosGraph(t, format, "--builtin", "all", own), format)
	}
	assert.Subset(t, g, testkit.Graph{
		{Subject: isbd + "mediatype/T1001", Predicate: skos + "notation", Object: `"a"`},
		{Subject: isbd + "mediatype/T1001", Predicate: skos + "inScheme", Object: isbd + "mediatype"},
		{Subject: isbd + "mediatype/T1001", Predicate: skos + "exactMatch", Object: rda + "RDAMediaType/1001"},
		{Subject: isbd + "mediatype/T1002", Predicate: skos + "closeMatch", Object: rda + "RDAMediaType/1003"},
		{Subject: rda + "RDAContentType/1011", Predicate: skos + "broadMatch", Object: isbd + "contentform/T1004"},
		{Subject: rda + "RDAContentType/1011", Predicate: skos + "closeMatch", Object: loc + "contentTypes/prm"},
		{Subject: vocabBase + "Extent/4", Predicate: skos + "prefLabel", Object: `"complète"@fr`},
		{Subject: vocabBase + "Local/a%20b%2F%3C", Predicate: skos + "prefLabel", Object: `"été"@fr`},
	})
	var toLoC []string
	for _, triple := range g {
		if strings.HasPrefix(triple.Subject, rda) && strings.HasPrefix(triple.Object, loc) {
			toLoC = append(toLoC, triple.Predicate)
		}
	}
	assert.Equal(t, slices.Repeat([]string{skos + "closeMatch"}, 79), toLoC)
	for _, subject := range g.Subjects() {
		languages := map[string]bool{}
		for _, label := range g.Objects(subject, skos+"prefLabel") {
			lang := label[strings.LastIndex(label, "@"):]
			assert.False(t, languages[lang], subject)
			languages[lang] = true
		}
		assert.True(t, languages["@en"], subject)
	}
	assert.Len(t, skosGraph(t, "ntriples", own).Subjects(), 3, "a file alone gives its scheme and its terms")
}

func TestSKOSMintsNothingInOtherNamespaces(t *testing.T) {
	got := area0(t, nil, "vocab", "skos", "--base", "http://rdaregistry.info/termList/")
	assert.Equal(t, 2, got.status)
	assert.Empty(t, got.stdout)

	official := map[string]bool{}
	for _, triple := range testkit.Registry(t) {
		official[triple.Subject] = true
		official[triple.Object] = true
	}
	for _, subject := range skosGraph(t, "ntriples").Subjects() {
		assert.True(t, official[subject] || strings.HasPrefix(subject, vocabBase), subject)
	}
}

func TestSKOSCanStandBesideTheRegistries(t *testing.T) {
	official := preferredLabels(testkit.Registry(t))
	clashes := func(flags ...string) int {
		count := 0
		for key, label := range preferredLabels(skosGraph(t, "ntriples", flags...)) {
			if other, ok := official[key]; ok && !strings.EqualFold(other, label) {
				count++
			}
		}
		return count
	}
	assert.Positive(t, clashes())
	assert.Zero(t, clashes("--beside-registries"))
}

type labelKey struct{ subject, language string }

func preferredLabels(graph testkit.Graph) map[labelKey]string {
	labels := map[labelKey]string{}
	for _, triple := range graph {
		if triple.Predicate == skos+"prefLabel" {
			// The object is like "text"@en.
			language := triple.Object[strings.LastIndex(triple.Object, `"`):]
			labels[labelKey{subject: triple.Subject, language: strings.ToLower(language)}] = triple.Object
		}
	}
	return labels
}
