package evidence

import (
	"hash/maphash"
	"strings"
)

// A reading is what the words of one value say to the conditions of one site.
// It depends on nothing else in the record.
type reading struct {
	site  *site
	value []byte

	matches   []match
	hasUnit   bool
	isSubunit bool   // words that are not known come before the unit
	signature []byte // all that, as a part of Scanner.AppendSignature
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
	keptReadings = 2048
	longestKept  = 80
)

// A reader gives the readings of values.
//
// Splitting a value into words and looking them up is the slowest step of a
// scan, so the reader keeps recent readings. A hash of the value picks a slot,
// and a new reading takes over the memory of the one that was there.
type reader struct {
	kept    []*reading // nil until first used, like each slot
	tooLong reading    // the last that was not kept
	words   words
}

var slotSeed = maphash.MakeSeed()

// read returns a reading that is valid until the next call.
func (r *reader) read(s *site, value string) *reading {
	if len(value) > longestKept {
		r.fill(&r.tooLong, s, value)
		return &r.tooLong
	}
	if r.kept == nil {
		r.kept = make([]*reading, keptReadings)
	}
	slot := &r.kept[(maphash.String(slotSeed, value)+uint64(s.id))%keptReadings]
	if *slot == nil {
		*slot = new(reading)
	}
	kept := *slot
	if kept.site != s || string(kept.value) != value {
		kept.site = s
		kept.value = append(kept.value[:0], value...)
		r.fill(kept, s, value)
	}
	return kept
}

// fill replaces the matches of a reading with those of a value.
func (r *reader) fill(into *reading, s *site, value string) {
	into.matches = into.matches[:0]
	into.hasUnit = false
	into.isSubunit = false
	w := &r.words
	w.read(value)
	if conditions := s.values[string(w.folded)]; conditions != nil {
		trimmed := strings.TrimSpace(value)
		from := strings.Index(value, trimmed)
		into.matches = append(into.matches, match{from: from, to: from + len(trimmed), conditions: conditions})
	}
	for i := range w.spans {
		start := w.startAt(i)
		if s.words != nil {
			into.addPhrases(s.words[start.bucket], w, start)
		}
		if s.units != nil && !into.hasUnit {
			into.addUnit(s.units[start.bucket], w, start)
		}
	}
	into.signature = into.appendSignature(into.signature[:0], value)
}

// addPhrases adds every phrase that starts at a word.
func (r *reading) addPhrases(entries []entry, w *words, start start) {
	for i := range entries {
		if e := &entries[i]; e.mayBeAt(start) && e.isAt(w, start.word) {
			r.add(e.phrase, w, start.word, start.word)
		}
	}
}

// addUnit adds the longest of the units that start at a word.
func (r *reading) addUnit(entries []entry, w *words, start start) {
	at := start.word
	var longest *phrase
	for i := range entries {
		e := &entries[i]
		if longest != nil && longest.isLonger(e.phrase) {
			break
		}
		if e.mayBeAt(start) && e.isAt(w, at) && (len(e.words) > 1 || w.canBeUnit(at)) {
			rank := w.rankOf(at)
			if rank == laterUnit {
				return
			}
			longest = e.phrase
			r.hasUnit = true
			r.isSubunit = rank == subunit
			r.add(e.phrase, w, at, w.startOfCount(at))
		}
	}
}

// add adds the phrase that is at a word. Its quotation may start at an earlier one.
func (r *reading) add(p *phrase, w *words, at, quotedFrom int) {
	from, to := w.quote(quotedFrom, at+len(p.words)-1)
	r.matches = append(r.matches, match{from: from, to: to, conditions: p.conditions})
}
