package explain

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/unimarc"
)

func TestTheMarkStandsUnderTheFault(t *testing.T) {
	e := Explainer{Languages: []string{"en"}}
	assert.Contains(t, e.Explain(sample.Record("181 #1 $ab4$bxq2e##")), "181 #1 $ab4$bxq2e##\n              ^\n")
}

func TestAnInferredValueShowsItsEvidence(t *testing.T) {
	e := Explainer{Languages: []string{"en", "fr"}, Options: unimarc.Options{Infer: true}}
	got := e.Explain(sample.Record("001 1", "215 ## $a2 microfiches"))
	assert.Contains(t, got, `he microfiche (inferred from 215 $a "2 microfiches")`)
	assert.Contains(t, got, "Texte (visuel) : microforme")
	assert.NotContains(t, got, "not-coded")
}
