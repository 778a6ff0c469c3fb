package vocab

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Position is a place in a YAML file. Lines and columns count from 1.
type Position struct {
	File         string
	Line, Column int
}

// String returns "file:line:col".
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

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

func (ps *Problems) add(at Position, format string, args ...any) {
	*ps = append(*ps, Problem{at, fmt.Sprintf(format, args...)})
}
