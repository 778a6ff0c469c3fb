package unimarc_test

import (
	"bytes"
	"context"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

var inferring = unimarc.FixOptions{Describe: unimarc.Options{Infer: true}}

func fix(t require.TestingT, input []byte, options unimarc.FixOptions) ([]byte, unimarc.FixSummary) {
	var out bytes.Buffer
	summary, err := unimarc.Fix(context.Background(), marc.NewReader(bytes.NewReader(input)), &out, options)
	require.NoError(t, err)
	return out.Bytes(), summary
}

func changes(fields string, options unimarc.Options, style unimarc.Style) string {
	var lines []string
	for _, change := range unimarc.Changes(record(fields), options, style) {
		if change.New == nil {
			lines = append(lines, "- "+change.Old.String())
		} else {
			lines = append(lines, printed([]marc.Field{*change.New}))
		}
	}
	return strings.Join(lines, " ¶ ")
}

func TestOnlyRepairsWithOneReadingAreMade(t *testing.T) {
	for fields, want := range map[string]string{
		"181 ## $6z01$ctxt":                "181 ## $6z01$ctxt$2rdacontent",
		"182 ## $cn$2rdacontent":           "182 ## $cn$2rdamedia",
		"183 ## $anga":                     "183 ## $anga$2RDAfrCarrier",
		"183 ## $anga$2rdacarrier":         "183 ## $anga$2RDAfrCarrier",
		"181 #1 $ai4$bxxe##":               "181 #1 $ai4$bxxxe##",
		"181 ## $6z01$2rdacontent":         "- 181 ## $6z01$2rdacontent",
		"245 10 $aTitle ¶ 338 ## $aVolume": "338 ## $aVolume$2rdacarrier",
		"337 ## $bn$2rdacontent/ger":       "337 ## $bn$2rdamedia/ger",
		"181 ## $6z01$9local$2rdacontent":  "",
		"183 ## $anc$anga":                 "",
		"183 ## $asd$2local":               "",
		"181 #1 $aq":                       "",
		"181 #1 $ab$ba2ea":                 "",
	} {
		assert.Equal(t, want, changes(fields, unimarc.Options{}, unimarc.StyleUNIMARC), fields)
	}
}

func TestAddedFields(t *testing.T) {
	options, dvd := unimarc.Options{Infer: true}, unimarcOf("g")+" ¶ 215 ## $a1 DVD"
	assert.Equal(t, "181 #1 $ab#$bxa2e## ¶ 182 #1 $ag ¶ 183 #1 $avd$2rdacarrier", changes(dvd, options, unimarc.StyleUNIMARC))
	assert.Contains(t, changes(dvd, options, unimarc.StyleSudoc), "183 ## $6z01$avcc$2RDAfrCarrier")
	assert.Equal(t, "183 #1 $6z07$avd$2rdacarrier", changes(dvd+" ¶ 181 ## $6z07$ctdi$2rdacontent ¶ 182 ## $6z07$cv$2rdamedia", options, unimarc.StyleUNIMARC))
	assert.Equal(t, "336 ## $atext$btxt$2rdacontent ¶ 337 ## $aunmediated$bn$2rdamedia ¶ 338 ## $avolume$bnc$2rdacarrier",
		changes(marc21Of("a")+" ¶ 300 ## $a45 p.", options, unimarc.StyleSudoc))
	assert.Empty(t, changes(dvd, unimarc.Options{}, unimarc.StyleUNIMARC))
}

func TestFixWritesWhatAnEncoderWould(t *testing.T) {
	head := []string{"001 1", "105 ## $ay"}
	tail := []string{"200 1# $aÉté <1>", "215 ## $a1 vol."}
	before := sample.Record(slices.Concat(head, []string{"182 ## $cn$2rdacontent"}, tail)...)
	sound := sample.Record("001 2", "181 #1 $ai", "182 #1 $an", "183 ## $anc$2rdacarrier")
	added := []string{"181 #1 $ai $bxxxe  ", "182 ## $cn$2rdamedia", "183 #1 $anc$2rdacarrier"}
	after := sample.Record(slices.Concat(head, added, tail)...)
	for _, encode := range []func(...*marc.Record) []byte{sample.ISO2709, sample.XML} {
		options, titles := inferring, []string{}
		options.Changed = func(fixed unimarc.Fixed) { titles = append(titles, fixed.ID+" "+fixed.Title) }
		got, summary := fix(t, encode(sound, before, sound), options)
		assert.Equal(t, string(encode(sound, after, sound)), string(got))
		assert.Equal(t, unimarc.FixSummary{Summary: unimarc.Summary{Described: 3, Inferred: 1}, Changed: 1}, summary)
		assert.Equal(t, []string{"1 Été <1>"}, titles)

		options.ChangedOnly = true
		got, _ = fix(t, encode(sound, before, sound), options)
		assert.Equal(t, string(encode(after)), string(got))
	}
}

func TestFixKeepsTheEnvelopeAndItsLayout(t *testing.T) {
	const document = "<?xml version='1.0'?>\r\n<!-- c --><s:response xmlns:s='urn:s'><s:recordData>\r\n" +
		"\t<m:record xmlns:m='info:lc/xmlns/marcxchange-v2' id='1'><m:leader>" + sample.Label + "</m:leader>\r\n" +
		"\t\t<m:controlfield tag='001'>1</m:controlfield><!-- kept -->\r\n" +
		"\t\t<m:datafield tag='182' ind1=' ' ind2=' '><m:subfield code='c'>&#110;</m:subfield>@</m:datafield>\r\n" +
		"\t</m:record></s:recordData></s:response>"
	got, _ := fix(t, []byte(strings.Replace(document, "@", "", 1)), unimarc.FixOptions{})
	assert.Equal(t, strings.Replace(document, "@", "<m:subfield code='2'>rdamedia</m:subfield>", 1), string(got))
}

func TestARecordThatWouldGrowTooLongIsCopied(t *testing.T) {
	fields := []string{"001 1", "200 1# $aT", "215 ## $a1 vol."}
	for range 10 {
		fields = append(fields, "330 ## $a"+strings.Repeat("x", 9968))
	}
	input, options := sample.ISO2709(sample.Record(fields...)), inferring
	require.InDelta(t, 99_960, len(input), 39)
	var reported []unimarc.Rule
	options.Report = func(f unimarc.Finding) { reported = append(reported, f.Rule) }
	got, summary := fix(t, input, options)
	assert.Equal(t, input, got)
	assert.Equal(t, []int{0, 1}, []int{summary.Changed, summary.NotFixed})
	assert.Equal(t, []unimarc.Rule{unimarc.NotFixed}, reported)
}

func TestAddedTextIsInTheRecordsEncoding(t *testing.T) {
	options := inferring
	options.Style = unimarc.StyleRUSMARC
	general := func(sets string) string { return "100 ## $a20260105d2025    m  y0rusy" + sets + "    ca" }
	got, _ := fix(t, sample.ISO2709(sample.Record("001 1", general("0189"), "200 1# $a\xca\xed\xe8\xe3\xe0 \xee \xeb\xe5\xf1\xe5")), options)
	assert.Contains(t, string(got), "\x1fa\xd2\xe5\xea\xf1\xf2", "Текст in Windows-1251")

	latin := sample.ISO2709(sample.Record("001 1", "100 ## $a20260105d2025    m  y0frey0103    ba", "200 1# $a\xc2et\xc2e"))
	got, summary := fix(t, latin, options)
	assert.Equal(t, latin, got, "ISO 5426 has no Cyrillic")
	assert.Equal(t, 1, summary.NotFixed)
}

func TestFixRefusesOtherFormatsBeforeItWrites(t *testing.T) {
	r := sample.Record("001 1", "182 ## $cn")
	for _, input := range [][]byte{sample.JSON(r), sample.Lines(r), sample.Dialects["PMB"].Encode(r)} {
		var out bytes.Buffer
		_, err := unimarc.Fix(t.Context(), marc.NewReader(bytes.NewReader(input)), &out, inferring)
		require.ErrorContains(t, err, "MARCXML")
		assert.Empty(t, out.String())
	}
	_, err := unimarc.Fix(t.Context(), marc.NewReader(bytes.NewReader(sample.ISO2709(r))), io.Discard, unimarc.FixOptions{Style: -1})
	require.Error(t, err)
}

func TestARecordsOwn203StaysItsDisplay(t *testing.T) {
	assert.Contains(t, changes(extent("a", "9 p.")+" ¶ 203 ## $aTapuscrit$csans médiation", unimarc.Options{Infer: true}, unimarc.StyleUNIMARC), "181 #0 $ai#")
}

// A coded carrier would give the only media type, in place of the two of the 203.
func TestAFieldThatWouldChangeWhatTheRecordSaysIsNotAdded(t *testing.T) {
	fields := unimarcOf("a") + " ¶ 182 #1 $aq ¶ 203 ## $aMusic$bperformed$caudio ¶ 203 ## $aText$cunmediated"
	options := unimarc.Options{Infer: true}
	require.Equal(t, "?nc", listed(unimarc.Describe(record(fields), options).RDACarriers))
	assert.NotContains(t, changes(fields, options, unimarc.StyleUNIMARC), "183")
}

func TestARecordThatIsNotRewrittenKeepsItsFindings(t *testing.T) {
	var raised []unimarc.Rule
	options := unimarc.FixOptions{Report: func(f unimarc.Finding) { raised = append(raised, f.Rule) }}
	fix(t, sample.ISO2709(sample.Record("001 1", "181 ## $ctxt", "300 ## ")), options)
	assert.Subset(t, raised, []unimarc.Rule{unimarc.MissingSource, unimarc.NotFixed})
}

func TestAChangeMendsOnlyItsOwnField(t *testing.T) {
	r := record("181 ## $6z01 ¶ 181 #1 $aq")
	removal := unimarc.Changes(r, unimarc.Options{}, unimarc.StyleUNIMARC)[0]
	assert.True(t, removal.Mends(unimarc.Finding{Rule: unimarc.EmptyField, Tag: "181", Occurrence: 1}))
	assert.False(t, removal.Mends(unimarc.Finding{Rule: unimarc.InvalidCode, Tag: "181", Occurrence: 2}))
}

func TestAFieldWithTextOutsideSubfieldsIsNotRemoved(t *testing.T) {
	r := record("182 #1 $an")
	r.Fields = append(r.Fields, marc.Field{Tag: "181", Value: "i4"})
	assert.Empty(t, unimarc.Changes(r, unimarc.Options{}, unimarc.StyleUNIMARC))
}

func TestTheOrderOfUntitledRecordsDoesNotMatter(t *testing.T) {
	const fields = "LDR 00000nam a2200000 i 4500 ¶ 336 ## $a$2rdacontent"
	plain := record(fields)
	with008 := record(fields + fixed(23, " "))
	_, first := fix(t, sample.ISO2709(plain, with008), unimarc.FixOptions{})
	_, second := fix(t, sample.ISO2709(with008, plain), unimarc.FixOptions{})
	assert.Equal(t, first.Changed, second.Changed)
}
