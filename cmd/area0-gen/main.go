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
//	area0-gen [-package NAME] [-out DIR] [-builtin LISTS] [-lang LANGUAGES] [-import-builtin] [-check] [-doc] [FILE_OR_DIR...]
//
// Several runs can share a package: a run never changes what another needs, and
// prints each file that it removes. It exits with 1 for bad YAML, if two runs
// conflict, or if -check finds a difference, and with 2
// for bad usage or a file that cannot be read or written.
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
	"go/parser"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/text"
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
	out     string
	check   bool
	version bool
	inputs  []string
}

func main() { os.Exit(execute(os.Args[1:], os.Stdout, os.Stderr)) }

func parseArgs(args []string, stderr io.Writer) (c config, err error) {
	flags := flag.NewFlagSet("area0-gen", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	list := func(into *[]string) func(string) error {
		return func(names string) error {
			*into = append(*into, strings.FieldsFunc(names, func(r rune) bool { return r == ',' || r == ' ' })...)
			return nil
		}
	}
	flags.StringVar(&c.Package, "package", "", "the Go package `name` (default $GOPACKAGE, or the package in -out)")
	flags.StringVar(&c.out, "out", ".", "the `folder` to write to")
	flags.BoolVar(&c.check, "check", false, "write nothing; list what is stale, missing or orphaned")
	flags.BoolVar(&c.Doc, "doc", false, "also write a package comment and a runnable example")
	flags.Func("builtin", "built-in `lists` to generate, separated by commas, or all", list(&c.Builtin))
	flags.Func("lang", "the `languages` of the built-in lists, or all (default en, fr and those of your files)", list(&c.Languages))
	flags.BoolVar(&c.ImportBuiltin, importFlag[1:], false, "link to the types of area0's package codes, in place of copies")
	flags.BoolVar(&c.version, "version", false, "print the version")

	// Flags may follow the files.
	for ; len(args) > 0; args = flags.Args()[min(1, flags.NArg()):] {
		if err := flags.Parse(args); err != nil {
			return c, err
		}
		c.inputs = append(c.inputs, flags.Args()[:min(1, flags.NArg())]...)
	}
	return c, nil
}

func execute(args []string, stdout, stderr io.Writer) int {
	c, err := parseArgs(args, stderr)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return 0
	case err != nil:
		return 2
	case c.version:
		fmt.Fprintln(stdout, "area0-gen", version.String())
		return 0
	}
	err = generate(c, stdout, stderr)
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

// defaultPackage returns the package that go generate is in or, for another
// folder, the package that is there or else the folder's name.
func defaultPackage(out string) string {
	current := os.Getenv("GOPACKAGE")
	if current == "" || absolute(out) == absolute(".") {
		return current
	}
	entries, _ := os.ReadDir(out) // the folder need not exist yet
	for _, entry := range entries {
		name := filepath.Join(out, entry.Name())
		if filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			continue
		}
		// The first release wrote main here, in which nothing can be imported.
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.PackageClauseOnly)
		if err == nil && (!isGeneratedName(name) || file.Name.Name != "main") {
			return file.Name.Name
		}
	}
	return strings.ToLower(text.GoName(filepath.Base(absolute(out))))
}

func generate(c config, stdout, stderr io.Writer) error {
	if len(c.inputs) == 0 && len(c.Builtin) == 0 {
		return errors.New("nothing to generate: name a YAML file or a folder, or use -builtin; -help has examples")
	}
	if c.Package = cmp.Or(c.Package, defaultPackage(c.out)); c.Package == "" {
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
	if len(set.RecordRules(false)) > 0 {
		fmt.Fprintln(stderr, "area0-gen: warning: rules about places in a record give no Go; area0 --rules and unimarc.NewRules read them at run time")
	}
	for _, warning := range set.Warnings {
		fmt.Fprintln(stderr, warning)
	}

	o := &owner{neighbourhood: newNeighbourhood(c), set: set, options: c.Options}
	if o.languages, err = gen.Languages(set, c.Options); err != nil {
		return err
	}
	changes, err := plan(c.out, o, files)
	if err != nil {
		return err
	}
	for _, remark := range o.remarks {
		fmt.Fprintln(stderr, "area0-gen:", remark)
	}
	if !c.check {
		return apply(c.out, changes, stderr)
	}
	for _, change := range changes {
		fmt.Fprintln(stdout, change)
	}
	if len(changes) > 0 {
		return errOutOfDate
	}
	return nil
}
