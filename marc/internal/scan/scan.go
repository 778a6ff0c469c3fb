// Package scan searches bytes eight at a time, where package bytes would go
// one by one.
package scan

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"
)

const (
	ones  = 0x0101010101010101
	highs = 0x8080808080808080
)

// Pair returns the index of the first a that is followed by b, or -1.
// bytes.Index is several times slower when a alone is frequent.
func Pair(data []byte, a, b byte) int {
	as, bs := ones*uint64(a), ones*uint64(b)
	rest := data
	for len(rest) > 16 {
		low := (binary.LittleEndian.Uint64(rest) ^ as) | (binary.LittleEndian.Uint64(rest[1:]) ^ bs)
		high := (binary.LittleEndian.Uint64(rest[8:]) ^ as) | (binary.LittleEndian.Uint64(rest[9:]) ^ bs)
		low, high = (low-ones)&^low, (high-ones)&^high
		if (low|high)&highs != 0 {
			if low&highs != 0 {
				return len(data) - len(rest) + bits.TrailingZeros64(low&highs)/8
			}
			return len(data) - len(rest) + 8 + bits.TrailingZeros64(high&highs)/8
		}
		rest = rest[16:]
	}
	for i := len(data) - len(rest); i+1 < len(data); i++ {
		if data[i] == a && data[i+1] == b {
			return i
		}
	}
	return -1
}

// HasControl reports whether data has a byte below space other than a tab or a
// line end.
func HasControl(data []byte) bool {
	var found uint64
	for ; len(data) >= 32; data = data[32:] {
		block := (*[32]byte)(data)
		found |= controls(block[:8]) | controls(block[8:16]) | controls(block[16:24]) | controls(block[24:])
	}
	for _, c := range data {
		if c < ' ' && c != '\t' && c != '\n' && c != '\r' {
			return true
		}
	}
	return found&highs != 0
}

// controls sets the top bit of each of eight bytes that HasControl looks for.
func controls(eight []byte) uint64 {
	// With its top bit set, a byte less n keeps that bit if it was at least n.
	word := binary.LittleEndian.Uint64(eight)
	raised := word | highs
	return ^((raised - ones*' ') | (raised-ones*'\t')&^(raised-ones*('\n'+1)) | ^((raised ^ (ones * '\r')) - ones) | word)
}

// SkipSpaces returns the index of the next byte that is no space, or of one of
// the last seven. Indentation is half of a printed document.
func SkipSpaces(data []byte, at int) int {
	for ; at+8 <= len(data); at += 8 {
		if others := binary.LittleEndian.Uint64(data[at:]) ^ (ones * ' '); others != 0 {
			return at + bits.TrailingZeros64(others)/8
		}
	}
	return at
}

// SkipText returns the index of the next byte that may end a JSON string's plain
// text (a quote, a backslash, a brace or a control), or of one of the last seven.
func SkipText(data []byte, at int) int {
	for ; at+8 <= len(data); at += 8 {
		word := binary.LittleEndian.Uint64(data[at:])
		// Flipping one bit puts the quote just above the controls.
		low, backslash, brace := word^(ones*2), word^(ones*'\\'), word^(ones*'{')
		if found := ((low - ones*'!') | (backslash - ones) | (brace - ones)) &^ word & highs; found != 0 {
			return at + bits.TrailingZeros64(found)/8
		}
	}
	return at
}

// IsASCII reports whether text has no byte above 127.
func IsASCII(text []byte) bool {
	var all uint64
	if len(text) < 8 {
		for _, c := range text {
			all |= uint64(c)
		}
		return all&highs == 0
	}
	all = binary.LittleEndian.Uint64(text[len(text)-8:])
	for ; len(text) > 8; text = text[8:] {
		all |= binary.LittleEndian.Uint64(text)
	}
	return all&highs == 0
}

// NextHigh returns the index of the next byte that is not ASCII, or one at or past the end.
func NextHigh(text []byte, from int) int {
	for ; from+8 <= len(text); from += 8 {
		if high := binary.LittleEndian.Uint64(text[from:]) & highs; high != 0 {
			return from + bits.TrailingZeros64(high)/8
		}
	}
	for from < len(text) && text[from] < utf8.RuneSelf {
		from++
	}
	return from
}
