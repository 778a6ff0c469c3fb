package main

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

const listRecords = "/oai?verb=ListRecords&metadataPrefix=marcxml"

func mockServer(t testing.TB, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func oaiRecords(records []*marc.Record) string {
	var list strings.Builder
	for _, record := range records {
		fmt.Fprintf(&list, "<record><header><identifier>oai:shelf:%s</identifier></header>", record.ID())
		fmt.Fprintf(&list, "<metadata>%s</metadata></record>", sample.XMLRecords(record))
	}
	return list.String()
}

// pageMark stands for the number of the page, in a record of oaiPages.
const pageMark = "-PAGE"

// oaiPages answers with the same records on each of several pages. A token is the number of a page.
func oaiPages(records []*marc.Record, pages int) http.HandlerFunc {
	list := oaiRecords(records)
	return func(w http.ResponseWriter, r *http.Request) {
		page, _ := strconv.Atoi(r.FormValue("resumptionToken"))
		fmt.Fprint(w, "<OAI-PMH><ListRecords>")
		_, _ = w.Write([]byte(strings.ReplaceAll(list, pageMark, "-"+strconv.Itoa(page))))
		if page+1 < pages {
			fmt.Fprintf(w, `<resumptionToken completeListSize="%d">%d</resumptionToken>`, pages*len(records), page+1)
		}
		fmt.Fprint(w, "</ListRecords></OAI-PMH>")
	}
}

func TestEachCommandReadsAURLAsItDoesAFile(t *testing.T) {
	records := sample.NewCatalogue(1).Records(40)
	url := mockServer(t, oaiPages(records, 3)) + listRecords
	file := bytes.Repeat(sample.XML(records...), 3)
	for _, command := range []string{"export", "display", "infer"} {
		assert.Equal(t, area0(t, file, command).stdout, area0(t, nil, command, url).stdout, command)
	}
	want := area0(t, file, "check")
	got := area0(t, nil, "check", url)
	assert.Equal(t, want.stderr, got.stderr)
	assert.Equal(t, want.status, got.status)
	assert.Equal(t, strings.Count(want.stdout, "\n"), strings.Count(got.stdout, "\n"))
}

func TestAFileOnAServerMayBeCompressedOrCut(t *testing.T) {
	plain := sample.ISO2709(sample.NewCatalogue(1).Records(300)...)
	var gzipped, zipped bytes.Buffer
	compressor := gzip.NewWriter(&gzipped)
	_, _ = compressor.Write(plain)
	require.NoError(t, compressor.Close())
	archive := zip.NewWriter(&zipped)
	member, err := archive.Create("records.mrc")
	require.NoError(t, err)
	_, _ = member.Write(plain)
	require.NoError(t, archive.Close())

	want := area0(t, plain, "display")
	for _, file := range [][]byte{plain, gzipped.Bytes(), zipped.Bytes()} {
		var requests atomic.Int32
		url := mockServer(t, func(w http.ResponseWriter, r *http.Request) {
			request := requests.Add(1)
			switch {
			case request%2 == 1:
				w.Header().Set("Content-Length", strconv.Itoa(len(file)))
				_, _ = w.Write(file[:len(file)/2])
			case request == 2:
				_, _ = w.Write(file)
			default:
				http.NotFound(w, r)
			}
		})
		got := area0(t, nil, "display", url)
		assert.Equal(t, want.stdout, got.stdout)
		assert.Contains(t, got.stderr, "the answer was cut short; trying again in 500ms")
		assert.Zero(t, got.status)

		got = area0(t, nil, "display", url)
		assert.Contains(t, got.stderr, "the download stopped after")
		assert.Equal(t, 2, got.status)
	}
}

func TestAFailedHarvestKeepsTheOldOutput(t *testing.T) {
	pages := oaiPages(sample.NewCatalogue(1).Records(10), 3)
	url := mockServer(t, func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("resumptionToken") == "2" {
			fmt.Fprint(w, `<OAI-PMH><error code="badResumptionToken"/></OAI-PMH>`)
			return
		}
		pages(w, r)
	})
	output := testkit.File(t, "update.ru", []byte("old"))
	got := area0(t, nil, "export", "-q", "-o", output, url+listRecords)
	assert.Equal(t, 2, got.status)
	assert.Contains(t, got.stderr, "the harvest stopped after 20 of 30 records")
	assert.Equal(t, "old", string(testkit.Read(t, output)))
	files, err := os.ReadDir(filepath.Dir(output))
	require.NoError(t, err)
	assert.Len(t, files, 1)
}

func TestAPageThatCannotBeFollowedIsNoSuccess(t *testing.T) {
	page := "<OAI-PMH><ListRecords>" + oaiRecords(sample.NewCatalogue(1).Records(2)) +
		"<resumptionToken>b</resumptionToken></ListRecords></OAI-PMH>"
	endsTooSoon := strings.Replace(page, "<resumptionToken>", "</OAI-PMH><resumptionToken>", 1)
	for _, body := range []string{page + page, endsTooSoon} {
		url := mockServer(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, body) })
		got := area0(t, nil, "display", url+listRecords)
		assert.Equal(t, 2, got.status)
		assert.Contains(t, got.stderr, "the list has more")
	}
}

func TestNoOutputHoldsAPasswordOrAKey(t *testing.T) {
	server := mockServer(t, oaiPages([]*marc.Record{sample.Record("001 1", "181 #1 $aq")}, 1))
	url := strings.Replace(server, "//", "//anne:SECRET@", 1) + "/oai/SECRET?verb=ListRecords&apikey=SECRET"
	for _, command := range []string{
		"export", "check", "check --format jsonl", "check --format csv", "check --html -",
		"fix", "display --since 3d " + url + "&from=2020-01-01",
	} {
		got := area0(t, nil, append(strings.Fields(command), url)...)
		assert.NotContains(t, got.stdout+got.stderr, "SECRET", command)
	}
	for _, slip := range [][]string{{url}, {"export", "--since", url}, {"export", " " + url}} {
		got := area0(t, nil, slip...)
		assert.Equal(t, 2, got.status)
		assert.NotContains(t, got.stdout+got.stderr, "SECRET", slip)
	}
	assert.Contains(t, area0(t, nil, "check", url).stdout, server+"/oai/…?verb=ListRecords")
}

func TestSinceBecomesFrom(t *testing.T) {
	from := make(chan string, 1)
	url := mockServer(t, func(w http.ResponseWriter, r *http.Request) {
		from <- r.FormValue("from")
		fmt.Fprint(w, `<OAI-PMH><error code="noRecordsMatch"/></OAI-PMH>`)
	})
	threeDaysAgo := func() string { return time.Now().UTC().Add(-72 * time.Hour).Format(time.DateOnly) }
	before := threeDaysAgo()
	got := area0(t, nil, "export", "--to", "sparql", "--since", "3d", url+listRecords)
	require.Zero(t, got.status, got.stderr)
	assert.Contains(t, []string{before, threeDaysAgo()}, <-from)
	assert.Contains(t, got.stderr, "0 records")
}

func TestWhatCannotTakeAURLOrSinceAsksNoServer(t *testing.T) {
	url := mockServer(t, func(http.ResponseWriter, *http.Request) { t.Error("the server was asked") })
	for want, args := range map[string][]string{
		"a reload could then erase":      {"fix", url + listRecords},
		"catalogue.txt: --since needs":   {"display", "--since", "3d", url + listRecords, catalogue},
		"standard input: --since needs":  {"check", "--since", "3d"},
		"records.mrc: --since needs":     {"infer", "--since", "3d", url + "/records.mrc"},
		`bad --since ""`:                 {"export", "--since", "", url + listRecords},
		"--timeout must be above zero":   {"export", "--timeout", "0", url},
		"bibframe profile: add it to --": {"export", "--work-subject", "https://example.org/{001}", url},
	} {
		got := area0(t, nil, args...)
		assert.Contains(t, got.stderr, want)
		assert.Equal(t, 2, got.status, want)
	}
}

func TestTimeoutLimitsTheSilenceOfAServer(t *testing.T) {
	var requests atomic.Int32
	url := mockServer(t, func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1) == 1 {
			<-r.Context().Done()
			return
		}
		fmt.Fprint(w, "001 1")
	})
	got := area0(t, nil, "display", "--timeout", "1s", url)
	assert.Contains(t, got.stderr, "the server was silent for 1s")
	assert.Zero(t, got.status)
}
