package vocabdoc

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestAPageOpensInALanguageThatItsListsHave(t *testing.T) {
	set, err := vocab.Parse(vocab.File{Data: []byte(`{name: Shelf, terms: [
  {code: a, name: Maps, labels: {he: מפות}, definition: {he: שטוח}},
  {code: b, name: Plans, labels: {he: תוכניות}, broader: a}]}`)})
	require.NoError(t, err)
	var page strings.Builder
	require.NoError(t, WriteHTML(&page, set, []*vocab.List{set.List("Shelf")}, "en"))
	assert.Contains(t, page.String(), `<html lang="he" dir="rtl">`)
	assert.Contains(t, page.String(), "שטוח")
	assert.Contains(t, TermTable(set, set.List("Shelf").Term("b"), []string{"he"}), "מפות")
}

func TestNoBaseIsInAnOfficialNamespace(t *testing.T) {
	set, err := vocab.Load()
	require.NoError(t, err)
	require.Error(t, CheckBase("http://rdaregistry.info/termList/", set))
	assert.NoError(t, CheckBase("https://example.org/vocab/", set))
}
