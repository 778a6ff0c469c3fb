package evidence

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// longestText bounds the work on one value. A unit is near the start.
const longestText = 500

// words is a text without case, accents or punctuation. A number is a word of
// its own, so that "1dc" is "1 dc".
type words struct {
	folded []byte
	spans  []span
}

// A span is one word, in the folded text and as it was typed.
type span struct{ from, to, typedFrom, typedTo int }

func (w *words) word(i int) []byte { return w.folded[w.spans[i].from:w.spans[i].to] }

func (w *words) read(text string) {
	const none, letter, digit = 0, 1, 2
	w.folded, w.spans = w.folded[:0], w.spans[:0]
	previous := none
	for at, r := range text[:min(len(text), longestText)] {
		kind, size := none, 1
		switch {
		case r < utf8.RuneSelf && uint8(r|0x20)-'a' < 26:
			kind = letter
		case r >= '0' && r <= '9':
			kind = digit
		case r < utf8.RuneSelf:
		case unicode.IsLetter(r):
			kind, size = letter, utf8.RuneLen(r)
		case unicode.IsMark(r):
			continue
		}
		if kind != none {
			if kind != previous {
				w.spans = append(w.spans, span{from: len(w.folded), typedFrom: at})
			}
			if size == 1 {
				w.folded = append(w.folded, byte(r)|0x20)
			} else {
				w.folded = appendFolded(w.folded, r, text[at:])
			}
			last := &w.spans[len(w.spans)-1]
			last.to, last.typedTo = len(w.folded), at+size
		}
		previous = kind
	}
}

// appendFolded takes a letter outside ASCII, and the text that starts with it.
func appendFolded(folded []byte, r rune, text string) []byte {
	if parts := norm.NFD.PropertiesString(text).Decomposition(); parts != nil {
		r, _ = utf8.DecodeRune(parts)
	}
	if r = unicode.ToLower(r); r == 'ß' {
		return append(folded, "ss"...)
	}
	return utf8.AppendRune(folded, r)
}

// A phrase is words that follow each other. A word that ends in * stands for
// all that start with it.
type phrase struct {
	words      []string
	stems      []bool
	letters    int
	conditions []*condition
}

// A dictionary holds phrases by how they start, the longest first.
type dictionary [1 << 8][]entry

// An entry rules out most words without a look at its phrase.
type entry struct {
	head, mask uint64 // of the first word
	*phrase
}

// startOf hashes the first two bytes, which no stem is shorter than.
func startOf[T string | []byte](word T) int {
	start := int(word[0]) * 37
	if len(word) > 1 {
		start += int(word[1])
	}
	return start % len(dictionary{})
}

// headOf returns the first eight bytes of a word as a number.
func headOf[T string | []byte](word T) (head uint64) {
	for i := range min(len(word), 8) {
		head |= uint64(word[i]) << (8 * i)
	}
	return head
}

// with returns the dictionary, which may be nil, with one more phrase.
func (d *dictionary) with(typed string, c *condition, w *words) *dictionary {
	w.read(typed)
	p := &phrase{letters: len(w.folded)}
	for i, s := range w.spans {
		// A stem of one letter would match half of any text.
		p.words, p.stems = append(p.words, string(w.word(i))), append(p.stems, strings.HasPrefix(typed[s.typedTo:], "*") && s.to-s.from > 1)
	}
	if len(p.words) == 0 {
		return d
	}
	if d == nil {
		d = new(dictionary)
	}
	e := entry{headOf(p.words[0]), ^uint64(0), p}
	if p.stems[0] {
		e.mask = 1<<(8*len(p.words[0])) - 1
	}
	start := startOf(p.words[0])
	phrases := d[start]
	at := slices.IndexFunc(phrases, func(other entry) bool {
		return other.head == e.head && slices.Equal(other.words, p.words) && slices.Equal(other.stems, p.stems)
	})
	if at < 0 {
		for at = 0; at < len(phrases) && !p.isLonger(phrases[at].phrase); {
			at++
		}
		phrases = slices.Insert(phrases, at, e)
		d[start] = phrases
	}
	phrases[at].conditions = append(phrases[at].conditions, c)
	return d
}

func (p *phrase) isLonger(other *phrase) bool {
	return len(p.words) > len(other.words) || len(p.words) == len(other.words) && p.letters > other.letters
}

func (p *phrase) isAt(w *words, first int) bool {
	if first+len(p.words) > len(w.spans) {
		return false
	}
	for i, wanted := range p.words {
		word := w.word(first + i)
		if p.stems[i] {
			word = word[:min(len(word), len(wanted))]
		}
		if string(word) != wanted {
			return false
		}
	}
	return true
}

// typed returns some words as they stand in the text, with the full stop of an
// abbreviation.
func (w *words) typed(text string, first, count int) string {
	from, to := w.spans[first].typedFrom, w.spans[first+count-1].typedTo
	if strings.HasPrefix(text[to:], ".") && to-w.spans[first+count-1].typedFrom <= len("photogr") {
		to++
	}
	if from > 0 && text[from-1] == '[' && strings.Contains(text[from:to], "]") {
		from--
	}
	return text[from:to]
}
