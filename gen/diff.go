package gen

import (
	"github.com/area0-project/area0/gen/internal/diff"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// A Change is one difference between two editions of some lists.
type Change struct {
	// Breaks says that a program or stored data may stop working: a code, an IRI or
	// a Go name is gone or has another meaning, or a term has another number.
	Breaks bool

	text message.Text
}

// In returns the change in words, in English or French.
func (c Change) In(language string) string { return c.text.In(language) }

// Diff returns the changes to the lists that the files of two sets define or extend.
func Diff(earlier, later *vocab.Set) []Change {
	// With no option that names anything, the model cannot fail.
	before, _ := Options{}.buildModel(earlier)
	after, _ := Options{}.buildModel(later)
	var changes []Change
	diff.Compare(before, after, func(text message.Text, breaks bool) {
		changes = append(changes, Change{Breaks: breaks, text: text})
	})
	return changes
}
