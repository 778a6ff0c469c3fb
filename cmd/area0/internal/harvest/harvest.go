// Package harvest reads records from a URL: a plain file, or all the pages of an
// SRU search or of an OAI-PMH list.
//
// [Parse] checks a URL, and knows what in it is secret. [Open] asks for it, and
// returns a stream for package marc to read. What the answer is decides the rest:
//
//   - A file is passed on as it comes. If the connection is cut, it goes on from the same byte.
//   - A page is scanned to its end, and its records are put aside. They are passed
//     on, as one XML collection, only if the page is whole and in its place. So a
//     page can be asked for again, and no record is doubled. The protocol, [sru]
//     or [oai], then says what to ask for next.
//
// A [client] makes the requests, one at a time, and a [retrier] repeats those that
// may do better. The stream ends with io.EOF only if all the records have come.
package harvest

import (
	"bytes"
	"context"
	"errors"
	"io"
	"time"

	"github.com/area0-project/area0/internal/message"
)

// DefaultTimeout is long enough for a server that prepares a large page before it sends any of it.
const DefaultTimeout = 45 * time.Second

// Options adjust a harvest. The functions are optional, and are called on a goroutine of the harvest.
type Options struct {
	// Timeout is how long a server may stay silent. Zero is DefaultTimeout.
	Timeout time.Duration

	// Progress receives how much has come, in records or in bytes. The total is 0 if it is not known.
	Progress func(done, total int64)
	// Warn receives what casts doubt on a harvest that goes on.
	Warn func(message.Text)
	// Waiting receives the fault before each pause.
	Waiting func(fault error, pause time.Duration)

	clock clock // nil except in tests
}

// Open starts a harvest. Any failure is an error of Read. Close ends the harvest.
func Open(ctx context.Context, address *Address, options Options) io.ReadCloser {
	ctx, cancel := context.WithCancel(ctx)
	reader, writer := io.Pipe()
	s := &stream{PipeReader: reader, cancel: cancel, ended: make(chan struct{})}
	go func() {
		defer close(s.ended)
		h := newHarvester(address, options, writer)
		defer h.close()
		writer.CloseWithError(h.run(ctx))
	}()
	return s
}

type stream struct {
	*io.PipeReader
	cancel context.CancelFunc
	ended  chan struct{}
}

func (s *stream) Close() error {
	s.cancel()
	err := s.PipeReader.Close()
	<-s.ended
	return err
}

// A protocol follows the pages of one set of records.
type protocol interface {
	// accept checks the answer to the last request. If it is good, accept returns
	// the request for the next page, or nil at the end of the set.
	accept(*page) (next *request, err error)
	// progress returns how far into the set the pages have come, and its size or 0.
	progress() (done, total int)
}

// A harvester is the state of one harvest.
type harvester struct {
	Options
	address *Address
	client  *client
	output  io.Writer

	next     *request // nil once all has come
	protocol protocol // nil unless the first answer was a page
	file     *file    // nil unless it was a plain file
	records  spool    // of the page that is being read
	read     int      // records passed on
}

func newHarvester(address *Address, options Options, output io.Writer) *harvester {
	if options.Timeout == 0 {
		options.Timeout = DefaultTimeout
	}
	if options.Progress == nil {
		options.Progress = func(int64, int64) {}
	}
	if options.Warn == nil {
		options.Warn = func(message.Text) {}
	}
	if options.Waiting == nil {
		options.Waiting = func(error, time.Duration) {}
	}
	if options.clock == nil {
		options.clock = realClock{}
	}
	return &harvester{
		Options: options,
		address: address,
		client:  newClient(address, options.Timeout),
		output:  output,
		next:    &address.first,
	}
}

func (h *harvester) close() {
	h.client.CloseIdleConnections()
	h.records.close()
}

func (h *harvester) run(ctx context.Context) error {
	for h.next != nil {
		r := retrier{clock: h.clock, waiting: h.Waiting}
		if err := r.run(ctx, h.fetch); err != nil {
			return h.withExtent(err)
		}
	}
	return nil
}

// withExtent adds to an error how far the harvest came.
func (h *harvester) withExtent(err error) error {
	if h.file != nil && h.file.size > 0 {
		return message.Key("harvest.stopped-at-byte").Err(h.file.size, err)
	}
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

// fetch makes one request, and passes on what it brings.
func (h *harvester) fetch(ctx context.Context) error {
	if h.file != nil {
		return h.resumeFile(ctx)
	}
	answer, err := h.client.get(ctx, h.next, nil)
	if err != nil {
		return err
	}
	defer answer.close()

	kind, err := answer.sniff()
	switch {
	case kind == sruPage, kind == oaiPage:
		return h.readPage(answer, kind)
	case !answer.isOK():
		return answer.statusError()
	case err != nil:
		return err
	case kind == tooShort && h.next.isOfProtocol():
		return errCutShort
	case kind == webPage:
		return message.Key("harvest.web-page").Err()
	case h.protocol != nil:
		return errNotAPage
	case h.address.hasSince:
		return errSinceNeedsOAI
	case h.next.get("verb") == "ListRecords" && !bytes.Contains(answer.head, []byte("OAI-PMH")):
		return errMalformed
	default:
		return h.startFile(answer)
	}
}

var (
	errCutShort = temporary(message.Key("harvest.cut-short").Err())
	errNotAPage = message.Key("harvest.not-a-page").Err()
)

func (h *harvester) readPage(answer *answer, kind kind) error {
	h.records.reset()
	page, err := scanPage(answer.uncompressed(), &h.records, h.address.redact)
	// Some servers give the errors of the protocol an HTTP status too, so the body is judged first.
	if !answer.isOK() && (err != nil || page.problem == nil) {
		return answer.statusError()
	}
	if err != nil {
		return err
	}
	if err := h.checkProtocol(answer, kind); err != nil {
		return err
	}
	next, err := h.protocol.accept(page)
	if err != nil {
		return answer.judge(err)
	}
	h.next = next
	if page.problem != nil && page.records > 0 {
		h.Warn(message.Key("input.diagnostic").Text(page.problem.String()))
	}
	return h.passOn(page)
}

// checkProtocol starts the protocol of the first page, and holds the other pages to it.
func (h *harvester) checkProtocol(answer *answer, kind kind) error {
	_, isOAI := h.protocol.(*oai)
	if h.protocol != nil {
		if isOAI != (kind == oaiPage) {
			return errNotAPage
		}
		return nil
	}
	if !h.next.isOfProtocol() {
		// A short address has led to the real one.
		h.next = newRequest(answer.Request.URL)
	}
	switch {
	case kind == oaiPage:
		h.protocol = newOAI(h.next, h.Warn)
	case h.address.hasSince:
		return errSinceNeedsOAI
	default:
		h.protocol = newSRU(h.next, h.Warn)
	}
	return nil
}

// passOn writes the records of a page as an XML document. Of the pages that have none, only the last is written.
func (h *harvester) passOn(page *page) error {
	if page.records == 0 && h.next != nil {
		return nil
	}
	h.read += page.records
	done, total := h.protocol.progress()
	h.Progress(int64(done), int64(total))

	_, startErr := io.WriteString(h.output, page.declaration+"<collection>")
	recordsErr := h.records.writeTo(h.output)
	_, endErr := io.WriteString(h.output, "</collection>\n")
	return errors.Join(startErr, recordsErr, endErr)
}
