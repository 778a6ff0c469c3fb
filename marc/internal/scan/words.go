// Package scan holds the byte-level searches and tests that the formats share.
//
// The searches are the inner loops of reading, so they load eight bytes as one
// 64-bit word and test them all at once. They rest on three facts:
//
//   - word ^ (ones * c) has a zero byte wherever word has the byte c.
//   - (word - ones*n) &^ word sets the top bit of the first byte that is below n.
//     The borrow may set it in later bytes too, but never in earlier ones.
//   - Words are little-endian, so the lowest bit that is set is in the first byte found.
//
// The tests of single bytes, such as [IsDigit], know only ASCII.
package scan

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"
)

const (
	ones    = 0x0101010101010101 // times a byte, it is a word of eight such bytes
	topBits = 0x8080808080808080
)

// Pair returns the index of the first a that is followed by b, or -1.
// bytes.Index is several times slower when a alone is frequent.
func Pair(data []byte, a, b byte) int {
	as := ones * uint64(a)
	bs := ones * uint64(b)
	rest := data
	// Each turn tries 16 places. The last of them needs a 17th byte for its b.
	for len(rest) > 16 {
		first := pairs(binary.LittleEndian.Uint64(rest)^as, binary.LittleEndian.Uint64(rest[1:])^bs)
		second := pairs(binary.LittleEndian.Uint64(rest[8:])^as, binary.LittleEndian.Uint64(rest[9:])^bs)
		if (first|second)&topBits != 0 {
			at := len(data) - len(rest)
			if first&topBits != 0 {
				return at + bits.TrailingZeros64(first&topBits)/8
			}
			return at + 8 + bits.TrailingZeros64(second&topBits)/8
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

// pairs sets the top bit of the first byte that is zero in both words.
func pairs(x, y uint64) uint64 {
	either := x | y
	return (either - ones) &^ either
}

// HasControl reports whether data has a byte below space other than a tab or a
// line end. Such bytes are rare, so it does not try to stop at the first.
func HasControl(data []byte) bool {
	// Most text has no byte below space but the line feed, and that takes half as long to show.
	for ; len(data) >= 32; data = data[32:] {
		block := (*[32]byte)(data)
		if (plain(block[:8])&plain(block[8:16])&plain(block[16:24])&plain(block[24:]))&topBits != topBits {
			break
		}
	}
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
	return found&topBits != 0
}

// plain sets the top bit of each of eight bytes that is a line feed, or is not below space.
func plain(eight []byte) uint64 {
	// This makes a line feed zero, and keeps the other bytes on their side of space.
	word := binary.LittleEndian.Uint64(eight) ^ (ones * '\n')
	// Without their top bits, the bytes neither carry nor borrow.
	low := word &^ topBits
	return word | (low + ones*(0x80-' ')) | (topBits - low)
}

// controls sets the top bit of each of eight bytes that HasControl looks for.
func controls(eight []byte) uint64 {
	// Once its top bit is raised, a byte keeps that bit after n is subtracted
	// if it was at least n, and it never borrows from its neighbour.
	word := binary.LittleEndian.Uint64(eight)
	raised := word | topBits
	printable := (raised - ones*' ') | word
	tabOrNewline := (raised - ones*'\t') &^ (raised - ones*('\n'+1))
	carriageReturn := ^((raised ^ (ones * '\r')) - ones)
	return ^(printable | tabOrNewline | carriageReturn)
}

// SkipSpaces returns the index of the next byte that is not a space. It may
// stop early within the last seven bytes, so the caller must look at the byte.
// It is worth having because indentation is half of a pretty-printed document.
func SkipSpaces(data []byte, at int) int {
	for ; at+8 <= len(data); at += 8 {
		if others := binary.LittleEndian.Uint64(data[at:]) ^ (ones * ' '); others != 0 {
			return at + bits.TrailingZeros64(others)/8
		}
	}
	return at
}

// SkipText returns the index of the next byte that may end the plain text of a
// JSON string: a quote, a backslash, an opening brace or a control character.
// Like SkipSpaces, it may stop early within the last seven bytes.
func SkipText(data []byte, at int) int {
	for ; at+8 <= len(data); at += 8 {
		word := binary.LittleEndian.Uint64(data[at:])
		// Flipping one bit swaps the quote with the space. That puts the quote
		// just above the control characters, so that one test finds them all.
		quoteOrControl := (word ^ (ones * 2)) - ones*'!'
		backslash := (word ^ (ones * '\\')) - ones
		brace := (word ^ (ones * '{')) - ones
		if found := (quoteOrControl | backslash | brace) &^ word & topBits; found != 0 {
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
		return all&topBits == 0
	}
	// The last word may overlap the one before, which saves a loop over the tail.
	all = binary.LittleEndian.Uint64(text[len(text)-8:])
	for ; len(text) > 8; text = text[8:] {
		all |= binary.LittleEndian.Uint64(text)
	}
	return all&topBits == 0
}

// NextHigh returns the index of the next byte that is not ASCII. If there is
// none, the result is len(text) or more.
func NextHigh(text []byte, from int) int {
	for ; from+8 <= len(text); from += 8 {
		if high := binary.LittleEndian.Uint64(text[from:]) & topBits; high != 0 {
			return from + bits.TrailingZeros64(high)/8
		}
	}
	for from < len(text) && text[from] < utf8.RuneSelf {
		from++
	}
	return from
}

// Next returns the index of the next c, or len(text). On a text as short as a
// subfield, it is faster than bytes.IndexByte.
func Next(text []byte, from int, c byte) int {
	for ; from+8 <= len(text); from += 8 {
		others := binary.LittleEndian.Uint64(text[from:from+8]) ^ (ones * uint64(c))
		if found := (others - ones) &^ others & topBits; found != 0 {
			return from + bits.TrailingZeros64(found)/8
		}
	}
	// The unsigned comparison spares the compiler a bounds check.
	for uint(from) < uint(len(text)) && text[from] != c {
		from++
	}
	return from
}
