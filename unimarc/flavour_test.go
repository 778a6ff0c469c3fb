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
	// Fields that mark a record as MARC 21. Further fields follow them.
	long008 = "008 200101s2020    fr            000 0 fre d ¶ "
	title21 = "245 00 $aT ¶ "

	book = "Text (visual) : unmediated"
)

// aboveNote returns the rules of the warnings and the errors.
func aboveNote(d *unimarc.Description) (raised []unimarc.Rule) {
	for _, finding := range d.Findings {
		if finding.Severity() > unimarc.Note {
			raised = append(raised, finding.Rule)
		}
	}
	return raised
}

func TestRecordsAreReadAsSystemsWriteThem(t *testing.T) {
	const (
		media = " ¶ 337 ## $bn$2rdamedia"
		kit   = book + " + Spoken word : audio"
	)
	cases := map[string]struct {
		fields  string
		display string
		rules   []unimarc.Rule // of the warnings and the errors
	}{
		"MARC 21 without 008 or 245": {
			fields:  "336 ## $btxt$2rdacontent" + media,
			display: book,
		},
		"UNIMARC with a long 008": {
			fields:  long008 + "181 #1 $ai$bxxxe ¶ 182 #1 $an ¶ 200 1# $aT",
			display: book,
		},
		"invisible marks of direction": {
			fields:  "181 #1 $a\u200ei$b\u200fxxxe\u200e ¶ 182 #1 $an\u202c",
			display: book,
		},
		"IRIs in place of codes": {
			fields: title21 + "336 ## $0(uri)https://id.loc.gov/vocabulary/contentTypes/txt ¶ " +
				"337 ## $1http://rdaregistry.info/termList/RDAMediaType/1007",
			display: book,
		},
		"more terms than codes": {
			fields:  title21 + "336 ## $astill image$atext$btxt$2rdacontent" + media,
			display: "Image (still ; 2-dimensional ; visual). " + book,
		},
		"a misspelt term beside a code": {
			fields:  title21 + "336 ## $aTekkst$btxt$2rdacontent" + media,
			display: book,
		},
		"a term that contradicts its code": {
			fields:  title21 + "336 ## $astill image$btxt$2rdacontent" + media,
			display: book,
			rules:   []unimarc.Rule{unimarc.ContentMismatch},
		},
		"an ISBD statement in 336": {
			fields:  title21 + "336 ## $aText (visual)$2isbdcontent" + media,
			display: book,
		},
		"the carrier called other": {
			fields:  title21 + "336 ## $btxt$2rdacontent ¶ 338 ## $aother$2rdacarrier" + media,
			display: book,
		},
		"ISBD terms in 336 and 337": {
			fields: title21 + "336 ## $aText$2isbdcontent ¶ 336 ## $aImage (still)$2isbdcontent ¶ " +
				"337 ## $aunmediated$2isbdmedia",
			display: "Text. Image (still) : unmediated",
		},
		"parts linked by $3": {
			fields: title21 + "336 ## $3Book$btxt$2rdaco ¶ 336 ## $3CD$bspw$2rdaco ¶ 337 ## $3CD.$bs$2rdamt ¶ " +
				"337 ## $3book$bn$2rdamt",
			display: kit,
		},
		"parts linked by $8": {
			fields: title21 + `336 ## $810001\c$89\p$btxt$2rdaco ¶ 336 ## $810002.1\c$89\p$bspw$2rdaco ¶ ` +
				`337 ## $810002\c$89\p$bs$2rdamt ¶ 337 ## $810001\c$bn$2rdamt`,
			display: kit,
		},
		"several contents and media types without links": {
			fields:  title21 + "336 ## $btxt$bspw$2rdaco ¶ 337 ## $bs$bn$2rdamt",
			display: "Text (visual). Spoken word",
		},
		"links with different letters": {
			fields:  "181 #1 $6a01$ai$bxxxe ¶ 181 #1 $6z01$6a01$ah ¶ 182 #1 $6a01$an ¶ 182 #1 $6z01$aa",
			display: kit,
		},
		"indicator 0 hides a content": {
			fields:  "181 #1 $ai$bxxxe ¶ 181 #0 $ab ¶ 182 #1 $an",
			display: book,
		},
		"two media types in one 203": {
			fields:  "203 ## $aText$bvisual$cunmediated$celectronic",
			display: book + " + Text (visual) : electronic",
		},
		"the same 203 in two languages": {
			fields:  "203 ## $aText$bvisual$cunmediated ¶ 203 ## $aTexte$bvisuel$cimmédiat",
			display: book,
		},
		"a linked 203 in an unknown language": {
			fields:  "203 ## $6a01$aKeimenon$camesos ¶ 203 ## $6a01$aText$bvisual$cunmediated",
			display: book,
		},
		"a carrier from a local list": {
			fields:  "203 ## $aText$bvisual$cunmediated ¶ 283 ## $avolume$2local",
			display: book,
			rules:   []unimarc.Rule{unimarc.UnknownSource},
		},
		"a content whose extent is none": {
			fields:  "181 #1 $ai0",
			display: "",
			rules:   []unimarc.Rule{unimarc.UnusedCode},
		},
		"181 in MARC 21": {
			fields:  title21 + "181 #1 $ai",
			display: "",
			rules:   []unimarc.Rule{unimarc.UnusedCode},
		},
		"a coded 336 in UNIMARC": {
			fields:  "200 1# $aT ¶ 336 ## $btxt$2rdacontent",
			display: "",
			rules:   []unimarc.Rule{unimarc.UnusedCode},
		},
		"the notes 336 and 338 of UNIMARC": {
			fields:  "200 1# $aT ¶ 336 ## $aDonnées textuelles ¶ 338 ## $bUnion européenne",
			display: "",
		},
		"338 in a holdings record": {
			fields:  label("ny") + long008 + "338 ## $bnc$2rdacarrier",
			display: "",
			rules:   []unimarc.Rule{unimarc.UnusedCode},
		},
		"a deleted authority record": {
			fields:  label("sz") + long008 + "336 ## $btxt$2rdacontent",
			display: "",
		},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			d := describe(c.fields)
			assert.Equal(t, c.display, d.Area0("en"))
			assert.Equal(t, c.rules, aboveNote(d))
		})
	}
}

func TestTheMediaTypeDecidesWhichCarrierOtherIs(t *testing.T) {
	d := describe(title21 + "338 ## $aother$2rdacarrier ¶ 337 ## $bn$2rdamedia")
	assert.Equal(t, "'nz", listed(d.RDACarriers))
}

func TestAHiddenContentIsStillExported(t *testing.T) {
	d := describe("181 #1 $ai$bxxxe ¶ 181 #0 $ab")
	assert.Equal(t, "$ai#$bxxxe## $ab#$bxxx###", contents(d))
}

func TestAFindingInMARC21DoesNotMentionRDAFR(t *testing.T) {
	d := describe(title21 + "338 ## $bxyz$2rdacarrier")
	assert.NotContains(t, d.Findings[0].Message.English, "RDA-FR")
}

func TestA181MayHoldSeveralContents(t *testing.T) {
	d := describe("181 #1 $ai4$bxxxe##$ab4$bxb2e## ¶ 182 #1 $an")
	assert.NotContains(t, rules(d), unimarc.RepeatedSubfield)
}

func TestTheContainerDecidesTheFlavourAndTheKind(t *testing.T) {
	r := record("200 1# $aT ¶ 336 ## $btxt")
	r.Flavour = marc.MARC21
	assert.Equal(t, "Text (visual)", unimarc.Describe(r, unimarc.Options{}).Area0("en"))

	r = record(label("na") + long008 + "145 ## $ai")
	r.Flavour = marc.UNIMARC
	r.Kind = marc.Authority
	assert.Equal(t, "Text", unimarc.Describe(r, unimarc.Options{}).Area0("en"))
}

func TestCodesThatGiveNothingAlwaysWarn(t *testing.T) {
	codedFields := []string{
		"181 #1 $ai", "181 #0 $ai0", "181 ## $bxxxe", "181 ## $ctxt$2x", "181 ## $aq",
		"182 #1 $an", "182 ## $cq",
		"183 ## $anc", "183 ## $bnc",
		"336 ## $btxt", "336 ## $bqqq$2rdacontent", "336 ## $btxt$2isbdcontent",
		"337 ## $bn$2local", "337 ## $0http://id.loc.gov/vocabulary/mediaTypes/n",
		"338 ## $bnc$2rdacarrier", "338 ## $aother$2rdacarrier",
	}
	others := []string{
		strings.TrimSuffix(long008, " ¶ "), "145 ## $aq", "200 1# $aT", "245 00 $aT", "232 ## $aT", "203 ## $c?",
	}
	for _, kind := range "aguxyz" {
		others = append(others, strings.TrimSuffix(label("n"+string(kind)), " ¶ "))
	}
	empty := 0
	testkit.Check(t, func(t *rapid.T) {
		for range 20 {
			fields := slices.Concat(
				rapid.SliceOfN(rapid.SampledFrom(others), 0, 3).Draw(t, "others"),
				rapid.SliceOfN(rapid.SampledFrom(codedFields), 1, 2).Draw(t, "coded"),
			)
			if d := describe(strings.Join(fields, " ¶ ")); d.IsEmpty() {
				empty++
				require.NotEmpty(t, aboveNote(d), fields)
			}
		}
	})
	assert.Greater(t, empty, 100, "too few records were empty to test the property")
}

func TestARecordWithTooManyCodedSubfieldsIsUnreadable(t *testing.T) {
	const limit = 2000
	assert.Len(t, describe("181 #1 "+strings.Repeat("$ai", limit)).Contents, limit)
	past := describe("182 #1 $an ¶ 181 #1 " + strings.Repeat("$ai", limit))
	assert.True(t, past.IsEmpty())
	assert.Equal(t, []unimarc.Rule{unimarc.UnreadableRecord}, rules(past))
}

func TestASplitOrReplacedHeadingIsDeleted(t *testing.T) {
	for _, status := range []string{"s", "x"} {
		assert.True(t, describe(label(status+"z")+"336 ## $btxt$2rdacontent").Deleted, status)
	}
}

func TestOfTwoScriptsAsWellKnownTheFirstIsKept(t *testing.T) {
	assert.Equal(t, "Aaa", describe("203 ## $6a01$aAaa ¶ 203 ## $6a01$aBbb").Area0("en"))
}
