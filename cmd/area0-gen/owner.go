package main

import (
	"errors"
	"os"
	"slices"
	"strconv"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/vocab"
)

// errConflict ends the message about two runs that cannot share a package.
var errConflict = errors.New("nothing was written")

// An ownership decides what the current run may do to each file of the folder.
//
// A file belongs to every run that needs it, and is removed when none does. Its
// body comes from a run that has all the YAML which any of them gives it.
type ownership struct {
	out        folder
	directives *directives
	stamps     []stamp // those of every file, before this run

	current   run
	imports   []string // the values of its -import
	set       *vocab.Set
	options   gen.Options
	languages []string // that the current run gives the built-in lists

	remarks []string // for the user
}

func newOwnership(c config, set *vocab.Set, files map[string][]byte) (*ownership, error) {
	languages, err := gen.Languages(set, c.Options)
	if err != nil {
		return nil, err
	}
	out := newFolder(c.out)
	o := &ownership{
		out:        out,
		directives: &directives{out: out, byDir: map[string][]run{}},
		current:    newRun(c, out),
		imports:    c.imports,
		set:        set,
		options:    c.Options,
		languages:  languages,
	}
	for _, text := range files {
		file, _ := parseStamped(text)
		o.stamps = append(o.stamps, file.stamps...)
	}
	if r, ok := o.directives.find(o.current); ok {
		o.current = r
	} else if line, err := strconv.Atoi(os.Getenv("GOLINE")); err == nil {
		// No line has these arguments, so go generate came through something like make.
		o.current.In = out.relative(os.Getenv("GOFILE"))
		o.current.Line = line
	}
	return o, nil
}

// release returns what a file that the current run does not need should hold,
// or nil if it should be removed.
func (o *ownership) release(old []byte) []byte {
	file, _ := parseStamped(old)
	before := len(file.stamps)
	file.stamps = slices.DeleteFunc(file.stamps, func(s stamp) bool {
		return s.is(o.current) || (o.isGone(s.run) && !o.mayHaveSuccessor(s.run))
	})
	switch len(file.stamps) {
	case before:
		return old // it is all someone else's
	case 0:
		return nil
	default:
		return file.text()
	}
}

// claim returns what a file that the current run needs should hold. Old is nil
// if the file does not exist. An error continues the name of the file.
func (o *ownership) claim(old []byte, wanted gen.File) ([]byte, error) {
	file, generated := parseStamped(old)
	if old != nil && !generated {
		return nil, errors.New("was not written by area0-gen: move it or rename the list")
	}
	mine := o.newStamp(wanted, file.stamps)
	file.stamps = slices.DeleteFunc(file.stamps, func(s stamp) bool { return s.is(o.current) || o.isGone(s.run) })
	body, err := o.sharedBody(wanted, file.body, mine, file.stamps)
	if err != nil {
		return nil, err
	}
	file.stamps = append(file.stamps, mine)
	file.body = body
	return file.text(), nil
}

// newStamp returns the current run's stamp for a file that has some already.
func (o *ownership) newStamp(wanted gen.File, existing []stamp) stamp {
	mine := stamp{run: o.current, From: o.sourcesOf(wanted)}
	for _, s := range existing {
		// A run typed by hand keeps the place from which go generate starts it.
		if s.is(o.current) && mine.In == "" {
			mine.run = s.run
		}
	}
	if mine.isOfBuiltin() && !slices.Equal(o.languages, defaultLanguages) {
		mine.Languages = o.languages
	}
	return mine
}

// sourcesOf returns the YAML that a file is made from, as a stamp names it.
func (o *ownership) sourcesOf(file gen.File) []string {
	var names []string
	for _, source := range file.Sources {
		name := builtinSource
		if source != "" {
			name, _ = o.out.stampName(source)
		}
		names = append(names, name)
	}
	return sortedSet(names)
}

// isGone reports whether a run that stamped a file will not be run again.
func (o *ownership) isGone(other run) bool {
	if _, ok := o.directives.find(other); ok {
		return false
	}
	hadOwnDirective := other.In != "" && other.Line == 0
	if hadOwnDirective || slices.ContainsFunc(other.Files, o.out.isMissing) {
		return true
	}
	// It is also gone if the current run is its edited form: one that the same
	// line starts or, where there is no line to go by, one with the same YAML.
	if other.Line > 0 && o.current.Line > 0 {
		return other.In == o.current.In && other.Line == o.current.Line
	}
	return other.sameYAML(o.current)
}

// mayHaveSuccessor reports whether a go:generate line that has not run yet may be
// the edited form of a run that is gone. It will keep or remove the files itself.
func (o *ownership) mayHaveSuccessor(gone run) bool {
	return slices.ContainsFunc(o.directives.near(gone), func(r run) bool {
		hasRun := r.is(o.current) || slices.ContainsFunc(o.stamps, func(s stamp) bool { return s.is(r) })
		return !hasRun
	})
}
