package marc_test

import (
	"bytes"
	"errors"
	"io"
	"path/filepath"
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
			converted := testkit.Pipe(t, sample.ISO2709(records...), "yaz-marcdump", "-o", format, "/dev/stdin")
			read(converted).requireClean(t, records...)
		})
	}
}

func TestWhatYazSaysBetweenRecordsIsSkipped(t *testing.T) {
	for _, encode := range []func(...*marc.Record) []byte{sample.ISO2709, sample.JSON} {
		remark := []byte("<!-- Skipping bad byte 10 (0x0A) at offset 1434 (0x59a) -->\n")
		input := slices.Concat(remark, encode(book("one")), remark, encode(book("two")), remark)
		read(input).requireClean(t, book("one"), book("two"))
	}
}

func TestJSONShapes(t *testing.T) {
	const record = `{"fields": [{"001": 7}, {"182": {"subfields": [{"a": "\u006e"}], "ind2": "1", "ind1": ""}}], ` +
		`"leader": "` + sample.Label + `"}`
	want := sample.Record("001 7", "182 #1 $an")
	for _, text := range []string{
		"[" + record + ",\n" + record + "]",
		record + record,
		record + "\n" + record,
		"[" + record + "][" + record + "]",
	} {
		read(text).requireClean(t, want, want)
	}
	read(" [ ]\n").requireClean(t)

	got := read(strings.Replace(record, `"001": 7`, "\"001\":\n\"a\\\"\x01\tb\"", 1))
	require.Len(t, got.records, 1)
	assert.Equal(t, "a\"\x01\tb", got.records[0].Fields[0].Value)
	assert.Contains(t, got.repairs()[0], "control character")
}

func TestOtherFilesAreRefusedByName(t *testing.T) {
	const dublinCore = "<OAI-PMH><ListRecords><record><header/>" +
		"<metadata><oai_dc:dc/></metadata></record></ListRecords></OAI-PMH>"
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
		dublinCore:                             "<dc>",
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
		reader.Select = marc.Selection{
			Tags:     []string{"001", "182"},
			Presence: []string{"200"},
			Whole:    func(r *marc.Record) bool { return r.Field("001").Value == "two" },
		}
		want := []string{"001 one ¶ 182 #1 $6z01$an ¶ 200 ## ", typed(book("two"))[0]}
		assert.Equal(t, want, typed(drain(reader).records...), format)
	}
}

func TestAFailureToReadIsFinal(t *testing.T) {
	broken := errors.New("the disk is gone")
	records := sample.NewCatalogue(1).Records(5)
	for format, encode := range sample.Encoders {
		data := encode(records...)
		input := io.MultiReader(bytes.NewReader(data[:len(data)-100]), iotest.ErrReader(broken))
		got := drain(marc.NewReader(input))
		assert.ErrorIs(t, got.err, broken, format)
		assert.Equal(t, typed(records[:4]...), typed(got.records...), format)
	}
}

func TestTheCorpusHasItsRecordCounts(t *testing.T) {
	for _, source := range testkit.Table(t, "corpus", "SOURCES.tsv") {
		got := read(testkit.Read(t, filepath.Join(testkit.Reference(t, "corpus"), source["file"])))
		assert.NoError(t, got.err, source["file"])
		assert.Equal(t, source["records"], strconv.Itoa(len(got.records)), source["file"])
	}
}

func TestFurtherFieldsNeverDependOnTheRecordBefore(t *testing.T) {
	plain := sample.Record("001 1", "100 ## $ax")
	marked := sample.Record("001 2", "100 ## $ax", "203 ## $ay")
	has203 := func(r *marc.Record) bool { return r.Field("203") != nil }
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(plain, marked, marked, plain)))
	reader.Select = marc.Selection{
		Tags:    []string{"001", "203"},
		Further: []marc.Further{{If: has203, Tags: []string{"100"}}},
	}
	for _, want := range []string{"", "x", "x", ""} {
		record, err := reader.Read()
		require.NoError(t, err)
		assert.Equal(t, want, record.Text("100", 'a'))
	}
}

// A stalledReader returns neither bytes nor an error.
type stalledReader struct{}

func (stalledReader) Read([]byte) (int, error) { return 0, nil }

func TestAnInputThatStallsHasNotEnded(t *testing.T) {
	input := io.MultiReader(strings.NewReader(iso(books()...)), stalledReader{})
	assert.ErrorIs(t, drain(marc.NewReader(input)).err, io.ErrNoProgress)
}

func TestAppendingToOneFieldOfAReusedRecordSparesTheNext(t *testing.T) {
	reader := marc.NewReader(strings.NewReader(iso(book("one"))))
	reader.ReuseRecord = true
	record, err := reader.Read()
	require.NoError(t, err)
	field := record.Field("181")
	field.Subfields = append(field.Subfields, marc.Subfield{Code: 'c', Value: "txt"})
	assert.Equal(t, "182 #1 $6z01$an", record.Field("182").String())
}
