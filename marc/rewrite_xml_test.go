package marc_test

import (
	"bytes"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

func editedXML(t *testing.T, input string, edit func(*marc.Record) []marc.Edit) string {
	t.Helper()
	got := rewrite(marc.NewReader(strings.NewReader(input)), false, edit)
	require.NoError(t, got.err)
	require.Empty(t, got.refusals)
	require.NoError(t, xml.Unmarshal([]byte(got.output), new(struct{})))
	return got.output
}

func TestANewFieldComesAfterTheLeader(t *testing.T) {
	got := editedXML(t, string(sample.XML(sample.Record("200 1# $aTitle"))), adding("182 #1 $an"))
	assert.Equal(t, string(sample.XML(sample.Record("182 #1 $an", "200 1# $aTitle"))), got)
}

func TestANamespaceMayHoldADoubleQuote(t *testing.T) {
	input := strings.Replace(string(sample.XML(book("one"))), "<datafield", `<datafield xmlns:a='b"c'`, 1)
	assert.Contains(t, editedXML(t, input, adding("183 ## $anc")), `xmlns:a="b&quot;c" tag=`)
}

func TestEmbeddedFieldsAreNeitherEditedNorLost(t *testing.T) {
	record := func(embedding, ind2, code string) string {
		return `<record><leader>` + sample.Label + `</leader><datafield tag="181" ind1=" " ind2="` + ind2 + `">` +
			`<` + embedding + `><datafield tag="182" ind1=" " ind2="1"><subfield code="a">g</subfield></datafield>` +
			`</` + embedding + `></datafield>` +
			`<datafield tag="182" ind1=" " ind2="1"><subfield code="a">` + code + `</subfield></datafield></record>`
	}
	edit := func(r *marc.Record) []marc.Edit {
		return append(replacing("182 #1 $ab")(r), replacing("181 #0 ")(r)...)
	}
	for _, embedding := range []string{"embeddeddata", "s1"} {
		assert.Equal(t, record(embedding, "0", "b"), editedXML(t, record(embedding, "1", "n"), edit))
	}
}

func TestOriginalsAreTheEditedRecordsAsTheyWere(t *testing.T) {
	inUTF16 := func(records ...*marc.Record) []byte {
		wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(sample.XML(records...))
		require.NoError(t, err)
		return wide
	}
	records := sample.NewCatalogue(3).Records(400)
	isChosen := func(r *marc.Record) bool { return strings.HasSuffix(r.ID(), "7") }
	var chosen []*marc.Record
	for _, record := range records {
		if isChosen(record) {
			chosen = append(chosen, record)
		}
	}
	edit := func(r *marc.Record) []marc.Edit {
		if isChosen(r) {
			return adding("999 ## $anew")(r)
		}
		return nil
	}
	for _, encode := range []func(...*marc.Record) []byte{sample.ISO2709, sample.XML, inUTF16} {
		for _, changedOnly := range []bool{false, true} {
			var originals bytes.Buffer
			reader := marc.NewReader(bytes.NewReader(encode(records...)))
			reader.Originals = &originals
			got := rewrite(reader, changedOnly, edit)
			require.NoError(t, got.err)
			assert.True(t, bytes.Equal(encode(chosen...), originals.Bytes()))
			without := rewrite(marc.NewReader(bytes.NewReader(encode(records...))), changedOnly, edit)
			assert.True(t, got.output == without.output)
		}
	}
}
