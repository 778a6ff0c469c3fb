package unimarc

// A result grows with its key, so the keys' bytes bound the memory. The budget
// holds some 700 ordinary sets of fields; a national catalogue uses far fewer
// for nearly all its records.
const (
	cacheBudget = 128 << 10
	entryCost   = 100
	longestKey  = 2 << 10
)

// A cache holds the results of recent sets of coded fields. It starts afresh
// when it is full, and the frequent sets are back within a few records.
type cache[T any] struct {
	results map[string]*Shared[T]
	spent   int
}

func (c *cache[T]) get(key []byte) *Shared[T] { return c.results[string(key)] }

func (c *cache[T]) put(key []byte, result *Shared[T]) {
	if len(key) > longestKey {
		return
	}
	if c.results == nil {
		c.results = map[string]*Shared[T]{}
	}
	if c.spent += entryCost + len(key); c.spent > cacheBudget {
		clear(c.results)
		c.spent = entryCost + len(key)
	}
	c.results[string(key)] = result
}
