package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheCommandAddsAdviceToTheLibrarysErrors(t *testing.T) {
	const iri = "https://example.org/"
	assert.Contains(t, area0(t, nil, "export", "--inferred-graph", iri).stderr, "needs inference: add --infer\n")
	assert.Contains(t, area0(t, nil, "export", "--subject", iri+"{035}").stderr, "in single quotes")
	assert.Contains(t, area0(t, nil, "check", "--html", "-", "--link", iri+"{999}").stderr, "in single quotes")
}
