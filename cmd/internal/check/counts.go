package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// A kind is a rule at one severity. Only unlinked has two.
type kind struct {
	rule     unimarc.Rule
	severity unimarc.Severity
}

func kindOf(f unimarc.Finding) kind { return kind{f.Rule, f.Severity()} }

// Counts is the number of findings of each kind.
type Counts map[kind]int

// Add counts a finding.
func (c Counts) Add(f unimarc.Finding) { c[kindOf(f)]++ }

// kinds returns those that were raised: the gravest, then the most frequent, first.
func (c Counts) kinds() []kind {
	return slices.SortedFunc(maps.Keys(c), func(a, b kind) int {
		return cmp.Or(cmp.Compare(b.severity, a.severity), cmp.Compare(c[b], c[a]), cmp.Compare(a.rule, b.rule))
	})
}

// Table returns one line for each rule that was raised.
func (c Counts) Table(voice message.Voice) string {
	var table strings.Builder
	width := len(notation.Severity(unimarc.Warning, voice))
	for _, k := range c.kinds() {
		fmt.Fprintf(&table, "%8d  %-*s  %s\n", c[k], width, notation.Severity(k.severity, voice), k.rule)
	}
	return table.String()
}
