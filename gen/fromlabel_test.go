package gen_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestATermOrAListKeepsTheNameOfTheLookupInALanguage(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: G, terms: [{code: d, labels: {en: From label in}}]}`,
		`{name: H, terms: [{code: e, labels: {en: east}}]}`,
		`{name: HFromLabelIn, terms: [{code: f, labels: {en: far}}]}`)
	assert.Equal(t, "d f\nf true\n", run(t, set, `
		fmt.Println(GFromLabelIn, HFromLabelInFar)
		fmt.Println(HFromLabelInFromLabelIn("far", "en"))`))
}
