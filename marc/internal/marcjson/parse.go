package marcjson

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A parser checks the grammar of a record while it reads it. Unlike
// encoding/json it keeps the order of keys, and builds nothing for the fields
// that are not wanted.
//
// Its methods return no errors. A failure is recorded in the Decoder and moves the
// parser to the end of its data, which ends every loop.
type parser struct {
	*container.Decoder
	data []byte
	at   int // the index of the next byte to read
}

// failSyntax gives up a record that is not JSON at the current position.
func (p *parser) failSyntax() {
	rest := p.data[min(p.at, len(p.data)):]
	p.Fail("marc.bad-json", container.Excerpt(rest))
	p.at = len(p.data)
}

// failShape gives up a record for a value that is JSON, but in no known shape.
func (p *parser) failShape(value []byte) {
	p.Fail("marc.not-marcjson", container.Excerpt(value))
	p.at = len(p.data)
}

// peek returns the first byte of the next token, or 0 at the end.
func (p *parser) peek() byte {
	data := p.data
	for at := p.at; at < len(data); at++ {
		// The first test settles nearly every byte in one comparison.
		if c := data[at]; c > ' ' || !scan.IsSpace(c) {
			p.at = at
			return c
		}
	}
	p.at = len(data)
	return 0
}

// take consumes the next token if it is c, and reports whether it was.
func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

// more reports whether an object or an array has another element. It consumes the
// comma before that element, or else the closing bracket.
func (p *parser) more(first bool, closer byte) bool {
	switch {
	case p.take(closer):
		return false
	case first && p.peek() != 0, p.take(','):
		return true
	}
	p.failSyntax()
	return false
}

// each calls read at each element of an array. Any other value counts as an array
// of one, which converters from XML write without its brackets.
func (p *parser) each(read func(*parser)) {
	if !p.take('[') {
		read(p)
		return
	}
	for first := true; p.more(first, ']'); first = false {
		read(p)
	}
}

// eachIn is each, for an array that the parser has already passed over.
func (p *parser) eachIn(array []byte, read func(*parser)) {
	outerData := p.data
	outerAt := p.at

	p.data = array
	p.at = 0
	p.each(read)

	p.data = outerData
	p.at = outerAt
	if p.Failed() {
		p.at = len(p.data)
	}
}

// key consumes a key and its colon, and returns the key's text.
func (p *parser) key() []byte {
	if p.peek() == '"' {
		key := p.quoted()
		if p.take(':') {
			return unescape(key)
		}
	}
	p.failSyntax()
	return nil
}

// quoted consumes the string at the current position, and returns it with its quotes.
func (p *parser) quoted() []byte {
	data := p.data
	start := p.at
	for at := scan.SkipText(data, start+1); at < len(data); at++ {
		switch c := data[at]; {
		case c == '"':
			p.at = at + 1
			return data[start:p.at]
		case c == '\\':
			at++
		case c < ' ':
			p.Repair("marc.control-character")
		}
	}
	p.failSyntax()
	return []byte(`""`)
}

// value consumes the next value, and returns it as it is written. The recursion
// is safe, since the splitter has bounded the depth.
func (p *parser) value() []byte {
	c := p.peek()
	start := p.at
	switch c {
	case '"':
		return p.quoted()
	case '{':
		p.at++
		for first := true; p.more(first, '}'); first = false {
			hasKey := p.peek() == '"'
			if hasKey {
				p.quoted()
			}
			if !hasKey || !p.take(':') {
				p.failSyntax()
			}
			p.value()
		}
	case '[':
		p.at++
		for first := true; p.more(first, ']'); first = false {
			p.value()
		}
	default:
		p.at += scalarSize(p.data[start:])
		if p.at == start {
			p.failSyntax()
		}
	}
	if p.Failed() {
		return []byte("null")
	}
	return p.data[start:p.at]
}

// text returns the text of a string or a number, in UTF-8: Perl exports write
// numbers without quotes. The result is valid until the next call.
func (p *parser) text(value []byte) []byte {
	switch {
	case value == nil || string(value) == "null":
		return nil
	case startsNumber(value[0]):
		return value
	case value[0] != '"':
		p.failShape(value)
		return nil
	}
	text := unescape(p.ToUTF8(value))
	if text == nil {
		p.Fail("marc.bad-json", container.Excerpt(value))
	}
	return text
}

func startsNumber(c byte) bool { return scan.IsDigit(c) || c == '-' }

// scalarSize returns the size of the number, true, false or null that data starts
// with. It is 0 for anything else.
func scalarSize(data []byte) int {
	for _, word := range []string{"true", "false", "null"} {
		if bytes.HasPrefix(data, []byte(word)) {
			return len(word)
		}
	}
	if len(data) == 0 || !startsNumber(data[0]) {
		return 0
	}
	return len(data) - len(bytes.TrimLeft(data, "+-.0123456789eE"))
}

// unescape returns the text of a string, or nil if an escape is not valid.
func unescape(quoted []byte) []byte {
	if bytes.IndexByte(quoted, '\\') < 0 {
		return quoted[1 : len(quoted)-1]
	}
	// Some exporters leave control characters unescaped, which encoding/json refuses.
	var strict []byte
	for _, c := range quoted {
		if c < ' ' {
			strict = fmt.Appendf(strict, `\u%04x`, c)
		} else {
			strict = append(strict, c)
		}
	}
	var text string
	if json.Unmarshal(strict, &text) != nil {
		return nil
	}
	return []byte(text)
}
