// Package model decides what the generator writes: which lists and tables, their
// terms with numbers and Go names, the languages, and where each link leads. It
// is plain data. An output, such as package golang, only renders it.
//
// [List], [Term] and [Table] embed what the YAML says, and add what was decided.
package model

import (
	"fmt"
	"slices"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab"
)

const (
	// all, in Options.Builtin or Options.Languages, asks for every one.
	all = "all"
	// Inference names, in Options.Builtin, the built-in rules about places in a
	// record. Only area0's own module can import their type, so "all" leaves them out.
	Inference = "Inference"
	// BuiltinSource stands for area0's own YAML among the names of files.
	BuiltinSource = ""
	// CodesPackage has the types of the built-in lists.
	CodesPackage = "github.com/area0-project/area0/generated/codes"
)

// Options are those of package gen that every output shares.
type Options struct {
	Builtin       []string
	Languages     []string
	ImportBuiltin bool
	Declared      []string
}

// A Model is what one run of the generator writes.
type Model struct {
	Lists     []*List // in the order of the set, without those that are imported
	Tables    []*Table
	Inference []rule.Rule // if the options ask for them
}

// A builder makes the model of each list once, when it is first needed.
type builder struct {
	set       *vocab.Set
	declared  []string // by the rest of the package
	languages []string // of the built-in lists
	lists     map[*vocab.List]*List
	terms     map[*vocab.Term]*Term

	importPath func(*vocab.List) string // nil while every list that is needed is copied
}

// Build returns the model of a set, even an incomplete one. It fails only for bad options.
func Build(set *vocab.Set, options Options) (*Model, error) {
	if err := checkBuiltinNames(set, options.Builtin); err != nil {
		return nil, err
	}
	languages, err := Languages(set, options.Languages)
	if err != nil {
		return nil, err
	}
	b := &builder{
		set:       set,
		declared:  options.Declared,
		languages: languages,
		lists:     map[*vocab.List]*List{},
		terms:     map[*vocab.Term]*Term{},
	}
	m := b.selectListsAndTables(options)
	if slices.Contains(options.Builtin, Inference) {
		m.Inference = set.RecordRules(true)
	}
	return m, nil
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
		if !slices.Contains(known, name) && name != Inference {
			return fmt.Errorf("there is no built-in list named %q; %w", name, suggest.Hint(name, known))
		}
	}
	return nil
}

// asksFor reports whether the options name a built-in list or table.
func (o Options) asksFor(name string) bool {
	return slices.Contains(o.Builtin, name) || slices.Contains(o.Builtin, all)
}

// selectListsAndTables takes those that are wanted, and the lists that they refer to.
//
// A built-in list that only the user's files refer to may be imported. One that a
// built-in list or table refers to is copied all the same, so that the file of
// that list or table is the same in every run.
func (b *builder) selectListsAndTables(options Options) *Model {
	m := &Model{}
	for _, list := range b.set.Lists {
		if list.Builtin && (list.Extended || options.asksFor(list.Name)) && !b.isHidden(list) {
			b.list(list).IsWanted = true
		}
	}
	for _, table := range b.set.Tables {
		if table.Builtin && options.asksFor(table.Name) && !b.givesHidden(table) {
			m.Tables = append(m.Tables, b.table(table))
		}
	}

	b.importPath = options.importPath
	for _, list := range b.set.Lists {
		if !list.Builtin && list.Package == "" {
			b.list(list).IsWanted = true
		}
	}
	for _, table := range b.set.Tables {
		if !table.Builtin {
			m.Tables = append(m.Tables, b.table(table))
		}
	}

	for _, source := range b.set.Lists {
		if list, isNeeded := b.lists[source]; isNeeded && list.ImportPath == "" {
			m.Lists = append(m.Lists, list)
		}
	}
	return m
}

// isHidden reports whether a later list, or the rest of the package, has taken the name of a built-in list.
func (b *builder) isHidden(list *vocab.List) bool {
	return b.set.List(list.Name) != list || !list.Extended && slices.Contains(b.declared, list.Name)
}

// givesHidden reports whether a table gives the terms of a hidden list.
func (b *builder) givesHidden(table *vocab.Table) bool {
	return slices.ContainsFunc(table.Rules, func(r vocab.Rule) bool {
		return slices.ContainsFunc(r.Then, func(term *vocab.Term) bool { return b.isHidden(term.List) })
	})
}

// importPath returns the package that may give a list its type, or "".
func (o Options) importPath(list *vocab.List) string {
	if list.Package == "" && list.Builtin && o.ImportBuiltin {
		return CodesPackage
	}
	return list.Package
}

func sourceOf(builtin bool, at vocab.Position) string {
	if builtin {
		return BuiltinSource
	}
	return at.File
}
