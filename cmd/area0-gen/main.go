// Area0-gen turns YAML code lists into Go enums with labels by language, IRIs
// and typed equivalents.
//
// Given binding.yaml,
//
//	name: Binding
//	terms:
//	  - code: h
//	    labels: {en: hardback, fr: relié}
//
// and, in a Go file beside it,
//
//	//go:generate go tool area0-gen binding.yaml
//
// go generate writes binding_gen.go, after which
//
//	b, err := ParseBinding("h") // BindingHardback
//	b.Label("fr-CA")            // "relié"
//
// Usage:
//
//	area0-gen [-package NAME] [-out DIR] [-builtin LISTS] [-lang LANGUAGES] [-import-builtin]
//	          [-import PACKAGE] [-emit FORMAT=FILE] [-check] [-doc] [FILE_OR_DIR...]
//
// A run loads the YAML with package vocab, turns it into Go with package gen,
// and plans the changes to the output folder. It then makes them or, with
// -check, lists them.
//
// A package may have several go:generate lines, each of which is one run. A
// comment in each generated file, its stamp, names the runs that need it. So one
// run never removes what another needs. A run prints each file that it removes.
//
// The exit status is 1 for bad YAML, if two runs conflict, or if -check finds a
// difference. It is 2 for bad usage or a file that cannot be read or written.
//
// See docs/generator.md for a tutorial and docs/yaml.md for the keys.
package main

//go:generate go run ../area0-gen -builtin all -lang all -doc -package codes -out ../../generated/codes
//go:generate go run ../area0-gen -builtin Inference -package evidence -out ../../unimarc/internal/evidence

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/version"
	"github.com/area0-project/area0/vocab"
)

// The exit statuses.
const (
	exitOK       = 0
	exitProblems = 1
	exitFailure  = 2
)

// errOutOfDate ends a check that has already listed the differences.
var errOutOfDate = errors.New("the generated code is out of date; run go generate")

// memoryGoal makes the collector work harder for the longest lists, which would otherwise take twice what they need.
const memoryGoal = 340 << 20

func main() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryGoal)
	}
	os.Exit(execute(os.Args[1:], os.Stdout, os.Stderr))
}

// execute runs the command, and returns its exit status.
func execute(args []string, stdout, stderr io.Writer) int {
	c, err := parseArgs(args, stderr)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return exitOK
	case err != nil:
		return exitFailure // package flag has printed it
	case c.version:
		fmt.Fprintln(stdout, "area0-gen", version.String())
		return exitOK
	}

	err = generate(c, stdout, stderr)
	if err == nil {
		return exitOK
	}
	if problems, ok := errors.AsType[vocab.Problems](err); ok {
		fmt.Fprintln(stderr, problems)
		return exitProblems
	}
	fmt.Fprintln(stderr, "area0-gen:", err)
	if errors.Is(err, errOutOfDate) || errors.Is(err, errConflict) {
		return exitProblems
	}
	return exitFailure
}

func generate(c config, stdout, stderr io.Writer) error {
	if len(c.inputs) == 0 && len(c.Builtin) == 0 {
		return errors.New("nothing to generate: name a YAML file or a folder, or use -builtin; -help has examples")
	}
	c.Package = cmp.Or(c.Package, defaultPackage(c.out))
	if c.Package == "" {
		return errors.New("no package name: use -package, or run through go generate")
	}
	set, err := loadInputs(c)
	if err != nil {
		return err
	}
	changes, err := planGo(c, set, stderr)
	if err != nil {
		return err
	}
	emitted, err := planEmits(c, set)
	if err != nil {
		return err
	}
	if c.check {
		return listChanges(append(changes, emitted...), stdout)
	}
	for _, change := range changes {
		warnOfLosses(change, stderr)
	}
	return apply(append(changes, emitted...), stderr)
}

// planGo returns the changes to the Go files.
func planGo(c config, set *vocab.Set, stderr io.Writer) ([]change, error) {
	before, err := readGenerated(c.out)
	if err != nil {
		return nil, err
	}
	o, err := newOwnership(c, set, before)
	if err != nil {
		return nil, err
	}
	o.options.Declared = append(handWritten(c.out, c.Package, before), o.listsOfOtherRuns()...)
	files, err := gen.Generate(set, o.options)
	if err != nil {
		return nil, err
	}
	printWarnings(set, stderr)

	changes, err := plan(c.out, o, before, files)
	if err != nil {
		return nil, err
	}
	for _, remark := range o.remarks {
		fmt.Fprintln(stderr, "area0-gen:", remark)
	}
	return changes, nil
}

// loadInputs reads the YAML. If that has problems, the error also has those of
// its names in Go, so that the user learns of all of them at once.
func loadInputs(c config) (*vocab.Set, error) {
	loader, err := newLoader(c.imports, c.out)
	if err != nil {
		return nil, err
	}
	set, err := loader.Load(c.inputs...)
	if problems, ok := errors.AsType[vocab.Problems](err); ok {
		ofNames, _ := errors.AsType[vocab.Problems](gen.Check(set, c.Options))
		return nil, append(problems, ofNames...)
	}
	return set, err
}

func printWarnings(set *vocab.Set, stderr io.Writer) {
	if len(set.RecordRules(false)) > 0 {
		fmt.Fprintln(stderr, "area0-gen: warning: rules about places in a record give no Go; "+
			"area0 --rules and unimarc.NewRules read them at run time")
	}
	for _, warning := range set.Warnings {
		fmt.Fprintln(stderr, warning)
	}
}

// listChanges is what -check does in place of apply.
func listChanges(changes []change, stdout io.Writer) error {
	for _, change := range changes {
		fmt.Fprintln(stdout, change)
	}
	if len(changes) > 0 {
		return errOutOfDate
	}
	return nil
}
