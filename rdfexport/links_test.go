package rdfexport_test

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

// harvested returns an OAI-PMH response. Each record is the identifier and then the fields, joined by "¶".
func harvested(records ...string) []byte {
	response := "<OAI-PMH><ListRecords>"
	for _, record := range records {
		parts := strings.Split(record, "¶")
		response += "<record><header><identifier>" + parts[0] + "</identifier></header><metadata>" +
			string(sample.XMLRecords(sample.Record(parts[1:]...))) + "</metadata></record>"
	}
	return []byte(response + "</ListRecords></OAI-PMH>")
}

const textField = "181 ## $ctxt$2rdacontent"

func TestADescribedRecordHasItsSource(t *testing.T) {
	input := harvested(
		"oai:shelf:1¶001 1¶"+textField, "oai:shelf:2?a&amp;b¶001 2¶"+textField, "3¶001 3¶"+textField,
		"¶001 4¶"+textField, "oai:shelf:5¶001 5")
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileSource}
	assert.Equal(t, triples(`ex:1 prov:wasDerivedFrom oai:shelf:1
		ex:2 prov:wasDerivedFrom oai:shelf:2?a&b
		ex:3 prov:wasDerivedFrom urn:x-area0:oai:3`), graph(t, input, options))

	out, _ := export(t, input, rdfexport.Options{Base: base})
	assert.NotContains(t, string(out), "prov", "the profile is opt-in")
}

func TestTheWorkTakesTheContent(t *testing.T) {
	const fields = textField + "¶182 ## $cn$2rdamedia"
	input := harvested(
		"¶001 1¶"+fields+"¶500 10 $3a/b", "¶001 2¶"+fields+"¶500 10 $3c", "¶001 3¶"+fields, "¶001 4¶500 10 $3d",
		"¶LDR 00000nx  f2200000   450 ¶001 5¶145 0# $ctxt$2rdacontent¶231 ## $aÉté¶500 10 $3e")
	var findings []string
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileBIBFRAME, WorkSubject: base + "w{500$3}"}
	options.Report = func(f unimarc.Finding) {
		if f.Rule == unimarc.MissingIdentifier {
			findings = append(findings, f.ID+" "+f.Tag)
		}
	}
	assert.ElementsMatch(t, triples(`ex:1 bf:instanceOf ex:wa%2Fb
		ex:1 bf:media lc:mediaTypes/n
		ex:wa%2Fb bf:content lc:contentTypes/txt
		ex:2 bf:instanceOf ex:wc
		ex:2 bf:media lc:mediaTypes/n
		ex:wc bf:content lc:contentTypes/txt
		ex:3 bf:content lc:contentTypes/txt
		ex:3 bf:media lc:mediaTypes/n
		ex:5 bf:content lc:contentTypes/txt`), graph(t, input, options))
	assert.Equal(t, []string{"3 500"}, findings)

	_, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{WorkSubject: base + "{001}#work"})
	assert.ErrorIs(t, err, rdfexport.ErrNoBIBFRAME)
}

func TestLinksAreTheSameInEverySerialisation(t *testing.T) {
	// The third record with the same fields is written from a template.
	input := harvested(
		"oai:s:1?a&amp;b¶001 1¶"+textField, "oai:s:2¶001 2¶"+textField,
		"oai:s:3?&amp;¶001 3¶"+textField, "oai:s:4¶001 4")
	options := rdfexport.Options{
		Base:        base,
		Profiles:    allProfiles | rdfexport.ProfileSource,
		WorkSubject: base + "work?a&id={001}",
		Add:         addID,
	}
	var statements testkit.Graph
	reader := marc.NewReader(strings.NewReader(string(input)))
	for range 4 {
		record, err := reader.Read()
		require.NoError(t, err)
		ofRecord, err := rdfexport.Statements(record, options)
		require.NoError(t, err)
		statements = append(statements, testkit.GraphOf(t, ofRecord)...)
	}
	assert.ElementsMatch(t, graph(t, input, options), statements)
	requireSameGraphs(t, input, options)
}
