package terms_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

var builtin *terms.Wording

func TestASlotFindsOnlyItsOwnCodes(t *testing.T) {
	assert.Equal(t, codes.MotionMoving, terms.QualificationSlotAt(1).Find("a"))
	assert.Equal(t, codes.SenseAural, terms.QualificationSlotAt(5).Find("a"))
	assert.Nil(t, terms.QualificationSlotAt(6))
	assert.Nil(t, terms.Motion.Find("c"))
	assert.Nil(t, terms.RDAContent.Find(""), "performed movement has no code")
}

func TestChoicesNameTheCodesAndTheBlanks(t *testing.T) {
	assert.Equal(t, "a (moving), b (still), x, #", terms.Motion.Choices().In("en"))
	assert.Contains(t, terms.RDACarrier.Choices().In("en"), "one of its 57 codes")
}

func TestTheHeaviestLanguageWinsWhereverItStands(t *testing.T) {
	assert.Equal(t, "it", terms.MatchLanguage("en;q=0.2,fr;q=0.5,it;q=0.9"))
	assert.Equal(t, "es", terms.MatchLanguage("fr;q=0.9,es"), "no weight is a weight of 1")
	assert.Equal(t, "fr", terms.MatchLanguage("fr;q=0.5,it;q=0.5"), "the first of equals")
	assert.Equal(t, "fr", terms.MatchLanguage("it;q=oops,fr;q=0.1"))
}

func TestAnAdjectiveAgreesWithItsForm(t *testing.T) {
	agreement := builtin.Agreement(codes.ContentFormMusic, "fr-CA")
	label, found := builtin.Inflect(codes.TypeSpecificationNotated, "fr-CA", agreement)
	assert.Equal(t, "notée", label)
	assert.True(t, found)

	label, found = builtin.Inflect(codes.TypeSpecificationNotated, "ja", "")
	assert.Equal(t, "notated", label)
	assert.False(t, found)
}

func TestALocalLabelIsShownAndRecognised(t *testing.T) {
	wording := terms.NewWording(func(visit func(list, term, language, role, text string)) {
		visit("ContentForm", "i", "br", "label", "testenn")
	})
	assert.Equal(t, "testenn", wording.Label(codes.ContentFormText, "br"))
	assert.Contains(t, wording.Languages(), "br")
	term, _ := wording.Finder("").ISBD(terms.Typed{Role: terms.FormRole, Text: "TESTENN"})
	assert.Equal(t, codes.ContentFormText, term)
}

// "Filmina" is a filmstrip in Italian, and a filmslip in Spanish.
func TestASharedLabelNeedsALanguage(t *testing.T) {
	term, shared := builtin.Finder("").RDA(coded.CarrierElement, "filmina")
	assert.Nil(t, term)
	assert.True(t, shared)

	term, shared = builtin.Finder("ita").RDA(coded.CarrierElement, "filmina")
	assert.Equal(t, codes.RDACarrierFilmstrip, term)
	assert.False(t, shared)
}

func TestSplit(t *testing.T) {
	typed := func(role terms.Role, text string) terms.Typed { return terms.Typed{Role: role, Text: text} }
	for value, want := range map[string][]terms.Typed{
		"Text (visual) : unmediated": {typed('a', "Text"), typed('b', "visual"), typed('c', "unmediated")},
		"Texte. Image + Musique":     {typed('a', "Texte"), typed('a', "Image"), typed('a', "Musique")},
		" (Text) ;":                  {typed('a', "Text")},
		"Tapuscrit (annoté) :":       {typed('a', "Tapuscrit (annoté)")},
		" ; ":                        nil,
	} {
		assert.Equal(t, want, builtin.Finder("").Split(marc.Subfield{Code: 'a', Value: value}), value)
	}
}

func TestParseArea0NeedsNoPunctuation(t *testing.T) {
	got, err := builtin.Finder("").ParseArea0("spoken word aural audio")
	require.NoError(t, err)
	assert.Equal(t, []terms.Term{codes.ContentFormSpokenWord, codes.SenseAural, codes.MediaTypeAudio}, got)

	_, err = builtin.Finder("").ParseArea0("Text : unmediatd")
	assert.ErrorContains(t, err, "unmediated")
}
