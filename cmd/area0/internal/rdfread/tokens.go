package rdfread

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
)

// A scanner reads the tokens of Turtle. After an error, it drops the rest of the text.
type scanner struct {
	graph
	rest string
	line int
}

func (s *scanner) fail(key message.Key, args ...any) {
	s.graph.fail(s.line, key, args...)
	s.rest = ""
}

func (s *scanner) failExpecting(wanted any) {
	if s.rest == "" {
		s.fail("rdf.ends-early", wanted)
		return
	}
	s.fail("rdf.expected", wanted, excerpt(s.rest))
}

// take returns the next bytes, and moves past them.
func (s *scanner) take(size int) string {
	taken := s.rest[:size]
	s.rest = s.rest[size:]
	return taken
}

func (s *scanner) skipSpace() {
	if s.err != nil {
		s.rest = ""
	}
	for s.rest != "" {
		switch s.rest[0] {
		case '\n':
			s.line++
			s.take(1)
		case ' ', '\t', '\r':
			s.take(1)
		case '#':
			_, s.rest = cutBefore(s.rest, "\r\n")
		default:
			return
		}
	}
}

func (s *scanner) atEnd() bool {
	s.skipSpace()
	return s.rest == ""
}

// sees reports whether the next token starts with a text.
func (s *scanner) sees(text string) bool {
	s.skipSpace()
	return strings.HasPrefix(s.rest, text)
}

// accept is like sees, and moves past the text.
func (s *scanner) accept(text string) bool {
	found := s.sees(text)
	if found {
		s.take(len(text))
	}
	return found
}

func (s *scanner) expect(text string) {
	if !s.accept(text) {
		s.failExpecting(strconv.Quote(text))
	}
}

// acceptWord moves past a keyword, unless it only starts a name, as "a" starts "a:b".
func (s *scanner) acceptWord(word string, equal func(a, b string) bool) bool {
	s.skipSpace()
	size := nameSize(s.rest, isLetter)
	found := equal(s.rest[:size], word) && !strings.HasPrefix(s.rest[size:], ":")
	if found {
		s.take(size)
	}
	return found
}

// prefix reads "skos:", and returns "skos".
func (s *scanner) prefix() string {
	s.skipSpace()
	size := nameSize(s.rest, isLetter)
	if !strings.HasPrefix(s.rest[size:], ":") {
		s.failExpecting(message.Key("rdf.an-iri"))
		return ""
	}
	return s.take(size + 1)[:size]
}

func (s *scanner) blankLabel() string {
	size := nameSize(s.rest, startsLabel)
	if size == 0 {
		s.failExpecting(message.Key("rdf.a-name"))
	}
	return s.take(size)
}

// localName reads what follows a prefix, which may be nothing.
func (s *scanner) localName() string {
	var size, end int // end leaves out final dots, which end the statement
	for {
		next := localCharacterSize(s.rest[size:], size == 0)
		if next == 0 {
			// A backslash cannot be escaped here, so each one is an escape.
			return strings.ReplaceAll(s.take(end), `\`, "")
		}
		isDot := s.rest[size] == '.'
		size += next
		if !isDot {
			end = size
		}
	}
}

// localCharacterSize returns the size of the character or escape that a text starts with, or 0
// if a local name cannot have it.
func localCharacterSize(text string, isFirst bool) int {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case r == ':', startsLabel(r), !isFirst && continuesName(r):
		return size
	case r == '%' && len(text) >= len("%20") && strings.Trim(text[1:3], "0123456789abcdefABCDEF") == "":
		return len("%20")
	case r == '\\' && len(text) >= len(`\.`) && strings.ContainsAny(text[1:2], "_~.-!$&'()*+,;=/?#@%"):
		return len(`\.`)
	}
	return 0
}

// iriReference reads "<a>", and returns "a". It does not check the characters.
func (s *scanner) iriReference() string {
	s.expect("<")
	end := strings.IndexAny(s.rest, "<>\r\n")
	if end < 0 || s.rest[end] != '>' {
		s.fail("rdf.not-closed", "<"+excerpt(s.rest))
		return ""
	}
	return s.unescape(s.take(end + 1)[:end], "")
}

// quoted reads a string in any of the four kinds of quotes.
func (s *scanner) quoted() string {
	quote := s.rest[:1]
	isLong := len(s.rest) >= 3 && s.rest[1:2] == quote && s.rest[2:3] == quote
	if isLong {
		quote = s.rest[:3]
	}
	body := s.rest[len(quote):]
	for i := 0; i < len(body); i++ {
		isLineEnd := body[i] == '\n' || body[i] == '\r'
		if isLineEnd && !isLong {
			break
		}
		if body[i] == '\\' {
			i++
		} else if body[i] == quote[0] && strings.HasPrefix(body[i:], quote) {
			s.rest = body[i+len(quote):]
			text := s.unescape(body[:i], `tbnrf"'\`)
			s.line += strings.Count(body[:i], "\n")
			return text
		}
	}
	s.fail("rdf.not-closed", excerpt(s.rest))
	return ""
}

// unescape replaces \u and \U, and a backslash before one of some characters.
func (s *scanner) unescape(text, characters string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var plain strings.Builder
	for {
		before, escape := cutBefore(text, `\`)
		plain.WriteString(before)
		if escape == "" {
			return plain.String()
		}
		quote := byte('"')
		if strings.HasPrefix(escape, `\'`) {
			quote = '\''
		}
		// Go has these escapes too, and more.
		r, _, rest, err := strconv.UnquoteChar(escape, quote)
		if err != nil || !strings.Contains("uU"+characters, escape[1:2]) {
			s.fail("rdf.bad-escape", excerpt(escape))
			return ""
		}
		plain.WriteRune(r)
		text = rest
	}
}

// languageTag reads what follows "@". It lets en_GB through, which is for the caller to judge.
func (s *scanner) languageTag() string {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	if s.rest == "" || !strings.Contains(letters, s.rest[:1]) {
		s.failExpecting(message.Key("rdf.a-language"))
	}
	return s.take(len(s.rest) - len(strings.TrimLeft(s.rest, letters+"0123456789-_")))
}

var numberPattern = Pattern(`\A[+-]?((\d+\.?\d*|\.\d+)[eE][+-]?\d+|\d*\.\d+|\d+)`)

func (s *scanner) number() (Object, bool) {
	if s.rest == "" || !strings.ContainsAny(s.rest[:1], "0123456789+-.") {
		return Object{}, false
	}
	text := s.take(len(numberPattern().FindString(s.rest)))
	datatype := XSD + "integer"
	if strings.ContainsAny(text, "eE") {
		datatype = XSD + "double"
	} else if strings.Contains(text, ".") {
		datatype = XSD + "decimal"
	}
	return Object{Value: text, Datatype: datatype}, text != ""
}

// nameSize returns the size of the name that a text starts with. A name does not end in a dot.
func nameSize(text string, mayStart func(rune) bool) int {
	end := 0
	for at, r := range text {
		if at == 0 && !mayStart(r) || !continuesName(r) {
			break
		}
		if r != '.' {
			end = at + utf8.RuneLen(r)
		}
	}
	return end
}

// isLetter takes a few signs beyond ASCII that the grammar does not. None has another meaning in Turtle.
func isLetter(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r >= 'À' && !unicode.IsSpace(r) && !isAccent(r)
}

func isAccent(r rune) bool { return 0x300 <= r && r <= 0x36F }

func startsLabel(r rune) bool { return isLetter(r) || r == '_' || '0' <= r && r <= '9' }

func continuesName(r rune) bool {
	return startsLabel(r) || isAccent(r) || r == '-' || r == '.' || r == '·'
}
