// Package text makes the text of records safe and fit for each place that it goes:
// a terminal ([Line], [Table]), an RDF literal ([Literal]), a spreadsheet
// ([AppendCSV]), JSON ([AppendJSON]) or Go source ([GoName]). [Fold] is the one
// way in which typed words are compared.
package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Trim returns a value in NFC, without non-sorting marks and outer white space.
// Invalid UTF-8 is kept.
func Trim(value string) string {
	if IsPrintableASCII(value) {
		return strings.TrimSpace(value)
	}
	const firstByteOfMarks = 0xc2
	if strings.IndexByte(value, firstByteOfMarks) >= 0 {
		value = nonSortingMarks.Replace(value)
	}
	return norm.NFC.String(strings.TrimSpace(value))
}

// nonSortingMarks removes those of IsNonSortingMark. Unlike strings.Map, it keeps invalid UTF-8.
var nonSortingMarks = strings.NewReplacer("\u0088", "", "\u0089", "", "\u0098", "", "\u009c", "")

// Literal returns s as every RDF serialisation can hold it: on one line, with
// U+FFFD for invalid UTF-8 and for what XML 1.0 forbids.
func Literal(s string) string {
	if isPlain(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n' || r == '\r':
			return ' '
		case r < ' ' || r == 0xfffe || r == 0xffff:
			return utf8.RuneError
		}
		return r
	}, strings.ReplaceAll(s, "\r\n", " "))
}

// isPlain is a quick test, which most text that Literal would leave as it is passes.
func isPlain(s string) bool {
	const firstByteOfFFFE = 0xef
	for i := range len(s) {
		if s[i] < ' ' || s[i] == firstByteOfFFFE {
			return false
		}
	}
	return utf8.ValidString(s)
}

// Line is like Literal, and also replaces the characters that control a terminal
// or reverse the direction of its text.
func Line(s string) string {
	if IsPrintableASCII(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case IsNonSortingMark(r):
			return -1
		case r == '\u0085' || r == '\u2028' || r == '\u2029': // Unicode's other line ends
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, Literal(s))
}

// IsPrintableASCII reports whether s has only the characters from space to tilde.
func IsPrintableASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// Clip returns a copy of s of at most size bytes, which ends in … if it is cut.
// A copy does not keep a block of the reader's strings alive.
func Clip(s string, size int) string {
	if len(s) <= size {
		return strings.Clone(s)
	}
	return strings.ToValidUTF8(s[:size-len("…")], "") + "…"
}

// IsNonSortingMark reports whether r opens or closes words that sorting skips.
func IsNonSortingMark(r rune) bool { return r == 0x88 || r == 0x89 || r == 0x98 || r == 0x9c }
