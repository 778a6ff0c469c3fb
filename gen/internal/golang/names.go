package golang

import (
	"fmt"
	"strings"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

const (
	docFileName     = "doc_gen.go"
	exampleFileName = "example_gen_test.go"
)

// fileName ends in _gen.go so that a list named Test or Linux is no build constraint.
func fileName(typeName string) string { return strings.ToLower(typeName) + "_gen.go" }

// reservedMethods are the methods that any list may get.
var reservedMethods = []string{
	"Agreement", "AllLabels", "Code", "IRI", "Inflect", "IsDeprecated", "IsValid", "Label",
	"MarshalText", "Scan", "Set", "String", "Type", "UnmarshalText", "Value",
}

// checkNames finds the terms that have no name, and the things that would have
// the same name in Go. It returns them with the names that are taken.
func checkNames(m *model.Model, hasDoc bool) scope {
	names := scope{owners: map[string]string{}}
	if hasDoc {
		names.owners[docFileName] = "the package comment"
	}
	for _, list := range m.Lists {
		names.claimList(list)
	}
	for _, table := range m.Tables {
		names.claimTable(table)
	}
	for _, list := range m.Lists {
		names.claimConstants(list)
		names.claimAccessors(list)
		for _, link := range list.Links {
			names.claimLink(list, link)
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

func (s *scope) claimList(list *model.List) {
	name := list.Name
	s.claim(list.Position, "the list "+name,
		name, "Parse"+name, name+"FromIRI", name+"FromLabel", name+"Values",
		"ErrInvalid"+name, fileName(name))
	for _, method := range reservedMethods {
		s.owners[name+"."+method] = "a method that lists have"
	}
	for _, method := range methodsOfKeys(list) {
		s.owners[name+"."+method] = "a method that the list has"
	}
}

// methodsOfKeys returns those that a list has because a term uses their key. A
// list that lacks one may give its name to a trait or a link.
func methodsOfKeys(list *model.List) []string {
	var methods []string
	if list.HasDefinitions {
		methods = append(methods, "Definition")
	}
	if list.HasBroader {
		methods = append(methods, "Broader", "Narrower")
	}
	if list.HasMatches {
		methods = append(methods, "Matches")
	}
	return methods
}

func (s *scope) claimTable(table *model.Table) {
	name := table.GoName
	s.claim(table.Position, "the table "+table.Name, name, name+"s", fileName(name))
	for _, column := range table.Conditions {
		s.claim(table.Position, "the condition on "+column.List.Name, name+".Accepts"+column.List.Name)
	}
	for _, column := range table.Results {
		s.claim(table.Position, "the result in "+column.List.Name, name+"."+column.List.Name)
	}
}

func (s *scope) claimConstants(list *model.List) {
	seen := map[string]bool{}
	for _, term := range list.Terms {
		switch {
		case term.GoName == "":
			s.errorf(term.Position, "the term %q needs a name, or an English label to make one from", term.Key())
		case term.Name != "" && seen[term.Name]:
			// Package vocab has reported the duplicate.
		default:
			s.claim(term.Position, fmt.Sprintf("the term %q", term.Key()), term.GoName)
			seen[term.Name] = true
		}
	}
}

func (s *scope) claimAccessors(list *model.List) {
	for _, trait := range collect.SortedKeys(list.Traits) {
		s.claim(list.Position, "the trait "+trait, list.Name+"."+trait)
	}
	for _, property := range collect.SortedKeys(list.Properties) {
		s.claim(list.Position, "the property "+property, list.Name+"."+property)
	}
	for _, publisher := range list.Publishers {
		s.claim(list.Position, "the IRIs of "+publisher, list.Name+"."+publisher+"IRI")
	}
}

// claimLink claims the names that writeLinks always declares.
func (s *scope) claimLink(list *model.List, link model.Link) {
	owner := fmt.Sprintf("the link from %s to %s", list.Name, link.Forward.To.Name)
	for _, m := range link.Mappings() {
		if m != link.AllForward {
			s.claim(list.Position, owner, qualifiedName(m))
		}
	}
}

// qualifiedName returns the name of a mapping as a scope has it.
func qualifiedName(m *model.Mapping) string {
	if m.From.ImportPath != "" {
		return m.GoName()
	}
	return m.From.Name + "." + m.GoName()
}

// isFree reports whether a name that the first releases did not generate may be
// declared. It is left out if anything else has it, so that code which compiled goes on compiling.
func (p *Package) isFree(name string) bool { return p.names.owners[name] == "" && !p.declared[name] }

// Declarations returns, in order, the names in Go that come and go with what the YAML
// says, but for those of constants. One that another name may displace ends in "()".
func Declarations(m *model.Model) []string {
	s := scope{owners: map[string]string{}}
	taken := checkNames(m, false).owners
	for _, table := range m.Tables {
		s.claimTable(table)
		delete(s.owners, fileName(table.GoName))
	}
	for _, list := range m.Lists {
		s.claimAccessors(list)
		methods := methodsOfKeys(list)
		others := map[string]bool{"Agreement": list.HasAgreement, "Inflect": list.HasForms}
		for method, has := range others {
			if has {
				methods = append(methods, method)
			}
		}
		for _, method := range methods {
			s.claim(list.Position, method, list.Name+"."+method)
		}
		optional := []string{"Label", "Languages", "FromLabelIn", ".ReplacedBy"}
		if list.HasBroader {
			optional = append(optional, ".IsA")
		}
		for _, ending := range optional {
			if taken[list.Name+ending] == "" {
				s.claim(list.Position, ending, list.Name+ending+"()")
			}
		}
		for _, link := range list.Links {
			for _, mapping := range link.Mappings() {
				s.claim(list.Position, "a link", qualifiedName(mapping))
			}
		}
	}
	return collect.SortedKeys(s.owners)
}
