package unimarc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// meanings returns what each record says, or that it is unreadable.
func meanings(t require.TestingT, input []byte, options unimarc.Options) []string {
	var all []string
	for reader := marc.NewReader(bytes.NewReader(input)); ; {
		r, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return all
		}
		if _, unreadable := errors.AsType[*marc.RecordError](err); unreadable {
			all = append(all, "unreadable")
			continue
		}
		require.NoError(t, err)
		d := unimarc.Describe(r, options)
		all = append(all, fmt.Sprint(d.ID, " ", d.Area0("en"),
			set(d.RDAContents), set(d.Media), set(d.RDAMedia), set(d.RDACarriers), set(d.RDAFRCarriers)))
	}
}

var encoders = []func(...*marc.Record) []byte{sample.ISO2709, sample.XML}

func TestAFixedCatalogueSaysWhatWasInferredOrTheRestIsListed(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		records := untidyRecords(t)
		input := rapid.SampledFrom(encoders).Draw(t, "format")(records...)
		options := inferring
		options.Describe.ConfirmedOnly = rapid.Bool().Draw(t, "confirmed only")
		notAdded := map[int]bool{}
		options.Review = func(l unimarc.Leftover) {
			notAdded[l.Record.Record-1] = notAdded[l.Record.Record-1] || l.Rule == unimarc.NotAdded
		}
		fixed, summary := fix(t, input, options)
		want := meanings(t, input, options.Describe)
		got := meanings(t, fixed, unimarc.Options{})
		for i := range records {
			require.Equal(t, notAdded[i], want[i] != got[i], "%s\n%s\n%s", sample.Lines(records[i]), want[i], got[i])
		}
		require.Zero(t, summary.NotFixed)
	})
}

// The callbacks stand for --dry-run, --log and --review, which all ask for titles.
func TestWhatIsDoneDependsOnlyOnTheRecord(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	first := sample.Record("001 first")
	testkit.Check(t, func(t *rapid.T) {
		encode := rapid.SampledFrom(encoders).Draw(t, "format")
		records := append([]*marc.Record{first}, inEncoding(t, untidyRecords(t))...)
		input := damage(t, encode(records...), len(encode(first)))
		plain := unimarc.FixOptions{Describe: unimarc.Options{Infer: rapid.Bool().Draw(t, "infer")}}
		runtime.GOMAXPROCS(1)
		want, wantSummary := fix(t, input, plain)

		runtime.GOMAXPROCS(4)
		watched := plain
		watched.Changed = func(unimarc.Fixed) {}
		watched.Review = func(unimarc.Leftover) {}
		got, summary := fix(t, input, watched)
		require.Equal(t, string(want), string(got))
		require.Equal(t, wantSummary, summary)

		watched.ChangedOnly = true
		_, summary = fix(t, input, watched)
		require.Equal(t, wantSummary, summary)
	})
}

func TestASecondRunChangesNothingInAnyStyle(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		options := unimarc.FixOptions{Style: rapid.SampledFrom(unimarc.Styles()).Draw(t, "style")}
		options.Describe.Infer = rapid.Bool().Draw(t, "infer")
		options.Describe.ConfirmedOnly = rapid.Bool().Draw(t, "confirmed only")
		once, first := fix(t, sample.XML(untidyRecords(t)...), options)
		twice, second := fix(t, once, options)
		require.Equal(t, string(once), string(twice))
		require.LessOrEqual(t, second.Errors, first.Errors)
	})
}

// Each way to write "é".
var accents = map[string]string{
	"UTF-8": "é", "decomposed": "e\u0301", "ISO 5426": "\xc2e", "MARC-8": "\xe2e", "Latin-1": "\xe9",
	"doubly encoded": "Ã©", "broken": "\xff\xc3", "with a stray byte": "é\x1b\x1f",
}

func inEncoding(t *rapid.T, records []*marc.Record) []*marc.Record {
	accent := accents[rapid.SampledFrom(slices.Sorted(maps.Keys(accents))).Draw(t, "encoding")]
	for _, r := range records {
		for _, field := range r.Fields {
			for i := range field.Subfields {
				field.Subfields[i].Value = strings.ReplaceAll(field.Subfields[i].Value, "é", accent)
			}
		}
	}
	return records
}

var strays = []string{"", "9", "x", "\r\n", "\x00", "\x1d", "\x1e", "\x1f", "<", "&", "\xe9"}

// damage overwrites, drops or inserts a few bytes, or cuts the end off.
func damage(t *rapid.T, data []byte, from int) []byte {
	for range rapid.IntRange(0, 3).Draw(t, "faults") {
		at := rapid.IntRange(from, len(data)).Draw(t, "at")
		dropped := rapid.SampledFrom([]int{0, 1, 1, 7, len(data)}).Draw(t, "dropped")
		inserted := rapid.SampledFrom(strays).Draw(t, "inserted")
		data = slices.Concat(data[:at], []byte(inserted), data[min(at+dropped, len(data)):])
	}
	return data
}

var (
	codedTag  = regexp.MustCompile(`^(18[123]|33[678])`)
	recordEnd = regexp.MustCompile("\x1e\x1d")
)

// otherFields splits a record with no help from the reader.
func otherFields(record []byte) (fields []string) {
	parts := strings.Split(string(record), "\x1e")
	for i, entry := range slices.Collect(slices.Chunk([]byte(parts[0][24:]), 12)) {
		if !codedTag.Match(entry) {
			fields = append(fields, string(entry[:3])+parts[i+1])
		}
	}
	return append(fields, parts[0][5:12], parts[0][17:24])
}

func TestFixHarmsNoOtherByteOfISO2709(t *testing.T) {
	first := sample.ISO2709(sample.Record("001 first"))
	testkit.Check(t, func(t *rapid.T) {
		input := damage(t, append(first, sample.ISO2709(inEncoding(t, untidyRecords(t))...)...), len(first))
		fixed, summary := fix(t, input, inferring)
		require.Len(t, meanings(t, fixed, unimarc.Options{}), len(meanings(t, input, unimarc.Options{})))
		before := recordEnd.Split(string(input), -1)
		after := recordEnd.Split(string(fixed), -1)
		differ := 0
		require.Len(t, after, len(before))
		for i := range before {
			if before[i] != after[i] {
				differ++
				requireSameOtherFields(t, []byte(before[i]+"\x1e"), []byte(after[i]+"\x1e"))
			}
		}
		require.Equal(t, summary.Changed, differ)
		again, _ := fix(t, fixed, inferring)
		require.Equal(t, string(fixed), string(again))
	})
}

// requireSameOtherFields allows for rubbish, or a record that has lost its end, before the record.
func requireSameOtherFields(t *rapid.T, before, after []byte) {
	start := 0
	for start < len(before) && !bytes.HasPrefix(before[start:], fmt.Appendf(nil, "%05d", len(before)-start+1)) {
		start++
	}
	require.Less(t, start, len(before), "a changed record was sound: %q", before)
	require.Equal(t, before[:start], after[:start])
	require.Equal(t, otherFields(before[start:]), otherFields(after[start:]))
}

var codedElement = regexp.MustCompile(`(?s)\s*<datafield[^<>]*(18[123]|33[678]).*?</datafield>`)

func TestFixHarmsNoOtherByteOfXML(t *testing.T) {
	first := sample.XMLStart + string(sample.XMLRecords(sample.Record("001 first")))
	testkit.Check(t, func(t *rapid.T) {
		input := damage(t, []byte(first+string(sample.XMLRecords(untidyRecords(t)...))+sample.XMLEnd), len(first))
		if rapid.Bool().Draw(t, "Latin-1") {
			input = []byte(strings.NewReplacer("UTF-8", "ISO-8859-1", "é", "\xe9", "è", "\xe8").Replace(string(input)))
		}
		fixed, _ := fix(t, input, inferring)
		require.Len(t, meanings(t, fixed, unimarc.Options{}), len(meanings(t, input, unimarc.Options{})))
		require.Equal(t, string(codedElement.ReplaceAll(input, nil)), string(codedElement.ReplaceAll(fixed, nil)))
		again, _ := fix(t, fixed, inferring)
		require.Equal(t, string(fixed), string(again))
	})
}

func TestUTF16StaysUTF16(t *testing.T) {
	narrow := sample.XML(sample.NewCatalogue(1).Records(200)...)
	want, summary := fix(t, narrow, inferring)
	require.Positive(t, summary.Changed)
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		widen := func(data []byte) []byte {
			wide, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().Bytes(data)
			require.NoError(t, err)
			return wide
		}
		got, _ := fix(t, widen(narrow), inferring)
		require.True(t, bytes.Equal(widen(want), got))
	}
}
