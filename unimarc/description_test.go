package unimarc_test

import (
	"encoding/json"
	"fmt"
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

// marc21 is an 008 whose length makes a record MARC 21. Further fields follow it.
var marc21 = "008 " + strings.Repeat("x", 40) + " ¶ "

func TestTheKindAndFlavourOfARecordDecideWhichFieldsCount(t *testing.T) {
	cases := map[string]struct {
		fields   string
		kind     unimarc.Kind
		contents string
		deleted  bool
	}{
		"a book ignores 145": {
			fields:   label("na") + "145 ## $ad ¶ 181 ## $ai",
			kind:     unimarc.Bibliographic,
			contents: "$ai#$bxxx###",
		},
		"an authority reads 145": {
			fields:   label("nx") + "145 ## $ad ¶ 203 ## $aText",
			kind:     unimarc.OtherAuthority,
			contents: "$ad#$bxxx###",
		},
		"a work": {
			fields:   label("ny") + "145 ## $ad ¶ 241 ## $tT",
			kind:     unimarc.Work,
			contents: "$ad#$bxxx###",
		},
		"an expression": {
			fields:   label("nz") + "145 ## $ad ¶ 231 ## $aT ¶ 232 ## $aT",
			kind:     unimarc.Expression,
			contents: "$ad#$bxxx###",
		},
		"a wrong label": {
			fields:   label("nx") + "145 ## $ad ¶ 181 ## $ai",
			kind:     unimarc.Bibliographic,
			contents: "$ai#$bxxx###",
		},
		"no label and 145": {
			fields:   "145 ## $ad",
			kind:     unimarc.OtherAuthority,
			contents: "$ad#$bxxx###",
		},
		"no label, 145 and 200": {
			fields: "145 ## $ad ¶ 200 ## $aT",
			kind:   unimarc.Bibliographic,
		},
		"deleted": {
			fields:  label("da") + "181 ## $ai",
			kind:    unimarc.Bibliographic,
			deleted: true,
		},
		"336 is a note in UNIMARC": {
			fields: "200 ## $aT ¶ 245 ## $aT ¶ 336 ## $btxt",
			kind:   unimarc.Bibliographic,
		},
		"MARC 21 by its 008": {
			fields:   marc21 + "181 ## $ad ¶ 336 ## $btxt",
			kind:     unimarc.Bibliographic,
			contents: "~$ai#$bxxxe##",
		},
		"MARC 21 by its 245": {
			fields:   "245 10 $aT ¶ 336 ## $atext.",
			kind:     unimarc.Bibliographic,
			contents: "~$ai#$bxxxe##",
		},
		"the Sudoc's short 008": {
			fields:   "008 Aax3 ¶ 181 ## $ad ¶ 336 ## $btxt",
			kind:     unimarc.Bibliographic,
			contents: "$ad#$bxxx###",
		},
		"MARC 21 is tested for first": {
			fields:   label("nz") + marc21 + "181 ## $ad ¶ 336 ## $btxt",
			kind:     unimarc.OtherAuthority,
			contents: "~$ai#$bxxxe##",
		},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			d := describe(c.fields)
			assert.Equal(t, c.kind, d.Kind)
			assert.Equal(t, c.contents, contents(d))
			assert.Equal(t, c.deleted, d.Deleted)
		})
	}
}

// A ~ marks a value that is derived, and a ' one that was typed as a term. A list
// that a case leaves out must be empty.
func TestMissingValuesAreDerivedFromRecordedOnes(t *testing.T) {
	cases := map[string]struct {
		fields                     string
		contents, media            string
		rdaContents, rdaMedia      string
		rdaCarriers, rdaFRCarriers string
	}{
		"ISBD codes give RDA codes": {
			fields:      "181 ## $ab$bcb2d## ¶ 182 ## $an",
			contents:    "$ab#$bcb2d##",
			media:       "n",
			rdaContents: "~crt",
			rdaMedia:    "~n",
		},
		"a tactile image": {
			fields:      "181 ## $ab$bxb2ad#",
			contents:    "$ab#$bxb2ad#",
			rdaContents: "~tci",
		},
		"music without a type gives no RDA content": {
			fields:      "181 ## $ad ¶ 181 ## $ai",
			contents:    "$ad#$bxxx### $ai#$bxxx###",
			rdaContents: "~txt",
		},
		"a faulty $b gives no RDA content": {
			fields:   "181 ## $ai$bq",
			contents: "$ai#$bxxx###",
		},
		"a recorded RDA content stands alone": {
			fields:      "181 ## $ai ¶ 181 ## $csti",
			contents:    "$ai#$bxxx###",
			rdaContents: "sti",
		},
		"a code from a local list does not count": {
			fields:      "181 ## $ai ¶ 181 ## $csti$2local",
			contents:    "$ai#$bxxx###",
			rdaContents: "~txt",
		},
		"an invalid RDA code does not count": {
			fields:      "181 ## $cqqq ¶ 181 ## $ai$2local",
			contents:    "$ai#$bxxx###",
			rdaContents: "~txt",
		},
		"RDA contents give ISBD contents": {
			fields:      "181 ## $cntv$czzz",
			contents:    "~$ac#$baxxe##",
			rdaContents: "ntv zzz",
		},
		"media types give RDA media types": {
			fields:   "182 ## $ac$ae$ag$az",
			media:    "c e g z",
			rdaMedia: "~h ~g ~v ~x",
		},
		"RDA media types give media types": {
			fields:   "182 ## $cc$ce$cg$cz",
			media:    "~b ~f ~e",
			rdaMedia: "c e g z",
		},
		"carriers give both kinds of media type": {
			fields:      "183 ## $amr$avd$azu",
			media:       "~e ~g",
			rdaMedia:    "~g ~v",
			rdaCarriers: "mr vd zu",
		},
		"a recorded media type outranks the carrier": {
			fields:      "182 ## $an ¶ 183 ## $csd",
			media:       "n",
			rdaMedia:    "~n",
			rdaCarriers: "sd",
		},
		"an RDA-FR carrier gives an RDA carrier": {
			fields:        "183 ## $anga$2RDAfrCarrier",
			media:         "~n",
			rdaMedia:      "~n",
			rdaCarriers:   "~nc",
			rdaFRCarriers: "nga",
		},
		"a recorded RDA carrier outranks the RDA-FR one": {
			fields:        "183 ## $anb ¶ 183 ## $anga",
			media:         "~n ~n",
			rdaMedia:      "~n ~n",
			rdaCarriers:   "nb",
			rdaFRCarriers: "nga",
		},
		"terms in 203 and 283": {
			fields:      "203 ## $aText$btactile$cunmediated ¶ 283 ## $asheet",
			contents:    "'$ai#$bxxxd##",
			media:       "'n",
			rdaContents: "~tct",
			rdaMedia:    "~n",
			rdaCarriers: "'nb",
		},
		"an RDA code outranks the form in 203": {
			fields:      "181 ## $csti ¶ 203 ## $aImage$cvideo",
			contents:    "~$ab#$bxb2e##",
			media:       "'g",
			rdaContents: "sti",
			rdaMedia:    "~v",
		},
		"a term in 283 is an RDA carrier": {
			fields:      "283 ## $aVolume",
			media:       "~n",
			rdaMedia:    "~n",
			rdaCarriers: "'nc",
		},
		"a term in 283 is an RDA-FR carrier if $2 says so": {
			fields:        "283 ## $aVolume$2RDAfrCarrier",
			media:         "~n",
			rdaMedia:      "~n",
			rdaCarriers:   "~nc",
			rdaFRCarriers: "'nga",
		},
		"in MARC 21 a code outranks a term": {
			fields:      marc21 + "336 ## $atext$bsti ¶ 338 ## $aonline resource",
			contents:    "~$ab#$bxb2e##",
			media:       "~b",
			rdaContents: "sti",
			rdaMedia:    "~c",
			rdaCarriers: "'cr",
		},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			d := describe(c.fields)
			assert.Equal(t, c.contents, contents(d), "contents")
			assert.Equal(t, c.media, listed(d.Media), "media types")
			assert.Equal(t, c.rdaContents, listed(d.RDAContents), "RDA contents")
			assert.Equal(t, c.rdaMedia, listed(d.RDAMedia), "RDA media types")
			assert.Equal(t, c.rdaCarriers, listed(d.RDACarriers), "RDA carriers")
			assert.Equal(t, c.rdaFRCarriers, listed(d.RDAFRCarriers), "RDA-FR carriers")
		})
	}
}

func TestDerivedValuesKeepTheirLinks(t *testing.T) {
	d := describe("181 ## $6z01$ctxt ¶ 181 ## $6z02$cprm ¶ 183 ## $6z02$asd ¶ 183 ## $6z01$anc")
	assert.Equal(t, "Text (visual) : unmediated + Music (performed) : audio", d.Area0("en"))
	assert.Equal(t, []int{2}, d.Contents[1].Links)
	audio := unimarc.Value[codes.MediaType]{Code: codes.MediaTypeAudio, Links: []int{2}, Origin: unimarc.Derived}
	assert.Equal(t, audio, d.Media[0])
}

func TestNoDeriveLeavesOnlyWhatIsRecorded(t *testing.T) {
	d := unimarc.Describe(record("181 ## $ai ¶ 182 ## $cn ¶ 183 ## $anga"), unimarc.Options{NoDerive: true})
	assert.Empty(t, d.RDAContents)
	assert.Empty(t, d.Media)
	assert.Empty(t, d.RDACarriers)
	assert.Equal(t, "Text", d.Area0("en"))
}

func TestJSONHoldsCodesAndReadsBack(t *testing.T) {
	before := describe("181 #1 $ad4$bbxxa## ¶ 182 #1 $aa ¶ 183 ## $asd$2rdacarrier")
	data, err := json.Marshal(before)
	require.NoError(t, err)
	assert.Contains(t, string(data), `"RDAContents":[{"Code":"prm","Links":null,"Origin":"derived"}]`)
	var after unimarc.Description
	require.NoError(t, json.Unmarshal(data, &after))
	assert.Equal(t, before, &after)
}

// anyField draws a field with any indicator, whose subfields hold codes, terms or noise.
func anyField() *rapid.Generator[marc.Field] {
	tag := rapid.SampledFrom([]string{"145", "181", "181", "182", "183", "203", "283", "245", "336", "337", "338", ""})
	code := rapid.SampledFrom([]byte("aaabbc268P\x00"))
	noise := rapid.StringOfN(rapid.RuneFrom([]rune("abcdeimnxz01234# |é\xff(:;.)+")), 0, 8, -1)
	word := rapid.SampledFrom([]string{
		"txt", "prm", "nc", "nga", "rdacontent", "z01", "z02", "xxxe##", "Texte", "visuel", "audio", "volume", "\xff",
	})
	value := rapid.OneOf(noise, word)
	subfield := rapid.Custom(func(t *rapid.T) marc.Subfield {
		return marc.Subfield{Code: code.Draw(t, "code"), Value: value.Draw(t, "value")}
	})
	return rapid.Custom(func(t *rapid.T) marc.Field {
		return marc.Field{
			Tag:       tag.Draw(t, "tag"),
			Ind2:      rapid.Byte().Draw(t, "indicator"),
			Subfields: rapid.SliceOfN(subfield, 0, 5).Draw(t, "subfields"),
		}
	})
}

func TestAnyRecordGivesValidCodesAndWholeMessages(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		r := &marc.Record{
			Label:  rapid.SampledFrom([]string{"", "short", "00000nx", "00000nj"}).Draw(t, "label"),
			Fields: rapid.SliceOfN(anyField(), 0, 8).Draw(t, "fields"),
		}
		d := unimarc.Describe(r, unimarc.Options{Notes: true})
		for _, content := range d.Contents {
			require.True(t, content.Form.IsValid())
			require.NotEmpty(t, d.Area0("fr"))
			// What Notation writes reads back as the same content.
			require.Equal(t, content.Notation(), contents(describe("181 ## "+content.Notation())))
		}
		for _, finding := range d.Findings {
			require.NotContains(t, finding.Message.English+finding.Message.French, "%!")
			require.NotEqual(t, finding.Message.English, finding.Message.French)
		}
	})
}

// hugeRecord has that many linked pairs of 181 and 182: an unmediated text and an
// electronic object in turn. A link has two digits, so the numbers repeat.
func hugeRecord(pairs int) *marc.Record {
	var fields []string
	for i := range pairs {
		link := i % 100
		form := "ie"[i%2]
		media := "nb"[i%2]
		fields = append(fields, fmt.Sprintf("181 #1 $6z%02d$a%c$bxxxe##", link, form))
		fields = append(fields, fmt.Sprintf("182 #1 $6z%02d$a%c", link, media))
	}
	return record(strings.Join(fields, " ¶ "))
}

func TestHundredsOfFieldsAreAllReadAndDisplayedWithoutRepeats(t *testing.T) {
	d := unimarc.Describe(hugeRecord(400), unimarc.Options{})
	assert.Equal(t, "Text (visual) : unmediated + Object (visual) : electronic", d.Area0("en"))
	assert.Len(t, d.Contents, 400)
}

// The time for a field is the same at every size.
func BenchmarkHugeRecord(b *testing.B) {
	for _, pairs := range []int{4, 40, 400} {
		r := hugeRecord(pairs)
		b.Run(fmt.Sprint(pairs), func(b *testing.B) {
			for b.Loop() {
				unimarc.Describe(r, unimarc.Options{}).Area0("en")
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*pairs*2), "ns/field")
		})
	}
}

func TestContentsOfOneFieldShareNoLinks(t *testing.T) {
	d := describe("181 #1 $6z01$ai$ab")
	d.Contents[0].Links[0] = 9
	assert.Equal(t, []int{1}, d.Contents[1].Links)
}

func TestContentsThatDifferInExtentAreTwo(t *testing.T) {
	assert.Contains(t, rules(describe("181 #1 $ai1 ¶ 181 #1 $ai3 ¶ 182 #1 $an ¶ 182 #1 $ab")), unimarc.Unlinked)
}

func TestJSONKeepsTheLikelyCarrier(t *testing.T) {
	d := unimarc.Describe(record(unimarcOf("g")+" ¶ 215 ## $a1 DVD"), unimarc.Options{Infer: true})
	stored, err := json.Marshal(d)
	require.NoError(t, err)
	var restored unimarc.Description
	require.NoError(t, json.Unmarshal(stored, &restored))
	fields, err := restored.Fields(unimarc.StyleSudoc)
	require.NoError(t, err)
	assert.Contains(t, printed(fields), "$avcc")
}
