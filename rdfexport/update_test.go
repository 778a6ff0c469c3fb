package rdfexport_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func write(t testing.TB, options rdfexport.Options, records ...*marc.Record) []byte {
	t.Helper()
	var out bytes.Buffer
	writer, err := rdfexport.NewWriter(&out, options)
	require.NoError(t, err)
	for _, record := range records {
		require.NoError(t, writer.Write(record))
	}
	require.NoError(t, writer.Close())
	return out.Bytes()
}

// A library is a catalogue that changes at random. It is seen through OAI-PMH, or else through files.
type library struct {
	random  *rand.Rand
	viaOAI  bool
	records [12]*marc.Record // nil where there is none
}

var libraryCodings = [][]string{
	{},
	{"181 ## $ctxt$2rdacontent", "182 ## $cn$2rdamedia"},
	{"181 #1 $6z01$ai3$bxxxe##", "181 #1 $6z02$ad2$bbxxa##", "182 #1 $6z01$an", "182 #1 $6z02$aa"},
	{"181 #1 $ab4$bcb2d##", "183 #1 $anb$2rdacarrier"},
	{"182 #1 $an", "215 ## $a1 vol. (200 p.)"},
	{"215 ## $a1 vol. (80 p.)$ctout en ill."},
	{"LDR 00000nx  f2200000   450 ", "145 0# $ai$baxxe##", "231 ## $aLes saisons"},
	{"LDR 00000nx  f2200000   450 ", "145 0# $ah", "232 ## $31$aLes saisons, lues"},
	{"010 ## $a2-07-036822-X", "033 ## $ahttps://www.sudoc.fr/123456789", "200 1# $aSans codes", "576 ## $32"},
	{"011 ## $a0317-8471", "181 ## $cspw$2rdacontent", "183 ## $asd$2rdacarrier", "200 1# $aÉté", "577 ## $33"},
}

// change changes, adds or deletes a record, and returns what an export then reads of it.
func (l *library) change() *marc.Record {
	at := l.random.IntN(len(l.records))
	id := fmt.Sprintf("001 é %d", at)
	var source string
	if l.viaOAI {
		source = fmt.Sprintf("oai:shelf.example:%d", at)
		id += []string{"", " bis"}[l.random.IntN(2)]
	}
	if l.random.IntN(4) == 0 {
		l.records[at] = nil
		if l.viaOAI {
			return &marc.Record{Deleted: true, Source: source}
		}
		return sample.Record("LDR 00000dam0 2200000   450 ", id)
	}
	fields := append([]string{id}, libraryCodings[l.random.IntN(len(libraryCodings))]...)
	if work := l.random.IntN(4); work > 0 {
		fields = append(fields, fmt.Sprintf("500 10 $3%d", work))
	}
	l.records[at] = sample.Record(fields...)
	l.records[at].Source = source
	return l.records[at]
}

func (l *library) present() []*marc.Record {
	return slices.DeleteFunc(slices.Clone(l.records[:]), func(record *marc.Record) bool { return record == nil })
}

func inGraph(t *testing.T, nquads []byte, name string) testkit.Graph {
	var kept []byte
	for line := range bytes.Lines(nquads) {
		if bytes.HasSuffix(line, []byte("<"+name+"> .\n")) {
			kept = append(kept, line...)
		}
	}
	return testkit.Triples(t, kept)
}

func addID(record *marc.Record) []rdfexport.Triple {
	return []rdfexport.Triple{{Predicate: "http://purl.org/dc/terms/identifier", Text: record.ID()}}
}

func TestUpdatesOfARealStore(t *testing.T) { servers.InEachStore(t, testUpdates) }

func testUpdates(t *testing.T, store *servers.Store) {
	t.Run("cut anywhere and sent again", func(t *testing.T) { testCutUpdates(t, store) })
	t.Run("any series leaves a fresh export", func(t *testing.T) { testSeriesOfUpdates(t, store) })
	t.Run("text stays text", func(t *testing.T) { testTextInUpdates(t, store) })
	t.Run("others' triples stay", func(t *testing.T) { testOthersTriples(t, store) })
	t.Run("several batches", func(t *testing.T) { testSeveralBatches(t, store) })
}

func testSeriesOfUpdates(t *testing.T, store *servers.Store) {
	const sharedWork = "http://example.org/work/{500$3}"
	infer := unimarc.Options{Infer: true}
	for i, options := range []rdfexport.Options{
		{Base: base, Profiles: rdfexport.ProfileISBD | rdfexport.ProfileRDA},
		{Subject: base + "{001}#about", Profiles: allProfiles, Labels: true, WorkSubject: sharedWork},
		{Base: base, Profiles: allProfiles, Labels: true, WorkSubject: sharedWork, Describe: infer},
		{Base: base, Profiles: rdfexport.ProfileBIBFRAME, WorkSubject: base + "{001}#work", Add: addID},
		{Base: base, Profiles: entityProfiles},
		{Base: base, Profiles: allProfiles | entityProfiles, Labels: true, BesideRegistries: true, Describe: infer},
	} {
		for _, viaOAI := range []bool{true, false} {
			options.Graph = fmt.Sprintf("http://example.org/graph/%d/%v", i, viaOAI)
			if options.Describe.Infer {
				options.InferredGraph = options.Graph + "/inferred"
			}
			l := library{random: rand.New(rand.NewPCG(uint64(i), 0)), viaOAI: viaOAI}
			for _, changes := range []int{16, 0, 3, 8, 1, 5, 8} {
				checkUpdate(t, store, &l, changes, options)
			}
		}
	}
}

// checkUpdate makes some changes, and applies their update twice.
func checkUpdate(t *testing.T, store *servers.Store, l *library, changes int, options rdfexport.Options) {
	var read []*marc.Record
	for range changes {
		read = append(read, l.change())
	}
	options.Format = rdfexport.SPARQL
	update := write(t, options, read...)

	options.Format = rdfexport.NQuads
	options.Profiles |= rdfexport.ProfileSource
	fresh := write(t, options, l.present()...)
	for range 2 {
		store.Update(t, update)
		store.RequireGraph(t, options.Graph, inGraph(t, fresh, options.Graph))
		if options.InferredGraph != "" {
			store.RequireGraph(t, options.InferredGraph, inGraph(t, fresh, options.InferredGraph))
		}
	}
}

func testTextInUpdates(t *testing.T, store *servers.Store) {
	const graphName = "http://example.org/graph/text"
	const title = "http://purl.org/dc/terms/title"
	texts := []string{
		`" } } ; DROP ALL ; INSERT DATA { GRAPH <urn:x> { <urn:s> <urn:p> "`,
		`C:\users\u0022 \U00000022 \\u005C\`, "# l'été <second> .", "?x $y %s {001} 𝄞",
	}
	options := rdfexport.Options{Format: rdfexport.SPARQL, Graph: graphName, Base: base}
	options.Add = func(*marc.Record) (added []rdfexport.Triple) {
		for _, text := range texts {
			added = append(added, rdfexport.Triple{Predicate: title, Text: text})
		}
		return added
	}
	record := sample.Record("001 > } ;")
	record.Source = "oai:a> } ;\nDROP ALL"
	update := write(t, options, record)
	assert.NotContains(t, string(update), `\\u0022`, "SPARQL would read that as a quote")
	store.Update(t, update)

	const subject = base + "%3E%20%7D%20%3B"
	want := triples(subject + " prov:wasDerivedFrom urn:x-area0:oai:oai%3Aa%3E%20%7D%20%3B%0ADROP%20ALL")
	for _, text := range texts {
		want = append(want, testkit.Triple{Subject: subject, Predicate: title, Object: `"` + text + `"`})
	}
	store.RequireGraph(t, graphName, want)

	store.Update(t, write(t, options, &marc.Record{Deleted: true, Source: record.Source}))
	store.RequireGraph(t, graphName, nil)
}

func testOthersTriples(t *testing.T, store *servers.Store) {
	const graphName = "http://example.org/graph/shared"
	const otherGraph = "http://example.org/graph/other"
	record := sample.Record("001 1", "181 #1 $ai4$bxxxe##", "182 #1 $an")
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Profiles: allProfiles}
	options.WorkSubject = base + "{001}#work"
	for _, options.Graph = range []string{otherGraph, graphName} {
		store.Update(t, write(t, options, record))
	}
	before := store.Graph(t, otherGraph)
	require.NotEmpty(t, before)
	store.Update(t, []byte(expand(`INSERT DATA { GRAPH <`+graphName+`> {
		<ex:1> a <ex:Book> ; <rdfs:label> "Été" . <ex:1#work> <rdfs:label> "Été" } }`)))

	// The profiles are no longer those of the earlier export.
	options = rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: graphName}
	store.Update(t, write(t, options, sample.Record("001 1")))
	store.RequireGraph(t, graphName, triples(`ex:1 rdf:type ex:Book
		ex:1 rdfs:label "Été"
		ex:1#work rdfs:label "Été"`))
	store.RequireGraph(t, otherGraph, before)
}

func testSeveralBatches(t *testing.T, store *servers.Store) {
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: "http://example.org/graph/large"}
	for seed := range uint64(2) {
		input := sample.ISO2709(sample.NewCatalogue(seed).Records(1100)...)
		update, _ := export(t, input, options)
		store.Update(t, update)
		store.RequireGraph(t, options.Graph, graph(t, input, rdfexport.Options{Base: base}))
	}
}

func TestAnUpdateIsTheSameOnOneCoreOrMany(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	records := sample.NewCatalogue(1).Records(1200)
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Labels: true}
	want := write(t, options, records...)
	runtime.GOMAXPROCS(8)
	got, _ := export(t, sample.ISO2709(records...), options)
	assert.True(t, bytes.Equal(want, got))
}

func TestAnUpdateOfTheDefaultGraphNamesNoGraph(t *testing.T) {
	update, _ := export(t, catalogue(t), rdfexport.Options{Format: rdfexport.SPARQL, Base: base})
	assert.NotContains(t, string(update), "GRAPH")
	assert.Contains(t, string(update), "INSERT DATA {\n<"+base+"book-1>\n rdf:type isbd:C2001 ;")
}

func TestAFailedWriteEndsAnEndlessUpdate(t *testing.T) {
	r, w := io.Pipe()
	require.NoError(t, r.Close())
	writer, err := rdfexport.NewWriter(w, rdfexport.Options{Format: rdfexport.SPARQL})
	require.NoError(t, err)
	assert.ErrorIs(t, writer.Export(t.Context(), endlessReader()), io.ErrClosedPipe)
}

// Each update replaces 10,000 records that the store has already.
func BenchmarkUpdateOfVirtuoso(b *testing.B) {
	store := servers.NewStore(b)
	options := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, Graph: "http://example.org/graph"}
	update := func(seed uint64, size int) []byte {
		records := sample.NewCatalogue(seed).Records(size)
		for _, record := range records {
			record.Source = "oai:catalogue.example.org:" + strings.TrimLeft(record.ID(), "0")
		}
		return write(b, options, records...)
	}
	// Virtuoso plans badly while a store is empty, so the load starts small.
	store.Update(b, update(0, 500))
	store.Update(b, update(0, 10_000))
	updates := [][]byte{update(1, 10_000), update(2, 10_000)}
	for i := 0; b.Loop(); i++ {
		store.Update(b, updates[i%len(updates)])
	}
	b.ReportMetric(float64(len(updates[0]))/1e6, "MB/update")
	b.ReportMetric(float64(len(store.Graph(b, "http://example.org/graph"))), "triples")
}
