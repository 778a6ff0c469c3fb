// Package text makes the text of records fit for each place that it goes.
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
	if isPrintableASCII(value) {
		if value != "" && value[0] != ' ' && value[len(value)-1] != ' ' {
			return value
		}
		return strings.TrimSpace(value)
	}
	var kept strings.Builder
	for len(value) > 0 {
		r, size := utf8.DecodeRuneInString(value)
		if !IsNonSortingMark(r) {
			kept.WriteString(value[:size])
		}
		value = value[size:]
	}
	return norm.NFC.String(strings.TrimSpace(kept.String()))
}

// Literal returns s as every RDF serialisation can hold it: on one line, with
// U+FFFD for invalid UTF-8 and for what XML 1.0 forbids.
func Literal(s string) string {
	if isPrintableASCII(s) {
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

// Line is like Literal, and also disarms what would steer a terminal.
func Line(s string) string {
	if isPrintableASCII(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case IsNonSortingMark(r):
			return -1
		case r == 0x85 || r == '\u2028' || r == '\u2029':
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, Literal(s))
}

func isPrintableASCII(s string) bool {
	for i := range len(s) {
		if s[i]-' ' > '~'-' ' {
			return false
		}
	}
	return true
}

// Fold reduces a term to its letters and digits, without case or accents.
func Fold(term string) string {
	var folded strings.Builder
	for _, r := range norm.NFD.String(strings.ToLower(term)) {
		switch {
		case r == 'œ':
			folded.WriteString("oe")
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			folded.WriteRune(r)
		}
	}
	return folded.String()
}

// Capital returns s with its first letter in capitals.
func Capital(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if !unicode.IsLower(first) {
		return s
	}
	return string(unicode.ToTitle(first)) + s[size:]
}

// A French spreadsheet splits at semicolons, even in quotes that do not open
// one of its own cells.
var afterSemicolon = strings.NewReplacer(";=", ";'=", ";+", ";'+", ";-", ";'-", ";@", ";'@", `;"`, `;'"`)

// AppendCSV appends one cell. An apostrophe goes before text that a spreadsheet
// would run as a formula.
func AppendCSV(dst []byte, cell string) []byte {
	cell = Line(cell)
	if cell == "" {
		return dst
	}
	quoted := strings.ContainsAny(cell, `",;`)
	if quoted {
		cell = afterSemicolon.Replace(cell)
		dst = append(dst, '"')
	}
	if first, _ := utf8.DecodeRuneInString(strings.TrimSpace(cell)); strings.ContainsRune("=+-@＝＋－＠", first) {
		dst = append(dst, '\'')
	}
	if !quoted {
		return append(dst, cell...)
	}
	return append(append(dst, strings.ReplaceAll(cell, `"`, `""`)...), '"')
}

// AppendJSON appends s as a JSON string that is also safe to show on a terminal.
func AppendJSON(dst []byte, s string) []byte {
	const hex = "0123456789abcdef"
	dst = append(dst, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case r >= ' ' && r <= '~':
			dst = append(dst, byte(r))
		case unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || unicode.Is(unicode.Bidi_Control, r):
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}

// IsNonSortingMark reports whether r opens or closes words that sorting skips.
func IsNonSortingMark(r rune) bool { return r == 0x88 || r == 0x89 || r == 0x98 || r == 0x9c }
