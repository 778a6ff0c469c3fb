package main

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"

	"github.com/area0-project/area0/internal/collect"
)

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
		syntax, err := parser.ParseFile(token.NewFileSet(), name, withoutRows(files[name]), parser.SkipObjectResolution)
		if err != nil {
			continue // the compiler will report it
		}
		this := origin{file: name, run: file.stamps[0].run}
		for _, identifier := range declarations(syntax) {
			if first, taken := declared[identifier]; taken {
				return fmt.Errorf("%s is declared in %s by the run %s, and in %s by the run %s: "+
					"rename a list or a term; %w", identifier, first.file, first.run, this.file, this.run, errConflict)
			}
			declared[identifier] = this
		}
	}
	return nil
}

// withoutRows returns a generated file without the rows of its tables. They
// declare nothing, and the syntax tree of a long list would take most of the memory.
func withoutRows(source []byte) []byte {
	var kept []byte
	inTable := false
	for line := range bytes.Lines(source) {
		if inTable && line[0] == '\t' {
			continue
		}
		inTable = bytes.HasPrefix(line, []byte("var ")) && bytes.HasSuffix(line, []byte("{\n"))
		kept = append(kept, line...)
	}
	return kept
}

// declarations returns the names that a generated file declares, with a method as Type.Method.
func declarations(file *ast.File) []string {
	var names []string
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			names = append(names, receiverPrefix(node)+node.Name.Name)
		case *ast.TypeSpec:
			names = append(names, node.Name.Name)
		case *ast.ValueSpec:
			names = append(names, node.Names[0].Name)
		default:
			return true
		}
		return false // what is inside a declaration is local to it
	})
	return names
}

// receiverPrefix returns "T." for a method of T or *T, and "" for a function.
func receiverPrefix(function *ast.FuncDecl) string {
	if function.Recv == nil {
		return ""
	}
	receiver := function.Recv.List[0].Type
	if pointer, ok := receiver.(*ast.StarExpr); ok {
		receiver = pointer.X
	}
	if name, ok := receiver.(*ast.Ident); ok {
		return name.Name + "."
	}
	return "."
}
