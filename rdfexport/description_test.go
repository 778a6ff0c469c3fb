package rdfexport_test

import (
	"bytes"
	"io"
	"log"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

// A work whose content type comes from a database.
func ExampleWriter_WriteDescription() {
	work, err := unimarc.Compose(codes.RDAContentNotatedMusic)
	if err != nil {
		log.Fatal(err)
	}
	work.Kind = unimarc.Work
	options := rdfexport.Options{Format: rdfexport.NTriples, Profiles: rdfexport.ProfileRDA}
	writer, err := rdfexport.NewWriter(os.Stdout, options)
	if err != nil {
		log.Fatal(err)
	}
	if err := writer.WriteDescription("https://example.org/work/7", work); err != nil {
		log.Fatal(err)
	}
	if err := writer.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <https://example.org/work/7> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://rdaregistry.info/Elements/c/C10001> .
	// <https://example.org/work/7> <http://rdaregistry.info/Elements/w/object/P10349> <http://rdaregistry.info/termList/RDAContentType/1010> .
}

func TestADescriptionIsWrittenAsItsRecordIs(t *testing.T) {
	records := []*marc.Record{
		sample.Record("001 none"),
		sample.Record("001 book", textField, "183 ## $anga"),
		sample.Record("001 large", "181 ## "+string(bytes.Repeat([]byte("$ai$bxxxe##"), 30))),
		sample.Record("001 work", authorityLabel, "145 0# $ai", "231 ## $9"),
		sample.Record("001 gone", "LDR 00000dam0 2200000   450 ", textField),
	}
	options := rdfexport.Options{Base: base, Profiles: allProfiles | entityProfiles, Labels: true}
	for _, options.Format = range append(slices.Clone(formats), rdfexport.SPARQL) {
		var out bytes.Buffer
		writer, err := rdfexport.NewWriter(&out, options)
		require.NoError(t, err)
		for _, record := range records {
			require.NoError(t, writer.WriteDescription(base+record.ID(), unimarc.Describe(record, unimarc.Options{ResourceTypes: true})))
		}
		require.NoError(t, writer.Close())
		assert.Equal(t, string(write(t, options, records...)), out.String(), options.Format)
		assert.ErrorIs(t, writer.WriteDescription(base, &unimarc.Description{}), rdfexport.ErrClosed)
	}
}

func TestADescriptionNeedsAnIRIAndAnOutput(t *testing.T) {
	r, w := io.Pipe()
	require.NoError(t, r.Close())
	writer, err := rdfexport.NewWriter(w, rdfexport.Options{})
	require.NoError(t, err)
	book := unimarc.Describe(recordOf(textField), unimarc.Options{})
	for _, subject := range []string{"", "7", base + "a> <b", "\x00s"} {
		assert.ErrorContains(t, writer.WriteDescription(subject, book), "is no IRI")
	}
	assert.ErrorIs(t, writer.WriteDescription(base, book), io.ErrClosedPipe)
}
