package evidence

import "github.com/area0-project/area0/marc"

// A tester finds the conditions that hold in a record, and in one of its parts.
//
// Throughout, holds is true for just the conditions in met. So forgetting a
// record or a part takes as many steps as it has met conditions.
type tester struct {
	matcher *matcher
	holds   []bool   // by the id of the condition
	texts   []string // likewise: what met it, if it holds

	met       []*condition // those of the record, then those of the part
	ofRecord  int          // how many of them are the record's; -1 until the first part
	hasUnit   bool         // the part has a known unit
	isSubunit bool         // and words that are not known come before it
	reader    reader
}

func (t *tester) startRecord(m *matcher) {
	t.forgetFrom(0)
	t.matcher = m
	if len(t.holds) < m.conditions {
		t.holds = make([]bool, m.conditions)
		t.texts = make([]string, m.conditions)
	}
	t.ofRecord = -1
}

// startPart forgets the part before. From now on, only the extent's field may be tested.
func (t *tester) startPart() {
	if t.ofRecord < 0 {
		t.ofRecord = len(t.met)
	}
	t.forgetFrom(t.ofRecord)
	t.hasUnit = false
	t.isSubunit = false
}

func (t *tester) forgetFrom(first int) {
	for _, c := range t.met[first:] {
		t.holds[c.id] = false
	}
	t.met = t.met[:first]
}

// meets takes a rule whose first condition holds.
func (t *tester) meets(r *lead) bool {
	for _, other := range r.others {
		if t.holds[other.id] != other.mustHold {
			return false
		}
	}
	return true
}

// note records that some conditions hold, unless an earlier text met them.
func (t *tester) note(text string, conditions []*condition) {
	for _, c := range conditions {
		if !t.holds[c.id] {
			t.holds[c.id] = true
			t.texts[c.id] = text
			t.met = append(t.met, c)
		}
	}
}

// testField tests every site in a field, but for one that may be skipped.
func (t *tester) testField(field *marc.Field, skipped *site) {
	for site, value := range t.matcher.valuesOf(field) {
		if site != skipped {
			t.test(site, value)
		}
	}
}

func (t *tester) test(site *site, value string) {
	for text, conditions := range site.codesIn(value) {
		t.note(text, conditions)
	}
	if site.mayMatchText(value) {
		t.testText(site, value)
	}
}

// testText notes what the words of a value meet. Only a part's first unit counts.
func (t *tester) testText(site *site, value string) {
	reading := t.reader.read(site, value)
	hadUnit := t.hasUnit
	for i := range reading.matches {
		m := &reading.matches[i]
		if m.isUnit() {
			if hadUnit {
				continue
			}
			t.hasUnit = true
			t.isSubunit = reading.isSubunit
		}
		t.note(value[m.from:m.to], m.conditions)
	}
}
