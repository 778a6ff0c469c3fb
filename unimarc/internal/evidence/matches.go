package evidence

import (
	"hash/maphash"
	"strings"
)

// A textMatches is the conditions that the words of one value meet: "1 DVD" in
// 215 $a meets those on the unit "DVD". It depends on nothing else in the record.
type textMatches struct {
	tests *valueTests
	value []byte

	matches   []match
	hasUnit   bool
	isSubunit bool // words that are not known come before the unit
}

// A match is a part of a value, and the conditions that it meets.
type match struct {
	from, to   int
	conditions []*condition
}

func (m *match) isUnit() bool { return m.conditions[0].isUnit }

// A catalogue repeats short values such as "1 vol. (120 p.)", "ill." and "24 cm".
// Long ones are notes, which it seldom repeats.
const (
	cachedValues = 8192
	longestKept  = 80
)

// A matchCache keeps the matches of recent values, since splitting a value into
// words and looking them up is the slowest step of a scan. A hash of the value
// picks a slot, and new matches replace those in the slot.
type matchCache struct {
	kept    []*textMatches // nil until first used, like each slot
	tooLong textMatches    // for a value that is too long to keep
	words   words
}

var slotSeed = maphash.MakeSeed()

// get returns the matches of a value. They are valid until the next call.
func (c *matchCache) get(tests *valueTests, value string) *textMatches {
	if len(value) > longestKept {
		c.fill(&c.tooLong, tests, value)
		return &c.tooLong
	}
	if c.kept == nil {
		c.kept = make([]*textMatches, cachedValues)
	}
	slot := &c.kept[(maphash.String(slotSeed, value)+uint64(tests.id))%cachedValues]
	if *slot == nil {
		*slot = new(textMatches)
	}
	kept := *slot
	if kept.tests != tests || string(kept.value) != value {
		kept.tests = tests
		kept.value = append(kept.value[:0], value...)
		c.fill(kept, tests, value)
	}
	return kept
}

// fill finds the matches of a value, in the memory of earlier ones.
func (c *matchCache) fill(into *textMatches, tests *valueTests, value string) {
	into.matches = into.matches[:0]
	into.hasUnit = false
	into.isSubunit = false
	w := &c.words
	w.read(value)
	if conditions := tests.values[string(w.folded)]; conditions != nil {
		trimmed := strings.TrimSpace(value)
		from := strings.Index(value, trimmed)
		into.matches = append(into.matches, match{from: from, to: from + len(trimmed), conditions: conditions})
	}
	for i := range w.spans {
		if tests.units != nil && w.modifiesNext(tests.units, i) {
			continue
		}
		start := w.keyAt(i)
		if tests.words != nil {
			into.addPhrases(tests.words[start.bucket], w, start)
		}
		if tests.units != nil && !into.hasUnit {
			into.addUnit(tests.units, w, start)
		}
	}
}

// addPhrases adds every phrase that starts at a word.
func (t *textMatches) addPhrases(entries []entry, w *words, start wordKey) {
	for i := range entries {
		if e := &entries[i]; e.mayBeAt(start) && e.isAt(w, start.word) {
			t.add(e.phrase, w, start.word, start.word)
		}
	}
}

// addUnit adds the longest of the units that start at a word.
func (t *textMatches) addUnit(units *dictionary, w *words, start wordKey) {
	at := start.word
	entries := units[start.bucket]
	var longest *phrase
	for i := range entries {
		e := &entries[i]
		if longest != nil && longest.isLonger(e.phrase) {
			break
		}
		if e.mayBeAt(start) && e.isAt(w, at) && w.canBeUnit(units, e.phrase, at) {
			rank := w.rankOf(at)
			if rank == laterUnit {
				return
			}
			longest = e.phrase
			t.hasUnit = true
			t.isSubunit = rank == subunit
			t.add(e.phrase, w, at, w.startOfCount(at))
		}
	}
}

// add adds the phrase that starts at a word. The text that is shown may start
// earlier, to include the count in "2 DVD".
func (t *textMatches) add(p *phrase, w *words, at, quotedFrom int) {
	from, to := w.quote(quotedFrom, at+len(p.words)-1)
	t.matches = append(t.matches, match{from: from, to: to, conditions: p.conditions})
}
