package vocab_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

// The files use every key. Users have files like them, so they are never edited.
func TestFormat1StillOpensWhole(t *testing.T) {
	set, err := vocab.Load("testdata/format1")
	require.NoError(t, err)
	binding := set.List("Binding")
	assert.Equal(t, "Reliure", binding.Label("fr"))
	assert.Equal(t, "How a volume is held together.", binding.Description)
	assert.Equal(t, "https://example.org/binding", binding.IRI)
	assert.Equal(t, "A local list", binding.Source)
	assert.Equal(t, "survives many loans", binding.Traits["Sturdy"])

	carriers := set.List("RDACarrier")
	hardback := binding.Term("h")
	assert.Equal(t, &vocab.Term{
		List:        binding,
		Code:        "h",
		Name:        "Hardback",
		IRI:         "https://example.org/binding/h",
		Position:    hardback.Position,
		OtherIRIs:   map[string]string{"Local": "https://example.org/local/1"},
		Labels:      map[string]string{"en": "hardback", "fr": "relié"},
		OtherLabels: map[string][]string{"en": {"hardcover", "cased"}, "fr": {"cartonné"}},
		Forms:       map[string]map[string]string{"fr": {"fs": "reliée"}},
		Links: []vocab.Link{
			{To: carriers.Term("nc"), Match: vocab.Broad, Source: "A local choice"},
			{To: set.List("MediaType").Term("n"), Match: vocab.Related},
		},
		Traits: []string{"Sturdy"},
	}, hardback)

	spiral := binding.Term("s")
	assert.Equal(t, "fs", spiral.Agreement["fr"])
	assert.Equal(t, "Use Hardback.", spiral.Deprecated)
	assert.Equal(t, "An older list", spiral.Source)
	assert.Equal(t, []vocab.Link{{To: carriers.Term("nn"), Match: vocab.Close}}, spiral.Links)
	assert.Equal(t, "en feuilles", binding.Term("https://example.org/binding/loose").Label("fr-CA"))

	forms := set.List("ContentForm")
	assert.Subset(t, forms.Term("i").Labels, map[string]string{"en": "text", "fr": "écrit", "it": "testo"})
	assert.Equal(t, []string{"texte"}, forms.Term("i").OtherLabels["fr"])
	assert.Equal(t, "jeu", forms.Term("9").Label("fr"))

	rule := set.Tables[len(set.Tables)-1].Rules[0]
	assert.Equal(t, vocab.Condition{List: binding, Terms: []*vocab.Term{hardback}, NotCoded: true}, rule.When[0])
	assert.Equal(t, []*vocab.Term{carriers.Term("nc")}, rule.Then)
}
