// Package iri checks and builds the IRIs that reach RDF output.
//
// The writers of RDF escape next to nothing in an IRI, so each must be safe
// before it gets there. [Check] is for an IRI that is given whole, and
// [AppendEscaped] for a value that becomes part of one. A [Template] uses both
// to make the IRI of a record from its fields.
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
	// Brackets may only enclose an IPv6 address.
	if strings.Contains(tail, "[") || strings.Contains(tail, "]") {
		return message.Key("iri.bracket").Err()
	}
	return checkPath(tail)
}

// CheckPublished is like Check for an IRI of a code list. It allows a no-break
// space and its like, which are legal, and which some publishers' IRIs have.
func CheckPublished(s string) error { return Check(strings.Map(hideWideSpace, s)) }

func hideWideSpace(r rune) rune {
	if r != ' ' && unicode.Is(unicode.Zs, r) {
		return '_'
	}
	return r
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
	escapeAll := isDotSegment(value)
	for i := range len(value) {
		if c := value[i]; isUnreserved(c) && !escapeAll {
			dst = append(dst, c)
		} else {
			dst = append(dst, '%', hex[c>>4], hex[c&15])
		}
	}
	return dst
}

// cutAuthority splits "//example.org:80/a?b" into "example.org:80" and "/a?b".
func cutAuthority(s string) (authority, tail string) {
	s, found := strings.CutPrefix(s, "//")
	if !found {
		return "", s
	}
	// This is several times as fast as strings.IndexAny.
	for end := range len(s) {
		if c := s[end]; c == '/' || c == '?' || c == '#' {
			return s[:end], s[end:]
		}
	}
	return s, ""
}

// checkHost checks an authority of the form [user@]host[:port].
func checkHost(authority string) error {
	host := authority[strings.LastIndexByte(authority, '@')+1:]
	colon := strings.LastIndexByte(host, ':')
	hasPort := colon > strings.LastIndexByte(host, ']') // the colons of [::1] start none
	if hasPort {
		if !isDigits(host[colon+1:]) {
			return message.Key("iri.port").Err()
		}
		host = host[:colon]
	}
	if host == "" {
		return message.Key("iri.no-host").Err()
	}
	return nil
}

// checkPath refuses the segments "." and "..". Turtle and RDF/XML parsers
// resolve them and N-Triples parsers do not, so they would read different IRIs.
func checkPath(tail string) error {
	path, _, _ := strings.Cut(tail, "#")
	path, _, _ = strings.Cut(path, "?")
	for segment := range strings.SplitSeq(path, "/") {
		if isDotSegment(segment) {
			return message.Key("iri.dot-segment").Err(segment)
		}
	}
	return nil
}

// allowedASCII spares most characters a call, since an export may check an IRI in every record.
var allowedASCII = func() (allowed [utf8.RuneSelf]bool) {
	for r := range rune(utf8.RuneSelf) {
		allowed[r] = r != '%' && !isForbidden(r)
	}
	return allowed
}()

func checkCharacters(s string) error {
	for i, r := range s {
		switch {
		case r < utf8.RuneSelf && allowedASCII[r]:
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
	if r < utf8.RuneSelf {
		return r <= ' '
	}
	return !unicode.IsGraphic(r) || unicode.IsSpace(r)
}

// isScheme reports whether s is a letter followed by letters, digits, "+", "-" or ".".
func isScheme(s string) bool {
	if s == "" || !isLetter(s[0]) {
		return false
	}
	for i := 1; i < len(s); i++ {
		c := s[i]
		if !isLetter(c) && !isDigit(c) && c != '+' && c != '-' && c != '.' {
			return false
		}
	}
	return true
}

func isUnreserved(c byte) bool {
	return isDigit(c) || isLetter(c) || c == '-' || c == '.' || c == '_' || c == '~'
}

func isDotSegment(s string) bool { return s == "." || s == ".." }

// isDigits is also true of the empty string.
func isDigits(s string) bool { return strings.Trim(s, "0123456789") == "" }

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isHex(c byte) bool    { return isDigit(c) || 'a' <= c && c <= 'f' || 'A' <= c && c <= 'F' }
