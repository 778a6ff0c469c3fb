package unimarc_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func errorRules(d *unimarc.Description) (raised []unimarc.Rule) {
	for _, finding := range d.Findings {
		if finding.Severity() == unimarc.Error {
			raised = append(raised, finding.Rule)
		}
	}
	return raised
}

func allValues(d *unimarc.Description) []string {
	return []string{rda(d), contents(d), listed(d.Media), listed(d.RDAFRCarriers), d.Area0("en")}
}

func confirmed[T unimarc.Term](values []unimarc.Value[T]) []unimarc.Value[T] {
	return collect.Filter(values, func(v unimarc.Value[T]) bool { return v.Confirmed || v.Origin != unimarc.Inferred })
}

func TestConfirmedOnlyGivesNoOtherValue(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for _, r := range untidyRecords(t) {
			d := unimarc.Describe(r, unimarc.Options{ConfirmedOnly: true})
			require.Len(t, confirmed(d.RDAContents), len(d.RDAContents))
			require.Len(t, confirmed(d.RDAMedia), len(d.RDAMedia))
			require.Len(t, confirmed(d.RDACarriers), len(d.RDACarriers))
			require.Len(t, confirmed(d.Media), len(d.Media))
		}
	})
}

func TestInferenceOnlyAdds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for _, r := range untidyRecords(t) {
			plain := unimarc.Describe(r, unimarc.Options{})
			inferred := unimarc.Describe(r, unimarc.Options{Infer: true})
			shown := string(sample.Lines(r))
			require.Equal(t, allValues(plain), allValues(inferred.WithoutInferred()), shown)
			require.Subset(t, append(errorRules(plain), ""), errorRules(inferred), shown)
			require.LessOrEqual(t, len(errorRules(inferred)), len(errorRules(plain)), shown)
			if len(plain.RDACarriers)+len(plain.RDAFRCarriers) > 0 {
				require.Equal(t, listed(plain.RDACarriers), listed(inferred.RDACarriers), shown)
			}
		}
	})
}

func TestInferenceIsTheSameWithTheCacheAndTheSelection(t *testing.T) {
	options := unimarc.Options{Infer: true}
	testkit.Check(t, func(t *rapid.T) {
		records := untidyRecords(t)
		input := sample.ISO2709(slices.Concat(records, untidyRecords(t), records)...)
		run := func(fast bool) string {
			var out bytes.Buffer
			job := unimarc.Job[struct{}]{Options: options, Output: &out, NoCache: !fast}
			job.Append = func(out []byte, item *unimarc.Item[struct{}]) []byte {
				described, _ := json.Marshal(item.Description)
				return fmt.Appendln(out, string(described))
			}
			reader := marc.NewReader(bytes.NewReader(input))
			if fast {
				reader.Select = options.Selection()
			}
			require.NoError(t, job.Run(t.Context(), reader))
			return out.String()
		}
		slow := run(false)
		require.Contains(t, slow, "RDAContents")
		require.Equal(t, slow, run(true))
	})
}
