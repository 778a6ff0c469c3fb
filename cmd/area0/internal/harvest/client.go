package harvest

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"syscall"
	"time"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/version"
)

const (
	connectTimeout = 10 * time.Second
	mostRedirects  = 10
)

// A client makes the requests of one harvest.
type client struct {
	http.Client
	address *Address
	timeout time.Duration
}

func newClient(address *Address, timeout time.Duration) *client {
	c := &client{address: address, timeout: timeout}
	c.CheckRedirect = c.prepareRedirect
	// Some sites redirect until they get their cookie back. New fails only for bad options.
	c.Jar, _ = cookiejar.New(nil)
	c.Transport = &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		DialContext:         (&net.Dialer{Timeout: connectTimeout}).DialContext,
		TLSHandshakeTimeout: connectTimeout,
	}
	return c
}

// get returns the answer to a request, whatever its status. The caller closes it.
func (c *client) get(ctx context.Context, r *request, header http.Header) (*answer, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	silence := temporary(message.Key("harvest.silent").Err(c.timeout))
	timer := time.AfterFunc(c.timeout, func() { cancel(silence) })
	defer timer.Stop()

	request := (&http.Request{Method: http.MethodGet, URL: r.url(), Header: http.Header{}}).WithContext(ctx)
	maps.Copy(request.Header, header)
	request.Header.Set("User-Agent", "area0/"+strings.Trim(version.String(), "()"))
	c.authorise(request)
	response, err := c.Do(request)
	if err != nil {
		defer cancel(nil)
		return nil, c.explain(ctx, err)
	}
	return &answer{Response: response, client: c, ctx: ctx, cancel: cancel, timer: timer}, nil
}

// authorise gives the password to the address's own host, and to no other.
func (c *client) authorise(request *http.Request) {
	request.Header.Del("Authorization")
	if user := c.address.user; user != nil && c.address.isOwnHost(request.URL) {
		password, _ := user.Password()
		request.SetBasicAuth(user.Username(), password)
	}
}

// A redirectError is a redirect that is not followed.
type redirectError struct{ reason error }

func (e redirectError) Error() string { return e.reason.Error() }

func (c *client) prepareRedirect(request *http.Request, earlier []*http.Request) error {
	if len(earlier) > mostRedirects {
		return redirectError{message.Key("harvest.redirects").Err(mostRedirects)}
	}
	if scheme := request.URL.Scheme; scheme != "http" && scheme != "https" {
		return redirectError{message.Key("harvest.scheme").Err(scheme)}
	}
	// The Referer would tell the next host the last URL, with any key.
	request.Header.Del("Referer")
	c.authorise(request)
	if c.address.isOwnHost(request.URL) {
		request.URL = newRequest(request.URL).url()
		return nil
	}
	stripped, err := c.address.withoutKeys(request.URL)
	if err != nil {
		return redirectError{err}
	}
	request.URL = stripped
	return nil
}

// explain turns an error of the network into one of ours. It wraps none: they
// quote the URL, and an io.EOF among them would pass for the end of the records.
func (c *client) explain(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if refused, ok := errors.AsType[redirectError](err); ok {
		return refused.reason
	}
	if withURL, ok := errors.AsType[*url.Error](err); ok {
		err = withURL.Err
	}
	detail := c.address.redact(err.Error())
	if lookup, ok := errors.AsType[*net.DNSError](err); ok && lookup.IsNotFound {
		return message.Key("harvest.no-host").Err(lookup.Name)
	}
	if _, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return message.Key("harvest.certificate").Err(detail)
	}
	switch {
	case errors.Is(err, http.ErrSchemeMismatch):
		return message.Key("harvest.network").Err(detail)
	case errors.Is(err, syscall.ECONNREFUSED):
		return temporary(message.Key("harvest.no-connection").Err())
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, syscall.ECONNRESET):
		return errCutShort
	default:
		return temporary(message.Key("harvest.network").Err(detail))
	}
}
