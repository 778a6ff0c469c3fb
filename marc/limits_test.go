package marc_test

import (
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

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
		input := io.MultiReader(
			strings.NewReader(whole[:at]),
			io.LimitReader(filler("a"), 300<<20),
			strings.NewReader(whole[at:]),
		)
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

func TestARecordMayHave500000Parts(t *testing.T) {
	tooMany := "182 #1 " + strings.Repeat("$an", 500_001)
	got := read(iso(book("one"), sample.Record(tooMany)))
	assert.ErrorContains(t, got.unreadable[0], "500,000")

	got = read(tooMany + "\n\n182 #1 $ab\n")
	assert.Equal(t, []string{"182 #1 $ab"}, typed(got.records...))
	assert.ErrorContains(t, got.unreadable[0], "500,000")
}

func TestNestingMayHave1000Levels(t *testing.T) {
	for format, input := range map[marc.Format]string{
		marc.XML:  "<c>" + strings.Repeat("<a>", 5000) + strings.Repeat("</a>", 5000) + element("one") + "</c>",
		marc.JSON: strings.Repeat("[", 5000) + string(sample.JSON(book("one"))),
	} {
		got := read(input)
		assert.Equal(t, typed(book("one")), typed(got.records...), format)
		require.Len(t, got.unreadable, 1, format)
		assert.ErrorContains(t, got.unreadable[0], "1,000 levels", format)
	}
}

func TestCompressedZerosAreNotMARC(t *testing.T) {
	assert.ErrorIs(t, read(gzipped(t, make([]byte, 8<<20))).err, marc.ErrNotMARC)
}

func TestCompressionMayHave3Layers(t *testing.T) {
	data := sample.Lines(books()...)
	for range 4 {
		data = gzipped(t, data)
	}
	assert.ErrorContains(t, read(data).err, "more than 3 times")
}
