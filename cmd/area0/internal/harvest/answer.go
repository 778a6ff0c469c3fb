package harvest

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// An answer is a response whose body has yet to be read.
type answer struct {
	*http.Response
	watched *watchedBody
	body    *bufio.Reader
	head    []byte // what sniff saw of the body, until that is read
}

const (
	// longestHead is how far into an answer the root element of a page may start.
	longestHead = 64 << 10
	// shortestHead is enough to tell XML, and gzip, from anything else.
	shortestHead = 512
)

func newAnswer(response *http.Response, watched *watchedBody) *answer {
	return &answer{Response: response, watched: watched, body: bufio.NewReaderSize(watched, longestHead)}
}

func (a *answer) close() { a.watched.close() }

func (a *answer) isOK() bool {
	return a.StatusCode == http.StatusOK || a.StatusCode == http.StatusNonAuthoritativeInfo
}

// isBusy reports whether the status says that the same request may succeed later.
func (a *answer) isBusy() bool {
	switch a.StatusCode {
	case http.StatusRequestTimeout, http.StatusTooManyRequests, http.StatusAccepted:
		return true
	case http.StatusNotImplemented, http.StatusHTTPVersionNotSupported, http.StatusNetworkAuthenticationRequired:
		return false
	default:
		return a.StatusCode >= http.StatusInternalServerError
	}
}

func (a *answer) statusError() error {
	status := strings.TrimSpace(strconv.Itoa(a.StatusCode) + " " + http.StatusText(a.StatusCode))
	if a.StatusCode == http.StatusUnauthorized {
		return message.Key("harvest.unauthorised").Err(status)
	}
	err := message.Key("harvest.status").Err(status)
	if a.isBusy() {
		return &temporaryError{err: err, retryAfter: a.retryAfter()}
	}
	return err
}

// judge adds what the headers say to an error in the body: whether to try again, and when.
func (a *answer) judge(err error) error {
	if passing, ok := errors.AsType[*temporaryError](err); ok {
		return &temporaryError{err: passing.err, retryAfter: a.retryAfter()}
	}
	if a.StatusCode == http.StatusServiceUnavailable || a.StatusCode == http.StatusTooManyRequests {
		return &temporaryError{err: err, retryAfter: a.retryAfter()}
	}
	return err
}

// retryAfter returns the pause that the server asks for, or 0.
func (a *answer) retryAfter() time.Duration {
	value := strings.TrimSpace(a.Header.Get("Retry-After"))
	// A number that is out of range comes back as the largest.
	if seconds, _ := strconv.ParseUint(value, 10, 32); seconds > 0 {
		return time.Duration(seconds) * time.Second
	}
	date, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	// The server's clock may differ from ours.
	now, err := http.ParseTime(a.Header.Get("Date"))
	if err != nil {
		now = time.Now()
	}
	return max(date.Sub(now), 0)
}

// A kind is what an answer starts like.
type kind int

const (
	tooShort kind = iota // to tell
	plainFile
	webPage
	sruPage
	oaiPage
)

// sniff looks at as much of the body as it needs to tell its kind. Servers' content types are no guide.
func (a *answer) sniff() (kind, error) {
	for size := shortestHead; ; size *= 2 {
		var err error
		a.head, err = a.body.Peek(size)
		found := kindOf(gunzipHead(a.head))
		isWhole := errors.Is(err, io.EOF)
		switch {
		case err != nil && !isWhole:
			return tooShort, err
		case found != tooShort, isWhole:
			return found, nil
		case size == longestHead:
			return plainFile, nil
		}
	}
}

// isGzip is needed since some servers compress a page without saying so.
func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte("\x1f\x8b")) }

// gunzipHead returns as much as can be read of the start of a body.
func gunzipHead(head []byte) []byte {
	if !isGzip(head) {
		return head
	}
	reader, err := gzip.NewReader(bytes.NewReader(head))
	if err != nil {
		return nil
	}
	// The stream is cut short, so there is always an error.
	text, _ := io.ReadAll(io.LimitReader(reader, longestHead))
	return text
}

// trimmed returns the start of a body without its byte-order mark and white space.
func trimmed(head []byte) []byte { return bytes.TrimSpace(bytes.TrimPrefix(head, []byte(text.BOM))) }

func kindOf(head []byte) kind {
	start := trimmed(head)
	if len(start) > 0 && start[0] != '<' {
		return plainFile
	}
	switch rootOf(start) {
	case "":
		return tooShort
	case "oai-pmh":
		return oaiPage
	case "searchretrieveresponse", "diagnostics":
		return sruPage
	case "html":
		return webPage
	default:
		return plainFile
	}
}

// uncompressed returns the body of a page.
func (a *answer) uncompressed() io.Reader {
	if !isGzip(a.head) {
		return a.body
	}
	// gunzipHead has read the same header.
	reader, _ := gzip.NewReader(a.body)
	return reader
}
