package marc_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

func TestEveryFormatHoweverItIsSaved(t *testing.T) {
	must := func(data []byte, err error) []byte {
		require.NoError(t, err)
		return data
	}
	savings := map[string]func([]byte) []byte{
		"as is":      slices.Clone[[]byte],
		"BOM":        func(b []byte) []byte { return append([]byte("\ufeff"), b...) },
		"CRLF":       func(b []byte) []byte { return bytes.ReplaceAll(b, []byte("\n"), []byte("\r\n")) },
		"CR":         func(b []byte) []byte { return bytes.ReplaceAll(b, []byte("\n"), []byte("\r")) },
		"gzip":       func(b []byte) []byte { return gzipped(t, b) },
		"gzip twice": func(b []byte) []byte { return gzipped(t, gzipped(t, b)) },
		"UTF-16LE": func(b []byte) []byte {
			return must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(b))
		},
		"UTF-16BE": func(b []byte) []byte {
			return must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().Bytes(b))
		},
		"Latin-1":    func(b []byte) []byte { return must(charmap.ISO8859_1.NewEncoder().Bytes(b)) },
		"decomposed": norm.NFD.Bytes,
	}
	for format, encode := range sample.Encoders {
		for name, save := range savings {
			t.Run(format.String()+"/"+name, func(t *testing.T) {
				got := read(save(encode(books()...)))
				if format == marc.ISO2709 && (name == "Latin-1" || name == "decomposed") {
					assert.NotEmpty(t, got.repairs(), "the lengths are no longer right")
					assert.Equal(t, typed(books()...), typed(got.records...))
					return
				}
				got.requireClean(t, books()...)
				assert.Equal(t, "nam0 22", got.records[2].Label[5:12])
			})
		}
		t.Run(format.String()+"/joined with cat", func(t *testing.T) {
			one := append([]byte("\ufeff"), encode(books()...)...)
			read(slices.Concat(one, []byte("\r\n"), one)).requireClean(t, slices.Concat(books(), books())...)
		})
	}
}

func TestFormatsThatYazWrites(t *testing.T) {
	records := append(sample.NewCatalogue(1).Records(40), books()...)
	records[0].Fields[3].Subfields[2].Value = "US$12 or $15"
	for _, format := range []string{"marc", "marcxml", "marcxchange", "line", "json"} {
		t.Run(format, func(t *testing.T) {
			read(testkit.Pipe(t, sample.ISO2709(records...), "yaz-marcdump", "-o", format, "/dev/stdin")).requireClean(t, records...)
		})
	}
}

func TestLineFormats(t *testing.T) {
	want := sample.Record("001 7", "181 #1 $6z01$ai4$bxxxe##", "200 1# $aUn titre")
	for name, text := range map[string]string{
		"typed":          "001 7\n181 #1 $6z01$ai4$bxxxe##\n200 1# $aUn titre\n",
		"typed tightly":  "001 7\n181#1$6z01$ai4$bxxxe##\n2001#$aUn titre",
		"indented":       "  001 7\n  181 #1 $6z01\n      $ai4$bxxxe##\n  200 1# $aUn titre\n",
		"yaz":            "00100nam0 2200061   450 \n001 7\n181  1 $6 z01 $a i4 $b xxxe##\n200 1  $a Un titre\n\n",
		"yaz, no length": "<!-- a remark -->\n     nam0 22        450 \n001 7\n181  1 $6 z01 $a i4 $b xxxe##\n200 1  $a Un titre\n",
		"marc4j":         "LEADER 00100nam0 2200061   450 \n001 7\n181  1$6z01$ai4$bxxxe##\n200 1 $aUn titre\n",
		"MARC::Record":   "LDR 00100nam0 2200061   450 \n001     7\n181  1 _6z01\n       _ai4\n       _bxxxe##\n200 1  _aUn titre\n",
		"MarcEdit":       "=LDR  00100nam0\\2200061\\\\\\450\\\n=001  7\n=181  \\1$6z01$ai4$bxxxe##\n=200  1\\$aUn titre\n",
		"Aleph":          "000000007 LDR   L ^^^^^nam0^22^^^^^^^^450^\n000000007 001   L 7\n000000007 181 1 L $$6z01$$ai4$$bxxxe##\n000000007 2001  L $$aUn titre\n",
		"web page":       "001\u00a07\n181\u00a0.1\u00a0$6\u00a0z01\u00a0$a\u00a0i4\u00a0$b\u00a0xxxe##\n200 1. $a Un titre\n",
		"web table":      "001\t\t\t7\n181\t\t1\t‡6z01‡ai4‡bxxxe##\n200\t1\t\tǂa Un titre\n",
		"bars":           "001 7\n181 _1 |6 z01 |a i4 |b xxxe##\n200 1_ |a Un titre\n",
	} {
		t.Run(name, func(t *testing.T) {
			got := read(text)
			if name == "indented" {
				got.records[0].Fields[1].Subfields[0].Value = strings.TrimSpace(got.records[0].Fields[1].Subfields[0].Value)
			}
			got.requireClean(t, want)
			if label := got.records[0].Label; label != "" {
				assert.Equal(t, "nam0 22", label[5:12])
			}
		})
	}
}

func TestLinesKeepWhatOnlyLooksLikeSyntax(t *testing.T) {
	for text, want := range map[string]string{
		"181 #1 $ai4$b xxe##":                    "181 #1 $ai4$b xxe##",
		"181 #0 $ag|$b|||a||":                    "181 #0 $ag|$b|||a||",
		"181 __ $ai_$b___e__":                    "181 ## $ai_$b___e__",
		"=010  \\\\$d{dollar}5$bcaf{eacute}":     "010 ## $d$5$bcafé",
		"035    _aFR_a1\n       _z1222\n":        "035 ## $aFR_a1$z1222",
		"010 ## $d12 $":                          "010 ## $d12 $",
		"910    _a1\n       _9322000000000000\n": "910 ## $a1$9322000000000000",
	} {
		assert.Equal(t, []string{want}, typed(read(text).records...))
	}
}

func TestWhatYazSaysBetweenRecordsIsSkipped(t *testing.T) {
	for _, encode := range []func(...*marc.Record) []byte{sample.ISO2709, sample.JSON} {
		remark := []byte("<!-- Skipping bad byte 10 (0x0A) at offset 1434 (0x59a) -->\n")
		read(slices.Concat(remark, encode(book("one")), remark, encode(book("two")), remark)).requireClean(t, book("one"), book("two"))
	}
}

func TestParagraphsOfANoteDoNotEndItsRecord(t *testing.T) {
	const label = "00100nam0 2200061   450 \n"
	got := read(label + "001 a\n330    $a One.\n\nTwo.\n\n\nThree.\n333    $a x\n\n801  0 $a FR\n\n" + label + "182  1 $a b\n")
	require.Empty(t, got.unreadable)
	assert.Equal(t, typed(sample.Record("001 a", "330 ## $aOne. Two. Three.", "333 ## $ax", "801 #0 $aFR"), sample.Record("182 #1 $ab")), typed(got.records...))

	// A record whose label is garbled is not taken for such a paragraph.
	for _, fields := range []string{"001 b\n801  0 $a FR\n", "181  1 $a b\n"} {
		got = read(label + "330    $a n\n\n0010nam 220061 450\n" + fields)
		assert.Equal(t, []string{"330 ## $an"}, typed(got.records...))
		assert.Len(t, got.unreadable, 1)
	}
}

func TestLinesWithoutBlankLinesBetweenRecords(t *testing.T) {
	for _, text := range []string{
		"001 a\n182 #1 $an\n001 b\n182 #1 $ab\n",
		"LDR " + sample.Label + "\n001 a\n182 #1 $an\nLDR " + sample.Label + "\n001 b\n182 #1 $ab\n",
		"000000001 001   L a\n000000001 182 1 L $$an\n000000002 001   L b\n000000002 182 1 L $$ab\n",
	} {
		read(text).requireClean(t, sample.Record("001 a", "182 #1 $an"), sample.Record("001 b", "182 #1 $ab"))
	}
}

func TestJSONShapes(t *testing.T) {
	const record = `{"fields": [{"001": 7}, {"182": {"subfields": [{"a": "\u006e"}], "ind2": "1", "ind1": ""}}], "leader": "` + sample.Label + `"}`
	want := sample.Record("001 7", "182 #1 $an")
	for _, text := range []string{"[" + record + ",\n" + record + "]", record + record, record + "\n" + record, "[" + record + "][" + record + "]"} {
		read(text).requireClean(t, want, want)
	}
	read(" [ ]\n").requireClean(t)

	got := read(strings.Replace(record, `"001": 7`, "\"001\":\n\"a\\\"\x01\tb\"", 1))
	require.Len(t, got.records, 1)
	assert.Equal(t, "a\"\x01\tb", got.records[0].Fields[0].Value)
	assert.Contains(t, got.repairs()[0], "control character")
}

func TestCharacterSets(t *testing.T) {
	general := func(sets string) string { return "100 ## $a20260105d2025    m  y0frey" + sets + "    ba" }
	for name, test := range map[string]struct {
		fields         []string
		encoding, want string
	}{
		"ISO 5426":                {[]string{general("0103"), "203 ## $a\xc2electronique \xfauvre"}, "auto", "électronique œuvre"},
		"ISO 5426, in authority":  {[]string{"100 ## $a20260105afrey0103    ba0", "203 ## $a\xc2Et\xc2e"}, "auto", "Été"},
		"ISO 5426, undeclared":    {[]string{general("50  "), "203 ## $am\xc2ediation"}, "auto", "médiation"},
		"UTF-8 said to be 5426":   {[]string{general("0103"), "203 ## $amédiation"}, "auto", "médiation"},
		"Latin-1 said to be 5426": {[]string{general("0103"), "203 ## $am\xe9diation"}, "auto", "médiation"},
		"Windows-1252":            {[]string{general("50  "), "203 ## $a\x9cuvre d\x92art"}, "auto", "œuvre d’art"},
		"Windows-1251":            {[]string{general("0189"), "203 ## $a\xd2\xe5\xea\xf1\xf2"}, "auto", "Текст"},
		"non-sorting marks":       {[]string{"203 ## $a\x98L'\x9c\xe9t\xe9"}, "auto", "\u0098L'\u009cété"},
		"one bad byte in UTF-8":   {[]string{"203 ## $aété\xff"}, "auto", "été\xff"},
		"forced":                  {[]string{"203 ## $a\xc3\xa9"}, "latin1", "Ã©"},
	} {
		t.Run(name, func(t *testing.T) {
			reader := marc.NewReader(bytes.NewReader(sample.ISO2709(sample.Record(test.fields...))))
			reader.Select.Tags = []string{"203"}
			var err error
			reader.Encoding, err = marc.ParseEncoding(test.encoding)
			require.NoError(t, err)
			drain(reader).requireClean(t, sample.Record("203 ## $a"+test.want))
		})
	}
	_, err := marc.ParseEncoding("klingon")
	assert.ErrorContains(t, err, "iso5426")
}

func TestISO5426AgreesWithYaz(t *testing.T) {
	var text []byte
	for c := 0xa1; c <= 0xff; c++ {
		if sequence := []byte{byte(c), 'a'}; len(testkit.Pipe(t, sequence, "yaz-iconv", "-f", "iso5426", "-t", "utf8")) > 1 {
			text = append(text, sequence...)
		}
	}
	want := norm.NFC.Bytes(testkit.Pipe(t, text, "yaz-iconv", "-f", "iso5426", "-t", "utf8"))
	require.Greater(t, len(want), 150)
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(sample.Record("001 " + string(text)))))
	reader.Encoding, _ = marc.ParseEncoding("ISO-5426")
	drain(reader).requireClean(t, sample.Record("001 "+string(want)))
}

func TestOtherFilesAreRefusedByName(t *testing.T) {
	for input, want := range map[string]string{
		"":                                     "empty",
		"\ufeff\r\n":                           "empty",
		"%PDF-1.7\n":                           "PDF",
		"\xd0\xcf\x11\xe0\xa1\xb1":             "spreadsheet",
		"id;title;181\n1;Un titre;i4\n":        "spreadsheet",
		"<!DOCTYPE html><HTML><body>502":       "HTML",
		"<?xml version='1.0'?><rss><a/></rss>": "<rss>",
		`{"error": "not found"}`:               "JSON",
		`[1, 2]`:                               "not",
		"Dear colleague,\nhere is the file.\n": "Dear colleague",
		"\x00\x01\x02\x03\xfe":                 "binary",
		"<OAI-PMH><ListRecords><record><header/><metadata><oai_dc:dc/></metadata></record></ListRecords></OAI-PMH>": "<dc>",
	} {
		got := read(input)
		assert.ErrorIs(t, got.err, marc.ErrNotMARC, "%q", input)
		assert.ErrorContains(t, got.err, want, "%q", input)
		assert.Empty(t, got.records)
	}
}

func TestSelection(t *testing.T) {
	for format, encode := range sample.Encoders {
		reader := marc.NewReader(bytes.NewReader(encode(books()[:2]...)))
		reader.Select = marc.Selection{Tags: []string{"001", "182"}, Presence: []string{"200"},
			Whole: func(r *marc.Record) bool { return r.Field("001").Value == "two" }}
		assert.Equal(t, []string{"001 one ¶ 182 #1 $6z01$an ¶ 200 ## ", typed(book("two"))[0]}, typed(drain(reader).records...), format)
	}
}

func TestAFailureToReadIsFinal(t *testing.T) {
	broken := errors.New("the disk is gone")
	records := sample.NewCatalogue(1).Records(5)
	for format, encode := range sample.Encoders {
		data := encode(records...)
		got := drain(marc.NewReader(io.MultiReader(bytes.NewReader(data[:len(data)-100]), iotest.ErrReader(broken))))
		assert.ErrorIs(t, got.err, broken, format)
		assert.Equal(t, typed(records[:4]...), typed(got.records...), format)
	}
}

// A collector is a Worker that puts what it sees into a shared list.
type collector struct {
	batch []string
	all   *[]string
	flush func() error
}

func (c *collector) Record(r *marc.Record)          { c.batch = append(c.batch, typed(r)...) }
func (c *collector) Unreadable(e *marc.RecordError) { c.batch = append(c.batch, e.Error()) }

func (c *collector) Flush() error {
	*c.all, c.batch = append(*c.all, c.batch...), nil
	return c.flush()
}

func TestProcessKeepsTheOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(8))
	records := sample.NewCatalogue(2).Records(1200)
	for format, encode := range sample.Encoders {
		reader := marc.NewReader(bytes.NewReader(encode(records...)))
		first, err := reader.Read()
		require.NoError(t, err)
		all := typed(first)
		require.NoError(t, reader.Process(t.Context(), func() marc.Worker { return &collector{all: &all, flush: func() error { return nil }} }))
		assert.True(t, slices.Equal(typed(records...), all), format)
	}
}

func TestProcessStops(t *testing.T) {
	data := sample.ISO2709(sample.NewCatalogue(2).Records(20)...)
	t.Run("when cancelled while the input blocks", func(t *testing.T) {
		blocked, open := io.Pipe()
		defer func() { assert.NoError(t, open.Close()) }()
		ctx, cancel := context.WithCancel(t.Context())
		var all []string
		err := marc.NewReader(io.MultiReader(bytes.NewReader(data), blocked)).Process(ctx, func() marc.Worker {
			return &collector{all: &all, flush: func() error { go cancel(); return nil }}
		})
		assert.ErrorIs(t, err, context.Canceled)
	})
	t.Run("when a flush fails", func(t *testing.T) {
		full, flushes := errors.New("the disk is full"), 0
		err := marc.NewReader(bytes.NewReader(bytes.Repeat(data, 100))).Process(t.Context(), func() marc.Worker {
			return &collector{all: new([]string), flush: func() error { flushes++; return full }}
		})
		assert.ErrorIs(t, err, full)
		assert.Equal(t, 1, flushes)
	})
}

func TestTheCorpusHasItsRecordCounts(t *testing.T) {
	for _, source := range testkit.Table(t, "corpus", "SOURCES.tsv") {
		got := read(testkit.Read(t, filepath.Join(testkit.Reference(t, "corpus"), source["file"])))
		assert.NoError(t, got.err, source["file"])
		assert.Equal(t, source["records"], strconv.Itoa(len(got.records)), source["file"])
	}
}

func TestFurtherFieldsNeverDependOnTheRecordBefore(t *testing.T) {
	plain, marked := sample.Record("001 1", "100 ## $ax"), sample.Record("001 2", "100 ## $ax", "203 ## $ay")
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(plain, marked, marked, plain)))
	reader.Select = marc.Selection{Tags: []string{"001", "203"}, Further: []marc.Further{{If: func(r *marc.Record) bool { return r.Field("203") != nil }, Tags: []string{"100"}}}}
	for _, want := range []string{"", "x", "x", ""} {
		record, err := reader.Read()
		require.NoError(t, err)
		assert.Equal(t, want, record.Text("100", 'a'))
	}
}
