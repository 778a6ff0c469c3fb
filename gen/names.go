package gen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

const (
	docFileName     = "doc_gen.go"
	exampleFileName = "example_gen_test.go"
)

// fileName ends in _gen.go so that a list named Test or Linux is no build constraint.
func fileName(typeName string) string { return strings.ToLower(typeName) + "_gen.go" }

func ruleType(table *vocab.Table) string { return table.Name + "Rule" }

func constantName(term *vocab.Term) string { return term.List.Name + termName(term) }

// termName returns a term's own name, or makes one from its English label.
func termName(term *vocab.Term) string { return text.TermName(term.Name, term.Labels[lang.English]) }

// reservedMethods are the methods that any list may get.
var reservedMethods = []string{
	"Agreement", "AllLabels", "Code", "IRI", "Inflect", "IsDeprecated", "IsValid", "Label",
	"MarshalText", "Scan", "Set", "String", "Type", "UnmarshalText", "Value",
}

// optionalMethods are the methods that a list gets only if a term uses their
// key. Any other list may give the same name to a trait or a link.
var optionalMethods = map[string]func(*vocab.Term) bool{
	"Definition": hasDefinitions,
	"Broader":    hasBroader,
	"Narrower":   hasBroader,
	"Matches":    hasMatches,
}

// checkNames finds the terms that have no name, and the things that would have
// the same name in Go. It returns them with the names that are taken.
func checkNames(s *selection) scope {
	names := scope{owners: map[string]string{}}
	if s.options.Doc {
		names.owners[docFileName] = "the package comment"
	}
	for _, list := range s.lists {
		names.claimList(list)
	}
	for _, table := range s.tables {
		names.claimTable(table)
	}
	for _, list := range s.lists {
		names.claimConstants(list)
		names.claimAccessors(list)
		for _, target := range linkedLists(list) {
			names.claimLink(list, target, s.imports(target))
		}
	}
	return names
}

// A scope holds the names that a package needs: those of its files, of its
// declarations, and of its methods, which are written Type.Method.
type scope struct {
	owners   map[string]string // what needs each name, as a message would put it
	problems vocab.Problems
}

// claim gives names to an owner. It reports the first that is taken, and stops there.
func (s *scope) claim(at vocab.Position, owner string, names ...string) {
	for _, name := range names {
		if first, taken := s.owners[name]; taken {
			s.errorf(at, "%s collides with %s: both need %s in Go", owner, first, name)
			return
		}
		s.owners[name] = fmt.Sprintf("%s (%s)", owner, at)
	}
}

func (s *scope) errorf(at vocab.Position, format string, args ...any) {
	s.problems = append(s.problems, vocab.Problem{Position: at, Message: fmt.Sprintf(format, args...)})
}

func (s *scope) claimList(list *vocab.List) {
	name := list.Name
	s.claim(list.Position, "the list "+name,
		name, "Parse"+name, name+"FromIRI", name+"FromLabel", name+"Values",
		"ErrInvalid"+name, fileName(name))
	for _, method := range reservedMethods {
		s.owners[name+"."+method] = "a method that lists have"
	}
	for method, usesKey := range optionalMethods {
		if slices.ContainsFunc(list.Terms, usesKey) {
			s.owners[name+"."+method] = "a method that the list has"
		}
	}
}

func (s *scope) claimTable(table *vocab.Table) {
	name := ruleType(table)
	s.claim(table.Position, "the table "+table.Name, name, name+"s", fileName(name))
	for _, list := range conditionLists(table) {
		s.claim(table.Position, "the condition on "+list.Name, name+".Accepts"+list.Name)
	}
	for _, list := range resultLists(table) {
		s.claim(table.Position, "the result in "+list.Name, name+"."+list.Name)
	}
}

func (s *scope) claimConstants(list *vocab.List) {
	seen := map[string]bool{}
	for _, term := range list.Terms {
		switch {
		case termName(term) == "":
			s.errorf(term.Position, "the term %q needs a name, or an English label to make one from", term.Key())
		case term.Name != "" && seen[term.Name]:
			// Package vocab has reported the duplicate.
		default:
			s.claim(term.Position, fmt.Sprintf("the term %q", term.Key()), constantName(term))
			seen[term.Name] = true
		}
	}
}

func (s *scope) claimAccessors(list *vocab.List) {
	for _, trait := range collect.SortedKeys(list.Traits) {
		s.claim(list.Position, "the trait "+trait, list.Name+"."+trait)
	}
	for _, publisher := range publishers(list) {
		s.claim(list.Position, "the IRIs of "+publisher, list.Name+"."+publisher+"IRI")
	}
}

// claimLink claims the names that writeLinks declares.
func (s *scope) claimLink(list, target *vocab.List, targetIsImported bool) {
	owner := fmt.Sprintf("the link from %s to %s", list.Name, target.Name)
	onTarget := func(method string) string {
		if targetIsImported {
			return functionFor(target, method)
		}
		return target.Name + "." + method
	}
	s.claim(list.Position, owner, list.Name+"."+target.Name)
	if hasEquivalents(list, target) {
		s.claim(list.Position, owner, onTarget(list.Name+"Values"))
	}
	if needsReverse(list, target) {
		s.claim(list.Position, owner, onTarget(list.Name))
	}
}
