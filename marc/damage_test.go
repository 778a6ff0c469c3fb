package marc_test

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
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

func overwrite(data string, at int, with string) string {
	return data[:at] + with + data[at+len(with):]
}

func iso(records ...*marc.Record) string { return string(sample.ISO2709(records...)) }

func TestRepairs(t *testing.T) {
	two, xml := iso(book("two")), element("two")
	inCharacters := strings.NewReplacer("e", "é", "A", "à").Replace(iso(sample.Record("001 two", "200 1# $aete A", "182 #1 $an")))
	huge := sample.Record(append(slices.Repeat([]string{"330 ## $a" + strings.Repeat("long ", 3000)}, 8), "182 #1 $an")...)
	for name, test := range map[string]struct {
		middle, repair string
		want           *marc.Record
	}{
		"padding":                  {two + "\x00\x00   \x00", "padding", nil},
		"a length too small":       {overwrite(two, 0, "00050"), "length", nil},
		"a length too large":       {overwrite(two, 0, "90000"), "length", nil},
		"a length of two records":  {overwrite(two, 0, fmt.Sprintf("%05d", len(two+iso(book("three"))))), "length", nil},
		"no length":                {overwrite(two, 0, "     "), "length", nil},
		"a wrong base address":     {overwrite(two, 12, "00000"), "base address", nil},
		"wrong indicator lengths":  {overwrite(two, 10, "01"), "positions 10 and 11", nil},
		"Latin-1 in the label":     {overwrite(two, 8, "\xe9"), "outside ASCII", nil},
		"UTF-8 in the label":       {two[:8] + "é" + two[9:], "outside ASCII", nil},
		"no terminator":            {two[:len(two)-1], "terminator", nil},
		"no terminators":           {two[:len(two)-2], "terminator", nil},
		"lengths in characters":    {inCharacters, "not those of the fields", sample.Record("001 two", "200 1# $aété à", "182 #1 $an")},
		"over 99,999 bytes":        {iso(huge), "length", huge},
		"a tag of other signs":     {iso(sample.Record("C?T ## $ax")), `"C?T"`, sample.Record("C?T ## $ax")},
		"an empty field":           {iso(sample.Record("001 two", "300 ## ")), "300 is empty", sample.Record("001 two", "300 ## ")},
		"an empty subfield":        {iso(sample.Record("182 #1 $an\x1f$cn")), "without a one-character code", sample.Record("182 #1 $an$cn")},
		"XML: no label":            {strings.Replace(xml, "<leader>"+sample.Label+"</leader>", "", 1), "no label", nil},
		"XML: no indicators":       {strings.Replace(xml, ` ind1=" "`, "", 1), "indicators", nil},
		"XML: a field left open":   {strings.Replace(xml, "</datafield>", "", 1), "not closed", nil},
		"XML: a control character": {strings.ReplaceAll(xml, "two", "t\x1bo"), "control character", book("t\x1bo")},
		"XML: a bare &":            {strings.ReplaceAll(xml, "two", "R & D"), "bare &", book("R & D")},
		"XML: a bare <":            {strings.ReplaceAll(xml, "two", "1 < 2"), "bare & or <", book("1 < 2")},
	} {
		t.Run(name, func(t *testing.T) {
			before, after := iso(book("one")), iso(book("three"))
			if strings.HasPrefix(name, "XML") {
				before, after = element("one"), element("three")
			}
			if test.want == nil {
				test.want = book("two")
			}
			got := read(before + test.middle + after)
			require.Empty(t, got.unreadable)
			require.Equal(t, typed(book("one"), test.want, book("three")), typed(got.records...))
			assert.Contains(t, fmt.Sprint(got.records[1].Repairs), test.repair)
			assert.Empty(t, got.records[2].Repairs)
		})
	}
}

func TestADirectoryMayBeInAnyOrder(t *testing.T) {
	data := iso(sample.Record("001 x", "182 #1 $an"))
	read(data[:24]+data[36:48]+data[24:36]+data[48:]).requireClean(t, sample.Record("182 #1 $an", "001 x"))
}

func TestUnreadableRecordsCostOnlyThemselves(t *testing.T) {
	two, xml, json := iso(book("two")), element("two"), string(sample.JSON(book("two")))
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
		start, end := "", ""
		if format == marc.XML {
			start, encode, end = sample.XMLStart, sample.XMLRecords, sample.XMLEnd
		}
		t.Run(format.String(), func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				victim := rapid.IntRange(0, len(records)-1).Draw(t, "victim")
				data, gap := encode(records[victim]), ""
				if format == marc.Lines {
					data, gap = bytes.TrimRight(data, "\n"), "\n\n"
				}
				from := rapid.IntRange(0, len(data)).Draw(t, "from")
				to := min(from+rapid.OneOf(rapid.IntRange(0, 3), rapid.IntRange(0, len(data))).Draw(t, "length"), len(data))
				junk := rapid.SliceOfN(rapid.OneOf(rapid.Byte(), rapid.SampledFrom([]byte("\x1d\x1e\x1f<>/&\"{}[]\\$\n 019"))), 0, 6).Draw(t, "junk")
				got := read(slices.Concat([]byte(start), encode(records[:victim]...), data[:from], junk, data[to:], []byte(gap),
					encode(records[victim+1:]...), []byte(end)))
				require.NoError(t, got.err)
				all := typed(got.records...)
				require.GreaterOrEqual(t, len(all), len(records)-1)
				require.Equal(t, typed(records[:victim]...), append([]string(nil), all[:victim]...))
				require.Equal(t, typed(records[victim+1:]...), append([]string(nil), all[len(all)-(len(records)-victim-1):]...))
			})
		})
	}
}

// filler is an endless run of some bytes.
type filler string

func (f filler) Read(p []byte) (int, error) {
	n := copy(p, f)
	for size := len(p) / len(f) * len(f); n < size; {
		n += copy(p[n:size], p[:n])
	}
	return n, nil
}

func TestARecordPastTheLimitIsSkippedInBoundedMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("reads 300 MB in each format")
	}
	for format, encode := range sample.Encoders {
		whole := string(encode(books()...))
		at := strings.LastIndex(whole, "cit two")
		input := io.MultiReader(strings.NewReader(whole[:at]), io.LimitReader(filler("a"), 300<<20), strings.NewReader(whole[at:]))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		got := drain(marc.NewReader(input))
		runtime.ReadMemStats(&after)

		assert.Equal(t, typed(book("one"), book("three")), typed(got.records...), format)
		require.Len(t, got.unreadable, 1, format)
		assert.ErrorContains(t, got.unreadable[0], "16 MiB", format)
		assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(64<<20), format)
	}
}

func TestAnOddTagIsNoticedAmongUnwantedFields(t *testing.T) {
	for tag, odd := range map[string]bool{"999": false, "9:9": true, "99?": true, "/99": true, "A99": false} {
		reader := marc.NewReader(strings.NewReader(iso(sample.Record("001 a", tag+" ## $axyz", "200 ## $axyz"))))
		reader.Select.Tags = []string{"001"}
		assert.Equal(t, odd, len(drain(reader).repairs()) > 0, tag)
	}
}

func TestOtherLimits(t *testing.T) {
	huge := sample.Record("182 #1 " + strings.Repeat("$an", 500_001))
	assert.ErrorContains(t, read(iso(book("one")) + iso(huge)).unreadable[0], "500,000")

	got := read("182 #1 " + strings.Repeat("$an", 500_001) + "\n\n182 #1 $ab\n")
	assert.Equal(t, []string{"182 #1 $ab"}, typed(got.records...))
	assert.ErrorContains(t, got.unreadable[0], "500,000")

	got = read("<c>" + strings.Repeat("<a>", 5000) + strings.Repeat("</a>", 5000) + element("one") + "</c>")
	assert.Equal(t, typed(book("one")), typed(got.records...))
	require.Len(t, got.unreadable, 1)
	assert.ErrorContains(t, got.unreadable[0], "1,000 levels")

	got = read(strings.Repeat("[", 5000) + string(sample.JSON(book("one"))))
	assert.Equal(t, typed(book("one")), typed(got.records...))
	require.Len(t, got.unreadable, 1)
	assert.ErrorContains(t, got.unreadable[0], "1,000 levels")

	assert.ErrorIs(t, read(gzipped(t, make([]byte, 8<<20))).err, marc.ErrNotMARC)
	assert.ErrorContains(t, read(gzipped(t, gzipped(t, gzipped(t, gzipped(t, sample.Lines(books()...)))))).err, "more than 3 times")
}
