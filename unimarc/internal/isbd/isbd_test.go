package isbd_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

func on(rda codes.RDAContent, media ...codes.MediaType) isbd.Content {
	content := isbd.FromRDA(rda)
	content.Media = media
	return content
}

func display(language string, contents ...isbd.Content) string {
	shown, _ := isbd.Display(isbd.Generate(contents), nil, language)
	return shown
}

func TestContentsAreGroupedByMediaType(t *testing.T) {
	book := on(codes.RDAContentText, codes.MediaTypeUnmediated)
	disc := on(codes.RDAContentSpokenWord, codes.MediaTypeAudio)
	score := on(codes.RDAContentNotatedMusic, codes.MediaTypeUnmediated)
	assert.Equal(t,
		"Text (visual). Music (notated ; visual) : unmediated + Spoken word : audio",
		display("en", book, disc, score, book))
	assert.Equal(t, "Musique (notée ; visuelle) : sans médiation", display("fr", score))
}

func TestAHiddenContentIsShownOnlyIfAllAre(t *testing.T) {
	hidden := on(codes.RDAContentText)
	hidden.Hidden = true
	assert.Equal(t, "Spoken word", display("en", hidden, on(codes.RDAContentSpokenWord)))
	assert.Equal(t, "Text (visual)", display("en", hidden))
}

func TestALanguageThatLacksAWordGivesEnglishThroughout(t *testing.T) {
	shown, inLanguage := isbd.Display(isbd.Generate([]isbd.Content{on(codes.RDAContentText)}), nil, "ja")
	assert.Equal(t, "Text (visual)", shown)
	assert.False(t, inLanguage)
}

func TestOpposedQualificationsDeriveNothing(t *testing.T) {
	phrase := isbd.Phrase{
		Form: isbd.Word{Term: codes.ContentFormImage},
		Qualifications: []isbd.Word{
			{Term: codes.MotionStill}, {Term: codes.DimensionalityTwoDimensional}, {Term: codes.SenseVisual},
		},
	}
	assert.Equal(t, "$ab#$bxb2e##", phrase.Content().Notation())
	assert.Equal(t, codes.RDAContentStillImage, phrase.Content().RDA())

	phrase.Qualifications = append(phrase.Qualifications, isbd.Word{Term: codes.MotionMoving})
	assert.Zero(t, phrase.Content().RDA())
}

func TestAnUncodedPositionCouldBeAnything(t *testing.T) {
	image := isbd.Content{Form: codes.ContentFormImage}
	assert.True(t, image.CouldBe(codes.RDAContentCartographicImage))
	assert.False(t, image.CouldBe(codes.RDAContentText))
	image.Motion = codes.MotionMoving
	assert.False(t, image.CouldBe(codes.RDAContentStillImage))
}

func TestAStoredStatementOpens(t *testing.T) {
	const stored = `{"Contents":[[{"List":"ContentForm","Code":"i","Text":"Texte"},{"Text":"annoté"}]],
		"Media":{"List":"MediaType","Code":"n"}}`
	var statement isbd.Statement
	require.NoError(t, json.Unmarshal([]byte(stored), &statement))
	shown, _ := isbd.Display([]isbd.Statement{statement}, nil, "en")
	assert.Equal(t, "Text (annoté) : unmediated", shown)

	again, err := json.Marshal(statement)
	require.NoError(t, err)
	assert.JSONEq(t, stored, string(again))
	assert.ErrorContains(t, json.Unmarshal([]byte(`{"Media":{"List":"MediaType","Code":"?"}}`), &statement), "no code")
}
