package scan_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc/internal/scan"
)

func TestPairAgreesWithIndex(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		data := rapid.SliceOfN(rapid.SampledFrom([]byte("aaafg`\x00\xe1xxxxxx")), 0, 100).Draw(t, "data")
		require.Equal(t, bytes.Index(data, []byte("af")), scan.Pair(data, 'a', 'f'))
	})
}

func isControl(c byte) bool { return c < ' ' && c != '\t' && c != '\n' && c != '\r' }

func TestEveryByteIsClassifiedInEveryPlace(t *testing.T) {
	const size = 75 // two blocks of HasControl, and a tail
	for _, around := range []byte("a\n\r\t") {
		for at := range size {
			for c := range 256 {
				data := slices.Repeat([]byte{around}, size)
				data[at] = byte(c)
				if scan.HasControl(data) != isControl(byte(c)) {
					t.Fatalf("HasControl is wrong for byte %#x at %d among %q", c, at, around)
				}
				if scan.IsASCII(data[:at+1]) != (c < 128) {
					t.Fatalf("IsASCII is wrong for byte %#x at %d among %q", c, at, around)
				}
			}
		}
	}
}

func TestEveryByteIsFoundInEveryPlace(t *testing.T) {
	const size = 48
	for c := range 256 {
		for at := range size - 8 {
			spaces := bytes.Repeat([]byte{' '}, size)
			spaces[at] = byte(c)
			letters := bytes.Repeat([]byte("é!#"), size/len("é!#"))
			letters[at] = byte(c)

			check := func(search string, got int, stops bool) {
				want := size
				if stops {
					want = at
				}
				if got != want {
					t.Fatalf("%s, byte %#x at %d: got %d, want %d", search, c, at, got, want)
				}
			}
			check("NextHigh", scan.NextHigh(spaces, 0), c >= 0x80)
			check("SkipSpaces", scan.SkipSpaces(spaces, 0), c != ' ')
			check("SkipText", scan.SkipText(letters, 0), c < ' ' || c == '"' || c == '\\' || c == '{')
			if scan.HasControl(letters) != isControl(byte(c)) {
				t.Fatalf("HasControl is wrong for byte %#x at %d", c, at)
			}
		}
	}
}

func TestNextAgreesWithIndexByte(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		data := rapid.SliceOfN(rapid.SampledFrom([]byte("\x1f\x1e\x20\x9f\x00xxxxxxxx")), 0, 40).Draw(t, "data")
		from := rapid.IntRange(0, len(data)).Draw(t, "from")
		want := from + bytes.IndexByte(slices.Concat(data[from:], []byte{0x1f}), 0x1f)
		require.Equal(t, want, scan.Next(data, from, 0x1f))
	})
}
