package main

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// sharedBody returns the body that serves both the current run and the others
// that need a file. It is made from the YAML of the run that has the most, in
// the languages of them all.
func (o *ownership) sharedBody(wanted gen.File, oldBody []byte, mine stamp, others []stamp) ([]byte, error) {
	richer, err := o.findRicher(wanted.Name, mine, others)
	if err != nil {
		return nil, err
	}
	languages := languagesOf(slices.Concat(others, []stamp{mine}))

	if richer == nil {
		if !mine.isOfBuiltin() || containsAll(o.languages, languages) {
			return bodyOf(wanted), nil
		}
		file, err := generateFile(wanted.Name, o.set, o.optionsOf(o.current, languages))
		return bodyOf(file), err
	}

	if containsAll(languagesOf(others), languages) {
		return oldBody, nil
	}
	if file, err := o.generateAs(richer.run, wanted.Name, o.optionsOf(richer.run, languages)); err == nil {
		return bodyOf(file), nil
	}
	return nil, fmt.Errorf("is made by the run %s, and lacks a language of this one, %s: give the other -lang",
		richer.run, mine.run)
}

// findRicher returns the run that gives a file all the YAML that the current
// one does, and more; or nil. Two runs conflict if each has YAML that the other lacks.
func (o *ownership) findRicher(name string, mine stamp, others []stamp) (*stamp, error) {
	var richer *stamp
	for _, other := range others {
		if other.From == nil {
			other.From = o.inferSources(name, other.run)
		}
		if !mine.isOfBuiltin() && mine.importsBuiltin() != other.importsBuiltin() {
			return nil, fmt.Errorf("is needed by the run %s and by this one, %s, and only one has %s",
				other.run, mine.run, importFlag)
		}
		if containsAll(mine.From, other.From) {
			continue
		}
		if !containsAll(other.From, mine.From) {
			return nil, fmt.Errorf("is made from %q by the run %s, and from %q by this one, %s: "+
				"give one of them all of that YAML, rename a list, or delete the file if the other run is gone",
				other.From, other.run, mine.From, mine.run)
		}
		if richer == nil || containsAll(other.From, richer.From) {
			richer = &other
		}
		// Without a go:generate line, only the user can tell whether that run is still in use.
		if other.In == "" {
			remark := fmt.Sprintf("kept %s as the run %s made it; delete the file if that run is gone", name, other.run)
			o.remarks = append(o.remarks, remark)
		}
	}
	return richer, nil
}

// inferSources works out which YAML a run put into a file, for a stamp of the
// first release, which does not say. Failing that, it returns all the run's YAML.
func (o *ownership) inferSources(name string, r run) []string {
	options := gen.Options{Package: o.options.Package, Builtin: r.Builtin, Doc: true}
	if file, err := o.generateAs(r, name, options); err == nil {
		return o.sourcesOf(file)
	}
	return slices.Concat(r.Files, r.Outside)
}

// listsOfOtherRuns names the user's lists that other runs put into the package. A
// run of all the built-in lists gives way to them, since a release may add one of the same name.
func (o *ownership) listsOfOtherRuns() []string {
	if !slices.Contains(o.current.Builtin, "all") {
		return nil
	}
	runs := o.directives.near(o.current)
	for _, s := range o.stamps {
		if !o.isGone(s.run) {
			runs = append(runs, s.run)
		}
	}
	var files, names []string
	for _, r := range runs {
		files = append(files, r.Files...)
	}
	// Whatever is wrong with that YAML is for its own run to report.
	set, _ := vocab.Loader{AllowUnknownLists: true}.Load(collect.Map(sortedSet(files), o.out.resolve)...)
	if set == nil {
		return nil
	}
	for _, list := range set.Lists {
		if !list.Builtin {
			names = append(names, list.Name)
		}
	}
	return names
}

// optionsOf returns the options with which a run would give its files some languages.
func (o *ownership) optionsOf(r run, languages []string) gen.Options {
	options := o.options
	options.Languages = languages
	options.Builtin = r.Builtin
	options.ImportBuiltin = r.importsBuiltin()
	return options
}

// generateAs returns a file as it is made from the YAML of another run.
func (o *ownership) generateAs(r run, name string, options gen.Options) (gen.File, error) {
	paths := slices.Clone(r.Outside)
	for _, file := range r.Files {
		paths = append(paths, o.out.resolve(file))
	}
	// A stamp has only the names of packages. The current run may know where their YAML is.
	imports := slices.Clone(o.imports)
	for _, flag := range r.Flags {
		if name, ok := strings.CutPrefix(flag, "-import="); ok && !slices.Contains(o.current.Flags, flag) {
			imports = append(imports, name)
		}
	}
	loader, err := newLoader(imports, o.out.path)
	if err != nil {
		return gen.File{}, err
	}
	set, err := loader.Load(paths...)
	if err != nil {
		return gen.File{}, err
	}
	return generateFile(name, set, options)
}

// generateFile returns one of the files of a set.
func generateFile(name string, set *vocab.Set, options gen.Options) (gen.File, error) {
	files, err := gen.Generate(set, options)
	if err != nil {
		return gen.File{}, err
	}
	for _, file := range files {
		if file.Name == name {
			return file, nil
		}
	}
	return gen.File{}, fs.ErrNotExist
}

func containsAll(names, some []string) bool {
	for _, name := range some {
		if !slices.Contains(names, name) {
			return false
		}
	}
	return true
}
