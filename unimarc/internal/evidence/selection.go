package evidence

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/marc"
)

// A served is the answer of AreServedBy for one selection.
type served struct {
	selection *marc.Selection
	is        bool
}

// AreServedBy reports whether a selection, which is nil for all fields, has every
// place that the rules look at. It is asked for each record, so it keeps its last answer.
func (r *Rules) AreServedBy(selection *marc.Selection) bool {
	if selection == nil {
		return true
	}
	last := r.lastServed.Load()
	if last == nil || last.selection != selection {
		last = &served{selection: selection, is: r.areServedBy(selection)}
		r.lastServed.Store(last)
	}
	return last.is
}

func (r *Rules) areServedBy(selection *marc.Selection) bool {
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
