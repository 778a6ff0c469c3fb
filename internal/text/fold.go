package text

import (
	"strings"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Fold reduces a term to its letters and digits, without case or accents, so
// that "Œuvre" and "oeuvre" are equal.
func Fold(term string) string {
	var folded strings.Builder
	folded.Grow(len(term))
	for _, r := range term {
		switch {
		case r >= utf8.RuneSelf:
			folded.WriteString(FoldRune(r))
		case r >= 'A' && r <= 'Z':
			folded.WriteByte(byte(r) + 'a' - 'A')
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9':
			folded.WriteByte(byte(r))
		}
	}
	return folded.String()
}

// foldedRunes keeps the result for each character of the Basic Multilingual
// Plane that has been met, since folding with x/text is slow.
var foldedRunes [0x10000]atomic.Pointer[string]

// FoldRune returns what Fold makes of one character: "" if it is neither a
// letter nor a digit.
func FoldRune(r rune) string {
	if r < 0 || int(r) >= len(foldedRunes) {
		return foldSlowly(r)
	}
	folded := foldedRunes[r].Load()
	if folded == nil {
		folded = new(foldSlowly(r))
		foldedRunes[r].Store(folded)
	}
	return *folded
}

func foldSlowly(character rune) string {
	var folded strings.Builder
	for _, r := range norm.NFD.String(cases.Fold().String(string(character))) {
		switch {
		case r == 'œ':
			folded.WriteString("oe")
		case r == 'ı':
			// The capital of this Turkish letter is I, which other languages read as i.
			folded.WriteByte('i')
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			folded.WriteRune(unicode.ToLower(r))
		}
	}
	return folded.String()
}
