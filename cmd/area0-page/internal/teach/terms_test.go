package teach

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func TestASavedRuleThatGivesCodesIsStillAnAnswer(t *testing.T) {
	const saved = `name: TaughtInThePage
rules:
  - reason: 'rule 1: talking book on CD'
    when: {099$t: {is: [cd]}}
    then: {RDAContent: [spw], RDACarrier: sd, RDAFRCarrier: sea}
`
	var rules Rules
	load(t, &rules, vocab.File{Name: "area0-rules.yaml", Data: []byte(saved)})
	require.Len(t, rules.Taught, 1)
	assert.Equal(t, "spoken word · audio CD", rules.Taught[0].Terms.Label("en"))
}

func TestATypeWithNoCarrierGoesAgainstAnotherMediaType(t *testing.T) {
	for carrier, want := range map[string]bool{"vd": false, "cr": true} {
		record := catalogue("181 ## $ctdi ¶ 183 ## $a" + carrier)[0]
		known := knownTermsOf(unimarc.Describe(record, unimarc.Options{Infer: true}))
		assert.Equal(t, want, known.Contradicts(Terms{Types: Types{codes.ResourceTypeVideo}}), carrier)
	}
}
