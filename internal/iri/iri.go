// Package iri checks and builds the IRIs that reach RDF output.
package iri

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
)

// PlaceholderBase starts the IRIs that are made up for lists and terms which
// have none, when the user gives no base. It is in nobody's namespace.
const PlaceholderBase = "urn:x-area0:vocab:"

// Check returns an error unless s is an absolute IRI that every RDF
// serialisation can hold as it is. It allocates nothing on success.
func Check(s string) error {
	scheme, rest, found := strings.Cut(s, ":")
	if !found || !isScheme(scheme) {
		return message.Key("iri.no-scheme").Err()
	}
	if rest == "" {
		return message.Key("iri.only-scheme").Err()
	}
	if err := checkCharacters(rest); err != nil {
		return err
	}
	if strings.Count(rest, "#") > 1 {
		return message.Key("iri.two-fragments").Err()
	}
	authority, tail := cutAuthority(rest)
	if IsHTTP(s) {
		if err := checkHost(authority); err != nil {
			return err
		}
	}
	if strings.ContainsAny(tail, "[]") {
		return message.Key("iri.bracket").Err()
	}
	if end := strings.IndexAny(tail, "?#"); end >= 0 {
		tail = tail[:end]
	}
	// Turtle and RDF/XML parsers resolve dot segments, and N-Triples parsers do not.
	for segment := range strings.SplitSeq(tail, "/") {
		if isDotSegment(segment) {
			return message.Key("iri.dot-segment").Err(segment)
		}
	}
	return nil
}

// IsHTTP reports whether s has the scheme http or https.
func IsHTTP(s string) bool {
	scheme, _, found := strings.Cut(s, ":")
	return found && (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https"))
}

// EndsInSeparator reports whether a name can follow base and remain distinct from it.
func EndsInSeparator(base string) bool {
	return base != "" && strings.IndexByte("/#:=_-", base[len(base)-1]) >= 0
}

// AppendEscaped appends value with all but the unreserved characters percent-encoded.
func AppendEscaped(dst []byte, value string) []byte {
	const hex = "0123456789ABCDEF"
	// Left as they are, "." and ".." would name another resource.
	dots := isDotSegment(value)
	for i := range len(value) {
		if c := value[i]; isUnreserved(c) && !dots {
			dst = append(dst, c)
		} else {
			dst = append(dst, '%', hex[c>>4], hex[c&15])
		}
	}
	return dst
}

func cutAuthority(s string) (authority, tail string) {
	s, found := strings.CutPrefix(s, "//")
	if !found {
		return "", s
	}
	if end := strings.IndexAny(s, "/?#"); end >= 0 {
		return s[:end], s[end:]
	}
	return s, ""
}

func checkHost(authority string) error {
	host := authority[strings.LastIndexByte(authority, '@')+1:]
	if colon := strings.LastIndexByte(host, ':'); colon > strings.LastIndexByte(host, ']') {
		if strings.Trim(host[colon+1:], "0123456789") != "" {
			return message.Key("iri.port").Err()
		}
		host = host[:colon]
	}
	if host == "" {
		return message.Key("iri.no-host").Err()
	}
	return nil
}

func checkCharacters(s string) error {
	for i, r := range s {
		switch {
		case r == '%':
			if i+2 >= len(s) || !isHex(s[i+1]) || !isHex(s[i+2]) {
				return message.Key("iri.percent").Err()
			}
		case isForbidden(r):
			return message.Key("iri.character").Err(r)
		}
	}
	return nil
}

func isForbidden(r rune) bool {
	switch r {
	case '<', '>', '"', '{', '}', '|', '\\', '^', '`', 0x7f, utf8.RuneError:
		return true
	}
	return r <= ' ' || r >= utf8.RuneSelf && (!unicode.IsGraphic(r) || unicode.IsSpace(r))
}

func isScheme(s string) bool {
	for i := range len(s) {
		if c := s[i]; !isLetter(c) && (i == 0 || !isDigit(c) && c != '+' && c != '-' && c != '.') {
			return false
		}
	}
	return s != ""
}

func isUnreserved(c byte) bool {
	return isDigit(c) || isLetter(c) || c == '-' || c == '.' || c == '_' || c == '~'
}

func isDotSegment(s string) bool { return s == "." || s == ".." }
func isLetter(c byte) bool       { return (c|0x20)-'a' < 26 }
func isDigit(c byte) bool        { return c-'0' < 10 }
func isHex(c byte) bool          { return isDigit(c) || (c|0x20)-'a' < 6 }
