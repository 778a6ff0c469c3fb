package text

import (
	"bytes"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// BOM is the byte-order mark in UTF-8.
const BOM = "\uFEFF"

// headSize is how many bytes DetectWide needs when there is no byte-order mark.
const headSize = 8

// DetectWide returns the encoding of a text that starts with head, if it is
// UTF-16 or UTF-32, and else nil. Decoding keeps the byte-order mark.
func DetectWide(head []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xff\xfe")), hasZerosAt(head, odd):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), hasZerosAt(head, even):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// A parity is that of the offset of a byte.
type parity int

const (
	even parity = iota
	odd
)

// hasZerosAt reports whether the bytes at those offsets are zero and the others
// are not, as in ASCII text saved as UTF-16.
func hasZerosAt(head []byte, offsets parity) bool {
	if len(head) < headSize {
		return false
	}
	for i, c := range head[:headSize] {
		wantZero := parity(i%2) == offsets
		if (c == 0) != wantZero {
			return false
		}
	}
	return true
}
