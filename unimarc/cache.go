package unimarc

import (
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A result grows with its key, so the keys' bytes bound the memory. The budget
// holds some 700 ordinary sets of fields; a national catalogue uses far fewer
// for nearly all its records.
const (
	cacheBudget = 128 << 10
	entryCost   = 100
	longestKey  = 2 << 10
)

// A cache computes a result once for all the records that would get the same
// Description: those with the same coded fields and the same clues. It starts
// afresh when it is full, and the frequent results are back within a few records.
// It is for one goroutine.
type cache[T any] struct {
	options  *Options
	compute  func(*marc.Record, coded.Class, []evidence.Clue) *T
	disabled bool
	// isShared, if it is set, says whether the current record may share its result.
	isShared func(coded.Class, *evidence.Scanner) bool

	results map[string]*T
	spent   int
	scanner evidence.Scanner
	key     []byte
}

func (c *cache[T]) get(record *marc.Record, hasID bool) *T {
	class := coded.Classify(record)
	c.options.scan(&c.scanner, record, class)
	if c.disabled || c.isShared != nil && !c.isShared(class, &c.scanner) {
		return c.compute(record, class, c.scanner.Clues)
	}
	c.setKey(record, class, hasID)
	result := c.results[string(c.key)]
	if result == nil {
		result = c.compute(record, class, c.scanner.Clues)
		c.keep(result)
	}
	return result
}

func (c *cache[T]) setKey(record *marc.Record, class coded.Class, hasID bool) {
	// A record with no identifier has a finding of its own.
	c.key = append(c.key[:0], 0)
	if hasID {
		c.key[0] = 1
	}
	if c.options.Notes {
		c.key = coded.AppendNotes(c.key, record)
	}
	c.key = c.scanner.AppendKey(c.key)
	c.key = class.AppendKey(c.key, record)
}

func (c *cache[T]) keep(result *T) {
	if len(c.key) > longestKey {
		return
	}
	if c.results == nil {
		c.results = map[string]*T{}
	}
	cost := entryCost + len(c.key)
	if c.spent+cost > cacheBudget {
		clear(c.results)
		c.spent = 0
	}
	c.spent += cost
	c.results[string(c.key)] = result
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
