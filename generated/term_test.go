package generated_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
)

func TestATermOfAnyListIsFoundFromItsIRI(t *testing.T) {
	for iri, want := range map[string]codes.Term{
		"http://iflastandards.info/ns/isbd/terms/contentform/T1009": codes.ContentFormText,
		"http://iflastandards.info/ns/isbd/terms/mediatype/T1001":   codes.MediaTypeAudio,
		"http://rdaregistry.info/termList/RDACarrierType/1049":      codes.RDACarrierVolume,
		"http://id.loc.gov/vocabulary/contentTypes/spw":             codes.RDAContentSpokenWord,
		"http://example.org/": nil,
		"":                    nil,
	} {
		got, ok := codes.TermFromIRI(iri)
		assert.Equal(t, want, got, iri)
		assert.Equal(t, want != nil, ok, iri)
	}
}
