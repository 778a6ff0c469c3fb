package vocabimport

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnOverlayHasNoSynonyms(t *testing.T) {
	const sheet = "code,label@en,label@de,altLabel@de\na,boat,Boot,Kahn"
	assert.NotContains(t, yamlOf(t, sheet, Options{Name: "Shelf", IsOverlay: true}), "Kahn")
}
