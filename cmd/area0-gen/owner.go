package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// The rule of ownership: a file belongs to every run that needs it, and is
// written by one that has all the YAML which any of them gives it.

var errConflict = errors.New("nothing was written")

var usualLanguages = []string{"en", "fr"}

// An owner applies the rule for the current run.
type owner struct {
	*neighbourhood
	set       *vocab.Set
	options   gen.Options
	languages []string
	stamped   []run // in any file of the folder
	remarks   []string
}

// reconcile returns what a file should hold after this run, or nil if it should
// not exist. The run wants nothing there if wanted is nil.
func (o *owner) reconcile(old []byte, wanted *gen.File) ([]byte, error) {
	file, generated := parseStamped(old)
	if wanted != nil && old != nil && !generated {
		return nil, errors.New("was not written by area0-gen: move it or rename the list")
	}
	before, mine := len(file.stamps), stamp{run: o.current}
	file.stamps = slices.DeleteFunc(file.stamps, func(s stamp) bool {
		if s.is(o.current) && mine.In == "" {
			// A check by hand stands for the run that go generate makes.
			mine.run = s.run
		}
		return s.is(o.current) || o.isGone(s.run) && (wanted != nil || !o.awaitsSuccessor(s.run))
	})
	switch {
	case wanted == nil && len(file.stamps) == before:
		return old, nil
	case wanted == nil && len(file.stamps) == 0:
		return nil, nil
	case wanted == nil:
		return file.text(), nil
	}
	mine.From = o.sourcesOf(wanted)
	if isBuiltin := slices.Contains(mine.From, builtinSource); isBuiltin && !slices.Equal(o.languages, usualLanguages) {
		mine.Languages = o.languages
	}
	writes, err := o.mayWrite(wanted.Name, mine, file.stamps)
	if file.stamps = append(file.stamps, mine); err == nil && writes {
		file.body, err = o.bodyFor(wanted, file.stamps)
	}
	return file.text(), err
}

// awaitsSuccessor reports whether a go:generate line has not run yet that may be
// the edited form of a run that is gone. It will keep or remove the files itself.
func (o *owner) awaitsSuccessor(gone run) bool {
	return slices.ContainsFunc(o.statedNear(gone), func(stated run) bool {
		return !stated.is(o.current) && !slices.ContainsFunc(o.stamped, stated.is)
	})
}

func (o *owner) sourcesOf(file *gen.File) (sources []string) {
	for _, source := range file.Sources {
		name := builtinSource
		if source != "" {
			name, _ = o.name(source)
		}
		sources = collect.AppendNew(sources, name)
	}
	slices.Sort(sources)
	return sources
}

func (o *owner) mayWrite(name string, mine stamp, others []stamp) (bool, error) {
	writes := true
	for _, other := range others {
		if other.From == nil {
			other.From = o.releasedSources(name, other.run)
		}
		isOwn := !slices.Contains(mine.From, builtinSource)
		switch {
		case isOwn && slices.Contains(mine.Flags, importFlag) != slices.Contains(other.Flags, importFlag):
			return false, fmt.Errorf("is needed by the run %s and by this one, %s, and only one has %s", other.run, mine.run, importFlag)
		case contains(mine.From, other.From):
		case contains(other.From, mine.From):
			if writes = false; other.In == "" {
				o.remarks = append(o.remarks, fmt.Sprintf("kept %s as the run %s made it; delete the file if that run is gone", name, other.run))
			}
		default:
			return false, fmt.Errorf("is made from %q by the run %s, and from %q by this one, %s: give one of them all of that YAML, "+
				"rename a list, or delete the file if the other run is gone", other.From, other.run, mine.From, mine.run)
		}
	}
	return writes, nil
}

func contains(all, some []string) bool {
	return !slices.ContainsFunc(some, func(name string) bool { return !slices.Contains(all, name) })
}

// releasedSources works out what a run of the first release put into a file.
func (o *owner) releasedSources(name string, r run) []string {
	paths := slices.Clone(r.Outside)
	for _, file := range r.Files {
		paths = append(paths, o.resolve(file))
	}
	if set, err := vocab.Load(paths...); err == nil {
		files, _ := gen.Generate(set, gen.Options{Package: o.options.Package, Builtin: r.Builtin, Doc: true})
		if i := slices.IndexFunc(files, func(file gen.File) bool { return file.Name == name }); i >= 0 {
			return o.sourcesOf(&files[i])
		}
	}
	return slices.Concat(r.Files, r.Outside)
}

// bodyFor gives a built-in list the languages of all the runs that need it.
func (o *owner) bodyFor(wanted *gen.File, stamps []stamp) ([]byte, error) {
	options := o.options
	options.Languages = nil
	for _, s := range stamps {
		if len(s.Languages) == 0 {
			s.Languages = usualLanguages
		}
		for _, language := range s.Languages {
			options.Languages = collect.AppendNew(options.Languages, language)
		}
	}
	if slices.Contains(wanted.Sources, "") && !contains(o.languages, options.Languages) {
		files, err := gen.Generate(o.set, options)
		if err != nil {
			return nil, err
		}
		wanted = &files[slices.IndexFunc(files, func(file gen.File) bool { return file.Name == wanted.Name })]
	}
	fresh, _ := parseStamped(wanted.Source)
	return fresh.body, nil
}

// checkDeclarations finds a Go name that the files of two runs both declare.
func checkDeclarations(files map[string][]byte) error {
	type origin struct {
		file string
		run  run
	}
	declared := map[string]origin{}
	for _, name := range collect.SortedKeys(files) {
		file, generated := parseStamped(files[name])
		syntax, err := parser.ParseFile(token.NewFileSet(), name, files[name], parser.SkipObjectResolution)
		if !generated || len(file.stamps) == 0 || err != nil {
			continue
		}
		for _, identifier := range declarations(syntax) {
			if first, taken := declared[identifier]; taken {
				return fmt.Errorf("%s is declared in %s by the run %s, and in %s by the run %s: rename a list or a term; %w",
					identifier, first.file, first.run, name, file.stamps[0].run, errConflict)
			}
			declared[identifier] = origin{name, file.stamps[0].run}
		}
	}
	return nil
}

func declarations(file *ast.File) (names []string) {
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			names = append(names, receiverOf(node)+node.Name.Name)
		case *ast.TypeSpec:
			names = append(names, node.Name.Name)
		case *ast.ValueSpec:
			names = append(names, node.Names[0].Name)
		default:
			return true
		}
		return false
	})
	return names
}

func receiverOf(function *ast.FuncDecl) string {
	if function.Recv == nil {
		return ""
	}
	receiver := function.Recv.List[0].Type
	if pointer, ok := receiver.(*ast.StarExpr); ok {
		receiver = pointer.X
	}
	name, _ := receiver.(*ast.Ident)
	return cmp.Or(name, &ast.Ident{}).Name + "."
}
