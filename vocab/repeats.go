package vocab

import "slices"

// dropRepeats runs once, when all files are read. To look for each value as it
// is added would take quadratic time.
func (b *builder) dropRepeats() {
	b.set.Languages = withoutRepeats(b.set.Languages)
	for _, list := range b.set.Lists {
		for _, term := range list.Terms {
			term.Matches = withoutRepeats(term.Matches)
			for language, labels := range term.OtherLabels {
				term.OtherLabels[language] = withoutRepeats(labels)
			}
		}
	}
}

// withoutRepeats keeps the first of equal items, in place.
func withoutRepeats[T comparable](items []T) []T {
	seen := map[T]bool{}
	return slices.DeleteFunc(items, func(item T) bool {
		isRepeat := seen[item]
		seen[item] = true
		return isRepeat
	})
}
