package unimarc_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/unimarc"
)

// answer writes some values as the table does: "-" for none, and "+" between several.
func answer[T unimarc.Term](values []unimarc.Value[T]) string {
	if len(values) == 0 {
		return "-"
	}
	var all []string
	for _, value := range values {
		all = append(all, value.Code.Code())
	}
	slices.Sort(all)
	return strings.Join(slices.Compact(all), "+")
}

func TestReferenceInference(t *testing.T) {
	for _, row := range slices.Concat(testkit.Table(t, "cases", "inference.tsv"), testkit.Table(t, "cases", "more", "inference.tsv")) {
		d := infer(row["fields"])
		assert.Contains(t, strings.Fields(row["content"]), answer(d.RDAContents), row["case"])
		assert.Contains(t, strings.Fields(row["media"]), answer(d.RDAMedia), row["case"])
		assert.Contains(t, strings.Fields(row["carrier"]), answer(d.RDACarriers), row["case"])
		switch row["confirmed"] {
		case "":
		case "not the content":
			assert.False(t, len(d.RDAContents) > 0 && d.RDAContents[0].Confirmed, row["case"])
		default:
			require.NotEmpty(t, d.RDACarriers, row["case"])
			assert.Equal(t, row["confirmed"] == "yes", d.RDACarriers[0].Confirmed, row["case"])
		}
	}
}
