package teach

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// catalogue makes titled records, whose identifiers are their numbers from 1.
func catalogue(records ...string) []*marc.Record {
	var all []*marc.Record
	for i, fields := range records {
		if !strings.Contains(fields, "200 ") && !strings.Contains(fields, "245 ") {
			fields += " ¶ 200 1# $aTitle"
		}
		all = append(all, sample.Record(strings.Split(fmt.Sprintf("001 %d ¶ %s", i+1, fields), " ¶ ")...))
	}
	return all
}

func optionsOf(t *testing.T, rules Rules) unimarc.Options {
	t.Helper()
	compiled, err := rules.Compile("en")
	require.NoError(t, err)
	return unimarc.Options{Infer: true, Rules: compiled}
}

func collectFrom(t *testing.T, records []*marc.Record, rules Rules) *Collector {
	t.Helper()
	collector, err := NewCollector("")
	require.NoError(t, err)
	options := optionsOf(t, rules)
	s := survey.New(options, "en")
	s.Watcher = collector
	for _, record := range records {
		if add := s.Look(record, unimarc.Describe(record, options)); add != nil {
			add()
		}
	}
	return collector
}

// groupOf returns the group of a kind that has the first record.
func groupOf(t *testing.T, c *Collector, kind survey.Kind) *Group {
	t.Helper()
	groups := c.Groups(kind)
	at := slices.IndexFunc(groups, func(g *Group) bool { return g.Samples[0].ID == "1" })
	require.GreaterOrEqual(t, at, 0)
	return groups[at]
}

func rulesOf(cases []Case, key string) Rules {
	chosen, _ := codes.ParseResourceType(key)
	terms := Terms{Types: Types{chosen}}
	return Rules{Taught: []Rule{{Cases: cases, Terms: terms}}}
}

// changedBy returns the identifiers of the records of which rules change what is said.
func changedBy(t *testing.T, rules Rules, records []*marc.Record) []string {
	t.Helper()
	options := optionsOf(t, rules)
	var changed []string
	for _, record := range records {
		before := unimarc.Describe(record, unimarc.Options{Infer: true})
		after := unimarc.Describe(record, options)
		if !assert.ObjectsAreEqual(before, after) {
			changed = append(changed, record.ID())
		}
	}
	return changed
}
