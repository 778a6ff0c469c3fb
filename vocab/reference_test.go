package vocab_test

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// eachRow finds the term for each row of a reference table.
func eachRow(t *testing.T, table string, check func(row map[string]string, term *vocab.Term)) {
	t.Helper()
	set, err := vocab.Load()
	require.NoError(t, err)
	names := map[string]string{
		"form":           "ContentForm",
		"type":           "TypeSpecification",
		"motion":         "Motion",
		"dimensionality": "Dimensionality",
		"sense":          "Sense",
		"media":          "MediaType",
		"rdacontent":     "RDAContent",
		"rdamedia":       "RDAMedia",
		"rdacarrier":     "RDACarrier",
		"":               "RDAFRCarrier", // its table has no such column
	}
	for _, row := range testkit.Table(t, "reference", table) {
		term := set.List(names[row["list"]]).Term(cmp.Or(row["code"], row["rda_iri"]))
		require.NotNil(t, term, row)
		check(row, term)
	}
}

func equivalent(term *vocab.Term, list string) string {
	for _, link := range term.Links {
		if link.To.List.Name == list {
			return link.To.Code
		}
	}
	return ""
}

func TestEveryISBDTermIsThere(t *testing.T) {
	eachRow(t, "isbd-terms.tsv", func(row map[string]string, term *vocab.Term) {
		french := term.Labels["fr"]
		if forms := term.Forms["fr"]; forms != nil {
			french = strings.Join([]string{term.Labels["fr"], forms["fs"], forms["mp"], forms["fp"]}, "|")
		}
		assert.Equal(t, []string{row["iri"], row["en"], row["fr"], row["fr_gender"], row["rda_media"]},
			[]string{term.IRI, term.Labels["en"], french, term.Agreement["fr"], equivalent(term, "RDAMedia")})
		for _, other := range strings.FieldsFunc(row["also_read_as"], func(r rune) bool { return r == '|' }) {
			label, lang, _ := strings.Cut(other, "@")
			assert.Contains(t, term.OtherLabels[lang], label)
		}
	})
}

func TestEveryRDACodeIsThere(t *testing.T) {
	eachRow(t, "rda-codes.tsv", func(row map[string]string, term *vocab.Term) {
		assert.Equal(t, []string{row["rda_iri"], row["loc_iri"], row["en"], row["fr"]},
			[]string{term.IRI, term.OtherIRIs["LoC"], term.Labels["en"], term.Labels["fr"]})
	})
}

func TestEveryRDAFRCarrierIsThere(t *testing.T) {
	eachRow(t, "rdafr-carriers.tsv", func(row map[string]string, term *vocab.Term) {
		assert.Equal(t, []string{row["rdafr_iri"], row["fr"], row["rda_carrier"]},
			[]string{term.IRI, term.Labels["fr"], equivalent(term, "RDACarrier")})
	})
}

func TestEveryIRIIsInARegistry(t *testing.T) {
	known := map[string]bool{"": true}
	for _, triple := range testkit.Registry(t) {
		known[triple.Subject] = true
		known[triple.Object] = true
	}
	set, err := vocab.Load()
	require.NoError(t, err)
	for _, list := range set.Lists {
		assert.True(t, known[list.IRI], list.IRI)
		for _, term := range list.Terms {
			assert.True(t, known[term.IRI], term.IRI)
		}
	}
}

func TestEveryRegistryLabelIsServed(t *testing.T) {
	set, err := vocab.Load()
	require.NoError(t, err)
	terms := map[string]*vocab.Term{}
	for _, list := range set.Lists {
		for _, term := range list.Terms {
			terms[term.IRI] = term
		}
	}
	served := 0
	for _, triple := range testkit.Registry(t) {
		label, language, _ := strings.Cut(strings.TrimPrefix(triple.Object, `"`), `"@`)
		term := terms[triple.Subject]
		// English and French have tables of their own.
		if term == nil || !strings.HasSuffix(triple.Predicate, "#prefLabel") || language == "en" || language == "fr" {
			continue
		}
		// IFLA gives three definitions as labels, and has one misprint.
		if strings.HasSuffix(label, ".") || label == "эвуки" {
			continue
		}
		assert.Contains(t, foldedLabels(term, language), text.Fold(label), "%v", triple)
		served++
	}
	assert.Greater(t, served, 1500)
}

// foldedLabels returns every label and form that a term has in a language.
func foldedLabels(term *vocab.Term, language string) []string {
	labels := []string{term.Labels[language]}
	labels = append(labels, term.OtherLabels[language]...)
	labels = slices.AppendSeq(labels, maps.Values(term.Forms[language]))
	for i, label := range labels {
		labels[i] = text.Fold(label)
	}
	return labels
}
