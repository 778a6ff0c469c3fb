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
	case bytes.HasPrefix(head, []byte("\xff\xfe")), zerosOf(head) == "x0x0x0x0":
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), zerosOf(head) == "0x0x0x0x":
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// zerosOf shows which of the first bytes are zero. ASCII text that is saved as
// UTF-16 gives "x0x0x0x0" or "0x0x0x0x".
func zerosOf(head []byte) string {
	pattern := bytes.Repeat([]byte("x"), min(len(head), headSize))
	for i := range pattern {
		if head[i] == 0 {
			pattern[i] = '0'
		}
	}
	return string(pattern)
}
