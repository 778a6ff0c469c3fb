package harvest

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// partial answers with the bytes of a file from first up to end.
func partial(file string, first, end int, tag string) http.HandlerFunc {
	contentRange := fmt.Sprintf("bytes %d-%d/%d", first, end-1, len(file))
	return status(http.StatusPartialContent, file[first:end], "Content-Range", contentRange, "ETag", tag)
}

func TestARangeThatStopsEarlyIsNotTheRestOfAFile(t *testing.T) {
	file := numbered(500)
	early := partial(file, 5000, len(numbered(400)), `"1"`)
	server := serve(t, cut(file, 5000, "ETag", `"1"`), early, file)
	harvest(t, server.URL).requireWhole(t, 500)
}

func TestARangeOfAnotherVersionIsNotTheRestOfAFile(t *testing.T) {
	file := numbered(500)
	changed := strings.ReplaceAll(file, "nam", "cam")
	server := serve(t, cut(file, 5000, "ETag", `"1"`), partial(changed, 5000, len(changed), `"2"`), changed)
	assert.ErrorContains(t, harvest(t, server.URL).err, "the file has changed")
}

// The server would count the compressed bytes, and the harvest has counted the others.
func TestAFileCompressedForTransportIsNotResumedByRange(t *testing.T) {
	file := numbered(2000)
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	fmt.Fprint(writer, file)
	require.NoError(t, writer.Close())
	first := cut(compressed.String(), compressed.Len()/2, "Content-Encoding", "gzip", "ETag", `"1"`)
	server := serve(t, first, file)
	harvest(t, server.URL).requireWhole(t, 2000)
	assert.Empty(t, server.seen()[1].Header.Get("Range"))
}

func TestOnlyIdlePagesInARowEndAList(t *testing.T) {
	var pages []answerer
	for id := 1; id <= mostIdlePages+1; id++ {
		pages = append(pages, list(id, id, token(strconv.Itoa(id))))
	}
	pages = append(pages, list(1, 0, ""))
	harvest(t, serve(t, pages...).URL+listRecords).requireWhole(t, mostIdlePages+1)
}

func TestTheTimeoutDoesNotRunBetweenReads(t *testing.T) {
	watched := &answer{
		Response: &http.Response{Body: io.NopCloser(strings.NewReader("records"))},
		client:   &client{timeout: time.Hour},
		timer:    time.NewTimer(time.Hour),
	}
	_, err := watched.Read(make([]byte, 1))
	require.NoError(t, err)
	wasRunning := watched.timer.Stop()
	assert.False(t, wasRunning, "a slow reader of the output would pass for a silent server")
}

func TestASearchWithNoCountAndNoNextPositionIsAnError(t *testing.T) {
	page := strings.Replace(found(9, 1, 2, ""), "<zs:numberOfRecords>9</zs:numberOfRecords>", "", 1)
	got := harvest(t, serve(t, page).URL+search)
	assert.ErrorContains(t, got.err, "does not say how many records")
}

func TestALaterCountOfThePageAloneIsIgnored(t *testing.T) {
	server := serve(t, found(5, 1, 2, ""), found(2, 3, 4, ""), found(1, 5, 5, ""))
	got := harvest(t, server.URL+search)
	got.requireWhole(t, 5)
	assert.Empty(t, got.warnings)
}

func TestARetryAfterDoesNotUseUpTheTimeForOtherFaults(t *testing.T) {
	busy := status(503, "")
	server := serve(t, busy, status(503, "", "Retry-After", "120"), busy, list(1, 1, ""))
	got := harvest(t, server.URL+listRecords)
	got.requireWhole(t, 1)
	assert.Equal(t, []time.Duration{firstPause, 2 * time.Minute, firstPause}, got.pauses)
}

func TestPagesThatAlternateEnd(t *testing.T) {
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		page, _ := strconv.Atoi(r.FormValue("resumptionToken"))
		fmt.Fprint(w, list(page%2, page%2, token(strconv.Itoa(page+1))))
	}))
	assert.ErrorContains(t, harvest(t, server.URL+listRecords).err, "1000 pages in a row with no new record")
}

// A drip gives some bytes every ten seconds, up to a total.
type drip struct{ each, left int }

func (d *drip) Read([]byte) (int, error) {
	if d.left <= 0 {
		return 0, io.EOF
	}
	time.Sleep(10 * time.Second)
	d.left -= d.each
	return d.each, nil
}

func TestAnAnswerMustKeepUpAPace(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		read := func(body *drip) (err error) {
			watched := &answer{
				Response: &http.Response{Body: io.NopCloser(body)},
				client:   &client{timeout: DefaultTimeout},
				timer:    time.NewTimer(time.Hour),
			}
			for buffer := make([]byte, body.each); err == nil; {
				_, err = watched.Read(buffer)
			}
			return err
		}
		assert.ErrorContains(t, read(&drip{each: 1, left: 1000}), "too slow: it sent 90 bytes in 15m0s")
		assert.ErrorIs(t, read(&drip{each: 1 << 18, left: 1 << 30}), io.EOF)
	})
}

func TestAPageHasALimitOfSize(t *testing.T) {
	if testing.Short() {
		t.Skip("it unpacks 256 MiB")
	}
	gzipped := func(text string) string {
		var compressed bytes.Buffer
		writer := gzip.NewWriter(&compressed)
		fmt.Fprint(writer, text)
		require.NoError(t, writer.Close())
		return compressed.String()
	}
	start, end, _ := strings.Cut(list(1, 1, "|"), "|")
	page := gzipped(start) + strings.Repeat(gzipped(strings.Repeat(" ", 1<<20)), 257) + gzipped(end)
	for _, headers := range [][]string{nil, {"Content-Encoding", "gzip"}} {
		server := serve(t, status(http.StatusOK, page, headers...))
		assert.ErrorContains(t, harvest(t, server.URL+listRecords).err, "larger than the limit of 256 MiB")
		assert.Len(t, server.seen(), 1)
	}
	harvest(t, serve(t, page).URL+"/dump.xml.gz").requireWhole(t, 1)
}

// Koha lists all its deletions in a pass of their own.
func TestPagesOfDeletionsAreNotIdle(t *testing.T) {
	const pages = mostIdlePages + 2
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		page, _ := strconv.Atoi(r.FormValue("resumptionToken"))
		content := fmt.Sprintf(`<record><header status="deleted"><identifier>oai:%d</identifier></header></record>`, page)
		if page+1 < pages {
			content += token(strconv.Itoa(page + 1))
		}
		fmt.Fprint(w, oaiResponse("<ListRecords>"+content+"</ListRecords>"))
	}))
	got := harvest(t, server.URL+listRecords)
	require.NoError(t, got.err)
	assert.Len(t, got.ids, pages)
}
