package harvest

import (
	"context"
	"errors"
	"fmt"
	"html"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheNameOfAnAddressHoldsNoSecret(t *testing.T) {
	for given, want := range map[string]string{
		"https://anne:SECRET@example.org/cgi-bin/koha/oai.pl?verb=ListRecords&apikey=SECRET&set=a": "" +
			"https://example.org/cgi-bin/koha/oai.pl?verb=ListRecords&set=a",
		"https://SECRET@example.org:8443/oai/SECRET#SECRET":  "https://example.org:8443/oai/…",
		"HTTP://example.org/SECRET/records.mrc.gz?SECRET":    "http://example.org/…/records.mrc.gz",
		"http://example.org/a.SECRET?x=SECRET":               "http://example.org/…",
		"http://example.org/oai?set=b?apikey=SECRET":         "http://example.org/oai?set=b",
		"http://example.org/oai?set=a;apikey=SECRET":         "http://example.org/oai?set=a",
		"http://example.org:81/sru?query=anne@example.org":   "http://example.org:81/sru?query=anne@example.org",
		"http://example.org/oai.jsp;id=SECRET?verb=Identify": "http://example.org/…?verb=Identify",
	} {
		address, err := Parse(given)
		require.NoError(t, err)
		assert.Equal(t, want, address.String())
	}
	for _, bad := range []string{
		"http://anne:SECRET/@example.org/", "http://anne:12/SECRET@example.org/", "http://anne:12#SECRET@example.org/",
		"http://anne:SECRET%@example.org/", "http:///SECRET", "ftp://anne:SECRET@example.org/",
	} {
		require.True(t, IsURL(bad))
		_, err := Parse(bad)
		require.Error(t, err, bad)
		assert.NotContains(t, err.Error(), "SECRET")
	}
	for _, path := range []string{"C://records.mrc", "records.mrc", "old/http://a", "-"} {
		assert.False(t, IsURL(path), path)
	}
}

func withUser(server *mock) string {
	return strings.Replace(server.URL, "//", "//anne:p%40ssSECRET@", 1)
}

func TestWhatAServerRepeatsIsRedacted(t *testing.T) {
	const echo = "p@ssSECRET /oai/pathSECRET apikey=key%2FSECRET key/SECRET otherSECRET"
	surrogate := "<diagnostic><uri>info:srw/diagnostic/1/64</uri><message>" + echo + "</message></diagnostic>"
	for _, answer := range []answerer{
		oaiError("badArgument", echo),
		oaiError("otherSECRET", "Unknown key"),
		found(1, 1, 0, diagnostic(8, echo)),
		found(1, 1, 1, diagnostic(8, echo)),
		strings.Replace(found(1, 1, 1, ""), marcRecord(1), surrogate, 1),
		strings.Replace(found(1, 1, 1, ""), marcRecord(1), html.EscapeString(surrogate), 1),
		oaiError("badArgument", strings.Repeat("x", 3990)+" otherSECRET"),
		"Unknown: " + echo,
		status(302, "", "Location", "http://[/oai/pathSECRET"),
		dropped,
	} {
		got := harvest(t, withUser(serve(t, answer))+"/oai/pathSECRET?verb=ListRecords&apikey=key/SECRET&x=otherSECRET")
		said := fmt.Sprint(got.err, got.warnings, got.ids)
		assert.Greater(t, len(said), 30, "the fault is reported")
		assert.NotContains(t, said, "SECRET")
	}
}

func TestEveryRequestNamesArea0AndHasThePassword(t *testing.T) {
	var server *mock
	moved := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, server.URL+"/new?"+r.URL.RawQuery, http.StatusFound)
	})
	server = serve(t, moved, list(1, 1, token("b")), list(2, 2, ""))
	harvest(t, withUser(server)+listRecords+"&apikey=k").requireWhole(t, 2)
	for _, request := range server.seen() {
		user, password, _ := request.BasicAuth()
		assert.Equal(t, "anne p@ssSECRET k", user+" "+password+" "+request.FormValue("apikey"))
		assert.Regexp(t, `^area0/\S+$`, request.UserAgent())
	}
	assert.ErrorContains(t, harvest(t, serve(t, status(401, "")).URL).err, "a user and a password go in the URL")
}

func TestAnotherHostIsSentNoSecret(t *testing.T) {
	other := serve(t, list(1, 1, token("b")), list(2, 2, ""))
	own := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, other.URL+r.URL.RequestURI(), http.StatusTemporaryRedirect)
	}))
	harvest(t, withUser(own)+listRecords+"&apikey=keySECRET&sig=sigSECRET&code=codeSECRET&mode=oaipmh").requireWhole(t, 2)
	require.Len(t, other.seen(), 2)
	for _, request := range other.seen() {
		assert.NotContains(t, fmt.Sprint(request.URL, request.Header), "SECRET")
		assert.Empty(t, request.Header.Get("Authorization"))
		assert.Equal(t, "oaipmh", request.FormValue("mode"))
	}

	for _, path := range []string{
		"/oai/keySECRET", "/oai/keySECRET/", "/oai/keySECRET/records", "/keySECRET/oai", "/oai;sessionid=aSECRET",
	} {
		got := harvest(t, own.URL+path+"?verb=ListRecords")
		assert.ErrorContains(t, got.err, "sent to no other host")
	}
	assert.Len(t, other.seen(), 2)
}

func TestWhichHostIsTheSame(t *testing.T) {
	for pair, want := range map[string]bool{
		"http://example.org/a https://EXAMPLE.org:443/b": true,
		"https://example.org/ http://example.org/":       false,
		"https://example.org/ https://a.example.org/":    false,
		"https://example.org/ https://example.org:8443/": false,
	} {
		own, other, _ := strings.Cut(pair, " ")
		address, err := Parse(own)
		require.NoError(t, err)
		parsed, err := url.Parse(other)
		require.NoError(t, err)
		assert.Equal(t, want, address.isOwnHost(parsed), pair)
	}
}

func TestAShortAddressLeadsToTheRealOne(t *testing.T) {
	catalogue := serve(t, list(1, 1, token("b")), list(2, 2, ""))
	short := serve(t, status(301, "", "Location", catalogue.URL+listRecords))
	harvest(t, withUser(short)+"/all").requireWhole(t, 2)
	assert.Equal(t, "verb=ListRecords&resumptionToken=b", catalogue.queries()[1])
	assert.Empty(t, catalogue.seen()[1].Header.Get("Authorization"))
}

func TestRedirectsThatAreNotFollowed(t *testing.T) {
	for location, want := range map[string]string{"/again": "more than 10 times", "file:///records.mrc": "not file"} {
		got := harvest(t, serve(t, status(302, "", "Location", location)).URL)
		assert.ErrorContains(t, got.err, want)
		assert.Empty(t, got.pauses)
	}
}

func TestNothingThatAnAnswerNamesIsFetched(t *testing.T) {
	other := serve(t, "")
	prolog := fmt.Sprintf(`<?xml-stylesheet href="%s"?><!DOCTYPE OAI-PMH SYSTEM "%[1]s"><OAI-PMH`, other.URL)
	named := strings.NewReplacer("<OAI-PMH", prolog, "Title", other.URL, "https://example.org/oai", other.URL)
	server := serve(t, named.Replace(list(1, 1, token(other.URL))), list(2, 2, ""))
	harvest(t, server.URL+listRecords).requireWhole(t, 2)
	assert.Empty(t, other.seen())
}

func TestAnUnknownCertificateIsRefused(t *testing.T) {
	server := httptest.NewUnstartedServer(status(200, list(1, 1, "")))
	server.StartTLS()
	defer server.Close()
	got := harvest(t, server.URL+listRecords)
	assert.ErrorContains(t, got.err, "certificate cannot be trusted")
	assert.Empty(t, got.pauses)
}

// net/http reads the variables once, so the harvest runs in a process of its own. It sends
// no loopback address to a proxy, so the host is a name, which the dialler refuses to look up.
func TestTheProxyVariablesAreObeyed(t *testing.T) {
	const marker = "AREA0_TEST_BEHIND_PROXY"
	if os.Getenv(marker) == "" {
		proxy := serve(t, list(1, 1, ""))
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), marker+"=1", "HTTP_PROXY="+proxy.URL, "http_proxy=", "NO_PROXY=", "no_proxy=")
		output, err := child.CombinedOutput()
		require.NoError(t, err, string(output))
		require.Len(t, proxy.seen(), 1)
		assert.Equal(t, "http://catalogue.invalid"+listRecords, proxy.seen()[0].RequestURI)
		return
	}
	address, err := Parse("http://catalogue.invalid" + listRecords)
	require.NoError(t, err)
	h := Open(t.Context(), address, quiet())
	defer h.Close()
	h.client.Transport.(*http.Transport).DialContext = func(ctx context.Context, _, host string) (net.Conn, error) {
		if !strings.HasPrefix(host, "127.0.0.1:") {
			return nil, errors.New("not the proxy")
		}
		return new(net.Dialer).DialContext(ctx, "tcp", host)
	}
	var got result
	got.read(h.Reader())
	got.requireWhole(t, 1)
}
