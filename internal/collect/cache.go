package collect

// mostCached bounds the results that one function of Cached keeps.
const mostCached = 1000

// Cached returns a function that remembers the results of compute, for use on one goroutine.
// When it has too many it forgets them all, so its memory does not grow with the input.
func Cached[K comparable, V any](compute func(K) V) func(K) V {
	results := map[K]V{}
	return func(key K) V {
		result, isKnown := results[key]
		if !isKnown {
			if len(results) == mostCached {
				clear(results)
			}
			result = compute(key)
			results[key] = result
		}
		return result
	}
}
