package marcxml

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

// A tag is an XML start or end tag. Its prefix is ignored: exports use every
// namespace there is, or none.
type tag struct {
	name       []byte // without its prefix
	attributes []byte // everything between the name and the ">"
	size       int
	closing    bool // </name>
	empty      bool // <name/>
}

type tagStatus int

const (
	tagFound tagStatus = iota
	tagIncomplete
	tagMalformed
)

// read parses the tag that data starts with. Attributes are only passed over, since
// those of most tags are never asked for:
//
//	tag    = "<" [ "/" ] [ prefix ":" ] name { quoted | any byte but "<" } ">"
//	quoted = a text in single or double quotes, which may hold ">" but not "<"
func (t *tag) read(data []byte) tagStatus {
	i := len("<")
	t.closing = len(data) > 1 && data[1] == '/'
	if t.closing {
		i++
	}
	if i < len(data) && !isNameStart(data[i]) {
		return tagMalformed
	}
	nameStart := i
	for ; i < len(data) && isNameByte(data[i]); i++ {
		if data[i] == ':' {
			nameStart = i + 1
		}
	}
	nameEnd := i
	t.name = data[nameStart:nameEnd]

	var quote byte // that is open, or 0
	for ; i < len(data); i++ {
		switch c := data[i]; {
		case c > '>':
			// One comparison passes over letters: every byte that matters is lower.
		case c == '<':
			return tagMalformed
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case isQuote(c):
			quote = c
		case c == '>':
			t.attributes = data[nameEnd:i]
			t.size = i + 1
			t.empty = data[i-1] == '/'
			return tagFound
		}
	}
	return tagIncomplete
}

// is reports whether the tag has a name, which is given in lower case.
func (t *tag) is(name string) bool { return sameName(t.name, name) }

// prefixSize returns the size of a start tag's prefix with its colon, or 0.
func (t *tag) prefixSize() int { return t.size - len("<>") - len(t.name) - len(t.attributes) }

// attribute returns the value of an attribute, or nil if the tag lacks it.
func (t *tag) attribute(wanted string) []byte {
	name, value, rest := cutAttribute(t.attributes)
	for name != nil {
		if sameName(name, wanted) {
			return attributeText(value)
		}
		name, value, rest = cutAttribute(rest)
	}
	return nil
}

// cutAttribute cuts the first attribute from a tag's attributes. The name is nil if
// there is none left. A value without quotes ends at a space.
func cutAttribute(data []byte) (name, value, rest []byte) {
	i := 0
	for i < len(data) && !isNameByte(data[i]) {
		i++
	}
	nameStart := i
	for i < len(data) && isNameByte(data[i]) {
		i++
	}
	name = data[nameStart:i]
	for i < len(data) && (data[i] == '=' || scan.IsSpace(data[i])) {
		i++
	}
	if i == len(data) || len(name) == 0 {
		return nil, nil, nil
	}

	terminator := byte(' ')
	if isQuote(data[i]) {
		terminator = data[i]
		i++
	}
	valueStart := i
	for i < len(data) && data[i] != terminator {
		i++
	}
	return name, data[valueStart:i], data[min(i+1, len(data)):]
}

// attributeText returns the text of a value, and copies it only if it has an "&".
func attributeText(value []byte) []byte {
	if slices.Contains(value, '&') {
		return appendUnescaped(nil, value)
	}
	return value
}

func isQuote(c byte) bool { return c == '"' || c == '\'' }

func isNameStart(c byte) bool { return scan.IsLetter(c) || c == '_' || c == ':' || c >= utf8.RuneSelf }

func isNameByte(c byte) bool { return nameBytes[c] }

var nameBytes = func() (table [256]bool) {
	for i := range table {
		c := byte(i)
		table[i] = isNameStart(c) || scan.IsDigit(c) || c == '-' || c == '.'
	}
	return table
}()

// sameName compares a name in any case with one in lower case. Nothing equals "",
// which a dialect gives for a part that it lacks.
func sameName(name []byte, lower string) bool {
	if len(name) != len(lower) || lower == "" {
		return false
	}
	for i, c := range name {
		if c != lower[i] && toLower(c) != lower[i] {
			return false
		}
	}
	return true
}

func toLower(c byte) byte {
	if 'A' <= c && c <= 'Z' {
		return c - 'A' + 'a'
	}
	return c
}

// tagStart returns the index of the "<" of the tag whose name, without its prefix,
// is data[from:to]. It is -1 if these bytes are only text, or part of a longer name.
func tagStart(data []byte, from, to int) int {
	const longestPrefix = 256
	if to < len(data) && isNameByte(data[to]) {
		return -1
	}
	i := from - 1
	if i >= 0 && data[i] == ':' {
		for i >= 0 && from-i < longestPrefix && isNameByte(data[i]) {
			i--
		}
	}
	if i >= 0 && data[i] == '/' {
		i--
	}
	if i >= 0 && data[i] == '<' {
		return i
	}
	return -1
}

// A section is a kind of markup whose content is not parsed.
type section int

const (
	noSection section = iota
	comment
	cdata
	instruction
	sectionKinds
)

var sectionMarks = [sectionKinds]struct{ open, close string }{
	comment:     {open: "<!--", close: "-->"},
	cdata:       {open: "<![CDATA[", close: "]]>"},
	instruction: {open: "<?", close: "?>"},
}

const longestOpener = len("<![CDATA[")

// sectionAt returns the kind of section that opens at the "<" that data starts with.
func sectionAt(data []byte) section {
	if len(data) > 1 && (data[1] == '!' || data[1] == '?') {
		for kind := comment; kind < sectionKinds; kind++ {
			if bytes.HasPrefix(data, []byte(sectionMarks[kind].open)) {
				return kind
			}
		}
	}
	return noSection
}

// cut returns the content and the size of the section that data starts with.
// The size is 0 if it is not closed.
func (kind section) cut(data []byte) (content []byte, size int) {
	marks := sectionMarks[kind]
	content, _, closed := bytes.Cut(data[len(marks.open):], []byte(marks.close))
	if !closed {
		return nil, 0
	}
	return content, len(marks.open) + len(content) + len(marks.close)
}
