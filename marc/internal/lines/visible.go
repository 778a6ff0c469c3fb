package lines

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

const (
	noBreakSpace       = '\u00a0'
	softHyphen         = '\u00ad'
	figureSpace        = '\u2007'
	thinSpace          = '\u2009'
	zeroWidthNonJoiner = '\u200c'
	zeroWidthJoiner    = '\u200d'
	narrowNoBreakSpace = '\u202f'
)

// visible replaces the non-breaking spaces of a web page, and drops the marks
// that a page or a right-to-left editor puts round tags and codes. It copies the
// text only if it changes it.
func visible(text []byte) []byte {
	if scan.IsASCII(text) {
		return text
	}
	// Straight after a tag, this lone byte shows that the page was in Latin-1.
	if len(text) > tagSize && text[tagSize] == noBreakSpace && scan.AllDigits(text[:tagSize]) {
		return bytes.ReplaceAll(text, []byte{noBreakSpace}, []byte{' '})
	}
	var kept []byte // what text[:from] has become
	from := 0
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRune(text[at:])
		switch {
		case isSpecialSpace(r):
			kept = append(kept, text[from:at]...)
			kept = append(kept, ' ')
			from = at + size
		case r >= softHyphen && unicode.Is(unicode.Cf, r) && !joinsLetters(r, text[:at]):
			kept = append(kept, text[from:at]...)
			from = at + size
		}
		at += size
	}
	if from == 0 {
		return text
	}
	return append(kept, text[from:]...)
}

func isSpecialSpace(r rune) bool {
	return r == noBreakSpace || r == narrowNoBreakSpace || r == figureSpace || r == thinSpace
}

// joinsLetters reports whether r is a joiner after a character outside ASCII. It
// is then part of the spelling of a word, as in Persian.
func joinsLetters(r rune, before []byte) bool {
	isJoiner := r == zeroWidthJoiner || r == zeroWidthNonJoiner
	return isJoiner && len(before) > 0 && before[len(before)-1] >= utf8.RuneSelf
}
