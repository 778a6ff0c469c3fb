package text

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// lostCharacter is what a conversion to MARC-8 leaves for a character that MARC-8 lacks.
var lostCharacter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`&#x[0-9A-Fa-f]{4,5};`) })

// IsGarbled reports whether a value has bytes that were not decoded, such as MARC-8's escapes to
// other scripts, or has been damaged by an earlier conversion, as "Ã©tÃ©" has.
func IsGarbled(value string) bool {
	if strings.Contains(value, "&#x") && lostCharacter().MatchString(value) {
		return true
	}
	if IsPrintableASCII(value) {
		return false
	}
	if strings.ContainsFunc(value, isNoText) || isEncodedTwice(value) {
		return true
	}
	// Non-sorting marks may have been added after the damage.
	return strings.ContainsFunc(value, IsNonSortingMark) && isEncodedTwice(Trim(value))
}

// isNoText is also true of invalid UTF-8, which reads as utf8.RuneError.
func isNoText(r rune) bool {
	if r == '\t' || r == '\n' || r == '\r' || IsNonSortingMark(r) {
		return false
	}
	return r == utf8.RuneError || r == 0xfffe || r == 0xffff || unicode.IsControl(r)
}

// isEncodedTwice reports whether a value is UTF-8 that was read as Latin-1 or Windows-1252.
func isEncodedTwice(value string) bool {
	// French puts a no-break space before some punctuation, and after É that passes for UTF-8.
	value = strings.ReplaceAll(value, "É\u00a0", "")
	original := make([]byte, 0, 128)
	for _, r := range value {
		c, ok := charmap.ISO8859_1.EncodeRune(r)
		if !ok {
			c, ok = charmap.Windows1252.EncodeRune(r)
		}
		if !ok {
			return false
		}
		original = append(original, c)
	}
	isASCII := len(original) == len(value)
	return !isASCII && utf8.Valid(original)
}

// LooksMisread reports whether a value that was converted from a one-byte character set seems to have been in another.
func LooksMisread(value string) bool {
	runes := []rune(" " + value + " ")
	run := 0 // how many characters in a row are from the upper half of Latin-1
	for i, r := range runes {
		run++
		if r < '¡' || r > 'ÿ' {
			run = 0
		}
		// Another script that is read as Latin gives whole words of accented letters: "Çàäà÷è".
		if run == 4 || run == 3 && run == utf8.RuneCountInString(value) {
			return true
		}
		if r >= utf8.RuneSelf && isMisplaced(runes[i-1], r, runes[i+1]) {
			return true
		}
	}
	return false
}

// isMisplaced reports whether a character outside ASCII stands between two others as it hardly ever does in real words.
func isMisplaced(before, r, after rune) bool {
	switch {
	case r == 'Â' && isOneOf("aeiouAEIOU", after), r == 'Ã' && isOneOf("aeiou", after):
		return true // an accent of ISO 5426, as a letter: "Âecole"
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return !isOneOf("hnt", before) // "rÚsumÚ", but Irish has "hÉireann"
	case unicode.Is(unicode.Cyrillic, r):
		const latin = "abcdefghjklmnopqrstuvwxyz" // Ukrainian is often typed with a Latin i
		return isOneOf(latin, before) || isOneOf(latin, after)
	case r == '·':
		return before != 'l' && unicode.IsLower(after) // Catalan has "l·l"
	case r == 'ʺ':
		return isOneOf("bcdfghklmnpqrstvwxz", after) // a hard sign goes before a vowel
	case r >= '─' && r <= '■', isOneOf("\u0326\u0329\u032d", r):
		return true // the frames of DOS, and accents that are rare but on the letters that they compose with
	case r == '\u0360':
		return before != 'n' // transliteration has "n͠g"
	case r == '\u0325':
		return !isOneOf("lrLR", before) // and "r̥"
	}
	return isOneOf("¡¢£¤¥¦§¨©ª¬®¯±³µ¶¸¹º¼½¾¿×÷†‡‰‚„ƒ♭♯℗", r) && unicode.IsLower(before) && unicode.IsLower(after)
}

func isOneOf(characters string, r rune) bool { return strings.ContainsRune(characters, r) }
