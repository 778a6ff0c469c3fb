package vocab_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

// Users have files like those of testdata/format2, so neither the files nor the
// values expected here are ever edited.
//
// The tests copy the fields of version 2 into types of their own, and compare
// those. A field that a later version adds therefore breaks none of them.

func loadFormat2(t *testing.T) *vocab.Set {
	t.Helper()
	set, err := vocab.Load("testdata/format2")
	require.NoError(t, err)
	return set
}

type storedList struct {
	Description, IRI, Source string
	Labels, Traits           map[string]string
	Terms                    []storedTerm
}

type storedTerm struct {
	Code, Name, IRI, Deprecated, Source       string
	OtherIRIs, Labels, Agreement, Definitions map[string]string
	OtherLabels                               map[string][]string
	Forms                                     map[string]map[string]string
	Traits, Broader, Matches, Links           []string
}

func storeList(list *vocab.List) storedList {
	stored := storedList{
		Description: list.Description,
		IRI:         list.IRI,
		Source:      list.Source,
		Labels:      list.Labels,
		Traits:      list.Traits,
	}
	for _, term := range list.Terms {
		stored.Terms = append(stored.Terms, storeTerm(term))
	}
	return stored
}

func storeTerm(term *vocab.Term) storedTerm {
	stored := storedTerm{
		Code:        term.Code,
		Name:        term.Name,
		IRI:         term.IRI,
		Deprecated:  term.Deprecated,
		Source:      term.Source,
		OtherIRIs:   term.OtherIRIs,
		Labels:      term.Labels,
		Agreement:   term.Agreement,
		Definitions: term.Definitions,
		OtherLabels: term.OtherLabels,
		Forms:       term.Forms,
		Traits:      term.Traits,
		Broader:     termNames(term.Broader...),
	}
	for _, match := range term.Matches {
		stored.Matches = append(stored.Matches, fmt.Sprintf("%s %s", match.Match, match.IRI))
	}
	for _, link := range term.Links {
		text := fmt.Sprintf("%s %s %s", link.Match, termNames(link.To)[0], link.Source)
		stored.Links = append(stored.Links, strings.TrimSpace(text))
	}
	return stored
}

// termNames returns each term as its list and its key: "Binding:h".
func termNames(terms ...*vocab.Term) []string {
	var names []string
	for _, term := range terms {
		names = append(names, term.List.Name+":"+term.Key())
	}
	return names
}

// The Corsican comes from translation.yaml.
func TestFormat2List(t *testing.T) {
	hardback := storedTerm{
		Code:      "h",
		Name:      "Hardback",
		IRI:       "https://example.org/binding/h",
		OtherIRIs: map[string]string{"Local": "https://example.org/local/1", "Union": "urn:union:1"},
		Labels:    map[string]string{"en": "hardback", "fr": "relié", "pt-BR": "capa dura", "co": "ligatu"},
		OtherLabels: map[string][]string{
			"en": {"hardcover", "cased, sewn"},
			"fr": {"cartonné"},
			"co": {"cartunatu", "cusgitu"},
		},
		Forms: map[string]map[string]string{"fr": {"fs": "reliée", "mp": "reliés"}, "co": {"fs": "ligata"}},
		Definitions: map[string]string{
			"en": "Bound in boards.\nOften sewn.",
			"fr": "Sous une couverture rigide.",
			"co": "Cù una cuprendula dura.",
		},
		Broader: []string{"Binding:01"},
		Matches: []string{
			"exact https://example.org/other/exact",
			"close https://example.org/other/close-1",
			"close https://example.org/other/close-2",
			"broad https://example.org/other/broad",
			"narrow https://example.org/other/narrow",
			"related https://example.org/other/related",
		},
		Links:  []string{"broad RDACarrier:nc A local choice", "exact Shelf:o", "related MediaType:n"},
		Traits: []string{"Sturdy", "Flat"},
	}
	bound := storedTerm{
		Code:   "01",
		Labels: map[string]string{"en": "bound", "fr": "assemblé"},
		Links:  []string{"close RDACarrier:nc", "close Shelf:https://example.org/shelf/store"},
	}
	ringBinder := storedTerm{
		Code:        "#",
		Name:        "3Ring",
		Labels:      map[string]string{"en": "ring binder", "fr": "reliure à anneaux", "co": "anelli"},
		OtherLabels: map[string][]string{"co": {"classificatore"}},
		Agreement:   map[string]string{"fr": "fs"},
		Broader:     []string{"Binding:01", "Binding:https://example.org/binding/loose"},
		Links:       []string{"close RDACarrier:nn"},
		Traits:      []string{"Flat"},
		Deprecated:  "Use Hardback.",
		Source:      "An older list",
	}
	loose := storedTerm{
		IRI:        "https://example.org/binding/loose",
		Labels:     map[string]string{"en": "loose", "fr": "en feuilles", "co": "scioltu"},
		Deprecated: "No longer in use.",
	}
	want := storedList{
		Description: "How a volume is held together.",
		IRI:         "https://example.org/binding",
		Source:      "A local list",
		Labels:      map[string]string{"en": "Binding", "fr": "Reliure"},
		Traits:      map[string]string{"Sturdy": "survives many loans", "Flat": "lies open"},
		Terms:       []storedTerm{hardback, bound, ringBinder, loose},
	}
	assert.Equal(t, want, storeList(loadFormat2(t).List("Binding")))
}

func TestFormat2Overlays(t *testing.T) {
	set := loadFormat2(t)
	want := storedList{
		Description: "Where a volume stands.",
		Source:      "The branch library",
		Labels:      map[string]string{"en": "Shelf"},
		Traits:      map[string]string{"Public": "is open to readers"},
		Terms: []storedTerm{
			{
				Code:   "o",
				Name:   "Open",
				IRI:    "https://example.org/shelf/open",
				Labels: map[string]string{"en": "open stacks"},
				Traits: []string{"Public"},
			},
			{IRI: "https://example.org/shelf/store", Labels: map[string]string{"en": "store", "it": "deposito"}},
			{Code: "r", Labels: map[string]string{"en": "reading room"}, Broader: []string{"Shelf:o"}},
		},
	}
	assert.Equal(t, want, storeList(set.List("Shelf")))

	forms := set.List("ContentForm")
	assert.Equal(t, "écrit", forms.Term("i").Labels["fr"])
	assert.Contains(t, forms.Term("i").OtherLabels["fr"], "texte")
	assert.Equal(t, map[string]string{"en": "game", "fr": "jeu"}, forms.Term("9").Labels)

	hiding := storedList{Terms: []storedTerm{{Code: "s", Name: "Slow"}}}
	assert.Equal(t, hiding, storeList(set.List("Motion")))
}

func TestFormat2Translation(t *testing.T) {
	set := loadFormat2(t)
	translation := set.Translations[len(set.Translations)-1]
	assert.Equal(t, "co", translation.Language)
	assert.Equal(t, "Corsu", translation.Name)
	assert.Equal(t, "A made-up translation", translation.Source)
	assert.ElementsMatch(t, []string{"co", "de", "en", "fr", "it", "pt-BR"}, set.Languages)

	forms := set.List("ContentForm")
	assert.Equal(t, "musica", forms.Term("d").Labels["co"])
	assert.Equal(t, "fs", forms.Term("d").Agreement["co"])
	assert.Equal(t, "testu", forms.Term("i").Labels["co"])
}

func TestFormat2WaysToWriteAValue(t *testing.T) {
	set := loadFormat2(t)
	english := func(label string) map[string]string { return map[string]string{"en": label} }
	want := storedList{
		Labels: english("Lenient"),
		Terms: []storedTerm{
			{Code: "no", Labels: english("!important item")},
			{Code: "~", Labels: english("null"), OtherLabels: map[string][]string{"en": {"nil"}}},
			{Code: " ", Labels: english("blank")},
			{Code: "1.0", Labels: english("one"), Deprecated: "No longer in use."},
			{Code: "on", Labels: english("quoted"), Deprecated: "no"},
		},
	}
	assert.Equal(t, want, storeList(set.List("Lenient")))

	// The file is in UTF-16, with CRLF and a decomposed accent.
	windows := storedList{Terms: []storedTerm{{Code: "h", Labels: map[string]string{"en": "hardback", "fr": "relié"}}}}
	assert.Equal(t, windows, storeList(set.List("Windows")))
}

func TestFormat2Table(t *testing.T) {
	set := loadFormat2(t)
	table := set.Tables[len(set.Tables)-1]
	assert.Equal(t, "Shelving", table.Name)
	assert.Equal(t, "The carrier to assume for a binding.", table.Description)
	assert.Equal(t, "A local choice", table.Source)

	var rules []string
	for _, r := range table.Rules {
		text := ""
		for _, c := range r.When {
			text += fmt.Sprintf("%s in %v, or not coded: %t; ", c.List.Name, termNames(c.Terms...), c.NotCoded)
		}
		rules = append(rules, fmt.Sprintf("%sthen %v", text, termNames(r.Then...)))
	}
	assert.Equal(t, []string{
		"Binding in [Binding:h], or not coded: true; MediaType in [MediaType:n], or not coded: false; " +
			"then [RDACarrier:nc Shelf:o]",
		"Binding in [], or not coded: true; then [Shelf:https://example.org/shelf/store]",
		"then [Shelf:r]",
	}, rules)
}
