package teach

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc"
)

// Terms say what a resource is: either its type, or its contents and carrier.
// The YAML keys are those of a rule's "then", in the files that the page saves.
type Terms struct {
	Type          codes.ResourceType `yaml:"ResourceType,omitempty" json:",omitzero"`
	Contents      []codes.RDAContent `yaml:"RDAContent,omitempty"`
	Carrier       codes.RDACarrier   `yaml:"RDACarrier,omitempty" json:",omitzero"`
	FrenchCarrier codes.RDAFRCarrier `yaml:"RDAFRCarrier,omitempty" json:",omitzero"` // optional
}

// asCodes returns the contents and the carriers that the terms stand for.
func (t Terms) asCodes() Terms {
	if !t.Type.IsValid() {
		return t
	}
	return Terms{
		Contents:      slices.Collect(t.Type.RDAContentValues()),
		Carrier:       t.Type.RDACarrier(),
		FrenchCarrier: t.Type.RDAFRCarrier(),
	}
}

// isAnswer reports whether the page could have written the terms.
func (t Terms) isAnswer() bool {
	if t.Type.IsValid() {
		return t.Equals(Terms{Type: t.Type})
	}
	return len(t.Contents) > 0
}

// Label returns that of the type, or else those of the terms: "text + still image · volume".
func (t Terms) Label(language string) string {
	if t.Type.IsValid() {
		return t.Type.Label(language)
	}
	carrier := t.Carrier.Label(language)
	if t.FrenchCarrier.IsValid() {
		carrier = t.FrenchCarrier.Label(language)
	}
	return JoinElements(Labels(t.Contents, language), carrier)
}

// Labels returns those of several terms of one element: "text + still image".
func Labels[T unimarc.Term](terms []T, language string) string {
	labels := collect.Map(terms, func(term T) string { return term.Label(language) })
	return strings.Join(labels, " + ")
}

// JoinElements puts a dot between the labels of different elements, and leaves out those that are empty.
func JoinElements(labels ...string) string {
	return strings.Join(collect.Filter(labels, func(label string) bool { return label != "" }), " · ")
}

// Equals reports whether the terms are the same, in the same order.
func (t Terms) Equals(other Terms) bool {
	return t.Type == other.Type &&
		slices.Equal(t.Contents, other.Contents) &&
		t.Carrier == other.Carrier &&
		t.FrenchCarrier == other.FrenchCarrier
}

// Description returns what a record would say that has exactly these terms. Of two carriers it has the one that
// the style prefers.
func (t Terms) Description(style unimarc.Style) (*unimarc.Description, error) {
	if t.Type.IsValid() {
		return unimarc.Compose(t.Type)
	}
	var terms []unimarc.Term
	for _, content := range t.Contents {
		terms = append(terms, content)
	}
	terms = append(terms, cmp.Or(t.Carrier.RDAMedia(), t.FrenchCarrier.RDAMedia()))
	if t.FrenchCarrier.IsValid() && (style == unimarc.StyleSudoc || !t.Carrier.IsValid()) {
		terms = append(terms, t.FrenchCarrier)
	} else {
		terms = append(terms, t.Carrier)
	}
	return unimarc.Compose(terms...)
}
