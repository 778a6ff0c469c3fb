package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A result grows with its key and with its findings, so these bound the memory.
// The budget holds some 1,000 ordinary inputs; a national catalogue has far fewer
// for nearly all its records.
const (
	cacheBudget = 256 << 10
	entryCost   = 100
	findingCost = 150
	longestKey  = evidence.LongestSignature
)

// A cache computes a result once for all the records that have the same input. It
// starts afresh when it is full, and the frequent results are back within a few
// records. It is for one goroutine.
type cache[T any] struct {
	inputReader
	compute  func(*input) *T
	findings func(*T) int // how many a result has
	disabled bool

	results map[facts]map[string]*T // by the facts of an input, then by its lists
	spent   int                     // of cacheBudget

	// The next record usually has the same facts, and is then spared a lookup.
	lastFacts   facts
	lastResults map[string]*T

	lists, signature []byte
}

// get returns the result for a record. Scanning for clues is slow, so with inference
// the result is also kept under the record's signature, which stands for its clues.
func (c *cache[T]) get(record *marc.Record, hasID bool) *T {
	c.readCodes(record, hasID)
	if c.disabled || !c.infers() {
		c.readClues(record)
		return c.getForInput()
	}
	c.signature = c.appendLists(c.signature[:0])
	c.signature = c.scanner.AppendSignature(c.signature, c.rules, record, c.flavour())
	if result := c.resultsForFacts()[string(c.signature)]; result != nil {
		return result
	}
	c.readClues(record)
	result := c.getForInput()
	// A signature tells neither the parts of a kit nor the links that are taken.
	if !c.scanner.IsKit() && !c.needsFreeLinks() && len(c.lists) <= longestKey {
		c.keep(c.signature, result)
	}
	return result
}

// getForInput returns the result for the input that was read last.
func (c *cache[T]) getForInput() *T {
	if c.disabled {
		return c.compute(&c.input)
	}
	c.lists = c.appendLists(c.lists[:0])
	result := c.resultsForFacts()[string(c.lists)]
	if result == nil {
		result = c.compute(&c.input)
		// Another record with these clues may have others after a change. One with this signature may not.
		if !c.wasRescanned {
			c.keep(c.lists, result)
		}
	}
	return result
}

// resultsForFacts returns nil if no result is kept for the facts of the input.
func (c *cache[T]) resultsForFacts() map[string]*T {
	if c.lastResults == nil || c.facts != c.lastFacts {
		c.lastFacts = c.facts
		c.lastResults = c.results[c.facts]
	}
	return c.lastResults
}

func (c *cache[T]) keep(key []byte, result *T) {
	size := len(key) + len(c.class.Language)
	if size > longestKey {
		return
	}
	cost := entryCost + size + findingCost*c.findings(result)
	if c.results == nil || c.spent+cost > cacheBudget {
		c.results = map[facts]map[string]*T{}
		c.lastResults = nil
		c.spent = 0
	}
	c.spent += cost
	if c.resultsForFacts() == nil {
		kept := c.facts
		// A copy, so that the key does not keep a block of the reader's strings alive.
		kept.class.Language = strings.Clone(kept.class.Language)
		c.results[kept] = map[string]*T{}
	}
	c.resultsForFacts()[string(key)] = result
}
