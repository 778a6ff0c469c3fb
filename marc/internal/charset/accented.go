package charset

import (
	"sync/atomic"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// An accented set has ASCII in its lower half, and writes accents before their
// letter, where Unicode writes them after it.
type accented struct {
	runes                   [256]rune // 0 for ASCII, and for a byte that has no meaning
	firstAccent, lastAccent byte
	compositions            *compositions
}

// compositions caches the one character for each accent on each ASCII letter.
// An entry is 0 until it is first needed. Several goroutines may fill it.
type compositions [32][utf8.RuneSelf]atomic.Int32

// These are variables of their own so that their zeros take no room in the binary.
var iso5426Letters, marc8Letters compositions

// noRune stands where a byte, or a letter with an accent, gives no single character.
const noRune = -1

var iso5426 = accented{firstAccent: 0xc0, lastAccent: 0xdf, compositions: &iso5426Letters, runes: [256]rune{
	0x88: 0x88, 0x89: 0x89, 0x98: 0x98, 0x9c: 0x9c,

	0xa1: '¡', 0xa2: '„', 0xa3: '£', 0xa4: '$', 0xa5: '¥', 0xa6: '†', 0xa7: '§', 0xa8: '′',
	0xa9: '‘', 0xaa: '“', 0xab: '«', 0xac: '♭', 0xad: '©', 0xae: '℗', 0xaf: '®',
	0xb0: 'ʻ', 0xb1: 'ʼ', 0xb2: '‚', 0xb6: '‡', 0xb7: '·', 0xb8: '″', 0xb9: '’', 0xba: '”',
	0xbb: '»', 0xbc: '♯', 0xbd: 'ʹ', 0xbe: 'ʺ', 0xbf: '¿',

	0xc0: 0x309, 0xc1: 0x300, 0xc2: 0x301, 0xc3: 0x302, 0xc4: 0x303, 0xc5: 0x304, 0xc6: 0x306, 0xc7: 0x307,
	0xc8: 0x308, 0xc9: 0x308, 0xca: 0x30a, 0xcb: 0x315, 0xcc: 0x313, 0xcd: 0x30b, 0xce: 0x31b, 0xcf: 0x30c,
	0xd0: 0x327, 0xd1: 0x31c, 0xd2: 0x326, 0xd3: 0x328, 0xd4: 0x325, 0xd5: 0x32e, 0xd6: 0x323, 0xd7: 0x324,
	0xd8: 0x332, 0xd9: 0x333, 0xda: 0x329, 0xdb: 0x32d, 0xdd: 0x360,

	0xe1: 'Æ', 0xe2: 'Đ', 0xe6: 'Ĳ', 0xe8: 'Ł', 0xe9: 'Ø', 0xea: 'Œ', 0xec: 'Þ',
	0xf1: 'æ', 0xf2: 'đ', 0xf3: 'ð', 0xf5: 'ı', 0xf6: 'ĳ', 0xf8: 'ł', 0xf9: 'ø', 0xfa: 'œ', 0xfb: 'ß', 0xfc: 'þ',
}}

// The second halves of the ligature and of the double tilde give no character,
// since Unicode has one mark for the pair.
var marc8 = accented{firstAccent: 0xe0, lastAccent: 0xfe, compositions: &marc8Letters, runes: [256]rune{
	0x88: 0x98, 0x89: 0x9c, 0x8d: 0x200d, 0x8e: 0x200c,

	0xa1: 'Ł', 0xa2: 'Ø', 0xa3: 'Đ', 0xa4: 'Þ', 0xa5: 'Æ', 0xa6: 'Œ', 0xa7: 'ʹ', 0xa8: '·',
	0xa9: '♭', 0xaa: '®', 0xab: '±', 0xac: 'Ơ', 0xad: 'Ư', 0xae: 'ʼ', 0xb0: 'ʻ',
	0xb1: 'ł', 0xb2: 'ø', 0xb3: 'đ', 0xb4: 'þ', 0xb5: 'æ', 0xb6: 'œ', 0xb7: 'ʺ', 0xb8: 'ı',
	0xb9: '£', 0xba: 'ð', 0xbc: 'ơ', 0xbd: 'ư',
	0xc0: '°', 0xc1: 'ℓ', 0xc2: '℗', 0xc3: '©', 0xc4: '♯', 0xc5: '¿', 0xc6: '¡', 0xc7: 'ß', 0xc8: '€',

	0xe0: 0x309, 0xe1: 0x300, 0xe2: 0x301, 0xe3: 0x302, 0xe4: 0x303, 0xe5: 0x304, 0xe6: 0x306, 0xe7: 0x307,
	0xe8: 0x308, 0xe9: 0x30c, 0xea: 0x30a, 0xeb: 0x361, 0xec: noRune, 0xed: 0x315, 0xee: 0x30b, 0xef: 0x310,
	0xf0: 0x327, 0xf1: 0x328, 0xf2: 0x323, 0xf3: 0x324, 0xf4: 0x325, 0xf5: 0x333, 0xf6: 0x332, 0xf7: 0x326,
	0xf8: 0x31c, 0xf9: 0x32e, 0xfa: 0x360, 0xfb: noRune, 0xfe: 0x313,
}}

// ISO5426 is the Decoder for ISO 5426.
func ISO5426(dst, src []byte) []byte { return iso5426.decode(dst, src) }

// MARC8 is the Decoder for the Latin letters and accents of MARC-8. The escapes
// to other scripts are kept as they are.
func MARC8(dst, src []byte) []byte { return marc8.decode(dst, src) }

func (set *accented) decode(dst, src []byte) []byte {
	accents := 0 // how many bytes before c are accents that wait for their letter
	for i, c := range src {
		switch {
		case accents == 0 && c < utf8.RuneSelf:
			dst = append(dst, c)
			continue
		case accents == 1 && c < utf8.RuneSelf && set.composed(src[i-1], c) != noRune:
			dst = utf8.AppendRune(dst, set.composed(src[i-1], c))
			accents = 0
			continue
		case set.runes[c] == 0:
			dst = append(dst, c)
		case c >= set.firstAccent && c <= set.lastAccent:
			accents++
			continue
		default:
			dst = utf8.AppendRune(dst, set.runes[c])
		}
		for _, accent := range src[i-accents : i] {
			if set.runes[accent] != noRune {
				dst = utf8.AppendRune(dst, set.runes[accent])
			}
		}
		accents = 0
	}
	// Accents that no letter follows are kept as bytes.
	return append(dst, src[len(src)-accents:]...)
}

// composed returns a letter with an accent as one character, or noRune. With
// it most values come out in NFC already, and need no slow normalisation.
func (set *accented) composed(accent, letter byte) rune {
	cached := &set.compositions[accent-set.firstAccent][letter]
	if cached.Load() == 0 {
		cached.Store(compose(rune(letter), set.runes[accent]))
	}
	return cached.Load()
}

func compose(letter, mark rune) rune {
	composed := []rune(norm.NFC.String(string([]rune{letter, mark})))
	if len(composed) != 1 {
		return noRune
	}
	return composed[0]
}
