package charset

import (
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

// Claims is what a record says of its characters.
type Claims struct {
	Sets     string // the two-digit codes of character sets in UNIMARC 100 $a
	Cyrillic bool   // UNIMARC 100 $a says that the title is in Cyrillic script
	MARC8    bool   // the record is MARC 21, and its leader does not say Unicode
	Unicode  bool   // the record is MARC 21, and its leader does
}

// The codes of character sets in UNIMARC 100 $a.
const (
	codeBasicCyrillic    = "02"
	codeISO5426          = "03"
	codeExtendedCyrillic = "04"
	codeUnicode          = "50"

	// RUSMARC adds these.
	codeCP866  = "79"
	codeCP1251 = "89"
	codeKOI8   = "99"
)

// has reports whether a code is among the Sets.
func (c Claims) has(code string) bool {
	for sets := c.Sets; len(sets) >= len(code); sets = sets[len(code):] {
		if strings.HasPrefix(sets, code) {
			return true
		}
	}
	return false
}

// declared returns the set that the claims name, or Unknown.
func (c Claims) declared() Set {
	switch {
	case c.has(codeCP1251):
		return SetWindows1251
	case c.has(codeCP866):
		return SetCP866
	case c.has(codeKOI8):
		return SetKOI8
	case c.Unicode || strings.HasPrefix(c.Sets, codeUnicode):
		return SetUTF8
	case c.MARC8:
		return SetMARC8
	case c.has(codeISO5426):
		return SetISO5426
	}
	return Unknown
}

// cyrillic reports whether the claims speak of Cyrillic in any way.
func (c Claims) cyrillic() bool {
	return c.Cyrillic || c.has(codeBasicCyrillic) || c.has(codeExtendedCyrillic) || c.declared().isCyrillic()
}

// Choose returns the set of a record that is not valid UTF-8. Claims are often
// false or vague, so the way in which the bytes are used counts too.
func Choose(claims Claims, record []byte) Set {
	if declared := claims.declared(); declared.isCyrillic() {
		return declared
	}
	if claims.cyrillic() {
		if set := cyrillicSet(record); set != Unknown {
			return set
		}
	}
	if claims.MARC8 && evidenceForMARC8(record) >= 0 {
		return SetMARC8
	}
	if score := evidenceFor5426(record); score > 0 || score == 0 && claims.has(codeISO5426) {
		return SetISO5426
	}
	return SetWindows1252
}

// IsInDoubt reports whether a record that falsely claims Unicode reads well both as MARC-8 and
// in the set that Choose gives it: the bytes of "Hôtel" in MARC-8 are "Hãotel" in Latin-1, as in "São".
func IsInDoubt(claims Claims, record []byte) bool {
	return claims.Unicode && evidenceForMARC8(record) > 0
}

// cyrillicSet tells the Cyrillic sets apart by their small letters, which are
// most of any text and which each set has in a different range. It returns Unknown
// if nothing looks like a Cyrillic word: three bytes above 127 in a row.
func cyrillicSet(text []byte) Set {
	var dos, koi, windows int
	for i := scan.NextHigh(text, 2); i < len(text); i = scan.NextHigh(text, i+1) {
		if min(text[i-2], text[i-1]) < utf8.RuneSelf {
			continue
		}
		switch c := text[i]; {
		case c >= 0xe0:
			windows++
		case c >= 0xc0:
			koi++
		case c >= 0xa0 && c < 0xb0:
			dos++
		}
	}
	switch {
	case dos+koi+windows == 0:
		return Unknown
	case 4*dos > windows && dos > koi:
		// Half of the small letters of DOS lie in the range of Windows, so DOS
		// needs only a fair share to win.
		return SetCP866
	case koi > windows:
		return SetKOI8
	}
	return SetWindows1251
}

// baseLetters holds the letters that each common accent of MARC-8 goes on. In
// Latin-1 the same bytes are small accented letters, which other letters follow.
var baseLetters = [256]string{
	0xe1: "aeiou", 0xe2: "aeiouycnsz", 0xe3: "aeiou", 0xe4: "aon", 0xe5: "aeiou", 0xe6: "agiu", 0xe7: "ez",
	0xe8: "aeiouy", 0xe9: "cz", 0xea: "au", 0xf0: "cst", 0xf1: "ae",
}

// evidenceForMARC8 is positive if text looks more like MARC-8 than like
// Latin-1, and negative if it looks less so.
func evidenceForMARC8(text []byte) int {
	const caron, lowerCaseBit = 0xe9, 0x20
	score := 0
	for i := scan.NextHigh(text, 0); i+1 < len(text); i = scan.NextHigh(text, i+1) {
		letters := baseLetters[text[i]]
		if letters == "" || text[i+1] >= utf8.RuneSelf {
			continue
		}
		next := text[i+1] | lowerCaseBit
		switch {
		case text[i] == caron && (next == 's' || next == 'r'):
			// "š" and "ř" in MARC-8 are "és" and "ér" in Latin-1. All are common.
		case strings.IndexByte(letters, next) >= 0:
			score++
		default:
			score--
		}
	}
	return score
}

// evidenceFor5426 is positive if text looks more like ISO 5426 than like
// Latin-1, and negative if it looks less so. It counts the bytes that follow a
// small letter: each set has its accents or accented letters where the other
// has capitals, and capitals do not occur inside a word.
func evidenceFor5426(text []byte) int {
	const subfieldDelimiter = 0x1f
	score := 0
	for i := scan.NextHigh(text, 1); i+1 < len(text); i = scan.NextHigh(text, i+1) {
		isSubfieldCode := i >= 2 && (text[i-2] == subfieldDelimiter || text[i-2] == '$')
		if isSubfieldCode || !isSmallLetter(text[i-1]) {
			continue
		}
		switch c := text[i]; {
		case c >= 0xc1 && c <= 0xd0 && isSmallLetter(text[i+1]): // an accent of ISO 5426
			score++
		case c >= 0xe0 && c <= 0xef && text[i+1] < utf8.RuneSelf: // à to ï in Latin-1
			score--
		}
	}
	return score
}

func isSmallLetter(c byte) bool { return c-'a' < 26 }
