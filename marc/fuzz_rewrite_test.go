package marc_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// FuzzRewrite checks that a rewrite changes what it is asked to, and nothing else.
func FuzzRewrite(f *testing.F) {
	f.Add(sample.ISO2709(books()[:2]...), "n", uint8(7))
	f.Add(sample.ISO2709(titled(declaring("0103"), "vid\xc2eo", "182 #1 $an")), "médiation", uint8(3))
	f.Add(sample.XML(books()[:2]...), "<é>", uint8(50))
	f.Add([]byte(sru(element("one"), diagnostic("1/130", "x"))), "'", uint8(9))
	f.Fuzz(checkRewrite)
}

func TestDamagedRecordsAreRewrittenExactlyOrNotAtAll(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for _, format := range []marc.Format{marc.ISO2709, marc.XML} {
		for range 300 {
			checkRewrite(t, damaged(random, format), "médiation", 255)
		}
	}
}

func checkRewrite(t *testing.T, data []byte, value string, size uint8) {
	// A reader drops the white space of a formatter, and composes accents.
	value = norm.NFC.String(strings.TrimSpace(value))
	added := marc.Field{Tag: "183", Ind1: ' ', Ind2: '1', Subfields: []marc.Subfield{{Code: 'a', Value: value}}}
	edit := func(r *marc.Record) []marc.Edit {
		edits := []marc.Edit{{New: &added}}
		if old := r.Field("182"); old != nil {
			edits = append(edits, marc.Edit{Old: old, Occurrence: 1})
		}
		return edits
	}
	got := rewrite(marc.NewReader(bytes.NewReader(data)), false, edit)
	piped := rewrite(marc.NewReader(chunks{bytes.NewReader(data), int(size) + 1}), false, edit)
	require.Equal(t, got.err == nil, piped.err == nil)
	if got.err != nil {
		return
	}
	require.Equal(t, got.output, piped.output)
	unedited := rewrite(marc.NewReader(bytes.NewReader(data)), false, func(*marc.Record) []marc.Edit { return nil })
	require.Equal(t, string(data), unedited.output)

	before := read(data)
	after := read(got.output)
	require.Len(t, after.records, len(before.records), "%q", data)
	require.Len(t, after.unreadable, len(before.unreadable))
	edited := 0
	for i, record := range before.records {
		if typed(record)[0] != typed(after.records[i])[0] {
			requireEdited(t, record, after.records[i], added)
			edited++
		}
	}
	require.Equal(t, len(before.records)+len(before.unreadable), edited+len(got.refusals), "%q", data)
}

// requireEdited checks that a record has lost its first 182, and gained a field.
func requireEdited(t *testing.T, before, after *marc.Record, added marc.Field) {
	var want, got []string
	removed := before.Field("182")
	for i := range before.Fields {
		if field := &before.Fields[i]; field != removed {
			want = append(want, field.String())
		}
	}
	for _, field := range after.Fields {
		got = append(got, field.String())
	}
	want = append(want, added.String())
	require.Equal(t, slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(got)))
}
