package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

// AppendCapital appends s with a first capital, as a language writes it: the
// Turkish of i is İ, and the Dutch of ij is IJ.
func AppendCapital(dst []byte, s, lang string) []byte {
	first, size := utf8.DecodeRuneInString(s)
	if !unicode.IsLower(first) {
		return append(dst, s...)
	}
	// Of the ASCII letters, only i has a capital that depends on the language.
	isPlain := first < utf8.RuneSelf && (first != 'i' || lang == "en" || lang == "fr")
	if isPlain {
		dst = append(dst, byte(unicode.ToUpper(first)))
		return append(dst, s[size:]...)
	}
	wordEnd := strings.IndexFunc(s+" ", func(r rune) bool { return !unicode.IsLetter(r) })
	dst = append(dst, cases.Title(language.Make(lang), cases.NoLower).String(s[:wordEnd])...)
	return append(dst, s[wordEnd:]...)
}

// TermName returns what follows the name of a list in a term's Go constant: the
// name that the term gives itself, or else one made from its English label.
func TermName(own, englishLabel string) string {
	if own == "" {
		return GoName(englishLabel)
	}
	first, size := utf8.DecodeRuneInString(own)
	return string(unicode.ToUpper(first)) + own[size:]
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
