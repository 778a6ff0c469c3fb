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

var marc21 = "008 " + strings.Repeat("x", 40) + " ¶ "

func TestWhichFieldsCount(t *testing.T) {
	for name, c := range map[string]struct {
		fields   string
		kind     unimarc.Kind
		contents string
	}{
		"a book ignores 145":          {label("na") + "145 ## $ad ¶ 181 ## $ai", unimarc.Bibliographic, "$ai#$bxxx###"},
		"an authority reads 145":      {label("nx") + "145 ## $ad ¶ 203 ## $aText", unimarc.OtherAuthority, "$ad#$bxxx###"},
		"a work":                      {label("ny") + "145 ## $ad ¶ 241 ## $tT", unimarc.Work, "$ad#$bxxx###"},
		"an expression":               {label("nz") + "145 ## $ad ¶ 231 ## $aT ¶ 232 ## $aT", unimarc.Expression, "$ad#$bxxx###"},
		"a wrong label":               {label("nx") + "145 ## $ad ¶ 181 ## $ai", unimarc.Bibliographic, "$ai#$bxxx###"},
		"no label and 145":            {"145 ## $ad", unimarc.OtherAuthority, "$ad#$bxxx###"},
		"no label, 145 and 200":       {"145 ## $ad ¶ 200 ## $aT", unimarc.Bibliographic, ""},
		"deleted":                     {label("da") + "181 ## $ai", unimarc.Bibliographic, ""},
		"336 is a note in UNIMARC":    {"200 ## $aT ¶ 245 ## $aT ¶ 336 ## $btxt", unimarc.Bibliographic, ""},
		"MARC 21 by its 008":          {marc21 + "181 ## $ad ¶ 336 ## $btxt", unimarc.Bibliographic, "~$ai#$bxxxe##"},
		"MARC 21 by its 245":          {"245 10 $aT ¶ 336 ## $atext.", unimarc.Bibliographic, "~$ai#$bxxxe##"},
		"the Sudoc's short 008":       {"008 Aax3 ¶ 181 ## $ad ¶ 336 ## $btxt", unimarc.Bibliographic, "$ad#$bxxx###"},
		"MARC 21 is tested for first": {label("nz") + marc21 + "181 ## $ad ¶ 336 ## $btxt", unimarc.OtherAuthority, "~$ai#$bxxxe##"},
	} {
		t.Run(name, func(t *testing.T) {
			d := describe(c.fields)
			assert.Equal(t, c.kind, d.Kind)
			assert.Equal(t, c.contents, contents(d))
			assert.Equal(t, name == "deleted", d.Deleted)
		})
	}
}

func TestDerivation(t *testing.T) {
	// Contents, media, RDA contents, RDA media, RDA carriers and RDA-FR carriers.
	for fields, want := range map[string]string{
		"181 ## $ab$bcb2d## ¶ 182 ## $an":                        "$ab#$bcb2d##|n|~crt|~n||",
		"181 ## $ab$bxb2ad#":                                     "$ab#$bxb2ad#||~tci|||",
		"181 ## $ad ¶ 181 ## $ai":                                "$ad#$bxxx### $ai#$bxxx###||~txt|||",
		"181 ## $ai$bq":                                          "$ai#$bxxx###|||||",
		"181 ## $ai ¶ 181 ## $csti":                              "$ai#$bxxx###||sti|||",
		"181 ## $ai ¶ 181 ## $csti$2local":                       "$ai#$bxxx###||~txt|||",
		"181 ## $cqqq ¶ 181 ## $ai$2local":                       "$ai#$bxxx###||~txt|||",
		"181 ## $cntv$czzz":                                      "~$ac#$baxxe##||ntv zzz|||",
		"182 ## $ac$ae$ag$az":                                    "|c e g z||~h ~g ~v ~x||",
		"182 ## $cc$ce$cg$cz":                                    "|~b ~f ~e||c e g z||",
		"183 ## $amr$avd$azu":                                    "|~e ~g||~g ~v|mr vd zu|",
		"182 ## $an ¶ 183 ## $csd":                               "|n||~n|sd|",
		"183 ## $anga$2RDAfrCarrier":                             "|~n||~n|~nc|nga",
		"183 ## $anb ¶ 183 ## $anga":                             "|~n ~n||~n ~n|nb|nga",
		"203 ## $aText$btactile$cunmediated ¶ 283 ## $asheet":    "'$ai#$bxxxd##|'n|~tct|~n|'nb|",
		"181 ## $csti ¶ 203 ## $aImage$cvideo":                   "~$ab#$bxb2e##|'g|sti|~v||",
		"283 ## $aVolume":                                        "|~n||~n|'nc|",
		"283 ## $aVolume$2RDAfrCarrier":                          "|~n||~n|~nc|'nga",
		marc21 + "336 ## $atext$bsti ¶ 338 ## $aonline resource": "~$ab#$bxb2e##|~b|sti|~c|'cr|",
	} {
		d := describe(fields)
		got := []string{contents(d), listed(d.Media), listed(d.RDAContents), listed(d.RDAMedia), listed(d.RDACarriers), listed(d.RDAFRCarriers)}
		assert.Equal(t, want, strings.Join(got, "|"), fields)
	}
}

func TestDerivedValuesKeepTheirLinks(t *testing.T) {
	d := describe("181 ## $6z01$ctxt ¶ 181 ## $6z02$cprm ¶ 183 ## $6z02$asd ¶ 183 ## $6z01$anc")
	assert.Equal(t, "Text (visual) : unmediated + Music (performed) : audio", d.Area0("en"))
	assert.Equal(t, []int{2}, d.Contents[1].Links)
	assert.Equal(t, unimarc.Value[codes.MediaType]{Code: codes.MediaTypeAudio, Links: []int{2}, Origin: unimarc.Derived}, d.Media[0])
}

func TestNoDerive(t *testing.T) {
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

func anyField() *rapid.Generator[marc.Field] {
	value := rapid.OneOf(rapid.StringOfN(rapid.RuneFrom([]rune("abcdeimnxz01234# |é\xff(:;.)+")), 0, 8, -1),
		rapid.SampledFrom([]string{"txt", "prm", "nc", "nga", "rdacontent", "z01", "z02", "xxxe##", "Texte", "visuel", "audio", "volume", "\xff"}))
	subfield := rapid.Custom(func(t *rapid.T) marc.Subfield {
		return marc.Subfield{Code: rapid.SampledFrom([]byte("aaabbc268P\x00")).Draw(t, "code"), Value: value.Draw(t, "value")}
	})
	return rapid.Custom(func(t *rapid.T) marc.Field {
		return marc.Field{
			Tag:       rapid.SampledFrom([]string{"145", "181", "181", "182", "183", "203", "283", "245", "336", "337", "338", ""}).Draw(t, "tag"),
			Ind2:      rapid.Byte().Draw(t, "indicator"),
			Subfields: rapid.SliceOfN(subfield, 0, 5).Draw(t, "subfields"),
		}
	})
}

func TestAnyRecordGivesValidCodesAndWholeMessages(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		r := &marc.Record{Label: rapid.SampledFrom([]string{"", "short", "00000nx", "00000nj"}).Draw(t, "label"), Fields: rapid.SliceOfN(anyField(), 0, 8).Draw(t, "fields")}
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

func hugeRecord(pairs int) *marc.Record {
	var fields []string
	for i := range pairs {
		fields = append(fields, fmt.Sprintf("181 #1 $6z%02d$a%c$bxxxe##", i%100, "ie"[i%2]), fmt.Sprintf("182 #1 $6z%02d$a%c", i%100, "nb"[i%2]))
	}
	return record(strings.Join(fields, " ¶ "))
}

func TestHundredsOfFields(t *testing.T) {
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
