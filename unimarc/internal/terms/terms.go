// Package terms goes between the terms of the code lists and their text.
//
// A [Slot] is a place in a field that holds one code, and knows the terms that
// may stand there. A [Wording] gives a term its label in a language. A [Finder]
// does the reverse: it recognises a label, however it was typed.
package terms

import (
	"iter"
	"strings"

	"github.com/area0-project/area0/internal/collect"
)

// A Term is a value of any list in package codes.
type Term interface {
	Code() string
	IRI() string
	Label(lang string) string
	String() string // the code, or the IRI of a term that has no code
	Type() string   // the name of the list
}

// Enum is the type of any list in package codes. Its zero value is no term.
type Enum interface {
	~uint16
	Term
}

// labelled is what every term of a generated list also offers.
type labelled interface {
	Term
	AllLabels() iter.Seq2[string, string]
}

// A List names several terms in a message.
type List[T Enum] []T

// In returns the labels in a language, separated by commas.
func (list List[T]) In(lang string) string {
	labels := collect.Map(list, func(term T) string { return term.Label(lang) })
	return strings.Join(labels, ", ")
}
