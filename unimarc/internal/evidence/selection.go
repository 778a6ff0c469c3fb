package evidence

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/marc"
)

// A coverage is the answer of AreCoveredBy for one selection.
type coverage struct {
	selection *marc.Selection
	isCovered bool
}

// AreCoveredBy reports whether a selection, which is nil for all fields, has every
// place that the rules look at. It is asked for each record, so it keeps its last answer.
func (r *Rules) AreCoveredBy(selection *marc.Selection) bool {
	if selection == nil {
		return true
	}
	last := r.lastCoverage.Load()
	if last == nil || last.selection != selection {
		last = &coverage{selection: selection, isCovered: r.areCoveredBy(selection)}
		r.lastCoverage.Store(last)
	}
	return last.isCovered
}

func (r *Rules) areCoveredBy(selection *marc.Selection) bool {
	selected := slices.Clone(selection.Tags)
	for _, further := range selection.Further {
		selected = append(selected, further.Tags...)
	}
	content, presence := r.Places()
	for _, name := range slices.Concat(content[:]...) {
		if tag, _, _ := strings.Cut(name, "$"); !slices.Contains(selected, name) && !slices.Contains(selected, tag) {
			return false
		}
	}
	return !slices.ContainsFunc(presence, func(tag string) bool {
		return !slices.Contains(selected, tag) && !slices.Contains(selection.Presence, tag)
	})
}
