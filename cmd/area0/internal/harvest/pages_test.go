package harvest

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func TestAStrayTagCostsNoRecordAndNoPage(t *testing.T) {
	for _, before := range []string{"<record><header>", "<resumptionToken>", "</resumptionToken>", "<ListRecords>"} {
		first := strings.ReplaceAll(list(1, 3, token("b")), before, "<br>"+before)
		server := serve(t, first, list(4, 4, ""))
		harvest(t, server.URL+listRecords).requireWhole(t, 4)
		assert.Equal(t, "b", server.seen()[1].FormValue("resumptionToken"))
	}
	first := strings.ReplaceAll(found(3, 1, 2, ""), "<zs:record>", "<br><zs:record>")
	server := serve(t, first, found(3, 3, 3, ""))
	harvest(t, server.URL+search).requireWhole(t, 3)
	assert.Equal(t, "3", server.seen()[1].FormValue("startRecord"))
}

func TestAPageGoesOnAfterALastRecordThatIsCut(t *testing.T) {
	const endTags = "</subfield></datafield></record></metadata></record>"
	first := strings.Replace(list(1, 1, token("b")), endTags, "", 1)
	got := harvest(t, serve(t, first, list(2, 2, "")).URL+listRecords)
	require.NoError(t, got.err)
	assert.Equal(t, []string{`?the record is cut short (OAI identifier "oai:shelf:1")`, "2"}, got.ids)
}

func TestARecordBrokenInTwoHasOnePosition(t *testing.T) {
	first := strings.Replace(found(3, 1, 2, ""), "<datafield", "</record><record><datafield", 1)
	server := serve(t, first, found(3, 3, 3, ""))
	got := harvest(t, server.URL+search)
	require.NoError(t, got.err)
	assert.Equal(t, []string{"1", "", "2", "3"}, got.ids)
}

func TestDamageInOnePageDoesNotReachTheNext(t *testing.T) {
	first := list(1, 2, token("b")) + "<!-- never closed"
	harvest(t, serve(t, first, list(3, 4, "<!-- the end -->")).URL+listRecords).requireWhole(t, 4)
}

func TestOnlyAFirstRecordInAnotherFormatEndsTheHarvest(t *testing.T) {
	const other = "<record><header/><metadata><dc/></metadata></record>"
	const deletion = `<record><header status="deleted"><identifier>gone</identifier></header></record>`
	got := harvest(t, serve(t, list(1, 1, token("b")), list(1, 0, other)).URL+listRecords)
	require.NoError(t, got.err)
	assert.Equal(t, []string{"1", "?the record has no MARC fields"}, got.ids)

	server := serve(t, list(1, 0, deletion+token("b")), list(1, 0, other+token("c")), list(1, 1, ""))
	assert.ErrorContains(t, harvest(t, server.URL+listRecords).err, "its records hold <dc>")
	assert.Len(t, server.seen(), 2)
}

func TestPagesInUTF16AreFollowed(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(list(1, 2, token("b")))
	require.NoError(t, err)
	harvest(t, serve(t, wide, list(3, 3, "")).URL+listRecords).requireWhole(t, 3)
}

func TestJoinedResponsesAreAFile(t *testing.T) {
	server := serve(t, list(1, 2, token("b"))+list(3, 4, ""))
	harvest(t, server.URL+listRecords).requireWhole(t, 4)
	assert.Len(t, server.seen(), 1)
}

func TestAPageThatCannotBePutAsideIsAnError(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir()+"/absent")
	large := strings.Replace(list(1, 2, ""), "Title", strings.Repeat("long ", 1<<20), 1)
	assert.ErrorContains(t, harvest(t, serve(t, large).URL+listRecords).err, "temporary file")
}

func TestDamageToACountOrATokenNeverEndsAHarvestInSilence(t *testing.T) {
	const nested = "<extra><numberOfRecords>2</numberOfRecords></extra><zs:numberOfRecords>"
	for from, to := range map[string]string{"</zs:numberOfRecords>": "", "<zs:numberOfRecords>": nested} {
		first := strings.Replace(found(3, 1, 2, ""), from, to, 1)
		harvest(t, serve(t, first, found(3, 3, 3, "")).URL+search).requireWhole(t, 3)
	}
	for _, start := range []string{"", "<resumptionToken", "<resumptionToken/>", `<resumptionToken cursor="0>`} {
		got := harvest(t, serve(t, list(1, 2, start+"b</resumptionToken>")).URL+listRecords)
		assert.ErrorContains(t, got.err, "token of a page is damaged", start)
	}
	for _, stray := range []string{`<datafield tag="1">`, "<leader>"} {
		server := serve(t, list(1, 2, stray+token("b")), list(3, 3, ""))
		assert.Contains(t, harvest(t, server.URL+listRecords).ids, "3", stray)
	}
	first := "<br>Notice<br>" + list(1, 2, "<resumptionToken><i>b</resumptionToken>") + "<br>"
	harvest(t, serve(t, first, list(3, 3, "")).URL+listRecords).requireWhole(t, 3)
}

func TestAPageOfUncertainSizeFollowsTheServerOrWarns(t *testing.T) {
	const next = "<zs:nextRecordPosition>3</zs:nextRecordPosition>"
	damaged := func(ending string) string {
		page := strings.ReplaceAll(found(3, 1, 2, ending), "zs:recordPosition", "zs:other")
		return strings.Replace(page, "<zs:recordData>", "", 1)
	}
	harvest(t, serve(t, damaged(next), zebra(3, 9)).URL+search+"&maximumRecords=9").requireWhole(t, 3)
	got := harvest(t, serve(t, damaged(""), zebra(3, 9)).URL+search+"&maximumRecords=9")
	assert.Equal(t, []string{"1", "2", "2", "3"}, got.ids)
	assert.Contains(t, got.warnings, "a page is damaged, so records from position 2 on may come twice")
}

func TestWhatASearchSaysAroundItsRecords(t *testing.T) {
	const endTags = "</subfield></datafield></record></zs:recordData><zs:recordPosition>1</zs:recordPosition></zs:record>"
	got := harvest(t, serve(t, strings.Replace(found(2, 1, 1, ""), endTags, "", 1), found(2, 2, 2, "")).URL+search)
	require.NoError(t, got.err)
	assert.Equal(t, []string{"?the record is cut short", "2"}, got.ids)

	const countOfOneDatabase = "<zs:extraResponseData><numberOfRecords>2</numberOfRecords></zs:extraResponseData>"
	harvest(t, serve(t, found(3, 1, 2, countOfOneDatabase), found(3, 3, 3, "")).URL+search).requireWhole(t, 3)

	noFirstPosition := strings.Replace(found(2, 1, 2, ""), "<zs:recordPosition>1</zs:recordPosition>", "", 1)
	harvest(t, serve(t, noFirstPosition).URL+search).requireWhole(t, 2)

	echoing := func(start string) string {
		return strings.ReplaceAll(found(4, 1, 2, "<echo>"+start+"</echo>"), "zs:recordPosition", "zs:other")
	}
	assert.ErrorContains(t, harvest(t, serve(t, echoing("1"), echoing("3")).URL+search).err, "earlier page")
}

func TestACompressedPageThatIsDamagedIsAskedForAgain(t *testing.T) {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	fmt.Fprint(writer, list(1, 2, ""))
	require.NoError(t, writer.Close())
	good := compressed.String()
	const checksumFromEnd = 8
	wrongChecksum := good[:len(good)-checksumFromEnd] + "...." + good[len(good)-4:]
	harvest(t, serve(t, good[:5], wrongChecksum, good).URL+listRecords).requireWhole(t, 2)
}

func TestRecordsAreNumberedAcrossPages(t *testing.T) {
	address, err := Parse(serve(t, list(1, 2, token("b")), list(3, 3, "")).URL + listRecords)
	require.NoError(t, err)
	records := Open(t.Context(), address, quiet())
	defer records.Close()
	reader := records.Reader()
	for want := 1; want <= 3; want++ {
		record, err := reader.Read()
		require.NoError(t, err)
		assert.Equal(t, want, record.Position.Record)
	}
}
