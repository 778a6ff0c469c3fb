package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
)

// A result grows with its key and with its findings, so these bound the memory.
// The budget holds some 4,000 ordinary inputs, which is about as many as a union
// catalogue has for nearly all its records.
const (
	cacheBudget = 1 << 20
	entryCost   = 100
	findingCost = 150
	longestKey  = 2 << 10
)

// A cache computes a result once for all the records that have the same input.
// It is for one goroutine.
type cache[T any] struct {
	inputReader
	compute  func(*input) *T
	findings func(*T) int // how many a result has
	disabled bool

	results map[cacheKey]*T
	spent   int    // of cacheBudget
	lists   []byte // of the current input
}

type cacheKey struct {
	facts
	lists string
}

// get returns the result for a record.
func (c *cache[T]) get(record *marc.Record, hasID bool) *T {
	c.readCodes(record, hasID)
	c.readClues(record)
	return c.getForInput()
}

// getForInput returns the result for the input that was read last.
func (c *cache[T]) getForInput() *T {
	if c.disabled {
		return c.compute(&c.input)
	}
	c.lists = c.appendLists(c.lists[:0])
	if result := c.results[cacheKey{c.facts, string(c.lists)}]; result != nil {
		return result
	}
	result := c.compute(&c.input)
	if len(c.lists)+len(c.class.Language) <= longestKey {
		c.keep(result)
	}
	return result
}

func (c *cache[T]) keep(result *T) {
	key := cacheKey{c.facts, string(c.lists)}
	// A copy, so that the key does not keep a block of the reader's strings alive.
	key.class.Language = strings.Clone(key.class.Language)
	c.spent += c.cost(key, result)
	// A map yields its entries in random order, so the frequent results mostly stay, or are soon back.
	for oldKey, old := range c.results {
		if c.spent <= cacheBudget {
			break
		}
		c.spent -= c.cost(oldKey, old)
		delete(c.results, oldKey)
	}
	if c.results == nil {
		c.results = map[cacheKey]*T{}
	}
	c.results[key] = result
}

func (c *cache[T]) cost(key cacheKey, result *T) int {
	return entryCost + len(key.lists) + len(key.class.Language) + findingCost*c.findings(result)
}
