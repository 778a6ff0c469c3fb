package unimarc_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// printed writes fields as the tests type them, with # for a blank in a 181 or a 145.
func printed(fields []marc.Field) string {
	const prefix = len("181 #1 ")
	var lines []string
	for _, field := range fields {
		line := field.String()
		if field.Tag == "181" || field.Tag == "145" {
			line = line[:prefix] + strings.ReplaceAll(line[prefix:], " ", "#")
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, " ¶ ")
}

// encoded returns the fields that say an Area 0 in a style. The carrier is an RDA code, or empty.
func encoded(t *testing.T, area0, styleName, carrier string) string {
	t.Helper()
	var carriers []unimarc.Term
	if code, err := codes.ParseRDACarrier(carrier); err == nil {
		carriers = append(carriers, code)
	}
	style, err := unimarc.ParseStyle(styleName)
	require.NoError(t, err)
	d, err := unimarc.ParseArea0(area0, unimarc.Options{}, carriers...)
	require.NoError(t, err, area0)
	fields, err := d.Fields(style)
	require.NoError(t, err, area0)
	return printed(fields)
}

func TestReferenceStylesAreWrittenAsListed(t *testing.T) {
	for _, row := range testkit.Table(t, "cases", "styles.tsv") {
		assert.Equal(t, row["fields"], encoded(t, row["area0"], row["style"], row["carrier"]), row["style"])
	}
}

func TestEachStyleWritesItsOwnFields(t *testing.T) {
	for style, want := range map[string]string{
		"unimarc": "181 #1 $ad#$bbxxa## ¶ 182 #1 $aa ¶ 183 #1 $asd$2rdacarrier",
		"bnf":     "181 #0 $601$ad#$bbxxa## ¶ 181 ## $602$cprm$2rdacontent ¶ 182 #0 $601$aa ¶ 182 ## $602$cs$2rdamedia",
		"sudoc": "181 ## $6z01$cprm$2rdacontent ¶ 181 #1 $6z01$ad#$bbxxa## ¶ 182 ## $6z01$cs$2rdamedia ¶ " +
			"182 #1 $6z01$aa ¶ 183 ## $6z01$asec$2RDAfrCarrier",
		"sbn":     "181 #1 $6z01$ad#$bbxxa## ¶ 182 #1 $6z01$aa ¶ 183 #1 $6z01$asd$2RDAcarrier",
		"rusmarc": "181 #0 $ad#$bb##a## ¶ 182 #0 $aa ¶ 203 ## $aМузыка$bисполняемая$cаудио",
		"marc21": "336 ## $aperformed music$bprm$2rdacontent ¶ 337 ## $aaudio$bs$2rdamedia ¶ " +
			"338 ## $aaudio disc$bsd$2rdacarrier",
	} {
		assert.Equal(t, want, encoded(t, "Music (performed) : audio", style, "sd"), style)
	}
}

func TestAnArea0MayBeTypedSloppily(t *testing.T) {
	for _, typed := range []string{
		"Texte (visuel) : sans médiation",
		"texte visuel sans mediation",
		"TEXT(VISUAL):UNMEDIATED.",
		"Testo [visivo] - senza mediazione",
		"Текст (визуальный): непосредственный",
	} {
		assert.Equal(t, "181 #1 $ai#$bxxxe## ¶ 182 #1 $an", encoded(t, typed, "unimarc", ""), typed)
	}
}

func TestAnArea0ThatCannotBeCodedIsRefusedWithTheReason(t *testing.T) {
	for typed, want := range map[string]string{
		"Txet : unmediated": `did you mean "text`,
		"unmediated":        "names no content form",
		"Object (aural ; tactile ; visual ; olfactory)": "has 4 senses",
		"Text (moving)":            "only an image",
		"Image (still ; moving)":   "has no place here",
		"Text : audio + Image":     "has no media type",
		strings.Repeat("x", 99999): "too long",
	} {
		d, err := unimarc.ParseArea0(typed, unimarc.Options{})
		if err == nil {
			_, err = d.Fields(unimarc.StyleUNIMARC)
		}
		assert.ErrorContains(t, err, want, typed)
	}
}

func TestAWrongCarrierTermOrStyleIsRefused(t *testing.T) {
	d, err := unimarc.Compose(codes.ContentFormText, codes.MediaTypeUnmediated, codes.RDACarrierVideodisc)
	require.NoError(t, err)
	_, err = d.Fields(unimarc.StyleUNIMARC)
	require.ErrorContains(t, err, "needs the media type “video”")
	_, err = unimarc.Compose(codes.ContentForm(0))
	require.Error(t, err)
	_, err = d.Fields(unimarc.Style(99))
	require.ErrorContains(t, err, "unknown style")
}

// someTerms draws statements that every style can say: RDA contents, on media
// types that differ, and perhaps a carrier for each.
func someTerms(t *rapid.T) (terms []unimarc.Term) {
	contents := slices.DeleteFunc(slices.Collect(codes.RDAContentValues()), func(c codes.RDAContent) bool {
		return c.ContentForm() == 0
	})
	carriers := slices.DeleteFunc(slices.Collect(codes.RDACarrierValues()), func(c codes.RDACarrier) bool {
		return c.Code() == "" || c.RDAMedia().MediaType() == 0
	})
	someContents := rapid.SliceOfNDistinct(rapid.SampledFrom(contents), 1, 3, rapid.ID)
	someCarriers := rapid.SliceOfNDistinct(rapid.SampledFrom(carriers), 1, 3, codes.RDACarrier.RDAMedia)
	for _, carrier := range someCarriers.Draw(t, "carriers") {
		for _, content := range someContents.Draw(t, "contents") {
			terms = append(terms, content)
		}
		terms = append(terms, carrier.RDAMedia())
		if rapid.Bool().Draw(t, "has a carrier") {
			terms = append(terms, carrier)
		}
	}
	return terms
}

// set returns the codes of the values, sorted and without repeats.
func set[T unimarc.Term](values []unimarc.Value[T]) (all []string) {
	for _, value := range values {
		all = append(all, value.Code.String())
	}
	return slices.Compact(slices.Sorted(slices.Values(all)))
}

func TestWrittenFieldsReadBackInEveryStyle(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		want, err := unimarc.Compose(someTerms(t)...)
		require.NoError(t, err)
		for _, style := range unimarc.Styles() {
			fields, err := want.Fields(style)
			require.NoError(t, err, style)
			shown := printed(fields)
			fields = append(fields, marc.Field{Tag: "001", Value: "1"})
			got := unimarc.Describe(&marc.Record{Fields: fields}, unimarc.Options{})
			require.Empty(t, got.Findings, shown)
			require.Equal(t, want.Area0("en"), got.Area0("en"), shown)
			require.Equal(t, set(want.RDAContents), set(got.RDAContents), shown)
			require.Equal(t, set(want.Media), set(got.Media), shown)
			require.Equal(t, set(want.RDAMedia), set(got.RDAMedia), shown)
			writesCarriers := style != unimarc.StyleBnF && style != unimarc.StyleRUSMARC
			if writesCarriers {
				require.Equal(t, set(want.RDACarriers), set(got.RDACarriers), shown)
			}
		}
	})
}

// throughJSON returns the description after it has been marshalled and unmarshalled.
func throughJSON(t require.TestingT, d *unimarc.Description) *unimarc.Description {
	stored, err := json.Marshal(d)
	require.NoError(t, err)
	var again unimarc.Description
	require.NoError(t, json.Unmarshal(stored, &again))
	return &again
}

func TestADescriptionSurvivesJSON(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for _, r := range untidyRecords(t) {
			d := unimarc.Describe(r, unimarc.Options{Infer: true})
			again := throughJSON(t, d)
			require.Equal(t, d.Area0("fr"), again.Area0("fr"))
			require.Equal(t, rda(d), rda(again))
			require.Equal(t, contents(d), contents(again))
			require.Equal(t, rules(d), rules(again))
		}
	})
}

func TestAnUnknownTermSurvivesJSON(t *testing.T) {
	again := throughJSON(t, describe("203 ## $aTexte$bmanuscrit$csans médiation"))
	assert.Equal(t, "Texte (manuscrit) : sans médiation", again.Area0("fr"))
}

func TestContentsShareNoSlice(t *testing.T) {
	d := describe("181 ## $6z01$ctxt$csti$2rdacontent ¶ 182 #1 $6z01$an")
	d.Contents[0].Media[0] = codes.MediaTypeVideo
	d.Contents[0].Links[0] = 9
	assert.Equal(t, []codes.MediaType{codes.MediaTypeUnmediated}, d.Contents[1].Media)
	assert.Equal(t, []int{1}, d.Contents[1].Links)
	assert.Equal(t, []int{1}, d.RDAContents[0].Links)
}

func TestADescriptionBuiltByHandCanBeDerived(t *testing.T) {
	d := unimarc.Description{
		RDAContents: []unimarc.Value[codes.RDAContent]{{Code: codes.RDAContentNotatedMusic}},
		RDACarriers: []unimarc.Value[codes.RDACarrier]{{Code: codes.RDACarrierOnlineResource}},
	}
	d.Derive()
	assert.Equal(t, "Music (notated ; visual) : electronic", d.Area0("en"))
}

func TestALinkNumberHasTwoDigits(t *testing.T) {
	for count, fits := range map[int]bool{99: true, 100: false} {
		d := unimarc.Description{Contents: slices.Repeat([]unimarc.Content{{Form: codes.ContentFormText}}, count)}
		_, err := d.Fields(unimarc.StyleSudoc)
		assert.Equal(t, fits, err == nil, count)
	}
}

func TestA203HasThePluralMediaTypeAfterSeveralForms(t *testing.T) {
	d := describe("181 #1 $ai$bxxxe ¶ 181 #1 $ab$bxb2e ¶ 182 #1 $an")
	fields, err := d.Fields(unimarc.StyleRUSMARC)
	require.NoError(t, err)
	_, media, _ := strings.Cut(d.Area0("ru"), " : ")
	assert.Equal(t, media, fields[len(fields)-1].Subfield('c'))
}
