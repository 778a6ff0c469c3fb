package marcxml

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

// A tag is an XML start or end tag. Namespaces are ignored: exports use every
// one there is, or none.
type tag struct {
	name       []byte // without its prefix
	attributes []byte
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

// is takes a name in lower case.
func (t *tag) is(name string) bool { return sameName(t.name, name) }

// read parses the tag that data starts with.
func (t *tag) read(data []byte) tagStatus {
	i := 1
	if t.closing = len(data) > 1 && data[1] == '/'; t.closing {
		i++
	}
	if i < len(data) && !isNameStart(data[i]) {
		return tagMalformed
	}
	start := i
	for ; i < len(data) && isNameByte(data[i]); i++ {
		if data[i] == ':' {
			start = i + 1
		}
	}
	t.name = data[start:i]
	for nameEnd, quote := i, byte(0); i < len(data); i++ {
		switch c := data[i]; {
		case c > '>':
		case c == '<':
			return tagMalformed
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			t.attributes, t.size, t.empty = data[nameEnd:i], i+1, data[i-1] == '/'
			return tagFound
		}
	}
	return tagIncomplete
}

// nextAttribute cuts the first attribute from a tag's attributes. The name is
// nil if there is none left.
func nextAttribute(data []byte) (name, value, rest []byte) {
	i := 0
	for i < len(data) && !isNameByte(data[i]) {
		i++
	}
	start := i
	for i < len(data) && isNameByte(data[i]) {
		i++
	}
	name = data[start:i]
	for i < len(data) && (data[i] == '=' || scan.IsSpace(data[i])) {
		i++
	}
	if i == len(data) || len(name) == 0 {
		return nil, nil, nil
	}
	end := byte(' ')
	if data[i] == '"' || data[i] == '\'' {
		end = data[i]
		i++
	}
	for start = i; i < len(data) && data[i] != end; {
		i++
	}
	return name, data[start:i], data[min(i+1, len(data)):]
}

// attribute returns the value of an attribute, or nil if the tag lacks it.
func (t *tag) attribute(wanted string) []byte {
	for name, value, rest := nextAttribute(t.attributes); name != nil; name, value, rest = nextAttribute(rest) {
		if sameName(name, wanted) {
			return attributeText(value)
		}
	}
	return nil
}

func attributeText(value []byte) []byte {
	for _, c := range value {
		if c == '&' {
			return appendUnescaped(nil, value)
		}
	}
	return value
}

func isNameStart(c byte) bool { return scan.IsLetter(c) || c == '_' || c == ':' || c >= utf8.RuneSelf }
func isNameByte(c byte) bool  { return nameBytes[c] }

var nameBytes = func() (table [256]bool) {
	for i := range table {
		c := byte(i)
		table[i] = isNameStart(c) || scan.IsDigit(c) || c == '-' || c == '.'
	}
	return table
}()

// tagStart returns the index of the "<" of the tag whose local name is
// data[from:to], or -1 if these bytes are only text.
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

// A section is markup whose content is not parsed.
type section int

const (
	noSection section = iota
	comment
	cdata
	instruction
	sectionKinds
)

var sectionMarks = [sectionKinds]struct{ open, close string }{
	comment:     {"<!--", "-->"},
	cdata:       {"<![CDATA[", "]]>"},
	instruction: {"<?", "?>"},
}

const longestOpener = len("<![CDATA[")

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

// reference reads the character reference or predefined entity that data starts
// with. The size is 0 for anything else: no other entity is ever expanded.
func reference(data []byte) (r rune, size int) {
	const longest = 32
	end := bytes.IndexByte(data[:min(len(data), longest)], ';')
	if end < 2 {
		return 0, 0
	}
	name := data[1:end]
	switch string(name) {
	case "amp":
		r = '&'
	case "lt":
		r = '<'
	case "gt":
		r = '>'
	case "quot":
		r = '"'
	case "apos":
		r = '\''
	default:
		digits, base := name[1:], 10
		if len(digits) > 0 && digits[0] == 'x' {
			digits, base = digits[1:], 16
		}
		if name[0] != '#' {
			return 0, 0
		}
		code, err := strconv.ParseUint(string(digits), base, 21)
		if err != nil {
			return 0, 0
		}
		r = rune(code)
	}
	return r, end + 1
}

func appendUnescaped(dst, text []byte) []byte {
	for {
		i := bytes.IndexByte(text, '&')
		if i < 0 {
			return appendLines(dst, text)
		}
		dst = appendLines(dst, text[:i])
		r, size := reference(text[i:])
		if size == 0 {
			r, size = '&', 1
		}
		dst, text = utf8.AppendRune(dst, r), text[i+size:]
	}
}

// appendLines appends text with each line end as a line feed, as XML requires.
func appendLines(dst, text []byte) []byte {
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		if dst = append(dst, line...); !found {
			return dst
		}
		dst, text = append(dst, '\n'), bytes.TrimPrefix(rest, []byte{'\n'})
	}
}
