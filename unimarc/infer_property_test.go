package unimarc_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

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

func TestInferenceOnlyAdds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for _, r := range untidyRecords(t) {
			plain, inferred := unimarc.Describe(r, unimarc.Options{}), unimarc.Describe(r, unimarc.Options{Infer: true})
			own, shown := inferred.WithoutInferred(), string(sample.Lines(r))
			require.Equal(t, []string{rda(plain), contents(plain), listed(plain.Media), listed(plain.RDAFRCarriers), plain.Area0("en")},
				[]string{rda(own), contents(own), listed(own.Media), listed(own.RDAFRCarriers), own.Area0("en")}, shown)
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
			job := unimarc.Job[struct{}]{Options: options, Output: &out, NoCache: !fast, Append: func(out []byte, item *unimarc.Item[struct{}]) []byte {
				described, _ := json.Marshal(item.Description)
				return append(append(out, described...), '\n')
			}}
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
