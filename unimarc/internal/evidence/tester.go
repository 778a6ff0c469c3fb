package evidence

import "github.com/area0-project/area0/marc"

// A tester finds the conditions that hold in a record, and in one of its parts.
//
// At all times, holds is true for exactly the conditions in met. So moving on to the
// next record or part resets only those, and not the whole table.
type tester struct {
	matcher *matcher
	holds   []bool   // by the id of the condition
	texts   []string // by the same id: the text that met it, if it holds

	met        []*condition // those of the record, then those of the part
	ofRecord   int          // how many of them are the record's; -1 until the first part
	hasUnit    bool         // the part has a known unit
	isSubunit  bool         // and words that are not known come before it
	matchCache matchCache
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

// meets reports whether the other conditions of a rule are as it requires.
func (t *tester) meets(r *compiledRule) bool {
	for _, other := range r.others {
		if t.holds[other.id] != other.mustHold {
			return false
		}
	}
	return true
}

// markMet records that some conditions hold. Each keeps the first text that met it.
func (t *tester) markMet(text string, conditions []*condition) {
	for _, c := range conditions {
		if !t.holds[c.id] {
			t.holds[c.id] = true
			t.texts[c.id] = text
			t.met = append(t.met, c)
		}
	}
}

// testField tests the values of a field, except those of skipped, which may be nil.
func (t *tester) testField(field *marc.Field, skipped *valueTests) {
	for tests, value := range t.matcher.valuesOf(field) {
		if tests != skipped {
			t.test(tests, value)
		}
	}
}

func (t *tester) test(tests *valueTests, value string) {
	for text, conditions := range tests.codesIn(value) {
		t.markMet(text, conditions)
	}
	if tests.mayMatchText(value) {
		t.testText(tests, value)
	}
}

// testText marks the conditions that the words of a value meet. Only a part's first unit counts.
func (t *tester) testText(tests *valueTests, value string) {
	found := t.matchCache.get(tests, value)
	hadUnit := t.hasUnit
	for i := range found.matches {
		m := &found.matches[i]
		if m.isUnit() {
			if hadUnit {
				continue
			}
			t.hasUnit = true
			t.isSubunit = found.isSubunit
		}
		t.markMet(value[m.from:m.to], m.conditions)
	}
}
