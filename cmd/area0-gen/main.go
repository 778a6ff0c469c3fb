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
//	area0-gen [-package NAME] [-out DIR] [-builtin LISTS] [-check] [-doc] [FILE_OR_DIR...]
//
// It removes the files that it wrote earlier and no longer needs, and touches no
// others. It exits with 1 for bad YAML, or if -check finds a difference, and with
// 2 for bad usage or a file that cannot be read or written.
//
// See docs/generator.md for a tutorial and docs/yaml.md for the keys.
package main

//go:generate go run . -builtin all -doc -package codes -out ../../generated/codes

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/version"
	"github.com/area0-project/area0/vocab"
)

const usage = `area0-gen turns YAML code lists into Go enums.

Usage:
  area0-gen [flags] [FILE_OR_DIR...]

Examples:
  //go:generate go tool area0-gen binding.yaml
  area0-gen -package lists -out lists -builtin ContentForm,MediaType italian.yaml
  area0-gen -package lists -out lists -check binding.yaml

Flags:
`

// errOutOfDate ends a check that has already listed the differences.
var errOutOfDate = errors.New("the generated code is out of date; run go generate")

type config struct {
	gen.Options
	out    string
	check  bool
	inputs []string
}

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	var c config
	flags := flag.NewFlagSet("area0-gen", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.StringVar(&c.Package, "package", os.Getenv("GOPACKAGE"), "the Go package `name` (default $GOPACKAGE)")
	flags.StringVar(&c.out, "out", ".", "the `folder` to write to")
	flags.BoolVar(&c.check, "check", false, "write nothing; list what is stale, missing or orphaned")
	flags.BoolVar(&c.Doc, "doc", false, "also write a package comment and a runnable example")
	flags.Func("builtin", "built-in `lists` to generate, separated by commas, or all", func(names string) error {
		c.Builtin = append(c.Builtin, strings.FieldsFunc(names, func(r rune) bool { return r == ',' || r == ' ' })...)
		return nil
	})
	showVersion := flags.Bool("version", false, "print the version")

	// Flags may follow the files.
	for ; len(args) > 0; args = flags.Args()[min(1, flags.NArg()):] {
		if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			return 0
		} else if err != nil {
			return 2
		}
		c.inputs = append(c.inputs, flags.Args()[:min(1, flags.NArg())]...)
	}
	if *showVersion {
		fmt.Fprintln(stdout, "area0-gen", version.String())
		return 0
	}

	err := generate(c, stdout, stderr)
	if problems, ok := errors.AsType[vocab.Problems](err); ok {
		fmt.Fprintln(stderr, problems)
		return 1
	}
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "area0-gen:", err)
	if errors.Is(err, errOutOfDate) || errors.Is(err, errConflict) {
		return 1
	}
	return 2
}

func generate(c config, stdout, stderr io.Writer) error {
	if len(c.inputs) == 0 && len(c.Builtin) == 0 {
		return errors.New("nothing to generate: name a YAML file or a folder, or use -builtin; -help has examples")
	}
	if c.Package == "" {
		return errors.New("no package name: use -package, or run through go generate")
	}
	set, err := vocab.Load(c.inputs...)
	if problems, ok := errors.AsType[vocab.Problems](err); ok {
		more, _ := errors.AsType[vocab.Problems](gen.Check(set, c.Options))
		return append(problems, more...)
	} else if err != nil {
		return err
	}
	files, err := gen.Generate(set, c.Options)
	if err != nil {
		return err
	}
	for _, warning := range set.Warnings {
		fmt.Fprintln(stderr, warning)
	}

	changes, err := plan(c.out, identify(c), files)
	if err != nil {
		return err
	}
	if !c.check {
		return apply(c.out, changes)
	}
	for _, change := range changes {
		fmt.Fprintln(stdout, change)
	}
	if len(changes) > 0 {
		return errOutOfDate
	}
	return nil
}
