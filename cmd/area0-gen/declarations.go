package main

import (
	"cmp"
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
