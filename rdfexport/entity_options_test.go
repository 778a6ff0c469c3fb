package rdfexport_test

import (
	"bytes"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

func TestALinkToAURNIsReported(t *testing.T) {
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Profiles: rdfexport.ProfileLinks})
	require.NoError(t, err)
	require.NoError(t, writer.Write(recordOf("003 http://a.example/1¶576 ## $3w")))
	assert.True(t, writer.UsedURNs())
}

func TestAnAuthorityWithoutItsTemplatesFieldKeepsItsOwnIRI(t *testing.T) {
	work := recordOf(authorityLabel + "¶003 http://a.example/1¶145 ## $ai")
	options := rdfexport.Options{Base: base, AuthoritySubject: authorityBase + "{035$a}"}
	assert.Equal(t, []string{"http://a.example/1"}, graph(t, sample.ISO2709(work), options).Subjects())
}

func TestKindsWithTheirOwnIRIsAreNotMixed(t *testing.T) {
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Subject: "{003}#it"})
	require.NoError(t, err)
	require.NoError(t, writer.Write(recordOf("003 http://a.example/book/1¶"+textField)))
	require.NoError(t, writer.Write(recordOf(authorityLabel+"¶003 http://a.example/work/1¶145 ## $ai")))
	assert.False(t, writer.MixedKinds())
}

func TestADescriptionTakesTheWritersWording(t *testing.T) {
	set, err := vocab.Parse(vocab.File{Data: []byte(`{extends: ContentForm, terms: [{code: i, labels: {en: prose}}]}`)})
	require.NoError(t, err)
	var out bytes.Buffer
	writer, err := rdfexport.NewWriter(&out, rdfexport.Options{Describe: unimarc.Options{Wording: unimarc.NewWording(set)}})
	require.NoError(t, err)
	require.NoError(t, writer.WriteDescription(base+"1", unimarc.Describe(recordOf(textField), unimarc.Options{})))
	require.NoError(t, writer.Close())
	assert.Contains(t, out.String(), "Prose")
}

func TestAnUpdateBesideTheRegistriesSparesTheirLabels(t *testing.T) {
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Labels: true, BesideRegistries: true}
	assert.NotContains(t, string(write(t, options, recordOf(textField))), "prefLabel")
}
