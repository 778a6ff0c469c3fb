package main

import (
	"cmp"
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
)

const usage = `area0-gen turns YAML code lists into Go enums, with labels in several languages.
It writes one file for each list, such as binding_gen.go. A list looks like this:

  name: Binding
  terms:
    - code: h
      labels: {en: hardback, fr: relié}

Usage:
  area0-gen [flags] [FILE_OR_DIR...]

Examples:
  //go:generate go tool area0-gen binding.yaml
  //go:generate go tool area0-gen -import example.org/library/items -emit sql=../db/loans.sql loan.yaml
  area0-gen -package lists -out lists -builtin ContentForm,MediaType italian.yaml
  area0-gen -package lists -out lists -check binding.yaml

Flags:
`

// A config is what the arguments ask for.
type config struct {
	gen.Options
	out     string
	check   bool
	version bool
	inputs  []string
	imports []string // each is PACKAGE or PACKAGE=FILE_OR_DIR
	emits   []emit
}

func parseArgs(args []string, stderr io.Writer) (config, error) {
	var c config
	flags := flag.NewFlagSet("area0-gen", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.StringVar(&c.Package, "package", "", "the Go package `name`; required, except under go generate")
	flags.StringVar(&c.out, "out", ".", "the `folder` to write to")
	flags.BoolVar(&c.check, "check", false,
		"write nothing; list the files that are out of date, missing or no longer needed, and exit with 1 if any are")
	flags.BoolVar(&c.Doc, "doc", false, "also write a package comment, a runnable example and TermFromIRI")
	flags.Func("builtin", "also generate these `lists` that come with area0, such as ContentForm,MediaType, or all",
		appendNamesTo(&c.Builtin))
	flags.Func("lang", "the `languages` of the built-in lists, or all (default en, fr and those of your files)",
		appendNamesTo(&c.Languages))
	flags.BoolVar(&c.ImportBuiltin, "import-builtin", false,
		"import the built-in lists from area0's package codes, instead of generating copies")
	flags.Func("import", "use the types of the lists that another `package` generates; "+
		"PACKAGE=FILE_OR_DIR names its YAML, if that is not in its folder", c.addImport)
	flags.Func("emit", "also write the lists to a file, given as `FORMAT=FILE`; the format is "+
		strings.Join(gen.Formats(), ", ")+", or a template NAME.tmpl", c.addEmit)
	flags.BoolVar(&c.version, "version", false, "print the version")

	// Parse stops at the first file, and more flags may follow it.
	for {
		if err := flags.Parse(args); err != nil {
			return c, err
		}
		if flags.NArg() == 0 {
			return c, nil
		}
		c.inputs = append(c.inputs, flags.Arg(0))
		args = flags.Args()[1:]
	}
}

// appendNamesTo returns the setter of a flag that takes several names, and may be repeated.
func appendNamesTo(names *[]string) func(string) error {
	isSeparator := func(r rune) bool { return r == ',' || r == ' ' }
	return func(value string) error {
		*names = append(*names, strings.FieldsFunc(value, isSeparator)...)
		return nil
	}
}

// defaultPackage returns the package that go generate is in or, for another
// folder, the package that is there or else the folder's name. Outside
// go generate it returns "".
func defaultPackage(out string) string {
	current := os.Getenv("GOPACKAGE")
	if current == "" || absolute(out) == absolute(".") {
		return current
	}
	folderName := filepath.Base(absolute(out))
	return cmp.Or(packageIn(out), strings.ToLower(text.GoName(folderName)))
}

// packageIn returns the package of the Go files in a folder, or "".
func packageIn(dir string) string {
	entries, _ := os.ReadDir(dir) // the folder need not exist yet
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.PackageClauseOnly)
		if err != nil {
			continue
		}
		// Files of the first release may say main, which nothing could import.
		if isGeneratedName(path) && file.Name.Name == "main" {
			continue
		}
		return file.Name.Name
	}
	return ""
}
