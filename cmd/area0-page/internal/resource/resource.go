// Package resource gives everyday names, such as "talking book on CD", to the terms that say what a resource is.
// The names are in resources.yaml.
package resource

import (
	"bytes"
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/unimarc"
)

// Terms say what a resource is. The media type follows from the carrier.
// The YAML keys are those of a rule's "then", in the files that the page saves.
type Terms struct {
	Contents      []codes.RDAContent `yaml:"RDAContent"`
	Carrier       codes.RDACarrier   `yaml:"RDACarrier,omitempty" json:",omitzero"`
	FrenchCarrier codes.RDAFRCarrier `yaml:"RDAFRCarrier,omitempty" json:",omitzero"` // optional
}

// A Resource is terms that have a name.
type Resource struct {
	Key    string
	Labels map[string]string
	Terms  `yaml:",inline"`
}

//go:embed resources.yaml
var source []byte

// Common returns the resources that have a name. The slice is shared.
var Common = sync.OnceValue(func() []Resource {
	var all []Resource
	decoder := yaml.NewDecoder(bytes.NewReader(source))
	decoder.KnownFields(true)
	if err := decoder.Decode(&all); err != nil {
		panic(err) // The file is part of the program, and the tests read it.
	}
	return all
})

// Find returns the terms of the common resource that has a key.
func Find(key string) (terms Terms, found bool) {
	for _, resource := range Common() {
		if resource.Key == key {
			return resource.Terms, true
		}
	}
	return Terms{}, false
}

// Label returns the everyday name of the terms, or else their own labels.
func (t Terms) Label(language string) string {
	for _, resource := range Common() {
		if resource.Equals(t) {
			return cmp.Or(resource.Labels[language], resource.Labels[lang.English])
		}
	}
	return t.words(language)
}

// words returns the labels of the terms: "text + still image · volume".
func (t Terms) words(language string) string {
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
	return slices.Equal(t.Contents, other.Contents) &&
		t.Carrier == other.Carrier &&
		t.FrenchCarrier == other.FrenchCarrier
}

// Description returns what a record would say that has exactly these terms. Of two carriers it has the one that
// the style prefers.
func (t Terms) Description(style unimarc.Style) (*unimarc.Description, error) {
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
