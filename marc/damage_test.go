package marc_test

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// A repairCase is a damaged record that can be read.
type repairCase struct {
	damaged string
	repair  string       // a part of the message
	want    *marc.Record // nil for book("two")
}

// check reads the damaged record between two sound ones.
func (c repairCase) check(t *testing.T, encode func(...*marc.Record) []byte) {
	want := cmp.Or(c.want, book("two"))
	got := read(string(encode(book("one"))) + c.damaged + string(encode(book("three"))))
	require.Empty(t, got.unreadable)
	require.Equal(t, typed(book("one"), want, book("three")), typed(got.records...))
	assert.Contains(t, fmt.Sprint(got.records[1].Repairs), c.repair)
	assert.Empty(t, got.records[2].Repairs)
}

func TestRepairsOfISO2709(t *testing.T) {
	two := iso(book("two"))
	lengthOfTwoRecords := fmt.Sprintf("%05d", len(two+iso(book("three"))))
	unaccented := iso(sample.Record("001 two", "200 1# $aete A", "182 #1 $an"))
	longNotes := slices.Repeat([]string{"330 ## $a" + strings.Repeat("long ", 3000)}, 8)
	huge := sample.Record(append(longNotes, "182 #1 $an")...)
	oddTag := sample.Record("C?T ## $ax")
	emptyField := sample.Record("001 two", "300 ## ")
	for name, test := range map[string]repairCase{
		"padding":                 {damaged: two + "\x00\x00   \x00", repair: "padding"},
		"a length too small":      {damaged: overwrite(two, 0, "00050"), repair: "length"},
		"a length too large":      {damaged: overwrite(two, 0, "90000"), repair: "length"},
		"a length of two records": {damaged: overwrite(two, 0, lengthOfTwoRecords), repair: "length"},
		"no length":               {damaged: overwrite(two, 0, "     "), repair: "length"},
		"a wrong base address":    {damaged: overwrite(two, 12, "00000"), repair: "base address"},
		"wrong indicator lengths": {damaged: overwrite(two, 10, "01"), repair: "positions 10 and 11"},
		"Latin-1 in the label":    {damaged: overwrite(two, 8, "\xe9"), repair: "outside ASCII"},
		"UTF-8 in the label":      {damaged: two[:8] + "é" + two[9:], repair: "outside ASCII"},
		"no terminator":           {damaged: two[:len(two)-1], repair: "terminator"},
		"no terminators":          {damaged: two[:len(two)-2], repair: "terminator"},
		"over 99,999 bytes":       {damaged: iso(huge), repair: "length", want: huge},
		"a tag of other signs":    {damaged: iso(oddTag), repair: `"C?T"`, want: oddTag},
		"an empty field":          {damaged: iso(emptyField), repair: "300 is empty", want: emptyField},
		"an empty subfield": {
			damaged: iso(sample.Record("182 #1 $an\x1f$cn")),
			repair:  "without a one-character code",
			want:    sample.Record("182 #1 $an$cn"),
		},
		"lengths in characters": {
			damaged: strings.NewReplacer("e", "é", "A", "à").Replace(unaccented),
			repair:  "not those of the fields",
			want:    sample.Record("001 two", "200 1# $aété à", "182 #1 $an"),
		},
	} {
		t.Run(name, func(t *testing.T) { test.check(t, sample.ISO2709) })
	}
}

func TestRepairsOfXML(t *testing.T) {
	two := string(sample.XMLRecords(book("two")))
	without := func(markup string) string { return strings.Replace(two, markup, "", 1) }
	withRawID := func(id string) string { return strings.ReplaceAll(two, "two", id) }
	for name, test := range map[string]repairCase{
		"no label":            {damaged: without("<leader>" + sample.Label + "</leader>"), repair: "no label"},
		"no indicators":       {damaged: without(` ind1=" "`), repair: "indicators"},
		"a field left open":   {damaged: without("</datafield>"), repair: "not closed"},
		"a control character": {damaged: withRawID("t\x1bo"), repair: "control character", want: book("t\x1bo")},
		"a bare &":            {damaged: withRawID("R & D"), repair: "bare &", want: book("R & D")},
		"a bare <":            {damaged: withRawID("1 < 2"), repair: "bare & or <", want: book("1 < 2")},
	} {
		t.Run(name, func(t *testing.T) { test.check(t, sample.XMLRecords) })
	}
}

func TestADirectoryMayBeInAnyOrder(t *testing.T) {
	data := iso(sample.Record("001 x", "182 #1 $an"))
	entriesSwapped := data[:24] + data[36:48] + data[24:36] + data[48:]
	read(entriesSwapped).requireClean(t, sample.Record("182 #1 $an", "001 x"))
}

func TestUnreadableRecordsCostOnlyThemselves(t *testing.T) {
	two := iso(book("two"))
	xml := element("two")
	json := string(sample.JSON(book("two")))
	for name, test := range map[string]struct {
		format         marc.Format
		middle, reason string
	}{
		"cut in a field":       {marc.ISO2709, two[:len(two)-9], "cut short"},
		"cut in the directory": {marc.ISO2709, two[:40], "cut short"},
		"garbage":              {marc.ISO2709, "<html>502 Bad\x1dGateway</html>", "not a record"},
		"a broken directory":   {marc.ISO2709, overwrite(two, 28, "??"), "directory"},
		"a lost field":         {marc.ISO2709, strings.Replace(two, "two\x1e", "", 1), "directory"},
		"XML cut short":        {marc.XML, xml[:200], "cut short"},
		"XML without a tag":    {marc.XML, strings.Replace(xml, `tag="181"`, "", 1), "damaged"},
		"XML with a bad name":  {marc.XML, strings.Replace(xml, "<subfield", "<subfeld", 1), "damaged"},
		"an empty XML record":  {marc.XML, "<record/>", "no MARC fields"},
		"JSON cut short":       {marc.JSON, json[:70], "cut short"},
		"JSON with no colon":   {marc.JSON, strings.Replace(json, `"ind1":`, `"ind1"`, 1), "JSON is damaged"},
		"JSON of another kind": {marc.JSON, `{"leader": "", "fields": ["001 two"]}`, "not MARC-in-JSON"},
		"JSON nested too deep": {marc.JSON, `{"fields":` + strings.Repeat("[", 5000), "1,000 levels"},
		"a line with no tag":   {marc.Lines, "182 #1 $an\n81 #1 $ai\n\n", "is not a field"},
	} {
		t.Run(name, func(t *testing.T) {
			encode := sample.Encoders[test.format]
			if test.format == marc.XML {
				encode = sample.XMLRecords
			}
			before := string(encode(book("one")))
			got := read(before + test.middle + string(encode(book("three"))))
			require.NoError(t, got.err)
			assert.Equal(t, typed(book("one"), book("three")), typed(got.records...))
			require.Len(t, got.unreadable, 1)
			assert.ErrorContains(t, got.unreadable[0], test.reason)
			want := marc.Position{Record: 2, Offset: int64(len(before))}
			if test.format != marc.ISO2709 {
				want.Line = strings.Count(before, "\n") + 1
			}
			assert.Equal(t, want, got.unreadable[0].Position)
		})
	}
}

func TestAFileCutShortSaysSoOnce(t *testing.T) {
	records := sample.NewCatalogue(3).Records(60)
	xml := sample.XML(records...)
	array := slices.Concat([]byte("["), bytes.ReplaceAll(sample.JSON(records...), []byte("}\n"), []byte("},\n")))
	for name, data := range map[string][]byte{
		"ISO 2709":            sample.ISO2709(records...)[:50_000],
		"XML, in a record":    xml[:100_000],
		"XML, after a record": bytes.TrimSuffix(xml, []byte(sample.XMLEnd)),
		"JSON, in a record":   array[:100_000],
		"JSON, after one":     array,
		"gzip":                gzipped(t, sample.Lines(records...))[:10_000],
	} {
		got := read(data)
		require.NoError(t, got.err, name)
		require.NotEmpty(t, got.records, name)
		assert.Equal(t, typed(records[:len(got.records)]...), typed(got.records...), name)
		require.Len(t, got.unreadable, 1, name)
		assert.ErrorContains(t, got.unreadable[0], "cut short", name)
	}
}

func TestDamageToOneRecordSparesTheOthers(t *testing.T) {
	records := make([]*marc.Record, 6)
	for i := range records {
		records[i] = book(strings.Repeat("n", 1+i*i))
	}
	for format, encode := range sample.Encoders {
		var start, end []byte
		if format == marc.XML {
			encode = sample.XMLRecords
			start = []byte(sample.XMLStart)
			end = []byte(sample.XMLEnd)
		}
		t.Run(format.String(), func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				victim := rapid.IntRange(0, len(records)-1).Draw(t, "victim")
				before := records[:victim]
				after := records[victim+1:]
				damaged := encode(records[victim])
				if format == marc.Lines {
					// The blank line that ends the record is spared.
					damaged = append(drawDamage(t, bytes.TrimRight(damaged, "\n")), "\n\n"...)
				} else {
					damaged = drawDamage(t, damaged)
				}

				got := read(slices.Concat(start, encode(before...), damaged, encode(after...), end))
				require.NoError(t, got.err)
				require.GreaterOrEqual(t, len(got.records), len(records)-1)
				require.Equal(t, typed(before...), typed(got.records[:len(before)]...))
				require.Equal(t, typed(after...), typed(got.records[len(got.records)-len(after):]...))
			})
		})
	}
}

// drawDamage replaces some run of data with a few bytes, often ones that mean something in a format.
func drawDamage(t *rapid.T, data []byte) []byte {
	from := rapid.IntRange(0, len(data)).Draw(t, "from")
	length := rapid.OneOf(rapid.IntRange(0, 3), rapid.IntRange(0, len(data))).Draw(t, "length")
	to := min(from+length, len(data))
	syntax := rapid.SampledFrom([]byte("\x1d\x1e\x1f<>/&\"{}[]\\$\n 019"))
	junk := rapid.SliceOfN(rapid.OneOf(rapid.Byte(), syntax), 0, 6).Draw(t, "junk")
	return slices.Concat(data[:from], junk, data[to:])
}

func TestAnOddTagIsNoticedAmongUnwantedFields(t *testing.T) {
	for tag, odd := range map[string]bool{"999": false, "9:9": true, "99?": true, "/99": true, "A99": false} {
		reader := marc.NewReader(strings.NewReader(iso(sample.Record("001 a", tag+" ## $axyz", "200 ## $axyz"))))
		reader.Select.Tags = []string{"001"}
		assert.Equal(t, odd, len(drain(reader).repairs()) > 0, tag)
	}
}
