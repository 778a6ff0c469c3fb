package unimarc_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

const (
	long008 = "008 200101s2020    fr            000 0 fre d ¶ "
	title21 = "245 00 $aT ¶ "
	book    = "Text (visual) : unmediated"
)

func aboveNote(d *unimarc.Description) (raised []unimarc.Rule) {
	for _, finding := range d.Findings {
		if finding.Severity() > unimarc.Note {
			raised = append(raised, finding.Rule)
		}
	}
	return raised
}

func TestRecordsAsSystemsWriteThem(t *testing.T) {
	const media, kit = " ¶ 337 ## $bn$2rdamedia", book + " + Spoken word : audio"
	for fields, want := range map[string]struct {
		display string
		rules   []unimarc.Rule
	}{
		"336 ## $btxt$2rdacontent" + media:                      {book, nil},
		long008 + "181 #1 $ai$bxxxe ¶ 182 #1 $an ¶ 200 1# $aT":  {book, nil},
		"181 #1 $a\u200ei$b\u200fxxxe\u200e ¶ 182 #1 $an\u202c": {book, nil},
		title21 + "336 ## $0(uri)https://id.loc.gov/vocabulary/contentTypes/txt ¶ 337 ## $1http://rdaregistry.info/termList/RDAMediaType/1007":             {book, nil},
		title21 + "336 ## $astill image$atext$btxt$2rdacontent" + media:                                                                                    {"Image (still ; 2-dimensional ; visual). " + book, nil},
		title21 + "336 ## $aTekkst$btxt$2rdacontent" + media:                                                                                               {book, nil},
		title21 + "336 ## $astill image$btxt$2rdacontent" + media:                                                                                          {book, []unimarc.Rule{unimarc.ContentMismatch}},
		title21 + "336 ## $aText (visual)$2isbdcontent" + media:                                                                                            {book, nil},
		title21 + "336 ## $btxt$2rdacontent ¶ 338 ## $aother$2rdacarrier" + media:                                                                          {book, nil},
		title21 + "336 ## $aText$2isbdcontent ¶ 336 ## $aImage (still)$2isbdcontent ¶ 337 ## $aunmediated$2isbdmedia":                                      {"Text. Image (still) : unmediated", nil},
		title21 + "336 ## $3Book$btxt$2rdaco ¶ 336 ## $3CD$bspw$2rdaco ¶ 337 ## $3CD.$bs$2rdamt ¶ 337 ## $3book$bn$2rdamt":                                 {kit, nil},
		title21 + `336 ## $810001\c$89\p$btxt$2rdaco ¶ 336 ## $810002.1\c$89\p$bspw$2rdaco ¶ 337 ## $810002\c$89\p$bs$2rdamt ¶ 337 ## $810001\c$bn$2rdamt`: {kit, nil},
		title21 + "336 ## $btxt$bspw$2rdaco ¶ 337 ## $bs$bn$2rdamt":                                                                                        {"Text (visual). Spoken word", nil},
		"181 #1 $6a01$ai$bxxxe ¶ 181 #1 $6z01$6a01$ah ¶ 182 #1 $6a01$an ¶ 182 #1 $6z01$aa":                                                                 {kit, nil},
		"181 #1 $ai$bxxxe ¶ 181 #0 $ab ¶ 182 #1 $an":                                                                                                       {book, nil},
		"203 ## $aText$bvisual$cunmediated$celectronic":                                                                                                    {book + " + Text (visual) : electronic", nil},
		"203 ## $aText$bvisual$cunmediated ¶ 203 ## $aTexte$bvisuel$cimmédiat":                                                                             {book, nil},
		"203 ## $6a01$aKeimenon$camesos ¶ 203 ## $6a01$aText$bvisual$cunmediated":                                                                          {book, nil},
		"203 ## $aText$bvisual$cunmediated ¶ 283 ## $avolume$2local":                                                                                       {book, []unimarc.Rule{unimarc.UnknownSource}},
		"181 #1 $ai0":                           {"", []unimarc.Rule{unimarc.UnusedCode}},
		title21 + "181 #1 $ai":                  {"", []unimarc.Rule{unimarc.UnusedCode}},
		"200 1# $aT ¶ 336 ## $btxt$2rdacontent": {"", []unimarc.Rule{unimarc.UnusedCode}},
		"200 1# $aT ¶ 336 ## $aDonnées textuelles ¶ 338 ## $bUnion européenne": {"", nil},
		label("ny") + long008 + "338 ## $bnc$2rdacarrier":                      {"", []unimarc.Rule{unimarc.UnusedCode}},
		label("sz") + long008 + "336 ## $btxt$2rdacontent":                     {"", nil},
	} {
		d := describe(fields)
		assert.Equal(t, want.display, d.Area0("en"), fields)
		assert.Equal(t, want.rules, aboveNote(d), fields)
	}
	assert.Equal(t, "'nz", listed(describe(title21+"338 ## $aother$2rdacarrier"+media).RDACarriers))
	assert.Equal(t, "$ai#$bxxxe## $ab#$bxxx###", contents(describe("181 #1 $ai$bxxxe ¶ 181 #0 $ab")), "a hidden content is still exported")
	assert.NotContains(t, describe(title21 + "338 ## $bxyz$2rdacarrier").Findings[0].Message.English, "RDA-FR")
	assert.NotContains(t, rules(describe("181 #1 $ai4$bxxxe##$ab4$bxb2e## ¶ 182 #1 $an")), unimarc.RepeatedSubfield)
}

func TestTheContainerDecidesTheFlavourAndTheKind(t *testing.T) {
	r := record("200 1# $aT ¶ 336 ## $btxt")
	r.Flavour = marc.MARC21
	assert.Equal(t, "Text (visual)", unimarc.Describe(r, unimarc.Options{}).Area0("en"))
	r = record(label("na") + long008 + "145 ## $ai")
	r.Flavour, r.Kind = marc.UNIMARC, marc.Authority
	assert.Equal(t, "Text", unimarc.Describe(r, unimarc.Options{}).Area0("en"))
}

func TestCodesThatGiveNothingAlwaysWarn(t *testing.T) {
	codedFields := []string{"181 #1 $ai", "181 #0 $ai0", "181 ## $bxxxe", "181 ## $ctxt$2x", "181 ## $aq", "182 #1 $an", "182 ## $cq", "183 ## $anc", "183 ## $bnc",
		"336 ## $btxt", "336 ## $bqqq$2rdacontent", "336 ## $btxt$2isbdcontent", "337 ## $bn$2local", "337 ## $0http://id.loc.gov/vocabulary/mediaTypes/n",
		"338 ## $bnc$2rdacarrier", "338 ## $aother$2rdacarrier"}
	others := []string{strings.TrimSuffix(long008, " ¶ "), "145 ## $aq", "200 1# $aT", "245 00 $aT", "232 ## $aT", "203 ## $c?"}
	for _, kind := range "aguxyz" {
		others = append(others, strings.TrimSuffix(label("n"+string(kind)), " ¶ "))
	}
	empty := 0
	testkit.Check(t, func(t *rapid.T) {
		for range 20 {
			fields := slices.Concat(rapid.SliceOfN(rapid.SampledFrom(others), 0, 3).Draw(t, "others"), rapid.SliceOfN(rapid.SampledFrom(codedFields), 1, 2).Draw(t, "coded"))
			if d := describe(strings.Join(fields, " ¶ ")); d.IsEmpty() {
				empty++
				require.NotEmpty(t, aboveNote(d), fields)
			}
		}
	})
	assert.Greater(t, empty, 100)
}

func TestTheLimitOfSubfields(t *testing.T) {
	assert.Len(t, describe("181 #1 "+strings.Repeat("$ai", 2000)).Contents, 2000)
	past := describe("182 #1 $an ¶ 181 #1 " + strings.Repeat("$ai", 2000))
	assert.True(t, past.IsEmpty())
	assert.Equal(t, []unimarc.Rule{unimarc.UnreadableRecord}, rules(past))
}
