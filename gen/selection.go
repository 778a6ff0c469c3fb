package gen

import (
	"fmt"
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab"
)

// A selection is what one run generates.
type selection struct {
	lists     []*vocab.List
	tables    []*vocab.Table
	set       *vocab.Set
	languages []string
}

func sourceOf(builtin bool, at vocab.Position) string {
	if builtin {
		return ""
	}
	return at.File
}

const codesPackage = "github.com/area0-project/area0/generated/codes"

// imports reports whether a list that is referred to is left in package codes.
func (s *selection) imports(list *vocab.List) bool { return !slices.Contains(s.lists, list) }

func (s *selection) qualified(list *vocab.List, name string) *jen.Statement {
	if s.imports(list) {
		return jen.Qual(codesPackage, name)
	}
	return jen.Id(name)
}

func (s *selection) typeOf(list *vocab.List) *jen.Statement { return s.qualified(list, list.Name) }

func (s *selection) constant(term *vocab.Term) *jen.Statement {
	return s.qualified(term.List, constantName(term))
}

func (s *selection) constantsOf(terms []*vocab.Term) []jen.Code {
	names := make([]jen.Code, len(terms))
	for i, term := range terms {
		names[i] = s.constant(term)
	}
	return names
}

func newFile(pkg string) *jen.File {
	f := jen.NewFile(pkg)
	f.ImportName(codesPackage, "codes")
	return f
}

func choose(set *vocab.Set, options Options) (selection, error) {
	if !token.IsIdentifier(options.Package) || options.Package == "_" {
		return selection{}, fmt.Errorf("%q is not a Go package name", options.Package)
	}
	if err := checkBuiltinNames(set, options.Builtin); err != nil {
		return selection{}, err
	}
	asked := func(name string) bool {
		return slices.Contains(options.Builtin, name) || slices.Contains(options.Builtin, "all")
	}

	languages, err := Languages(set, options)
	if err != nil {
		return selection{}, err
	}
	chosen := selection{set: set, languages: languages}
	needed := map[*vocab.List]bool{}
	for _, list := range set.Lists {
		if !list.Builtin || list.Extended || asked(list.Name) {
			need(needed, list)
		}
	}
	for _, table := range set.Tables {
		if !table.Builtin || asked(table.Name) {
			chosen.tables = append(chosen.tables, table)
			for _, list := range slices.Concat(conditionLists(table), resultLists(table)) {
				need(needed, list)
			}
		}
	}
	imported := importable(set, options, asked)
	for _, list := range set.Lists {
		if needed[list] && !imported[list] {
			chosen.lists = append(chosen.lists, list)
		}
	}
	if problems := checkNames(chosen, options.Doc); len(problems) > 0 {
		return selection{}, problems
	}
	return chosen, nil
}

// importable returns the built-in lists that need no copy. Those that a copy of
// another refers to do, so that a copy is the same in every run.
func importable(set *vocab.Set, options Options, asked func(string) bool) map[*vocab.List]bool {
	copied, imported := map[*vocab.List]bool{}, map[*vocab.List]bool{}
	for _, list := range set.Lists {
		if list.Builtin && (list.Extended || asked(list.Name)) {
			need(copied, list)
		}
	}
	for _, table := range set.Tables {
		for _, list := range slices.Concat(conditionLists(table), resultLists(table)) {
			if table.Builtin && asked(table.Name) {
				need(copied, list)
			}
		}
	}
	for _, list := range set.Lists {
		imported[list] = options.ImportBuiltin && list.Builtin && !copied[list]
	}
	return imported
}

func need(needed map[*vocab.List]bool, list *vocab.List) {
	if needed[list] {
		return
	}
	needed[list] = true
	for _, target := range linkedLists(list) {
		need(needed, target)
	}
}

func checkBuiltinNames(set *vocab.Set, names []string) error {
	known := []string{"all"}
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
