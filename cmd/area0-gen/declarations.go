package main

import (
	"bytes"
	"fmt"
	"regexp"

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
