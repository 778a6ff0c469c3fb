package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// Counts is the number of findings of each rule.
type Counts map[unimarc.Rule]int

// rules returns the rules that were raised: the gravest, then the most frequent, first.
func (c Counts) rules() []unimarc.Rule {
	return slices.SortedFunc(maps.Keys(c), func(a, b unimarc.Rule) int {
		return cmp.Or(cmp.Compare(b.Severity(), a.Severity()), cmp.Compare(c[b], c[a]), cmp.Compare(a, b))
	})
}

// Table returns one line for each rule that was raised.
func (c Counts) Table(voice message.Voice) string {
	var table strings.Builder
	width := len(severity(voice, unimarc.Warning))
	for _, rule := range c.rules() {
		fmt.Fprintf(&table, "%8d  %-*s  %s\n", c[rule], width, severity(voice, rule.Severity()), rule)
	}
	return table.String()
}
