package marc_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

func TestEachRecordHasItsOwnCharacterSet(t *testing.T) {
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(
		sample.Record("200 1# $aG\xc2en\xc2eral"), sample.Record("200 1# $aG\xe9n\xe9ral"))))
	for range 2 {
		record, err := reader.Read()
		require.NoError(t, err)
		assert.Equal(t, "Général", record.Field("200").Subfield('a'))
	}
}

func TestASubfieldOfALetteredTagCanBeSelected(t *testing.T) {
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(sample.Record("CAT ## $ax$by"))))
	reader.Select = marc.Selection{Tags: []string{"CAT$a"}}
	record, err := reader.Read()
	require.NoError(t, err)
	assert.Len(t, record.Field("CAT").Subfields, 1)
}

func TestAFieldInACommentIsNotRead(t *testing.T) {
	const field = `<datafield tag="300" ind1=" " ind2=" ">`
	reader := marc.NewReader(strings.NewReader(`<record><leader>` + sample.Label + `</leader>` +
		field + `</datafield>` +
		field +
		`<!-- </datafield><datafield tag="181" ind1=" " ind2=" "><subfield code="a">i</subfield> -->` +
		`</datafield></record>`))
	reader.Select = marc.Selection{Tags: []string{"181"}}
	record, err := reader.Read()
	require.NoError(t, err)
	assert.Empty(t, record.Fields)
}

func TestMarkupInATagIsAnError(t *testing.T) {
	const rest = `" ind1=" " ind2=" "><subfield code="a">x</subfield></datafield>`
	reader := marc.NewReader(strings.NewReader(`<record><leader>` + sample.Label + `</leader>` +
		`<datafield tag="200` + rest + `<datafield tag="1<1` + rest + `</record>`))
	_, err := reader.Read()
	require.Error(t, err)
}
