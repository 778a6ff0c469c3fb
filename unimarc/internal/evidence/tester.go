package evidence

import (
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// A tester finds the conditions that hold in a record, and in one of its parts.
//
// Nothing is cleared between records. Each record and each part gets a new
// number, and a hit counts only while it has the current one.
type tester struct {
	matcher *matcher
	hits    []hit // by the id of the condition
	record  int
	part    int

	met       []*condition // those of the record, then those of the part
	ofRecord  int          // how many of them are the record's; -1 until the first part
	hasUnit   bool         // the part has a known unit
	isSubunit bool         // and words that are not known come before it
	words     words
}

// A hit is the text that last met a condition.
type hit struct {
	number int // of the record or of the part
	text   string
}

func (t *tester) startRecord(m *matcher) {
	t.matcher = m
	if len(t.hits) < m.conditions {
		t.hits = make([]hit, m.conditions)
	}
	t.record = t.part + 1
	t.part = t.record + 1
	t.met = t.met[:0]
	t.ofRecord = -1
}

func (t *tester) startPart() {
	if t.ofRecord < 0 {
		t.ofRecord = len(t.met)
	}
	t.met = t.met[:t.ofRecord]
	t.part++
	t.hasUnit = false
	t.isSubunit = false
}

func (t *tester) numberFor(c *condition) int {
	if c.inPart {
		return t.part
	}
	return t.record
}

func (t *tester) holds(c *condition) bool { return t.hits[c.id].number == t.numberFor(c) }

func (t *tester) meets(r *Rule) bool {
	for _, c := range r.when {
		if !t.holds(c) {
			return false
		}
	}
	for _, c := range r.unless {
		if t.holds(c) {
			return false
		}
	}
	return true
}

// note records that some conditions hold, unless an earlier text met them.
func (t *tester) note(text string, conditions ...*condition) {
	for _, c := range conditions {
		if !t.holds(c) {
			t.hits[c.id] = hit{number: t.numberFor(c), text: text}
			t.met = append(t.met, c)
		}
	}
}

// testField tests every site in a field, but for one that may be skipped.
func (t *tester) testField(field *marc.Field, skipped *site) {
	for _, site := range t.matcher.sites[hashTag(field.Tag)] {
		if site.tag != field.Tag || site == skipped {
			continue
		}
		switch site.subfield {
		case 0:
			t.test(site, field.Value)
		case rule.Indicator2:
			t.test(site, string(rune(field.Ind2)))
		}
		for _, subfield := range field.Subfields {
			if subfield.Code == site.subfield {
				t.test(site, subfield.Value)
			}
		}
	}
}

func (t *tester) test(site *site, value string) {
	t.note("", site.present...)
	for _, p := range site.positions {
		if p.at < len(value) && value[p.at] < utf8.RuneSelf {
			t.note(value[p.at:p.at+1], p.accepting[value[p.at]]...)
		}
	}
	for _, c := range site.longCodes {
		if code := c.longCodeIn(value); code != "" {
			t.note(code, c)
		}
	}
	if site.testsText() {
		t.testText(site, value)
	}
}

func (t *tester) testText(site *site, value string) {
	w := &t.words
	w.read(value)
	if conditions := site.values[string(w.folded)]; conditions != nil {
		t.note(strings.TrimSpace(value), conditions...)
	}
	for i := range w.spans {
		bucket := bucketOf(w.word(i))
		if site.words != nil && len(site.words[bucket]) > 0 {
			t.testWords(site.words[bucket], i)
		}
		if !t.hasUnit && site.units != nil && len(site.units[bucket]) > 0 {
			t.testUnits(site.units[bucket], i)
		}
	}
}

// testWords notes every phrase that starts at a word.
func (t *tester) testWords(entries []entry, at int) {
	w := &t.words
	head := headOf(w.word(at))
	for i := range entries {
		if e := &entries[i]; e.mayStart(head) && e.isAt(w, at) {
			t.note(w.quote(at, at+len(e.words)-1), e.conditions...)
		}
	}
}

// testUnits notes the longest of the units that start at a word.
func (t *tester) testUnits(entries []entry, at int) {
	w := &t.words
	head := headOf(w.word(at))
	var longest *phrase
	for i := range entries {
		e := &entries[i]
		if longest != nil && longest.isLonger(e.phrase) {
			break
		}
		if e.mayStart(head) && e.isAt(w, at) && (len(e.words) > 1 || w.canBeUnit(at)) {
			rank := w.rankOf(at)
			if rank == laterUnit {
				return
			}
			longest = e.phrase
			t.hasUnit = true
			t.isSubunit = rank == subunit
			t.note(w.quote(w.startOfCount(at), at+len(e.words)-1), e.conditions...)
		}
	}
}
