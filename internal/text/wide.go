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

// DetectWide returns the encoding of a text that starts with head, or nil if its
// characters are not wide. Decoding keeps the byte-order mark.
func DetectWide(head []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xff\xfe")), alternates(head, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), alternates(head, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// alternates reports whether exactly the bytes of the given parity are zero,
// as they are in ASCII text saved as UTF-16.
func alternates(head []byte, parity int) bool {
	if len(head) < headSize {
		return false
	}
	for i, c := range head[:headSize] {
		if (c == 0) != (i%2 == parity) {
			return false
		}
	}
	return true
}
