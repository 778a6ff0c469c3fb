package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A phrase is words that follow each other.
type phrase struct {
	words      []pattern
	letters    int
	meanings   []string
	conditions []*condition // that hold if a text has the phrase
}

// A pattern is one folded word of a phrase. A word that a rule ends with * is a
// stem, and stands for all that start with it.
type pattern struct {
	text   string
	isStem bool
}

func newPhrase(w *words) *phrase {
	folded := string(w.folded)
	p := &phrase{words: make([]pattern, len(w.spans)), letters: len(folded)}
	for i, span := range w.spans {
		word := folded[span.from:span.to]
		// A stem of one letter would match half of any text.
		p.words[i] = pattern{text: word, isStem: strings.HasPrefix(w.after(i), "*") && len(word) > 1}
	}
	return p
}

func (p *phrase) isLonger(other *phrase) bool {
	if len(p.words) != len(other.words) {
		return len(p.words) > len(other.words)
	}
	return p.letters > other.letters
}

// isAt reports whether the phrase starts at a word of a text.
func (p *phrase) isAt(w *words, first int) bool {
	if first+len(p.words) > len(w.spans) {
		return false
	}
	for i, wanted := range p.words {
		word := w.word(first + i)
		if size := len(wanted.text); wanted.isStem && len(word) > size && !continuesSyllable(word[size:]) {
			word = word[:size]
		}
		if string(word) != wanted.text {
			return false
		}
	}
	return true
}

// continuesSyllable reports whether folded text starts inside a Korean syllable,
// which folding takes apart. A stem cannot end there.
func continuesSyllable(rest []byte) bool {
	const firstVowel, lastFinal = '\u1160', '\u11ff'
	r, _ := utf8.DecodeRune(rest)
	return r >= firstVowel && r <= lastFinal
}

// A dictionary finds the phrases that may start at a word, in two quick steps.
// A hash of the word's first two bytes picks a bucket. Each entry there has its
// first eight bytes as a number, so one comparison rules out most of them.
// The first byte of the next word rules out more. In a bucket, the longest phrases come first.
type dictionary [256][]entry

type entry struct {
	head uint64
	mask uint64 // the bytes of the head that must match: fewer than eight for a short stem
	next byte   // the first of its second word, or 0; many phrases start with the same "1" or "disque"
	*phrase
}

// A wordKey is what a dictionary compares of a word before it compares whole phrases.
type wordKey struct {
	word   int // its index
	head   uint64
	bucket byte
	next   byte // the first byte of the next word, or 0 if there is none
}

func (w *words) keyAt(i int) wordKey {
	const multiplier = 37 // above the number of letters, so that pairs spread out
	key := wordKey{word: i}
	word := w.word(i)
	for at := min(len(word), 8) - 1; at >= 0; at-- {
		key.head = key.head<<8 | uint64(word[at])
	}
	// The hash looks at two bytes only, since a stem may have no more.
	key.bucket = byte(key.head)*multiplier + byte(key.head>>8)
	if i+1 < len(w.spans) {
		key.next = w.folded[w.spans[i+1].from]
	}
	return key
}

// mayBeAt is a quick test. It is false for most words at which the phrase does not start.
func (e *entry) mayBeAt(key wordKey) bool {
	return key.head&e.mask == e.head && (e.next == 0 || e.next == key.next)
}

// phrasesAt returns those that start at a word, the longest first.
func (d *dictionary) phrasesAt(w *words, at int) (found []*phrase) {
	if at >= len(w.spans) {
		return nil
	}
	start := w.keyAt(at)
	entries := d[start.bucket]
	for i := range entries {
		if e := &entries[i]; e.mayBeAt(start) && e.isAt(w, at) {
			found = append(found, e.phrase)
		}
	}
	return found
}

// intern returns the dictionary's phrase for some words, which it adds if it is new.
func (d *dictionary) intern(w *words) *phrase {
	p := newPhrase(w)
	start := w.keyAt(0)
	added := entry{head: start.head, mask: ^uint64(0), next: start.next, phrase: p}
	if first := p.words[0]; first.isStem && len(first.text) < 8 {
		added.mask = 1<<(8*len(first.text)) - 1
	}
	bucket := &d[start.bucket]
	for _, e := range *bucket {
		if e.head == added.head && slices.Equal(e.words, p.words) {
			return e.phrase
		}
	}
	at := 0
	for at < len(*bucket) && !p.isLonger((*bucket)[at].phrase) {
		at++
	}
	*bucket = slices.Insert(*bucket, at, added)
	return p
}
