package teach

import (
	"cmp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// Terms say what a resource is: either its types, one for each part, or its contents and carrier.
// The YAML keys are those of a rule's "then", in the files that the page saves.
type Terms struct {
	Types         Types              `yaml:"ResourceType,omitempty"`
	Contents      []codes.RDAContent `yaml:"RDAContent,omitempty"`
	Carrier       codes.RDACarrier   `yaml:"RDACarrier,omitempty" json:",omitzero"`
	FrenchCarrier codes.RDAFRCarrier `yaml:"RDAFRCarrier,omitempty" json:",omitzero"` // optional
}

// Types are written in YAML as one code, or as a list of several.
type Types []codes.ResourceType

// MarshalYAML implements yaml.Marshaler.
func (t Types) MarshalYAML() (any, error) {
	if len(t) == 1 {
		return t[0], nil
	}
	return []codes.ResourceType(t), nil
}

// UnmarshalYAML implements yaml.Unmarshaler.
func (t *Types) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		*t = make(Types, 1)
		return node.Decode(&(*t)[0])
	}
	return node.Decode((*[]codes.ResourceType)(t))
}

// isAnswer reports whether the page could have written the terms.
func (t Terms) isAnswer() bool {
	if len(t.Types) > 0 {
		return t.Equals(Terms{Types: t.Types})
	}
	return len(t.Contents) > 0
}

// Label returns those of the types, or else those of the terms: "text + still image · volume".
func (t Terms) Label(language string) string {
	if len(t.Types) > 0 {
		return Labels(t.Types, language)
	}
	carrier := t.Carrier.Label(language)
	if t.FrenchCarrier.IsValid() {
		carrier = t.FrenchCarrier.Label(language)
	}
	return JoinElements(Labels(t.Contents, language), carrier)
}

// Check returns an error for terms that make no sense together.
func (t Terms) Check() error {
	description, err := t.Description(unimarc.StyleUNIMARC)
	if err != nil {
		return err
	}
	for _, fault := range description.Faults() {
		if fault.Rule == unimarc.UnplayableContent {
			return message.Key("page.tick-each-part").Err(fault.Message)
		}
	}
	for _, broader := range t.Types {
		for _, narrower := range t.Types {
			// Beside an e-book, "book" is the printed one.
			isSameCarrier := !broader.RDACarrier().IsValid() || broader.RDACarrier() == narrower.RDACarrier()
			if narrower != broader && narrower.IsA(broader) && isSameCarrier {
				return message.Key("page.adds-nothing").Err(broader, narrower)
			}
		}
	}
	return nil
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
	return slices.Equal(t.Types, other.Types) &&
		slices.Equal(t.Contents, other.Contents) &&
		t.Carrier == other.Carrier &&
		t.FrenchCarrier == other.FrenchCarrier
}

// Description returns what a record would say that has exactly these terms. Of two carriers it has the one that
// the style prefers.
func (t Terms) Description(style unimarc.Style) (*unimarc.Description, error) {
	if len(t.Types) > 0 {
		return unimarc.Compose(collect.Map(t.Types, func(t codes.ResourceType) unimarc.Term { return t })...)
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
