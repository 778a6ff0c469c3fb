package rdfexport_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func TestAnUpdateRemovesNoOtherRecord(t *testing.T) {
	store := servers.NewStore(t)
	t.Run("after an update that stopped halfway", func(t *testing.T) { testListLeftBehind(t, store) })
	t.Run("of a shared work, without RDA", func(t *testing.T) { testSharedWorkWithoutRDA(t, store) })
	t.Run("nor a label in another language", func(t *testing.T) { testOthersLabels(t, store) })
}

// Stores give a language tag in any case, so the update compares both in lower case.
func TestAnUpdateFindsLabelsInARegionalLanguage(t *testing.T) {
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Labels: true, Languages: []string{"fr-CA"}}
	update := string(write(t, options, sample.Record("001 1", textField)))
	assert.Contains(t, update, `"texte"@fr-ca`)
	assert.Contains(t, update, `LCASE(LANG(?label)) IN ("fr-ca")`)
}

func testOthersLabels(t *testing.T, store *servers.Store) {
	const graphName = "http://example.org/graph/labels"
	const label = `<http://iflastandards.info/ns/isbd/terms/contentform/T1009> ` +
		`<http://www.w3.org/2004/02/skos/core#prefLabel> "Text"@de .`
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: graphName, Labels: true}
	options.Languages = []string{"en", "fr-CA"}
	store.Update(t, []byte("INSERT DATA { GRAPH <"+graphName+"> { "+label+" } }"))
	store.Update(t, write(t, options, sample.Record("001 1", textField)))
	store.Update(t, write(t, options, sample.Record("001 1")))
	assert.Len(t, store.Graph(t, graphName), 1)
}

func testListLeftBehind(t *testing.T, store *servers.Store) {
	const graphName = "http://example.org/graph/halfway"
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: graphName}
	options.Profiles = rdfexport.ProfileBIBFRAME
	store.Update(t, write(t, options, sample.Record("001 1", textField)))
	const leftBehind = "<urn:x-area0:update:removed> <urn:x-area0:update:record> <" + base + "1>"
	store.Update(t, []byte("INSERT DATA { GRAPH <"+graphName+"> { "+leftBehind+" } }"))

	store.Update(t, write(t, options, sample.Record("001 2")))
	store.RequireGraph(t, graphName, triples("ex:1 bf:content lc:contentTypes/txt"))
}

func testSharedWorkWithoutRDA(t *testing.T, store *servers.Store) {
	const graphName = "http://example.org/graph/works"
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: graphName}
	options.Profiles = rdfexport.ProfileBIBFRAME
	options.WorkSubject = base + "w{500$3}"
	first := sample.Record("001 1", textField, "500 10 $3a")
	second := sample.Record("001 2", textField, "500 10 $3a")
	store.Update(t, write(t, options, first, second))

	store.Update(t, write(t, options, sample.Record("001 2")))
	store.RequireGraph(t, graphName, triples(`ex:1 bf:instanceOf ex:wa
		ex:wa bf:content lc:contentTypes/txt`))
}

func TestARecordWithNoCodesNeedsNoWork(t *testing.T) {
	var rules []unimarc.Rule
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileBIBFRAME, Add: addID}
	options.WorkSubject = base + "w{500$3}"
	options.Report = func(finding unimarc.Finding) { rules = append(rules, finding.Rule) }
	write(t, options, sample.Record("001 1"))
	assert.NotContains(t, rules, unimarc.MissingIdentifier)
}
