package harvest

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/area0-project/area0/internal/message"
)

// An answer is a response whose body has yet to be read. It ends its request if
// the server is silent for too long, or too slow. The timer runs only during a Read, since a
// slow reader of the output is no fault of the server.
type answer struct {
	*http.Response
	client *client
	ctx    context.Context
	cancel context.CancelCauseFunc
	timer  *time.Timer
	err    error // the first, which every later Read returns

	size   int64
	waited time.Duration // for the body so far
}

// timeoutsPerAnswer is the time that a body may take. Each MiB of it adds one timeout.
const timeoutsPerAnswer = 20

// Read returns an error only when it has no data.
func (a *answer) Read(data []byte) (int, error) {
	if a.err != nil {
		return 0, a.err
	}
	a.timer.Reset(a.client.timeout)
	start := time.Now()
	n, err := a.Body.Read(data)
	a.timer.Stop()
	a.size += int64(n)
	a.waited += time.Since(start)
	if err != nil && err != io.EOF { //nolint:errorlint // Only io.EOF itself is the end.
		err = a.client.explain(a.ctx, err)
	}
	if err == nil && int64(a.waited/a.client.timeout) >= timeoutsPerAnswer+a.size>>20 {
		err = message.Key("harvest.too-slow").Err(a.size, a.waited.Round(time.Second))
	}
	a.err = err
	if n > 0 {
		return n, nil
	}
	return 0, err
}

// fault returns what has stopped the body before its end, or nil.
func (a *answer) fault() error {
	if errors.Is(a.err, io.EOF) {
		return nil
	}
	return a.err
}

func (a *answer) close() {
	_ = a.Body.Close() // nothing was written
	a.cancel(nil)
}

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
