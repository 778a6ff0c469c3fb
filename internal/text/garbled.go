package text

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// continuation matches a byte that continues a character in UTF-8, read as Latin-1 or Windows-1252.
const continuation = `[\x{80}-\x{BF}€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]`

// damage matches what an earlier conversion leaves in text that is now valid UTF-8.
var damage = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(strings.Join([]string{
		`&#x[0-9A-Fa-f]{4,5};`,                       // a character that MARC-8 lacks
		`[Â-Å]` + continuation,                       // UTF-8 as Latin-1: "Ã©tÃ©"
		`[áâðï]` + continuation + `{2}`,              // the same, of punctuation: "â€™"
		`([Î-Û]` + continuation + `){2}`,             // of other alphabets
		`([à-ï]` + continuation + `{2}){2}`,          // and of Asian scripts
		`(^|[\s\p{Ll}])Ã(\s|$)`,                      // an "à" that has since lost its no-break space
		`\p{Ll}[Á-ÈÊ-ÌÏÐ]|[Ââ][eE]|Ã[aeiou]|Á[aA]\b`, // ISO 5426 or MARC-8 as Latin-1: "Âecole"
	}, "|"))
})

// IsGarbled reports whether a value has bytes that were not decoded, such as MARC-8's escapes to
// other scripts, or has been damaged by an earlier conversion, as "Ã©tÃ©" has.
func IsGarbled(value string) bool {
	// Most values have nothing that could start any damage, and are spared the search.
	mayBeDamaged := false
	var before rune
	for _, r := range value {
		isPrintableASCII := r >= ' ' && r <= '~'
		if !isPrintableASCII && isNoText(r) {
			return true
		}
		mayBeDamaged = mayBeDamaged || mayBeDamage(before, r)
		before = r
	}
	return mayBeDamaged && damage().MatchString(value)
}

// mayBeDamage is true of some character, with the one before it, in every match of damage.
func mayBeDamage(before, r rune) bool {
	switch {
	case r >= 'Á' && r <= 'Û' && r != 'É':
		return true
	case before >= 'à' && before <= 'ð':
		mayContinue := r >= 0x80 && r <= 0xbf || r > 'ÿ'
		return mayContinue || before == 'â' && unicode.ToLower(r) == 'e'
	}
	return before == '&' && r == '#'
}

// isNoText is also true of invalid UTF-8, which reads as utf8.RuneError.
func isNoText(r rune) bool {
	if r == '\t' || r == '\n' || r == '\r' || IsNonSortingMark(r) {
		return false
	}
	return r == utf8.RuneError || r == 0xfffe || r == 0xffff || unicode.IsControl(r)
}

// LooksMisread reports whether a value that was converted from a one-byte character set seems to have been in another.
func LooksMisread(value string) bool {
	var room [256]rune // on the stack, for a usual title
	runes := append(room[:0], ' ')
	for _, r := range strings.TrimSpace(value) {
		runes = append(runes, r)
	}
	runes = append(runes, ' ')
	if unicode.IsMark(runes[1]) {
		return true // an accent on nothing
	}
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
	case r >= 'ß' && r <= 'ÿ' && r != '÷':
		return false // the small accented letters, which are nearly all that is asked about
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return !isOneOf("hnt", before) || !isOneOf("ÉÍÓÚ", r) // "rÚsumÚ", but Irish has "hÉireann"
	case unicode.IsUpper(r) && unicode.Is(unicode.Latin, r):
		return unicode.IsUpper(before) && unicode.IsLower(after) // "DØcouvrir"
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
