package harvest

import (
	"errors"
	"fmt"
	"html"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// A mock is a server on 127.0.0.1 that keeps its requests.
type mock struct {
	*httptest.Server
	mutex    sync.Mutex
	requests []*http.Request
}

// An answerer is a handler, or a string that is the body of the answer.
type answerer any

// serve answers the requests in turn. The last answerer takes all that are left.
func serve(t *testing.T, answers ...answerer) *mock {
	m := &mock{}
	m.Server = httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		m.mutex.Lock()
		answer := answers[min(len(m.requests), len(answers)-1)]
		m.requests = append(m.requests, r)
		m.mutex.Unlock()
		if body, ok := answer.(string); ok {
			fmt.Fprint(w, body)
		} else {
			answer.(http.HandlerFunc)(w, r)
		}
	}))
	// An idle connection would keep the clock of a harvest from passing over a pause.
	m.Config.SetKeepAlivesEnabled(false)
	m.Start()
	t.Cleanup(m.Close)
	return m
}

func (m *mock) seen() []*http.Request {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.requests
}

func (m *mock) queries() (queries []string) {
	for _, request := range m.seen() {
		queries = append(queries, request.URL.RawQuery)
	}
	return queries
}

// status answers with a status, a body, and headers given as names and values.
func status(code int, body string, headers ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		for i := 0; i < len(headers); i += 2 {
			w.Header().Set(headers[i], headers[i+1])
		}
		w.WriteHeader(code)
		fmt.Fprint(w, body)
	}
}

// cut announces a body, and drops the connection after some of its bytes.
func cut(body string, size int, headers ...string) http.HandlerFunc {
	return status(http.StatusOK, body[:size], append(headers, "Content-Length", strconv.Itoa(len(body)))...)
}

// stall sends the start of a body, and then nothing.
func stall(start string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if start != "" {
			fmt.Fprint(w, start)
			w.(http.Flusher).Flush()
		}
		<-r.Context().Done()
	}
}

type result struct {
	ids      []string // the 001, "-" and the source of a deleted record, or "?" and why one is unreadable
	err      error
	warnings []string
	pauses   []time.Duration
	waited   time.Duration
}

func harvest(t *testing.T, url string) *result {
	t.Helper()
	address, err := Parse(url)
	require.NoError(t, err)
	return harvestAddress(t, address)
}

// quiet returns the options of a harvest that tells nothing.
func quiet() Options {
	return Options{
		Timeout:  DefaultTimeout,
		Progress: func(int64, int64) {},
		Warn:     func(message.Text) {},
		Waiting:  func(error, time.Duration) {},
	}
}

// harvestAddress runs on a clock that passes over each pause at once.
func harvestAddress(t *testing.T, address *Address) *result {
	t.Helper()
	require.Equal(t, "127.0.0.1", address.first.base.Hostname())
	var got result
	options := quiet()
	options.Warn = func(warning message.Text) { got.warnings = append(got.warnings, warning.English) }
	options.Waiting = func(_ error, pause time.Duration) { got.pauses = append(got.pauses, pause) }
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		records := Open(t.Context(), address, options)
		defer records.Close()
		got.read(records.Reader())
		got.waited = time.Since(start)
	})
	return &got
}

func (r *result) read(reader *marc.Reader) {
	reader.Notice = func(notice marc.Message) { r.warnings = append(r.warnings, notice.English) }
	for r.err == nil {
		record, err := reader.Read()
		unreadable, isUnreadable := errors.AsType[*marc.RecordError](err)
		switch {
		case isUnreadable:
			r.ids = append(r.ids, "?"+unreadable.Reason.English)
		case errors.Is(err, io.EOF):
			return
		case err != nil:
			r.err = err
		case record.Deleted:
			r.ids = append(r.ids, "-"+record.Source)
		default:
			r.ids = append(r.ids, record.ID())
		}
	}
}

// requireWhole holds a harvest to the records from 1 to last.
func (r *result) requireWhole(t *testing.T, last int) {
	t.Helper()
	require.NoError(t, r.err)
	var want []string
	for id := 1; id <= last; id++ {
		want = append(want, strconv.Itoa(id))
	}
	require.Equal(t, want, r.ids)
}

func marcRecord(id int) string {
	return fmt.Sprintf(`<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam0 2200000   450 </leader>`+
		`<controlfield tag="001">%d</controlfield>`+
		`<datafield tag="200" ind1="1" ind2=" "><subfield code="a">Title</subfield></datafield></record>`, id)
}

const listRecords = "/oai?verb=ListRecords&metadataPrefix=marcxml"

func oaiResponse(content string) string {
	return `<?xml version="1.0" encoding="UTF-8"?>
		<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2026-01-31T03:00:00Z</responseDate>
		<request verb="ListRecords">https://example.org/oai</request>` + content + "</OAI-PMH>\n"
}

// list returns a page of OAI-PMH with the records from first to last, and then an ending.
func list(first, last int, ending string) string {
	var records strings.Builder
	for id := first; id <= last; id++ {
		fmt.Fprintf(&records, "<record><header><identifier>oai:shelf:%d</identifier></header>", id)
		fmt.Fprintf(&records, "<metadata>%s</metadata></record>\n", marcRecord(id))
	}
	return oaiResponse("<ListRecords>" + records.String() + ending + "</ListRecords>")
}

func token(value string) string {
	return "<resumptionToken>" + html.EscapeString(value) + "</resumptionToken>"
}

func oaiError(code, text string) string {
	return oaiResponse(`<error code="` + code + `">` + text + "</error>")
}

const search = "/biblios?version=1.2&operation=searchRetrieve&query=dc.title=a"

// found returns a page of SRU with the records from first to last, and then an ending.
func found(total, first, last int, ending string) string {
	var records strings.Builder
	for id := first; id <= last; id++ {
		fmt.Fprintf(&records, "<zs:record><zs:recordData>%s</zs:recordData>", marcRecord(id))
		fmt.Fprintf(&records, "<zs:recordPosition>%d</zs:recordPosition></zs:record>\n", id)
	}
	return fmt.Sprintf(`<zs:searchRetrieveResponse xmlns:zs="http://www.loc.gov/zing/srw/">
		<zs:numberOfRecords>%d</zs:numberOfRecords><zs:records>%s</zs:records>%s</zs:searchRetrieveResponse>`,
		total, &records, ending)
}

func diagnostic(number int, text string) string {
	return fmt.Sprintf(`<zs:diagnostics><diagnostic><uri>info:srw/diagnostic/1/%d</uri>`+
		`<message>%s</message></diagnostic></zs:diagnostics>`, number, text)
}

// zebra answers as Zebra does, with at most some records a page.
func zebra(total, most int) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		first, _ := strconv.Atoi(r.FormValue("startRecord"))
		first = max(first, 1)
		size, _ := strconv.Atoi(r.FormValue("maximumRecords"))
		if first > max(total, 1) {
			fmt.Fprint(w, found(total, 1, 0, diagnostic(61, "First record position out of range")))
			return
		}
		fmt.Fprint(w, found(total, first, min(first+min(size, most)-1, total), ""))
	}
}
