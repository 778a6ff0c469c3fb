// Package text makes the text of records fit for each place that it goes.
package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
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
	// The two characters that XML forbids start with this byte.
	if !hasControl(s) && strings.IndexByte(s, 0xef) < 0 && utf8.ValidString(s) {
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

func hasControl(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' {
			return true
		}
	}
	return false
}

func isPrintableASCII(s string) bool {
	for i := range len(s) {
		if s[i]-' ' > '~'-' ' {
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

// Fold reduces a term to its letters and digits, without case or accents.
func Fold(term string) string {
	if !isPrintableASCII(term) {
		term = norm.NFD.String(cases.Fold().String(term))
	}
	var folded strings.Builder
	folded.Grow(len(term))
	for _, r := range term {
		switch {
		case r == 'œ':
			folded.WriteString("oe")
		// Turkish capitals cannot be told from those of other languages.
		case r == 'ı':
			folded.WriteByte('i')
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			folded.WriteRune(unicode.ToLower(r))
		}
	}
	return folded.String()
}

// AppendCapital appends s with a first capital, as a language writes it: the
// Turkish of i is İ, and the Dutch of ij is IJ.
func AppendCapital(dst []byte, s, lang string) []byte {
	first, size := utf8.DecodeRuneInString(s)
	switch {
	case !unicode.IsLower(first):
		return append(dst, s...)
	case first < utf8.RuneSelf && (first != 'i' || lang == "en" || lang == "fr"):
		return append(append(dst, byte(unicode.ToUpper(first))), s[size:]...)
	}
	end := strings.IndexFunc(s+" ", func(r rune) bool { return !unicode.IsLetter(r) })
	return append(append(dst, cases.Title(language.Make(lang), cases.NoLower).String(s[:end])...), s[end:]...)
}

// GoName joins the words of a label, each with a capital and without accents.
func GoName(label string) string {
	var name strings.Builder
	wordStart := true
	for _, r := range norm.NFD.String(label) {
		switch {
		case unicode.IsMark(r), r == '\'', r == '’':
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			wordStart = true
		case wordStart:
			name.WriteRune(unicode.ToUpper(r))
			wordStart = false
		default:
			name.WriteRune(r)
		}
	}
	return norm.NFC.String(name.String())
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

// AppendCSVRow appends a line of cells.
func AppendCSVRow(dst []byte, cells ...string) []byte {
	for i, cell := range cells {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = AppendCSV(dst, cell)
	}
	return append(dst, '\n')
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
