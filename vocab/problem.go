package vocab

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// A Position is a place in a YAML file. Lines and columns count from 1.
type Position struct {
	File         string
	Line, Column int
}

// String returns "file:line:col".
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

func positionOf(value yamlnode.Node) Position { return Position(value.Position()) }

// A Problem is one fault in a YAML file.
type Problem struct {
	Position Position
	Message  string
}

// String returns "file:line:col: message".
func (p Problem) String() string { return p.Position.String() + ": " + p.Message }

// Problems is the error for YAML that cannot be used.
type Problems []Problem

// Error returns one line for each problem, in the order of files and lines.
func (ps Problems) Error() string {
	sorted := slices.SortedStableFunc(slices.Values(ps), func(a, b Problem) int {
		return cmp.Or(
			cmp.Compare(a.Position.File, b.Position.File),
			cmp.Compare(a.Position.Line, b.Position.Line),
			cmp.Compare(a.Position.Column, b.Position.Column))
	})
	lines := make([]string, len(sorted))
	for i, problem := range sorted {
		lines[i] = problem.String()
	}
	// An alias repeats the problems of its anchor.
	return strings.Join(slices.Compact(lines), "\n")
}

func problemsOf(faults []yamlnode.Fault) Problems {
	var problems Problems
	for _, fault := range faults {
		problems = append(problems, Problem{Position: Position(fault.Position), Message: fault.Message})
	}
	return problems
}
