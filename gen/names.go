package gen

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

const (
	docFileName     = "doc_gen.go"
	exampleFileName = "example_gen_test.go"
)

// reservedMethods are those that any list may get.
var reservedMethods = []string{
	"Agreement", "AllLabels", "Code", "IRI", "Inflect", "IsDeprecated", "IsValid", "Label",
	"MarshalText", "Scan", "Set", "String", "Type", "UnmarshalText", "Value",
}

// fileName ends in _gen.go so that a list named Test or Linux is no build constraint.
func fileName(typeName string) string { return strings.ToLower(typeName) + "_gen.go" }

func ruleType(table *vocab.Table) string { return table.Name + "Rule" }

func constantName(term *vocab.Term) string { return term.List.Name + termName(term) }

// termName returns a term's own name, or makes one from its English label.
func termName(term *vocab.Term) string {
	if term.Name != "" {
		first, size := utf8.DecodeRuneInString(term.Name)
		return string(unicode.ToUpper(first)) + term.Name[size:]
	}
	return text.GoName(term.Labels["en"])
}

// A scope holds the names declared so far, and what declared each.
type scope struct {
	owners   map[string]string
	problems vocab.Problems
}

func (s *scope) declare(at vocab.Position, owner string, names ...string) {
	for _, name := range names {
		if first, taken := s.owners[name]; taken {
			s.fail(at, "%s collides with %s: both need %s in Go", owner, first, name)
			return
		}
		s.owners[name] = fmt.Sprintf("%s (%s)", owner, at)
	}
}

func (s *scope) fail(at vocab.Position, format string, args ...any) {
	s.problems = append(s.problems, vocab.Problem{Position: at, Message: fmt.Sprintf(format, args...)})
}

func checkNames(chosen selection, doc bool) vocab.Problems {
	s := scope{owners: map[string]string{}}
	if doc {
		s.owners[docFileName] = "the package comment"
	}
	for _, list := range chosen.lists {
		name := list.Name
		s.declare(list.Position, "the list "+name,
			name, "Parse"+name, name+"FromIRI", name+"FromLabel", name+"Values", "ErrInvalid"+name, fileName(name))
		for _, method := range reservedMethods {
			s.owners[name+"."+method] = "a method that lists have"
		}
		for _, optional := range optionalMethods {
			for _, method := range optional.names {
				if slices.ContainsFunc(list.Terms, optional.used) {
					s.owners[name+"."+method] = "a method that the list has"
				}
			}
		}
	}
	for _, table := range chosen.tables {
		name := ruleType(table)
		s.declare(table.Position, "the table "+table.Name, name, name+"s", fileName(name))
		for _, list := range conditionLists(table) {
			s.declare(table.Position, "the condition on "+list.Name, name+".Accepts"+list.Name)
		}
		for _, list := range resultLists(table) {
			s.declare(table.Position, "the result in "+list.Name, name+"."+list.Name)
		}
	}
	for _, list := range chosen.lists {
		s.declareConstants(list)
		s.declareMethods(list, &chosen)
	}
	return s.problems
}

func (s *scope) declareConstants(list *vocab.List) {
	given := map[string]bool{}
	for _, term := range list.Terms {
		switch {
		case termName(term) == "":
			s.fail(term.Position, "the term %q needs a name, or an English label to make one from", term.Key())
		case given[term.Name]: // vocab reports it as a duplicate
		default:
			s.declare(term.Position, fmt.Sprintf("the term %q", term.Key()), constantName(term))
			given[term.Name] = term.Name != ""
		}
	}
}

func (s *scope) declareMethods(list *vocab.List, chosen *selection) {
	for _, trait := range collect.SortedKeys(list.Traits) {
		s.declare(list.Position, "the trait "+trait, list.Name+"."+trait)
	}
	for _, publisher := range publishers(list) {
		s.declare(list.Position, "the IRIs of "+publisher, list.Name+"."+publisher+"IRI")
	}
	for _, target := range linkedLists(list) {
		owner := fmt.Sprintf("the link from %s to %s", list.Name, target.Name)
		s.declare(list.Position, owner, list.Name+"."+target.Name)
		back := func(name string) string {
			if chosen.imports(target) {
				return name + "For" + target.Name
			}
			return target.Name + "." + name
		}
		if hasEquivalents(list, target) {
			s.declare(list.Position, owner, back(list.Name+"Values"))
		}
		if needsReverse(list, target) {
			s.declare(list.Position, owner, back(list.Name))
		}
	}
}
