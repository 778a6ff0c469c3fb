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

// A kind is a rule at one severity. The findings of [unimarc.Unlinked] come in two.
type kind struct {
	rule     unimarc.Rule
	severity unimarc.Severity
}

func kindOf(finding unimarc.Finding) kind {
	return kind{rule: finding.Rule, severity: finding.Severity()}
}

// Counts is the number of findings of each kind.
type Counts map[kind]int

// Add counts a finding.
func (c Counts) Add(finding unimarc.Finding) { c[kindOf(finding)]++ }

// kinds returns those that were found, the gravest first, and then the most frequent.
func (c Counts) kinds() []kind {
	return slices.SortedFunc(maps.Keys(c), func(a, b kind) int {
		return cmp.Or(cmp.Compare(b.severity, a.severity), cmp.Compare(c[b], c[a]), cmp.Compare(a.rule, b.rule))
	})
}

// Table returns a line for each kind that was found: its count, its severity and its rule.
func (c Counts) Table(language message.Language) string {
	var table strings.Builder
	// "warning" is the longest of the severities.
	width := len(notation.Severity(unimarc.Warning, language))
	for _, k := range c.kinds() {
		fmt.Fprintf(&table, "%8d  %-*s  %s\n", c[k], width, notation.Severity(k.severity, language), k.rule)
	}
	return table.String()
}
