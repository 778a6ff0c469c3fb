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

// The kinds of character. A word is a run of one kind.
const (
	separator = iota
	letter
	digit
)

func (w *words) read(typed string) {
	w.typed = typed
	// Local slices spare a write barrier for each character.
	folded := w.folded[:0]
	spans := w.spans[:0]
	previous := separator
	for at, r := range typed[:min(len(typed), longestText)] {
		start := len(folded)
		kind := letter
		switch {
		case r >= 'a' && r <= 'z':
			folded = append(folded, byte(r))
		case r >= 'A' && r <= 'Z':
			folded = append(folded, byte(r)+'a'-'A')
		case r >= '0' && r <= '9':
			folded = append(folded, byte(r))
			kind = digit
		case r >= utf8.RuneSelf:
			folded = append(folded, text.FoldRune(r)...)
			if unicode.IsDigit(r) {
				kind = digit
			}
		}
		if len(folded) == start {
			// An accent that follows its letter does not end the word.
			if r < utf8.RuneSelf || !unicode.IsMark(r) {
				previous = separator
			}
			continue
		}
		if kind != previous {
			spans = append(spans, span{from: start, typedFrom: at, isNumber: kind == digit})
			previous = kind
		}
		last := &spans[len(spans)-1]
		last.to = len(folded)
		last.typedTo = at + utf8.RuneLen(r)
	}
	w.folded = folded
	w.spans = spans
}

func (w *words) word(i int) []byte { return w.folded[w.spans[i].from:w.spans[i].to] }

func (w *words) isNumber(i int) bool { return w.spans[i].isNumber }

// before returns what was typed between a word and the one before it.
func (w *words) before(i int) string {
	if i == 0 {
		return w.typed[:w.spans[0].typedFrom]
	}
	return w.typed[w.spans[i-1].typedTo:w.spans[i].typedFrom]
}

// after returns all that was typed after a word.
func (w *words) after(i int) string { return w.typed[w.spans[i].typedTo:] }

// quote returns some words as they were typed, with the full stop of an
// abbreviation, and the bracket that they close.
func (w *words) quote(first, last int) string {
	const longestAbbreviation = len("photogr")
	from := w.spans[first].typedFrom
	to := w.spans[last].typedTo
	if strings.HasPrefix(w.after(last), ".") && to-w.spans[last].typedFrom <= longestAbbreviation {
		to++
	}
	if strings.HasSuffix(w.typed[:from], "[") && strings.Contains(w.typed[from:to], "]") {
		from--
	}
	return w.typed[from:to]
}
