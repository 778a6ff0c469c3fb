package scan

import (
	"bytes"

	"github.com/area0-project/area0/internal/text"
)

// BOM is the byte-order mark in UTF-8.
const BOM = text.BOM

// SkipBlank returns data without its leading white space and byte-order marks.
// Files that were joined with cat have such marks in the middle too.
func SkipBlank(data []byte) []byte {
	for len(data) > 0 {
		switch {
		case IsSpace(data[0]):
			data = data[1:]
		case bytes.HasPrefix(data, []byte(BOM)):
			data = data[len(BOM):]
		default:
			return data
		}
	}
	return data
}

// Number returns the value of a run of digits, or -1 if it is anything else.
func Number(digits []byte) int {
	n := 0
	for _, c := range digits {
		if !IsDigit(c) {
			return -1
		}
		n = n*10 + int(c-'0')
	}
	return n
}

// AllDigits reports whether data holds nothing but digits.
func AllDigits(data []byte) bool {
	for _, c := range data {
		if !IsDigit(c) {
			return false
		}
	}
	return true
}

// IsBlank reports whether data holds only white space and byte-order marks.
func IsBlank(data []byte) bool { return len(SkipBlank(data)) == 0 }

// IsSpace reports whether c is a space, a tab or a line end.
func IsSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return c-'0' < 10 }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool {
	const lowerCaseBit = 0x20
	return (c|lowerCaseBit)-'a' < 26
}

// IsAlphanumeric reports whether c is an ASCII letter or digit.
func IsAlphanumeric(c byte) bool { return IsDigit(c) || IsLetter(c) }
