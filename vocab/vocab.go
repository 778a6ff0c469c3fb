// Package vocab loads and checks code lists written in YAML: those built into
// area0, and yours. Each entry of a list is a term, with a code and labels.
//
// A file holds a list, an overlay that changes or extends a list, a translation
// of several lists, or a table of rules. This is a list:
//
//	name: Binding
//	labels: {en: Binding, fr: Reliure}
//	terms:
//	  - code: h
//	    labels: {en: hardback, fr: relié}
//
// [Load] and [Parse] return a [Set] of the built-in lists and the given files,
// with overlays applied and equivalents resolved. They report every problem at
// once, each with its file, line and column. The keys are described in
// docs/yaml.md, and for editors in schema.json.
//
// A Set holds a [List] of [Term] values for each list, and a [Table] for each
// table of rules about those terms. Package gen turns both into Go. Package
// unimarc uses a Set at run time: pass it to unimarc.NewWording for your own
// labels, or to unimarc.NewRules for your own rules of inference.
//
// See example_test.go for examples.
package vocab

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/rule"
)

// A Set is a group of code lists and rule tables that refer only to each other.
type Set struct {
	Lists        []*List       // the built-in lists, then the others in the order given
	Tables       []*Table      // in the same order
	Translations []Translation // in the same order
	Files        []string      // the names of the given files, and of the imported ones
	Languages    []string      // the languages that the given files have labels in
	Warnings     []Problem     // faults that do not prevent its use

	// HasOwnWords reports whether one of the given files adds words to the rules of inference.
	HasOwnWords bool

	builtinRules, ownRules []rule.Rule
}

// A List is a code list.
type List struct {
	Name        string
	Labels      map[string]string // by language; its keys are the languages that the list declares
	Description string
	IRI         string
	Source      string

	// Descriptions and Sources hold the two in other languages than English, by language.
	Descriptions, Sources map[string]string

	Traits     map[string]string       // yes-or-no properties of terms: the meaning of each by name
	Properties map[string]PropertyType // the other properties of terms, by name
	Terms      []*Term
	Package    string   // the Go package that has its type, if it comes from an Import
	Builtin    bool     // comes with area0
	Extended   bool     // an overlay among the given files changed it
	Overlays   []string // the files that changed it, imported ones too
	Position   Position

	byKey map[string]*Term
}

// A Term is one entry of a List. It has a code, an IRI or both.
type Term struct {
	List        *List
	Code        string
	Name        string // empty if it is to come from the English label
	IRI         string
	OtherIRIs   map[string]string            // the same term elsewhere, by the name of the publisher
	Labels      map[string]string            // the preferred label by language
	OtherLabels map[string][]string          // further labels by language
	Forms       map[string]map[string]string // an adjective's forms by language and agreement
	Agreement   map[string]string            // by language, the form that a noun asks of its adjectives
	Definitions map[string]string            // by language
	Broader     []*Term                      // of the same list
	Matches     []OutsideMatch
	Links       []Link
	Traits      []string
	Properties  map[string]string // by name; an integer is in decimal
	Deprecated  string            // what to use instead, or NoLongerInUse; empty for a term in use
	ReplacedBy  *Term             // of the same list; such a term is deprecated
	Source      string            // empty if it is the list's
	Position    Position
}

// NoLongerInUse is the Deprecated of a term whose YAML gives no words for it.
const NoLongerInUse = "No longer in use."

// A PropertyType says what values a property takes.
type PropertyType string

// The types of property.
const (
	Text    PropertyType = "text"
	Integer PropertyType = "integer" // of 32 bits, so that it fits every platform and database
)

// A Link leads from a term to a term of another list. A term may have several to one list.
type Link struct {
	To     *Term
	Match  Match
	Source string
}

// An OutsideMatch ties a term to a concept that is known only by its IRI.
type OutsideMatch struct {
	Match Match
	IRI   string
}

// A Match says how near the two terms of a Link are.
type Match string

// The kinds of match, as SKOS defines them.
const (
	Exact   Match = "exact"
	Close   Match = "close"
	Broad   Match = "broad"   // the other term is the broader one
	Narrow  Match = "narrow"  // the other term is the narrower one
	Related Match = "related" // associated, but no equivalent
)

// A Table is an ordered group of rules about the terms of several lists.
type Table struct {
	Name        string
	Description string
	Source      string
	Rules       []Rule
	Builtin     bool
	Position    Position
}

// A Rule gives the terms in Then for values that meet every condition in When.
type Rule struct {
	When []Condition
	Then []*Term
}

// A Condition names the terms of one list that a Rule accepts.
type Condition struct {
	List     *List
	Terms    []*Term
	NotCoded bool // it also accepts the absence of a term
}

// List returns the list of that name, or nil. A list of your own hides a
// built-in list of the same name.
func (s *Set) List(name string) *List {
	for _, list := range slices.Backward(s.Lists) {
		if list.Name == name {
			return list
		}
	}
	return nil
}

// Term returns the term that has the given Key, or nil.
func (l *List) Term(key string) *Term { return l.byKey[key] }

// Key returns the term's code, or its IRI if it has no code.
func (t *Term) Key() string {
	if t.Code == "" {
		return t.IRI
	}
	return t.Code
}

// Label returns the term's label in lang, else in its parent languages, else
// in English, else the term's Key.
func (t *Term) Label(lang string) string { return nearestLabel(t.Labels, lang, t.Key()) }

// Label returns the list's label, chosen like a term's, or else its name.
func (l *List) Label(lang string) string { return nearestLabel(l.Labels, lang, l.Name) }

func nearestLabel(labels map[string]string, language, fallback string) string {
	tag := lang.Fallback(language, collect.SortedKeys(labels))
	return cmp.Or(labels[tag], labels[lang.English], fallback)
}

// EachLabel calls visit for every label of every term of the built-in lists,
// as the overlays left it. The role is "label" for the preferred label, "other"
// for a further one, "agreement" for a noun's agreement, and "form:" followed
// by an agreement for an adjective's form.
//
// It makes a Set the argument of unimarc.NewWording.
func (s *Set) EachLabel(visit func(list, key, lang, role, text string)) {
	for _, list := range s.Lists {
		if !list.Builtin {
			continue
		}
		for _, term := range list.Terms {
			term.eachLabel(func(language, role, text string) {
				visit(list.Name, term.Key(), language, role, text)
			})
		}
	}
}

func (t *Term) eachLabel(visit func(language, role, text string)) {
	for _, language := range collect.SortedKeys(t.Labels) {
		visit(language, "label", t.Labels[language])
		if agreement, ok := t.Agreement[language]; ok {
			visit(language, "agreement", agreement)
		}
		forms := t.Forms[language]
		for _, agreement := range collect.SortedKeys(forms) {
			visit(language, "form:"+agreement, forms[agreement])
		}
	}
	for _, language := range collect.SortedKeys(t.OtherLabels) {
		for _, label := range t.OtherLabels[language] {
			visit(language, "other", label)
		}
	}
}
