package rdfexport

import (
	"slices"
	"testing"

	"github.com/area0-project/area0/internal/rdfwrite"
)

// The trial profiles show that a row and a function are all that a profile needs.
const (
	// ProfileTitle writes a record's 200 $a, and gives it a class.
	ProfileTitle Profile = 1 << (20 + iota)
	// ProfileCareless tries to write the same without naming the field.
	ProfileCareless
)

// AddTrialProfiles adds their rows for the length of a test.
func AddTrialProfiles(t *testing.T) {
	trial := &rdfwrite.Namespace{Prefix: "trial", IRI: "http://example.org/trial/"}
	titledClass := class(trial, "Titled", "Titled", "")
	title := literal(trial, "title", "title", rdfwrite.Text)
	write := func(m *mapping) {
		m.addClass(titledClass)
		// Neither row allows the identifier, nor the 181.
		if text := m.record.Text("200", 'a') + m.record.Text("181", 'a') + m.ID; text != "" {
			m.node.Add(title, rdfwrite.Object{Text: text})
		}
	}
	terms := []*rdfwrite.Term{titledClass, title}

	usual := profileTable
	t.Cleanup(func() { profileTable = usual })
	profileTable = append(slices.Clone(usual),
		profileRow{id: ProfileTitle, name: "title", terms: terms, write: write, fields: []string{"200"}},
		profileRow{id: ProfileCareless, name: "careless", terms: terms, write: write})
}
