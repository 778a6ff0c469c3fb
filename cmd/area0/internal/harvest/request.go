package harvest

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
)

// A request is a URL whose parameters can be changed. The others stay in their
// order and as they were written, since servers differ in what they accept.
type request struct {
	base       url.URL  // with no user, query or fragment
	parameters []string // each is "name=value", percent-encoded
}

func newRequest(address *url.URL) *request {
	r := &request{base: *address}
	r.base.User = nil
	r.base.RawQuery = ""
	r.base.Fragment = ""
	if address.RawQuery != "" {
		r.parameters = strings.Split(escapeLikeBrowser(address.RawQuery), "&")
	}
	return r
}

// escapeLikeBrowser encodes what may be typed in a query but not sent, as in: dc.title all "été".
func escapeLikeBrowser(query string) string {
	var escaped []byte
	for _, c := range []byte(query) {
		if c <= ' ' || c > '~' || c == '"' || c == '<' || c == '>' {
			escaped = fmt.Appendf(escaped, "%%%02X", c)
		} else {
			escaped = append(escaped, c)
		}
	}
	return string(escaped)
}

func (r *request) url() *url.URL {
	whole := r.base
	whole.RawQuery = strings.Join(r.parameters, "&")
	return &whole
}

// split returns the name of a parameter, and its value without escapes.
func split(parameter string) (name, value string) {
	name, value, _ = strings.Cut(parameter, "=")
	if unescaped, err := url.QueryUnescape(value); err == nil {
		value = unescaped
	}
	return name, value
}

// get returns the value of a parameter, or "".
func (r *request) get(wanted string) string {
	for _, parameter := range r.parameters {
		if name, value := split(parameter); name == wanted {
			return value
		}
	}
	return ""
}

// number returns the value of a parameter as a number, or 0.
func (r *request) number(wanted string) int {
	n, _ := strconv.Atoi(strings.TrimSpace(r.get(wanted)))
	return n
}

// with returns a copy in which a parameter has a value.
func (r *request) with(name, value string) *request {
	changed := r.without(name)
	// Not every server reads "+" as a space.
	escaped := strings.ReplaceAll(url.QueryEscape(value), "+", "%20")
	changed.parameters = append(changed.parameters, name+"="+escaped)
	return changed
}

// without returns a copy that lacks some parameters.
func (r *request) without(names ...string) *request {
	kept := slices.DeleteFunc(slices.Clone(r.parameters), func(parameter string) bool {
		name, _ := split(parameter)
		return slices.Contains(names, name)
	})
	return &request{base: r.base, parameters: kept}
}

// isOfProtocol reports whether the request looks like one of OAI-PMH or SRU.
func (r *request) isOfProtocol() bool {
	return r.get("verb") != "" || r.get("operation") != "" || r.get("query") != "" || r.get("x-pquery") != ""
}
