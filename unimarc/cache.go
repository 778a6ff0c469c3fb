package unimarc

import (
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A result grows with its key and with its findings, so these bound the memory.
// The budget holds some 700 ordinary sets of fields; a national catalogue uses
// far fewer for nearly all its records.
const (
	cacheBudget = 128 << 10
	entryCost   = 100
	findingCost = 150
	longestKey  = 2 << 10
)

// A cache computes a result once for all the records that would get the same
// Description: those with the same coded fields and the same clues. It starts
// afresh when it is full, and the frequent results are back within a few records.
// It is for one goroutine.
type cache[T any] struct {
	options  *Options
	compute  func(*marc.Record, coded.Class, []evidence.Clue) *T
	findings func(*T) int // how many a result has
	disabled bool
	// isShared, if it is set, says whether the current record may share its result.
	isShared func(coded.Class, *evidence.Scanner) bool

	// A result is found by the clues. With inference it is first looked for by
	// the signature, which is quicker to get, but differs between more records.
	byClues, bySignature table[T]

	scanner            evidence.Scanner
	clueKey, signature []byte
}

func (c *cache[T]) get(record *marc.Record, hasID bool) *T {
	class := coded.Classify(record)
	c.clueKey = c.appendCodes(c.clueKey[:0], record, class, hasID)
	if c.disabled || !c.options.appliesRulesTo(record, class) {
		result, _ := c.getByClues(record, class)
		return result
	}
	c.signature = append(c.signature[:0], c.clueKey...)
	signature, hasSignature := c.scanner.AppendSignature(c.signature, c.options.Rules.all(), record, flavourOf(class))
	c.signature = signature
	if result := c.bySignature.results[string(signature)]; result != nil {
		return result
	}
	result, isKept := c.getByClues(record, class)
	if isKept && hasSignature && !c.scanner.IsKit() {
		c.bySignature.keep(signature, result, 0)
	}
	return result
}

// getByClues needs clueKey to hold what appendCodes gives, and adds the clues to it.
func (c *cache[T]) getByClues(record *marc.Record, class coded.Class) (result *T, isKept bool) {
	c.options.scan(&c.scanner, record, class)
	if c.disabled || c.isShared != nil && !c.isShared(class, &c.scanner) {
		return c.compute(record, class, c.scanner.Clues), false
	}
	c.clueKey = c.scanner.AppendKey(c.clueKey)
	if result = c.byClues.results[string(c.clueKey)]; result != nil {
		return result, true
	}
	result = c.compute(record, class, c.scanner.Clues)
	if len(c.clueKey) > longestKey {
		return result, false
	}
	if emptied := c.byClues.keep(c.clueKey, result, findingCost*c.findings(result)); emptied {
		c.bySignature.empty() // it would keep the old results alive
	}
	return result, true
}

// appendCodes appends the part of a key that does not come from inference.
func (c *cache[T]) appendCodes(key []byte, record *marc.Record, class coded.Class, hasID bool) []byte {
	// A record with no identifier has a finding of its own.
	if hasID {
		key = append(key, 1)
	} else {
		key = append(key, 0)
	}
	if c.options.Notes {
		key = coded.AppendNotes(key, record)
	}
	return class.AppendKey(key, record)
}

// A table holds results by their keys, within cacheBudget.
type table[T any] struct {
	results map[string]*T
	spent   int
}

// keep adds a result, and reports whether the table was emptied to make room.
func (t *table[T]) keep(key []byte, result *T, extraCost int) (emptied bool) {
	if t.results == nil {
		t.results = map[string]*T{}
	}
	cost := entryCost + len(key) + extraCost
	if t.spent+cost > cacheBudget {
		t.empty()
		emptied = true
	}
	t.spent += cost
	t.results[string(key)] = result
	return emptied
}

func (t *table[T]) empty() {
	clear(t.results)
	t.spent = 0
}

// describeShared is describe without what differs between records that share a
// result: the identifier and the position.
func describeShared(record *marc.Record, class coded.Class, clues []evidence.Clue, options Options) *Description {
	d := describe(record, class, clues, options)
	d.ID = ""
	for i := range d.Findings {
		d.Findings[i] = d.Findings[i].of(marc.Position{}, "")
	}
	return d
}
