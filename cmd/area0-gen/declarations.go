package main

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/area0-project/area0/internal/collect"
)

// handWritten returns the names that the package's other files declare, with a method as Type.Method.
// It takes every file, whatever its build constraints, so that the output is the same on every machine.
func handWritten(out, packageName string, generated map[string][]byte) []string {
	var names []string
	aliases := map[string]string{}
	entries, _ := os.ReadDir(out) // the folder need not exist yet
	for _, entry := range entries {
		if _, isOurs := parseStamped(generated[entry.Name()]); isOurs || filepath.Ext(entry.Name()) != ".go" {
			continue
		}
		// A file with a syntax error still gives what could be parsed.
		file, _ := parser.ParseFile(token.NewFileSet(), filepath.Join(out, entry.Name()), nil, parser.SkipObjectResolution)
		if file == nil || file.Name.Name != packageName {
			continue
		}
		ast.Inspect(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.File, *ast.GenDecl:
				return true
			case *ast.FuncDecl:
				names = append(names, receiverOf(node)+node.Name.Name)
			case *ast.TypeSpec:
				names = append(names, node.Name.Name)
				if node.Assign.IsValid() {
					aliases[node.Name.Name] = types.ExprString(node.Type)
				}
			case *ast.ValueSpec:
				for _, name := range node.Names {
					names = append(names, name.Name)
				}
			}
			return false
		})
	}
	for _, name := range names {
		if receiver, method, isMethod := strings.Cut(name, "."); isMethod && aliases[receiver] != "" {
			names = append(names, aliases[receiver]+"."+method)
		}
	}
	return names
}

// receiverOf returns "T." for a method of T or *T, and "" for a function.
func receiverOf(function *ast.FuncDecl) string {
	if function.Recv.NumFields() == 0 {
		return ""
	}
	return strings.Trim(types.ExprString(function.Recv.List[0].Type), "*()") + "."
}

// titleFunction matches TLabel or TLanguages in a generated file, with its comment, and captures its name.
var titleFunction = regexp.MustCompile(`\n(?://.*\n)+` +
	`func (\S+(?:Label\(lang string\) string|Languages\(\) \[\]string)) \{\n` +
	`(?:\t.*\n)+\}\n`)

// dropTakenFunctions takes TLabel or TLanguages out of a file if that of another run declares the name.
// Within one run, package gen leaves them out.
func dropTakenFunctions(files map[string][]byte) {
	uses := map[string]int{}
	for _, text := range files {
		for _, name := range declarations(text) {
			uses[name]++
		}
	}
	for name, text := range files {
		for _, match := range titleFunction.FindAllSubmatch(text, -1) {
			if function, _, _ := bytes.Cut(match[1], []byte("(")); uses[string(function)] > 1 {
				files[name] = bytes.Replace(files[name], match[0], nil, 1)
			}
		}
	}
}

// checkDeclarations finds a Go name that the files of two runs both declare.
func checkDeclarations(files map[string][]byte) error {
	type origin struct {
		file string
		run  run
	}
	declared := map[string]origin{}
	for _, name := range collect.SortedKeys(files) {
		file, _ := parseStamped(files[name])
		if len(file.stamps) == 0 {
			continue
		}
		this := origin{file: name, run: file.stamps[0].run}
		for _, identifier := range declarations(file.body) {
			if first, taken := declared[identifier]; taken && first.file != name {
				return fmt.Errorf("%s is declared in %s by the run %s, and in %s by the run %s: "+
					"rename a list or a term; %w", identifier, first.file, first.run, this.file, this.run, errConflict)
			}
			declared[identifier] = this
		}
	}
	return nil
}

// declarationPattern matches the line that starts a declaration, and captures
// the type of a method's receiver and the name.
var declarationPattern = regexp.MustCompile(`^(?:func|type|var|\t) ?(?:\(\w+ \*?(\S+)\) )?([\pL\pN_]+)`)

// declarations returns the names that a generated file declares, with a method
// as Type.Method. It goes by gofmt's layout, since the syntax tree of a long list
// would take most of the memory.
func declarations(source []byte) []string {
	var names []string
	inGroup := false // such as const ( … )
	for line := range bytes.Lines(source) {
		if line[0] != '\t' {
			inGroup = string(line) == "const (\n" || string(line) == "var (\n"
		} else if !inGroup {
			continue
		}
		match := declarationPattern.FindSubmatch(line)
		if match == nil {
			continue
		}
		name := string(match[2])
		if receiver := string(match[1]); receiver != "" {
			name = receiver + "." + name
		}
		names = append(names, name)
	}
	return names
}
