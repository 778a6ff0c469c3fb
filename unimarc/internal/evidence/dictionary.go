package evidence

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A phrase is words that follow each other. A word that a rule ends with * is a
// stem, and stands for all that start with it.
type phrase struct {
	words      []string
	isStem     []bool
	letters    int
	conditions []*condition // that it meets
}

func newPhrase(w *words) *phrase {
	p := &phrase{letters: len(w.folded)}
	for i := range w.spans {
		word := string(w.word(i))
		p.words = append(p.words, word)
		// A stem of one letter would match half of any text.
		p.isStem = append(p.isStem, strings.HasPrefix(w.after(i), "*") && len(word) > 1)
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
		if p.isStem[i] && len(word) > len(wanted) && !continuesSyllable(word[len(wanted):]) {
			word = word[:len(wanted)]
		}
		if string(word) != wanted {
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
// In a bucket, the longest phrases come first.
type dictionary [256][]entry

type entry struct {
	head uint64
	mask uint64 // the bytes of the head that must match: fewer than eight for a short stem
	*phrase
}

// mayStart reports whether the entry's phrase can start at a word with that head.
func (e *entry) mayStart(head uint64) bool { return head&e.mask == e.head }

// bucketOf looks at two bytes only, since a stem may have no more.
func bucketOf[T string | []byte](word T) byte {
	const multiplier = 37 // above the number of letters, so that pairs spread out
	hash := word[0] * multiplier
	if len(word) > 1 {
		hash += word[1]
	}
	return hash
}

func headOf[T string | []byte](word T) uint64 {
	var head uint64
	for i := range min(len(word), 8) {
		head |= uint64(word[i]) << (8 * i)
	}
	return head
}

// intern returns the dictionary's copy of a phrase, which it adds if it is new.
func (d *dictionary) intern(p *phrase) *phrase {
	first := p.words[0]
	added := entry{head: headOf(first), mask: ^uint64(0), phrase: p}
	if p.isStem[0] && len(first) < 8 {
		added.mask = 1<<(8*len(first)) - 1
	}
	bucket := &d[bucketOf(first)]
	for _, e := range *bucket {
		if e.head == added.head && slices.Equal(e.words, p.words) && slices.Equal(e.isStem, p.isStem) {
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
