package unimarc_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestMatchLanguagePicksTheBestAvailableOrEnglish(t *testing.T) {
	for asked, want := range map[string]string{
		"ja,fr-CA;q=0.8,en;q=0.5": "fr",
		"fre":                     "fr",
		"it_IT.UTF-8":             "it",
		"rus":                     "ru",
		"zh-TW":                   "zh",
		"de,es;q=0.5":             "es",
		"de":                      "en",
		"":                        "en",
		"not a header!":           "en",
		"fr;q=0,hr":               "hr",
	} {
		assert.Equal(t, want, unimarc.MatchLanguage(asked), asked)
	}
}

func TestALabelIsFoundUnderOtherTagsOfItsLanguage(t *testing.T) {
	var builtin *unimarc.Wording
	for _, norwegian := range []string{"no", "nb", "nob"} {
		assert.Equal(t, "tekst", builtin.Label(codes.RDAContentText, norwegian))
	}
	assert.Equal(t, codes.RDACarrierVolume.Label("zh-Hant-TW"), builtin.Label(codes.RDACarrierVolume, "zh-TW"))
}

func TestReferenceDisplaysMatchInOtherLanguages(t *testing.T) {
	for _, row := range testkit.Table(t, "cases", "languages.tsv") {
		assert.Equal(t, row["display"], describe(row["fields"]).Area0(row["language"]), row["fields"])
	}
}

func TestTermsAgreeWithTheContentForm(t *testing.T) {
	d := describe("181 #1 $ab$bcb2e## ¶ 182 #1 $ab")
	assert.Equal(t, "Immagine (cartografica ; fissa ; bidimensionale ; visiva) : elettronico", d.Area0("it"))
	assert.Equal(t,
		"Изображение (картографическое ; неподвижное ; двухмерное ; визуальное) : электронное", d.Area0("ru"))
}

func TestAMediaTypeTakesThePluralAfterSeveralForms(t *testing.T) {
	d := describe("181 #1 $ai ¶ 181 #1 $ab ¶ 182 #1 $ab")
	assert.Equal(t, "Текст. Изображение : электронные", d.Area0("ru"))
}

func TestEveryDisplayIsParsedBack(t *testing.T) {
	qualifications := []unimarc.Term{codes.MotionMoving, codes.MotionStill}
	for term := range codes.TypeSpecificationValues() {
		qualifications = append(qualifications, term)
	}
	for term := range codes.DimensionalityValues() {
		qualifications = append(qualifications, term)
	}
	for term := range codes.SenseValues() {
		qualifications = append(qualifications, term)
	}
	for form := range codes.ContentFormValues() {
		for media := range codes.MediaTypeValues() {
			for _, qualification := range qualifications {
				want, err := unimarc.Compose(form, qualification, media)
				require.NoError(t, err)
				for _, language := range []string{"en", "fr", "it", "es", "ru", "hr", "bg", "zh"} {
					display, whole := want.Area0In(language)
					require.True(t, whole, display)
					got, err := unimarc.ParseArea0(display, unimarc.Options{})
					require.NoError(t, err, display)
					require.Equal(t, want.Area0("en"), got.Area0("en"), display)
				}
			}
		}
	}
}

func TestTermsAreRecognisedInAnyLanguage(t *testing.T) {
	for fields, want := range map[string]string{
		"203 ## $aТекст$bвизуальный$cнепосредственный":                             "Text (visual) : unmediated",
		"336 ## $aTexto (visual)$2isbdcontent ¶ 337 ## $asin mediación$2isbdmedia": "Text (visual) : unmediated",
		"336 ## $aaufgeführte Musik$2rdacontent ¶ 337 ## $aaudio$2rdamedia":        "Music (performed) : audio",
		"336 ## $ateksti$2rdacontent ¶ 337 ## $atietokonekäyttöinen$2rdamedia":     "Text (visual) : electronic",
	} {
		d := unimarc.Describe(record(fields), unimarc.Options{})
		assert.Equal(t, want, d.Area0("en"), fields)
		assert.Empty(t, d.Findings, fields)
	}
}

func TestLabelAllocatesNothing(t *testing.T) {
	assert.Zero(t, testing.AllocsPerRun(10, func() { codes.RDACarrierVolume.Label("sv-FI") }))
}

// "Filmina" is a filmstrip in Italian, and a filmslip in Spanish.
func TestTheLanguageOfCataloguingSettlesASharedLabel(t *testing.T) {
	for language, want := range map[string]string{"ita": "'gf", "spa": "'gd", "fre": ""} {
		written := sample.Record(
			"001 1",
			"100 ## $a20260105d2025    m  y0"+language+"y50      ba",
			"283 ## $afilmina$2rdacarrier",
		)
		reader := marc.NewReader(bytes.NewReader(sample.ISO2709(written)))
		reader.Select = unimarc.Selection()
		r, err := reader.Read()
		require.NoError(t, err)
		d := unimarc.Describe(r, unimarc.Options{})
		assert.Equal(t, want, listed(d.RDACarriers), language)
		assert.Equal(t, want == "", slices.Contains(rules(d), unimarc.UnknownTerm))
	}
}
