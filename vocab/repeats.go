package vocab

import "github.com/area0-project/area0/internal/collect"

// dropRepeats runs once, when all files are read. To look for each value as it
// is added would take quadratic time.
func (b *builder) dropRepeats() {
	b.set.Languages = collect.Unique(b.set.Languages)
	for _, list := range b.set.Lists {
		for _, term := range list.Terms {
			term.Matches = collect.Unique(term.Matches)
			for language, labels := range term.OtherLabels {
				term.OtherLabels[language] = collect.Unique(labels)
			}
		}
	}
}
