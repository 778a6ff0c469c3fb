package gen

import (
	"fmt"
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab"
)

// all, in Options.Builtin or Options.Languages, asks for every one.
const all = "all"

const codesPackage = "github.com/area0-project/area0/generated/codes"

// A selection is what one call of Generate writes.
type selection struct {
	set       *vocab.Set
	options   Options
	lists     []*vocab.List
	tables    []*vocab.Table
	languages []string // of the built-in lists
	names     scope
}

func newSelection(set *vocab.Set, options Options) (*selection, error) {
	if !token.IsIdentifier(options.Package) || options.Package == "_" {
		return nil, fmt.Errorf("%q is not a Go package name", options.Package)
	}
	if err := checkBuiltinNames(set, options.Builtin); err != nil {
		return nil, err
	}
	languages, err := Languages(set, options)
	if err != nil {
		return nil, err
	}
	s := &selection{set: set, options: options, languages: languages}
	s.selectTables()
	s.selectLists()
	s.names = checkNames(s)
	if len(s.names.problems) > 0 {
		return nil, s.names.problems
	}
	return s, nil
}

func checkBuiltinNames(set *vocab.Set, names []string) error {
	known := []string{all}
	for _, list := range set.Lists {
		if list.Builtin {
			known = append(known, list.Name)
		}
	}
	for _, table := range set.Tables {
		if table.Builtin {
			known = append(known, table.Name)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) && name != inference {
			return fmt.Errorf("there is no built-in list named %q; %w", name, suggest.Hint(name, known))
		}
	}
	return nil
}

// isAskedFor reports whether the options name a built-in list or table.
func (s *selection) isAskedFor(name string) bool {
	return slices.Contains(s.options.Builtin, name) || slices.Contains(s.options.Builtin, all)
}

func (s *selection) selectTables() {
	for _, table := range s.set.Tables {
		if !table.Builtin || s.isAskedFor(table.Name) {
			s.tables = append(s.tables, table)
		}
	}
}

// selectLists takes the lists that are wanted, and those that these or the
// tables refer to.
//
// With ImportBuiltin, a built-in list that only the user's files refer to is
// left in package codes. One that a built-in list or table refers to is copied
// all the same, so that the file of that list or table is the same in every run.
func (s *selection) selectLists() {
	needed := listSet{}
	neededByBuiltin := listSet{}
	need := func(list *vocab.List, byBuiltin bool) {
		needed.addWithLinks(list)
		if byBuiltin {
			neededByBuiltin.addWithLinks(list)
		}
	}
	for _, list := range s.set.Lists {
		if !list.Builtin || list.Extended || s.isAskedFor(list.Name) {
			need(list, list.Builtin)
		}
	}
	for _, table := range s.tables {
		for _, list := range slices.Concat(conditionLists(table), resultLists(table)) {
			need(list, table.Builtin)
		}
	}

	for _, list := range s.set.Lists {
		imported := s.options.ImportBuiltin && list.Builtin && !neededByBuiltin[list]
		if needed[list] && !imported {
			s.lists = append(s.lists, list)
		}
	}
}

type listSet map[*vocab.List]bool

// addWithLinks adds a list, and every list that its links lead to.
func (s listSet) addWithLinks(list *vocab.List) {
	if s[list] {
		return
	}
	s[list] = true
	for _, target := range linkedLists(list) {
		s.addWithLinks(target)
	}
}

// imports reports whether a list that is referred to is left in package codes.
func (s *selection) imports(list *vocab.List) bool { return !slices.Contains(s.lists, list) }

func (s *selection) newFile() *jen.File {
	f := jen.NewFile(s.options.Package)
	f.ImportName(codesPackage, "codes")
	return f
}

// qualify returns a name from the file of a list, after "codes." if that is imported.
func (s *selection) qualify(list *vocab.List, name string) jen.Code {
	if s.imports(list) {
		return jen.Qual(codesPackage, name)
	}
	return id(name)
}

func (s *selection) typeOf(list *vocab.List) jen.Code { return s.qualify(list, list.Name) }

func (s *selection) constant(term *vocab.Term) jen.Code {
	return s.qualify(term.List, constantName(term))
}

func (s *selection) constants(terms []*vocab.Term) []jen.Code {
	names := make([]jen.Code, len(terms))
	for i, term := range terms {
		names[i] = s.constant(term)
	}
	return names
}
