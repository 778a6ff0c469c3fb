package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
)

// These bound the memory, in rough bytes. The budget holds some 3,500 ordinary inputs,
// which is about as many as a union catalogue has for nearly all its records.
const (
	cacheBudget  = 5 << 20
	entryCost    = 1000
	findingCost  = 1200
	contentCost  = 3000 // for each content but the first, since such records seldom share their RDF text
	preparedCost = 3000 // for what a Job's Prepare has made, such as a line of JSON
	longestKey   = 2 << 10
)

// extraCost returns what a description costs a cache beyond an ordinary one.
func (d *Description) extraCost() int {
	return findingCost*len(d.Findings) + contentCost*max(len(d.Contents)-1, 0)
}

// A cache computes a result once for all the records that have the same input.
// It is for one goroutine.
type cache[T any] struct {
	inputReader
	compute   func(*input) *T
	extraCost func(*T) int
	disabled  bool

	// Few records differ in their facts alone, so only the lists are hashed.
	results map[string][]entry[T]
	spent   int    // of cacheBudget
	lists   []byte // of the current input
}

type entry[T any] struct {
	facts
	result *T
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
	entries := c.results[string(c.lists)]
	for i := range entries {
		if entries[i].facts == c.facts {
			return entries[i].result
		}
	}
	result := c.compute(&c.input)
	if len(c.lists)+len(c.class.Language) <= longestKey {
		c.keep(result)
	}
	return result
}

func (c *cache[T]) keep(result *T) {
	// So that a file with thousands of languages cannot make a lookup slow.
	const mostAlike = 100
	lists := string(c.lists)
	if len(c.results[lists]) == mostAlike {
		c.forget(lists)
	}
	kept := entry[T]{c.facts, result}
	// A copy, so that the entry does not keep a block of the reader's strings alive.
	kept.class.Language = strings.Clone(kept.class.Language)
	c.spent += c.cost(lists, kept)
	// A map yields its keys in random order, so the frequent results mostly stay, or are soon back.
	for old := range c.results {
		if c.spent <= cacheBudget {
			break
		}
		c.forget(old)
	}
	if c.results == nil {
		c.results = map[string][]entry[T]{}
	}
	c.results[lists] = append(c.results[lists], kept)
}

func (c *cache[T]) forget(lists string) {
	for _, old := range c.results[lists] {
		c.spent -= c.cost(lists, old)
	}
	delete(c.results, lists)
}

func (c *cache[T]) cost(lists string, e entry[T]) int {
	return entryCost + len(lists) + len(e.class.Language) + c.extraCost(e.result)
}
