package evidence

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/text"
)

// longestText bounds the work on one value. A unit is near the start.
const longestText = 500

// words is a text split into words, each folded as text.Fold does. A number is a
// word of its own, so that "1dc" is "1 dc". It keeps its memory for the next text.
type words struct {
	typed  string
	folded []byte // all the words, with nothing between them
	spans  []span
}

// A span is where one word is, in the folded text and in the typed one.
type span struct {
	from, to, typedFrom, typedTo int
	isNumber                     bool
}

// A kind is a kind of character. A word is a run of one kind.
type kind uint8

const (
	separator kind = iota
	letter
	digit
)

// Setting caseBit makes an ASCII letter small, and leaves a digit as it is.
const caseBit = 0x20

// asciiKinds holds the kind of each ASCII character.
var asciiKinds = func() (kinds [256]kind) {
	for c := range rune(utf8.RuneSelf) {
		switch {
		case unicode.IsLetter(c):
			kinds[c] = letter
		case unicode.IsDigit(c):
			kinds[c] = digit
		}
	}
	return kinds
}()

func (w *words) read(typed string) {
	w.typed = typed
	typed = typed[:min(len(typed), longestText)]
	// Local slices spare a write barrier for each character.
	folded := w.folded[:0]
	spans := w.spans[:0]
	previous := separator
	// Each turn takes a run of ASCII letters or digits, or any one other character.
	for at := 0; at < len(typed); {
		word := span{from: len(folded), typedFrom: at}
		kind := asciiKinds[typed[at]]
		switch {
		case kind != separator:
			for ; at < len(typed) && asciiKinds[typed[at]] == kind; at++ {
				folded = append(folded, typed[at]|caseBit)
			}
		case typed[at] < utf8.RuneSelf:
			at++
		default:
			r, size := utf8.DecodeRuneInString(typed[at:])
			at += size
			letters := text.FoldRune(r)
			if letters == "" && unicode.IsMark(r) {
				continue // an accent that follows its letter does not end the word
			}
			folded = append(folded, letters...)
			kind = kindOf(r, letters)
		}
		if kind != separator {
			if kind != previous {
				word.isNumber = kind == digit
				spans = append(spans, word)
			}
			last := &spans[len(spans)-1]
			last.to = len(folded)
			last.typedTo = at
		}
		previous = kind
	}
	w.folded = folded
	w.spans = spans
}

// kindOf takes a character, and what it is folded to.
func kindOf(r rune, folded string) kind {
	switch {
	case folded == "":
		return separator
	case unicode.IsDigit(r):
		return digit
	}
	return letter
}

func (w *words) word(i int) []byte { return w.folded[w.spans[i].from:w.spans[i].to] }

func (w *words) isNumber(i int) bool { return w.spans[i].isNumber }

// before returns what was typed between a word, which is not the first, and the one before it.
func (w *words) before(i int) string { return w.typed[w.spans[i-1].typedTo:w.spans[i].typedFrom] }

// after returns all that was typed after a word.
func (w *words) after(i int) string { return w.typed[w.spans[i].typedTo:] }

// quote returns where some words are in the typed text, with the full stop of an
// abbreviation, and the bracket that they close.
func (w *words) quote(first, last int) (from, to int) {
	const longestAbbreviation = len("photogr")
	from = w.spans[first].typedFrom
	to = w.spans[last].typedTo
	if strings.HasPrefix(w.after(last), ".") && to-w.spans[last].typedFrom <= longestAbbreviation {
		to++
	}
	if strings.HasSuffix(w.typed[:from], "[") && strings.Contains(w.typed[from:to], "]") {
		from--
	}
	return from, to
}
