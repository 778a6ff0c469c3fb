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
	selected := map[string]bool{}
	for _, name := range selection.Tags {
		selected[name] = true
	}
	for _, further := range selection.Further {
		for _, name := range further.Tags {
			selected[name] = true
		}
	}
	content, presence := r.Places()
	for _, name := range slices.Concat(content[:]...) {
		if tag, _, _ := strings.Cut(name, "$"); !selected[name] && !selected[tag] {
			return false
		}
	}
	return !slices.ContainsFunc(presence, func(tag string) bool {
		return !selected[tag] && !slices.Contains(selection.Presence, tag)
	})
}
