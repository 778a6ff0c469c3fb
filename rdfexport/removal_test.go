package rdfexport_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func TestAnUpdateRemovesNoOtherRecord(t *testing.T) { servers.InEachStore(t, testRemovals) }

func testRemovals(t *testing.T, store *servers.Store) {
	t.Run("such as the book with the 001 of some holdings", func(t *testing.T) { testHoldings(t, store) })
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

func testHoldings(t *testing.T, store *servers.Store) {
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: "http://example.org/graph/holdings"}
	options.Profiles = rdfexport.ProfileBIBFRAME
	holdings := sample.Record("LDR 00000nx  a2200000   4500", "001 1", "004 7", "008 "+strings.Repeat("0", 32))
	store.Update(t, write(t, options, sample.Record("001 1", textField), holdings))
	store.RequireGraph(t, options.Graph, triples("ex:1 bf:content lc:contentTypes/txt"))
}

// viaOAI returns a record that came through OAI-PMH.
func viaOAI(source string, fields ...string) *marc.Record {
	record := sample.Record(fields...)
	record.Source = "oai:shelf.example:" + source
	return record
}

// A store may stop after any operation. The whole update is then sent again.
func testCutUpdates(t *testing.T, store *servers.Store) {
	const graphName, inferredName = "urn:graph:NUMBER", "urn:graph:NUMBER:inferred"
	kit := []string{
		"181 #1 $6z01$ai3$bxxxe##", "181 #1 $6z02$ad2$bbxxa##", "182 #1 $6z01$an", "182 #1 $6z02$aa",
		"010 ## $a2-07-036822-X", "200 1# $aDuos", "576 ## $39",
	}
	untouched := viaOAI("0", "001 0", textField, "500 10 $3shared")
	before := []*marc.Record{
		untouched,
		viaOAI("1", append(kit, "001 1", "500 10 $3own")...),
		viaOAI("2", append(kit, "001 2", "500 10 $3shared")...),
		viaOAI("3", "001 3", "215 ## $a1 vol. (80 p.)$ctout en ill.", "500 10 $3other"),
	}
	changes := []*marc.Record{
		{Deleted: true, Source: before[1].Source},
		viaOAI("2", "001 2", textField, "200 1# $aSolos", "500 10 $3shared"),
		viaOAI("3", append(kit, "001 3", "500 10 $3brief")...),
		viaOAI("3", "001 renumbered", "215 ## $a1 vol. (80 p.)"), // in a second batch
	}
	after := []*marc.Record{untouched, changes[1], changes[3]}

	number := 0
	everyProfile := strings.Join(rdfexport.ProfileNames(), ",")
	for _, names := range []string{"statements", everyProfile} {
		profiles, err := rdfexport.ParseProfiles(names)
		require.NoError(t, err)
		options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: graphName, Profiles: profiles}
		if names == everyProfile {
			options.WorkSubject = base + "work/{500$3}"
			options.Labels = true
			options.Describe.Infer = true
			options.InferredGraph = inferredName
		}
		load := string(write(t, options, before...))
		update := string(write(t, options, changes...))
		options.Format = rdfexport.NQuads
		options.Profiles |= rdfexport.ProfileSource
		fresh := write(t, options, after...)

		ends := regexp.MustCompile(`\} ;\n`).FindAllStringIndex(update, -1)
		require.Greater(t, len(ends), 12)
		for _, end := range ends {
			number++
			numbered := strings.NewReplacer("NUMBER", strconv.Itoa(number)).Replace
			for _, request := range []string{load, update[:end[0]+1], update} {
				store.Update(t, []byte(numbered(request)))
			}
			store.RequireGraph(t, numbered(graphName), inGraph(t, fresh, graphName))
			if options.InferredGraph != "" {
				store.RequireGraph(t, numbered(inferredName), inGraph(t, fresh, inferredName))
			}
		}
	}
}

func TestAnOperationInsertsWholeRecords(t *testing.T) {
	records := sample.NewCatalogue(1).Records(600)
	update := string(write(t, rdfexport.Options{Format: rdfexport.SPARQL, Base: base}, records...))
	operations := strings.Split(update, "INSERT DATA {\n")[1:]
	require.Greater(t, len(operations), 2)
	for _, record := range records {
		assert.LessOrEqual(t, strings.Count(update, "<"+base+record.ID()+">\n "), 1, record.ID())
	}
}
