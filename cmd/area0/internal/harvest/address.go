package harvest

import (
	"cmp"
	"html"
	"net/url"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
)

// An Address is a URL that a user gave. It may hold a password, or a key in its path or its query.
type Address struct {
	first    request
	user     *url.Userinfo // or nil
	hasSince bool

	keys    []string // what is surely secret
	secrets []string // the keys and what may be one, as written and as read; the longest first
}

// hidden takes the place of what may be secret.
const hidden = "…"

// IsURL reports whether a name starts like a URL of any scheme. "C://records" is a path.
func IsURL(name string) bool {
	scheme, _, found := strings.Cut(name, "://")
	isNoLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	return found && len(scheme) > 1 && !strings.ContainsFunc(scheme, isNoLetter)
}

// Parse reads an http or https URL. Its error does not quote the URL.
func Parse(name string) (*Address, error) {
	if !iri.IsHTTP(name) {
		scheme, _, _ := strings.Cut(name, ":")
		return nil, message.Key("harvest.scheme").Err(scheme)
	}
	sent, _, _ := strings.Cut(strings.TrimSpace(name), "#")
	parsed, err := url.Parse(sent)
	if err != nil || parsed.Hostname() == "" || hasMisreadPassword(name, parsed) {
		return nil, message.Key("harvest.bad-url").Err()
	}
	a := &Address{first: *newRequest(parsed), user: parsed.User}
	a.findSecrets()
	return a, nil
}

// hasMisreadPassword recognises "https://anne:12/34@example.org", in which "anne:12" passes for a host and a port.
func hasMisreadPassword(name string, parsed *url.URL) bool {
	_, afterHost, _ := strings.Cut(name, parsed.Host)
	beforeAt, _, hasAt := strings.Cut(afterHost, "@")
	isPathOrQuery := strings.Count(beforeAt, "/") > 1 || strings.Contains(beforeAt, "=")
	return parsed.User == nil && parsed.Port() != "" && hasAt && !isPathOrQuery
}

// The parameters of SRU and OAI-PMH that tell one input from another, and hold no secret.
var publicParameters = []string{
	"verb", "metadataPrefix", "set", "from", "until", "identifier",
	"operation", "version", "query", "x-pquery", "recordSchema", "startRecord", "maximumRecords",
}

// The parts of the usual paths of servers.
var publicSegments = []string{
	"", "api", "biblios", "cbs", "cgi-bin", "koha", "oai", "oai2", "oai-pmh", "oaihandler", "provider",
	"records", "repository", "request", "sru", "view",
}

// The extensions of files of records, and of servers' scripts. A key may have a dot too.
var publicExtensions = []string{
	"mrc", "marc", "mrk", "iso", "iso2709", "uni", "dat", "raw", "txt", "xml", "marcxml", "json", "jsonl", "ndjson",
	"gz", "bz2", "xz", "zst", "zip", "tar", "tgz", "pl", "php", "cgi", "jsp", "do", "aspx",
}

// A semicolon may start another parameter, and so may a second question mark, by a slip.
var otherSeparators = strings.NewReplacer(";", "&", "?", "&")

// HasKey reports whether the URL holds a password or what is surely a key.
func (a *Address) HasKey() bool { return len(a.keys) > 0 }

// String returns the URL for messages and reports. A key may be anywhere in
// it, so only the host and the parts that are known to be harmless are shown.
func (a *Address) String() string {
	segments := a.segments()
	for i, segment := range segments {
		if !isPublicSegment(segment, i == len(segments)-1) {
			segments[i] = hidden
		}
	}
	var shown []string
	for _, parameter := range a.first.parameters {
		if name, _ := split(parameter); slices.Contains(publicParameters, name) {
			alone, _, _ := strings.Cut(otherSeparators.Replace(parameter), "&")
			shown = append(shown, alone)
		}
	}
	name := a.first.base.Scheme + "://" + a.first.base.Host + strings.Join(segments, "/")
	if len(shown) > 0 {
		name += "?" + strings.Join(shown, "&")
	}
	return name
}

func (a *Address) segments() []string { return strings.Split(a.first.base.EscapedPath(), "/") }

func isPublicSegment(segment string, isLast bool) bool {
	segment = strings.ToLower(segment)
	extension := strings.TrimPrefix(path.Ext(segment), ".")
	isFileName := isLast && slices.Contains(publicExtensions, extension) && !strings.Contains(segment, ";")
	return isFileName || slices.Contains(publicSegments, segment)
}

// findSecrets sets keys and secrets.
func (a *Address) findSecrets() {
	var unknown []string
	if a.user != nil {
		// A user with no password is a token.
		password, _ := a.user.Password()
		a.keys = append(a.keys, cmp.Or(password, a.user.Username()))
	}
	segments := a.segments()
	for i, segment := range segments {
		isLast := i == len(segments)-1
		switch {
		case isPublicSegment(segment, isLast):
		case slices.Contains(segments[:i], "oai"): // as in FOLIO's /oai/KEY
			a.keys = append(a.keys, segment)
		default:
			unknown = append(unknown, segment)
		}
	}
	// A path may have parameters too, as in "/oai;jsessionid=KEY".
	_, inPath, _ := strings.Cut(a.first.base.EscapedPath(), ";")
	query := otherSeparators.Replace(inPath + "&" + strings.Join(a.first.parameters, "&"))
	for parameter := range strings.SplitSeq(query, "&") {
		name, value := split(parameter)
		switch {
		case isKeyName(name):
			a.keys = append(a.keys, value)
		case !slices.Contains(publicParameters, name):
			unknown = append(unknown, value)
		}
	}

	// Hiding a short value, such as the 1 of "debug=1", would only garble a message.
	const shortestKey = 8
	unknown = slices.DeleteFunc(unknown, func(value string) bool { return len(value) < shortestKey })
	if a.first.isOfProtocol() {
		// The folders of a plain file often look like keys too, and a mirror needs them.
		a.keys = append(a.keys, collect.Filter(unknown, looksLikeKey)...)
	}
	a.keys = slices.DeleteFunc(a.keys, func(key string) bool { return key == "" })
	for _, secret := range slices.Concat(a.keys, unknown) {
		a.secrets = append(a.secrets, spellings(secret)...)
	}
	slices.SortFunc(a.secrets, func(a, b string) int { return len(b) - len(a) })
}

// looksLikeKey tells "k3Jx9aa1" and "KEYVALUE" from words such as "Catalogue".
func looksLikeKey(value string) bool {
	isUnlikeWord := func(r rune) bool { return unicode.IsDigit(r) || unicode.IsUpper(r) }
	return strings.ContainsFunc(value[1:], isUnlikeWord) && !strings.ContainsAny(value, " :;")
}

func isKeyName(name string) bool {
	name = strings.ToLower(name)
	hasWord := func(word string) bool { return strings.Contains(name, word) }
	words := []string{"key", "token", "secret", "pass", "pwd", "auth", "sig", "credential", "session", "jwt", "mdp"}
	otherWords := []string{"resumptiontoken", "keyword", "author", "design", "sigl"}
	return name == "cle" || slices.ContainsFunc(words, hasWord) && !slices.ContainsFunc(otherWords, hasWord)
}

// spellings returns the ways in which a server may repeat a value. A "+" in a query is read as a space.
func spellings(value string) []string {
	all := []string{
		value, url.QueryEscape(value), url.PathEscape(value), html.EscapeString(value),
		strings.ReplaceAll(value, " ", "+"), strings.Join(strings.Fields(value), " "),
	}
	if unescaped, err := url.PathUnescape(value); err == nil {
		all = append(all, unescaped)
	}
	return slices.DeleteFunc(all, func(spelling string) bool { return spelling == "" })
}

// redact takes the secrets out of what a server or a library says.
func (a *Address) redact(text string) string {
	for _, secret := range a.secrets {
		text = strings.ReplaceAll(text, secret, hidden)
	}
	return text
}

// isOwnHost reports whether a URL may be sent the secrets: it has the same scheme,
// host and port as the address, or is its secure twin.
func (a *Address) isOwnHost(other *url.URL) bool {
	own := &a.first.base
	if !strings.EqualFold(own.Hostname(), other.Hostname()) {
		return false
	}
	isSame := own.Scheme == other.Scheme && portOf(own) == portOf(other)
	isSecured := other.Scheme == "https" && portOf(own) == httpPort && portOf(other) == httpsPort
	return isSame || isSecured
}

const httpPort, httpsPort = "80", "443"

func portOf(address *url.URL) string {
	if address.Scheme == "https" {
		return cmp.Or(address.Port(), httpsPort)
	}
	return cmp.Or(address.Port(), httpPort)
}

// withoutKeys returns a URL of another host without the parameters that repeat a key.
// It fails if the path does.
func (a *Address) withoutKeys(other *url.URL) (*url.URL, error) {
	if slices.ContainsFunc(strings.Split(other.EscapedPath(), "/"), a.holdsKey) {
		return nil, message.Key("harvest.key-in-redirect").Err(other.Host)
	}
	r := newRequest(other)
	r.parameters = slices.DeleteFunc(r.parameters, func(parameter string) bool {
		name, value := split(parameter)
		return !slices.Contains(publicParameters, name) && a.holdsKey(value)
	})
	return r.url(), nil
}

func (a *Address) holdsKey(value string) bool {
	// A short key may be part of any text by chance.
	const shortestDistinct = 6
	for _, key := range a.keys {
		for _, spelling := range spellings(key) {
			if value == spelling || len(spelling) >= shortestDistinct && strings.Contains(value, spelling) {
				return true
			}
		}
	}
	return false
}
