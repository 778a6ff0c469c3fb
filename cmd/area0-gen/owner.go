package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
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
	isBuiltin := slices.Contains(mine.From, builtinSource)
	if isBuiltin && !slices.Equal(o.languages, usualLanguages) {
		mine.Languages = o.languages
	}
	richer, err := o.richerThan(wanted.Name, mine, file.stamps)
	addsLanguages := !contains(languagesOf(file.stamps), languagesOf([]stamp{mine}))
	switch file.stamps = append(file.stamps, mine); {
	case err != nil:
	case richer == nil && (!isBuiltin || contains(o.languages, languagesOf(file.stamps))):
		fresh, _ := parseStamped(wanted.Source)
		file.body = fresh.body
	case richer == nil:
		file.body, err = o.bodyIn(languagesOf(file.stamps), wanted.Name, o.set, o.current)
	case addsLanguages:
		var set *vocab.Set
		if set, err = o.load(richer.run); err == nil {
			file.body, err = o.bodyIn(languagesOf(file.stamps), wanted.Name, set, richer.run)
		}
		if err != nil {
			err = fmt.Errorf("is made by the run %s, and lacks a language of this one, %s: give the other -lang", richer.run, mine.run)
		}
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

// richerThan returns the run that has more of a file's YAML than this one, if any has.
func (o *owner) richerThan(name string, mine stamp, others []stamp) (richer *stamp, err error) {
	for _, other := range others {
		if other.From == nil {
			other.From = o.releasedSources(name, other.run)
		}
		isOwn := !slices.Contains(mine.From, builtinSource)
		switch {
		case isOwn && slices.Contains(mine.Flags, importFlag) != slices.Contains(other.Flags, importFlag):
			return nil, fmt.Errorf("is needed by the run %s and by this one, %s, and only one has %s", other.run, mine.run, importFlag)
		case contains(mine.From, other.From):
		case contains(other.From, mine.From):
			if richer == nil || contains(other.From, richer.From) {
				richer = &other
			}
			if other.In == "" {
				o.remarks = append(o.remarks, fmt.Sprintf("kept %s as the run %s made it; delete the file if that run is gone", name, other.run))
			}
		default:
			return nil, fmt.Errorf("is made from %q by the run %s, and from %q by this one, %s: give one of them all of that YAML, "+
				"rename a list, or delete the file if the other run is gone", other.From, other.run, mine.From, mine.run)
		}
	}
	return richer, nil
}

func contains(all, some []string) bool {
	return !slices.ContainsFunc(some, func(name string) bool { return !slices.Contains(all, name) })
}

func (o *owner) load(r run) (*vocab.Set, error) {
	paths := slices.Clone(r.Outside)
	for _, file := range r.Files {
		paths = append(paths, o.resolve(file))
	}
	return vocab.Load(paths...)
}

// releasedSources works out what a run of the first release put into a file.
func (o *owner) releasedSources(name string, r run) []string {
	if set, err := o.load(r); err == nil {
		files, _ := gen.Generate(set, gen.Options{Package: o.options.Package, Builtin: r.Builtin, Doc: true})
		if i := slices.IndexFunc(files, func(file gen.File) bool { return file.Name == name }); i >= 0 {
			return o.sourcesOf(&files[i])
		}
	}
	return slices.Concat(r.Files, r.Outside)
}

// languagesOf returns those of a built-in list: all that any of its runs needs.
func languagesOf(stamps []stamp) (languages []string) {
	for _, s := range stamps {
		if len(s.Languages) == 0 {
			s.Languages = usualLanguages
		}
		for _, language := range s.Languages {
			languages = collect.AppendNew(languages, language)
		}
	}
	return languages
}

// bodyIn returns what a run would put into a file, in some languages.
func (o *owner) bodyIn(languages []string, name string, set *vocab.Set, r run) ([]byte, error) {
	options := o.options
	options.Languages, options.Builtin, options.ImportBuiltin = languages, r.Builtin, slices.Contains(r.Flags, importFlag)
	files, err := gen.Generate(set, options)
	at := slices.IndexFunc(files, func(file gen.File) bool { return file.Name == name })
	if at < 0 {
		return nil, cmp.Or(err, fs.ErrNotExist)
	}
	fresh, _ := parseStamped(files[at].Source)
	return fresh.body, nil
}
