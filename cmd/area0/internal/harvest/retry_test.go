package harvest

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
)

var dropped = http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })

func TestAFaultLosesAndDoublesNoRecord(t *testing.T) {
	first := list(1, 3, token("b"))
	second := list(4, 6, "")
	faults := []answerer{status(503, "Busy"), status(429, ""), status(500, "<html>"), status(502, ""), dropped}
	for size := 0; size < len(second)-1; size += 97 {
		// The second kind has no sign of being cut but its missing end.
		faults = append(faults, cut(second, size), second[:size])
	}
	for _, fault := range faults {
		server := serve(t, fault, first, fault, fault, second)
		harvest(t, server.URL+listRecords).requireWhole(t, 6)
	}
}

func TestRetryAfterIsHonoured(t *testing.T) {
	server := serve(t,
		status(503, "", "Retry-After", "120"),
		status(429, "", "Retry-After", "Sat, 31 Jan 2026 03:00:40 GMT", "Date", "Sat, 31 Jan 2026 03:00:00 GMT"),
		status(503, "", "Retry-After", "soon"),
		status(503, found(1, 1, 0, diagnostic(2, "Busy")), "Retry-After", "7"),
		found(1, 1, 1, ""))
	got := harvest(t, server.URL+search)
	got.requireWhole(t, 1)
	assert.Equal(t, []time.Duration{2 * time.Minute, 40 * time.Second, firstPause, 7 * time.Second}, got.pauses)
}

func TestALastingFaultEndsTheRunWithinHalfAMinute(t *testing.T) {
	for want, fault := range map[string]answerer{
		"HTTP 503 Service Unavailable": status(503, "OAI is switched off"),
		"HTTP 500":                     status(500, ""),
		"cut short":                    dropped,
	} {
		got := harvest(t, serve(t, list(1, 2, token("b")), fault).URL+listRecords)
		assert.ErrorContains(t, got.err, "stopped after 2 records")
		assert.ErrorContains(t, got.err, want)
		assert.Greater(t, got.waited, 10*time.Second)
		assert.Less(t, got.waited, 30*time.Second)
	}
	closed := serve(t, "")
	closed.Close()
	assert.ErrorContains(t, harvest(t, closed.URL).err, "the connection was refused (tried 6 times)")
}

func TestSlowFailuresAreTriedAgainForLessTime(t *testing.T) {
	for took, want := range map[time.Duration]string{4 * time.Second: "5 times", DefaultTimeout: "2 times"} {
		synctest.Test(t, func(t *testing.T) {
			_, err := retry(t.Context(), nil, func() (int, error) {
				time.Sleep(took)
				return 0, errCutShort
			})
			assert.ErrorContains(t, err, want)
		})
	}
}

func TestARetryAfterDoesNotHoldTheRunForEver(t *testing.T) {
	got := harvest(t, serve(t, status(503, "", "Retry-After", "1")).URL)
	assert.ErrorContains(t, got.err, "tried 20 times")
	for _, long := range []string{"86400", "99999999999999999999"} {
		got = harvest(t, serve(t, status(503, "", "Retry-After", long)).URL)
		assert.ErrorContains(t, got.err, "asks for a pause of")
		assert.Empty(t, got.pauses)
	}
}

// Closing the harvest at its first pause also shows that a wait can be ended.
func TestAStalledServerTimesOut(t *testing.T) {
	page := list(1, 9, "")
	for _, start := range []string{"", page[:100], page[:1000], numbered(30)} {
		address, err := Parse(serve(t, stall(start)).URL + search)
		require.NoError(t, err)
		faults := make(chan error, mostAttempts)
		options := quiet()
		options.Timeout = 20 * time.Millisecond
		options.Waiting = func(fault error, _ time.Duration) { faults <- fault }
		records := Open(t.Context(), address, options)
		var got result
		var reading sync.WaitGroup
		reading.Go(func() { got.read(records.Reader()) })
		assert.ErrorContains(t, <-faults, "the server was silent for 20ms")
		records.Close()
		reading.Wait()
		assert.ErrorIs(t, got.err, context.Canceled)
	}
}

func numbered(last int) string {
	var records strings.Builder
	for id := 1; id <= last; id++ {
		records.Write(sample.ISO2709(sample.Record(fmt.Sprint("001 ", id))))
	}
	return records.String()
}

func TestAFileIsPassedOnAsItComes(t *testing.T) {
	address, err := Parse(serve(t, stall(numbered(100))).URL)
	require.NoError(t, err)
	options := quiet()
	options.Waiting = func(error, time.Duration) { t.Error("the first record waited for the rest") }
	records := Open(t.Context(), address, options)
	defer records.Close()
	first, err := records.Reader().Read()
	require.NoError(t, err)
	assert.Equal(t, "1", first.ID())
}

func TestAFileThatIsCutGoesOnFromTheSameByte(t *testing.T) {
	file := numbered(500)
	t.Run("from the start", func(t *testing.T) {
		harvest(t, serve(t, cut(file, 5000), cut(file, 700), status(503, ""), file).URL).requireWhole(t, 500)
	})
	t.Run("by ranges", func(t *testing.T) {
		const piece = 600 // more pieces than a request has attempts
		rest := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			var from int
			_, err := fmt.Sscanf(r.Header.Get("Range"), "bytes=%d-", &from)
			assert.NoError(t, err)
			assert.Equal(t, `"1"`, r.Header.Get("If-Range"))
			status(http.StatusPartialContent, file[from:min(from+piece, len(file))],
				"Content-Range", fmt.Sprintf("bytes %d-%d/%d", from, len(file)-1, len(file)),
				"Content-Length", fmt.Sprint(len(file)-from))(w, r)
		})
		harvest(t, serve(t, cut(file, piece, "ETag", `"1"`), rest).URL).requireWhole(t, 500)
	})
	t.Run("after a wrong range", func(t *testing.T) {
		wrong := status(206, file, "Content-Range", fmt.Sprintf("bytes 0-%d/%d", len(file)-1, len(file)))
		harvest(t, serve(t, cut(file, 5000, "ETag", `"1"`), wrong, file).URL).requireWhole(t, 500)
	})
}

func TestAPartOfAFileIsAnError(t *testing.T) {
	file := numbered(500)
	for want, second := range map[string]answerer{
		"the file has changed": strings.Replace(file, "nam", "cam", 1),
		"has changed since":    file[:4000],
		"cut short (tried":     cut(file, 5000),
		"HTTP 404":             status(404, ""),
	} {
		got := harvest(t, serve(t, cut(file, 5000), second).URL)
		assert.ErrorContains(t, got.err, "the download stopped after 5000 bytes: ")
		assert.ErrorContains(t, got.err, want)
	}
}
