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

func TestEveryByteInEveryPlace(t *testing.T) {
	for _, around := range []byte("a\n\r\t") {
		for at := range 75 {
			for c := range 256 {
				data := slices.Repeat([]byte{around}, 75)
				data[at] = byte(c)
				if control := c < ' ' && c != '\t' && c != '\n' && c != '\r'; scan.HasControl(data) != control || scan.IsASCII(data[:at+1]) != (c < 128) {
					t.Fatalf("wrong for byte %#x at %d among %q", c, at, around)
				}
			}
		}
	}
}

func TestEachByteAtEachPlace(t *testing.T) {
	for c := range 256 {
		for at := range 40 {
			spaces, letters := bytes.Repeat([]byte{' '}, 48), bytes.Repeat([]byte("é!#"), 12)
			spaces[at], letters[at] = byte(c), byte(c)
			where := func(found bool) int {
				if found {
					return at
				}
				return len(spaces)
			}
			got := []any{scan.NextHigh(spaces, 0), scan.SkipSpaces(spaces, 0), scan.SkipText(letters, 0), scan.HasControl(letters)}
			want := []any{where(c >= 0x80), where(c != ' '), where(c < ' ' || c == '"' || c == '\\' || c == '{'), c < ' ' && !scan.IsSpace(byte(c))}
			if !slices.Equal(want, got) {
				t.Fatalf("byte %#x at %d: got %v, want %v", c, at, got, want)
			}
		}
	}
}
