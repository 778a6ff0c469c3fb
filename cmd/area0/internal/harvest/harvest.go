// Package harvest reads records from a URL: a plain file, or all the pages of an
// SRU search or of an OAI-PMH list. It fetches, retries and chooses the next
// request. Package marc alone reads what comes.
//
// [Parse] checks a URL, and knows what in it is secret. [Open] prepares to ask for
// it. What the first answer is decides the rest:
//
//   - A file is passed on as it comes. If the connection is cut, it goes on from the same byte.
//   - A page is put aside, and passed on unchanged only if it is whole and in its
//     place. So a page can be asked for again, and no record is doubled. The
//     protocol, [sru] or [oai], then says what to ask for next.
//
// A [client] makes the requests, one at a time. The records end with io.EOF only if all have come.
package harvest

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// DefaultTimeout is long enough for a server that prepares a large page before it sends any of it.
const DefaultTimeout = 45 * time.Second

// Options adjust a harvest. The functions are required, and are called on the goroutine that is reading.
type Options struct {
	// Timeout is how long a server may stay silent.
	Timeout time.Duration

	// Progress receives how much has come, in records or in bytes. The total is 0 if it is not known.
	Progress func(done, total int64)
	// Warn receives what casts doubt on a harvest that goes on.
	Warn func(message.Text)
	// Waiting receives the fault before each pause.
	Waiting func(fault error, pause time.Duration)
}

// A protocol follows the pages of one set of records.
type protocol interface {
	// accept checks the answer to the last request. If it is good, accept returns
	// the request for the next page, or nil at the end of the set.
	accept(*marc.Response) (next *request, err error)
	// progress returns how far into the set the pages have come, and its size or 0.
	progress() (done, total int)
	// isComplete reports whether all the records that were announced have come.
	isComplete() bool
}

// A Harvest is the reading of one URL.
type Harvest struct {
	options Options
	address *Address
	client  *client
	ctx     context.Context
	cancel  context.CancelFunc

	fetching sync.Mutex    // guards the rest, since Close may come during a request
	next     *request      // nil once all has come
	protocol protocol      // nil unless the first answer was a page
	spool    archive.Spool // what has come of the last answer
	read     int           // records passed on
	repeats  repeats
}

// Open prepares a harvest. Nothing is asked for until its Reader is read.
func Open(ctx context.Context, address *Address, options Options) *Harvest {
	h := &Harvest{options: options, address: address, client: newClient(address, options.Timeout), next: &address.first}
	h.ctx, h.cancel = context.WithCancel(ctx)
	return h
}

// Reader returns the reader of the records. Any failure of the harvest is one of its errors.
func (h *Harvest) Reader() *marc.Reader { return marc.NewPagesReader(h.nextInput, h.address.redact) }

// FollowsPages reports whether the URL proved to be a service, whose pages the harvest has accounted for.
func (h *Harvest) FollowsPages() bool {
	h.fetching.Lock()
	defer h.fetching.Unlock()
	return h.protocol != nil
}

// Close ends the harvest, even one that is waiting.
func (h *Harvest) Close() {
	h.cancel()
	h.fetching.Lock()
	defer h.fetching.Unlock()
	h.client.CloseIdleConnections()
	_ = h.spool.Close() // it is not read again
}

// nextInput returns the next page or the file, and then io.EOF.
func (h *Harvest) nextInput() (io.Reader, error) {
	h.fetching.Lock()
	defer h.fetching.Unlock()
	for h.next != nil {
		input, err := retry(h.ctx, h.options.Waiting, h.fetch)
		if err != nil && h.ctx.Err() == nil && h.protocol != nil && h.protocol.isComplete() {
			// The request was only to make sure, and servers refuse it in many ways.
			h.options.Warn(message.Key("harvest.nothing-next").Text(err))
			break
		}
		if err != nil {
			return nil, h.withExtent(err)
		}
		if input != nil {
			return input, nil
		}
	}
	h.next = nil
	// OAI-PMH lists a record again if it changes, and loses none by it.
	if _, isSRU := h.protocol.(*sru); isSRU && h.repeats.count > 0 {
		h.options.Warn(message.Key("harvest.repeats").Text(h.repeats.count))
		h.repeats.count = 0
	}
	return nil, io.EOF
}

// withExtent adds to an error how far the harvest came.
func (h *Harvest) withExtent(err error) error {
	if h.protocol == nil {
		return err
	}
	_, total := h.protocol.progress()
	switch {
	case total > h.read:
		return message.Key("harvest.stopped-of").Err(h.read, total, err)
	case h.read > 0:
		return message.Key("harvest.stopped").Err(h.read, err)
	default:
		return err
	}
}

var (
	errCutShort  = temporary(message.Key("harvest.cut-short").Err())
	errNotAPage  = message.Key("harvest.not-a-page").Err()
	errMalformed = message.Key("harvest.malformed").Err()
)

// fetch makes one request. It returns nil for a page that has nothing to read.
func (h *Harvest) fetch() (io.Reader, error) {
	answer, err := h.client.get(h.ctx, h.next, nil)
	if err != nil {
		return nil, err
	}
	_ = h.spool.Close() // it has been read
	page, err := marc.ReadResponse(io.TeeReader(answer, &h.spool))
	isCutShort := errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, marc.ErrDamaged)
	// A file may have the shape of a page, and any size.
	isOfService := h.protocol != nil || h.next.isOfProtocol() || newRequest(answer.Request.URL).isOfProtocol()
	isFile := errors.Is(err, marc.ErrNoResponse) || errors.Is(err, marc.ErrResponseTooLarge) && !isOfService
	if isFile && h.spool.Err() == nil {
		return h.takeFile(answer, isCutShort)
	}
	defer answer.close()

	switch {
	case h.spool.Err() != nil:
		return nil, h.spool.Err()
	case !answer.isOK() && page.Diagnostic == "":
		// Some servers give the errors of the protocol an HTTP status too, so the body is judged first.
		return nil, answer.statusError()
	case isCutShort:
		return nil, errCutShort
	case err != nil:
		return nil, err
	}
	const longestDiagnostic = 500
	page.Diagnostic = text.Clip(h.address.redact(page.Diagnostic), longestDiagnostic)
	return h.takePage(answer, &page)
}

func (h *Harvest) takePage(answer *answer, page *marc.Response) (io.Reader, error) {
	if err := h.checkProtocol(answer, page); err != nil {
		return nil, err
	}
	next, err := h.protocol.accept(page)
	if err != nil {
		return nil, answer.judge(err)
	}
	if err := h.repeats.addPage(page.Fingerprints); err != nil {
		return nil, err
	}
	h.next = next
	// The reader must have one page at least.
	if page.Records == 0 && (next != nil || h.read > 0) {
		return nil, nil
	}
	h.read += page.Records
	done, total := h.protocol.progress()
	h.options.Progress(int64(done), int64(total))
	return h.spool.Reader(), nil
}

// checkProtocol starts the protocol of the first page, and holds the other pages to it.
func (h *Harvest) checkProtocol(answer *answer, page *marc.Response) error {
	if h.protocol != nil {
		if _, isOAI := h.protocol.(*oai); isOAI != page.OAI {
			return errNotAPage
		}
		return nil
	}
	if !h.next.isOfProtocol() {
		// A short address has led to the real one.
		h.next = newRequest(answer.Request.URL)
	}
	switch {
	case page.OAI:
		h.protocol = newOAI(h.next, h.options.Warn)
	case h.address.hasSince:
		return errSinceNeedsOAI
	default:
		h.protocol = newSRU(h.next, h.options.Warn)
	}
	return nil
}

// refusal returns the diagnostic of a page as an error.
func refusal(page *marc.Response) error { return message.Key("harvest.refused").Err(page.Diagnostic) }

// takeFile starts the download of an answer that is no page. Its start is in the spool.
func (h *Harvest) takeFile(answer *answer, isCutShort bool) (io.Reader, error) {
	const longestHead = 64 << 10
	head, err := io.ReadAll(io.LimitReader(h.spool.Reader(), longestHead))
	if err == nil {
		err = h.checkFile(answer, head, isCutShort)
	}
	if err != nil {
		answer.close()
		return nil, err
	}
	file := newDownload(h, answer, head)
	h.next = nil
	return file, nil
}

func (h *Harvest) checkFile(answer *answer, head []byte, isCutShort bool) error {
	// Several responses that are joined are read as a file.
	lacksList := h.next.get("verb") == "ListRecords" && !bytes.Contains(head, []byte("OAI-PMH"))
	mayBePage := h.next.isOfProtocol() || len(head) < archive.HeadSize
	switch {
	case !answer.isOK():
		return answer.statusError()
	case answer.fault() != nil && mayBePage:
		return answer.fault()
	case isCutShort && h.next.isOfProtocol():
		return errCutShort
	case strings.HasPrefix(http.DetectContentType(head), "text/html") && holdsNoRecords(head):
		return message.Key("harvest.web-page").Err()
	case h.protocol != nil:
		return errNotAPage
	case h.address.hasSince:
		return errSinceNeedsOAI
	case lacksList:
		return errMalformed
	case h.address.redact(string(head)) != string(head) && holdsNoRecords(head):
		// marc's error would quote the start of the text.
		return message.Key("harvest.no-records").Err()
	default:
		return nil
	}
}

func holdsNoRecords(head []byte) bool {
	_, err := marc.NewReader(bytes.NewReader(head)).Read()
	return errors.Is(err, marc.ErrNotMARC)
}
