package charset

import (
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

// Claims is what a record says of its characters.
type Claims struct {
	Sets     string // the two-digit codes in UNIMARC 100 $a
	Cyrillic bool   // is the script of its title, in UNIMARC 100 $a
	MARC8    bool   // it is MARC 21, and its leader does not say Unicode
}

// Choose returns the Decoder for a record that is not valid UTF-8. Claims are
// often false or vague, so the way in which the bytes are used counts too.
func Choose(claims Claims, record []byte) Decoder {
	claims5426 := false
	for sets := claims.Sets; len(sets) >= 2; sets = sets[2:] {
		switch sets[:2] {
		case "03":
			claims5426 = true
		case "02", "04":
			claims.Cyrillic = true
		// RUSMARC's additions to the list.
		case "79":
			return cp866
		case "89":
			return cp1251
		case "99":
			return koi8r
		}
	}
	if claims.Cyrillic {
		if set := cyrillicSet(record); set != nil {
			return set
		}
	}
	if claims.MARC8 && evidenceForMARC8(record) >= 0 {
		return MARC8
	}
	if lead := evidenceFor5426(record); lead > 0 || lead == 0 && claims5426 {
		return ISO5426
	}
	return Windows1252
}

// cyrillicSet goes by the small letters, which are most of any text and which
// each set has in another place. It is nil if there is no word of high bytes.
func cyrillicSet(text []byte) Decoder {
	var dos, koi, windows int
	for i := scan.NextHigh(text, 2); i < len(text); i = scan.NextHigh(text, i+1) {
		switch c := text[i]; {
		case min(text[i-2], text[i-1], c) < utf8.RuneSelf:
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
		return nil
	// Half of the small letters of DOS are among those of Windows.
	case 4*dos > windows && dos > koi:
		return cp866
	case koi > windows:
		return koi8r
	}
	return cp1251
}

// carriers holds the letters that the common accents of MARC-8 go on. The same
// bytes are small accented letters in Latin-1, which consonants follow.
var carriers = [256]string{
	0xe1: "aeiou", 0xe2: "aeiouycnsz", 0xe3: "aeiou", 0xe4: "aon", 0xe5: "aeiou", 0xe6: "agiu", 0xe7: "ez",
	0xe8: "aeiouy", 0xe9: "cz", 0xea: "au", 0xf0: "cst", 0xf1: "ae",
}

func evidenceForMARC8(text []byte) int {
	lead := 0
	for i := scan.NextHigh(text, 0); i+1 < len(text); i = scan.NextHigh(text, i+1) {
		letters, next := carriers[text[i]], text[i+1]|0x20
		switch {
		case letters == "" || text[i+1] >= utf8.RuneSelf || text[i] == 0xe9 && (next == 's' || next == 'r'):
		case strings.IndexByte(letters, next) >= 0:
			lead++
		default:
			lead--
		}
	}
	return lead
}

// evidenceFor5426 weighs the bytes that follow a small letter. Each character
// set has its accents where the other has capitals, which do not occur there.
func evidenceFor5426(text []byte) int {
	lead := 0
	for i := scan.NextHigh(text, 1); i+1 < len(text); i = scan.NextHigh(text, i+1) {
		if !isSmall(text[i-1]) {
			continue
		}
		switch c := text[i]; {
		case c >= 0xc1 && c <= 0xd0 && isSmall(text[i+1]):
			lead++
		case c >= 0xe0 && c <= 0xef && text[i+1] < utf8.RuneSelf:
			lead--
		}
	}
	return lead
}

func isSmall(c byte) bool { return c-'a' < 26 }
