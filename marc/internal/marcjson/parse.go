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
// that are not wanted. After a failure it is at the end of its data.
type parser struct {
	*container.Decoder
	data []byte
	at   int
}

func (p *parser) damaged() {
	p.Fail("marc.bad-json", container.Excerpt(p.data[min(p.at, len(p.data)):]))
	p.at = len(p.data)
}

// peek returns the first byte of the next token, or 0 at the end.
func (p *parser) peek() byte {
	for data, at := p.data, p.at; at < len(data); at++ {
		if c := data[at]; c > ' ' || !scan.IsSpace(c) {
			p.at = at
			return c
		}
	}
	p.at = len(p.data)
	return 0
}

func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

// more reports whether a list that has just opened, or that an element has
// just been read from, has another element.
func (p *parser) more(first bool, closer byte) bool {
	switch {
	case p.take(closer):
		return false
	case first && p.peek() != 0, p.take(','):
		return true
	}
	p.damaged()
	return false
}

func (p *parser) key() []byte {
	if p.peek() == '"' {
		if key := p.quoted(); p.take(':') {
			return unescape(key)
		}
	}
	p.damaged()
	return nil
}

var endsRun = func() (table [256]bool) {
	for c := range table {
		table[c] = c < ' ' || c == '"' || c == '\\'
	}
	return table
}()

func (p *parser) quoted() []byte {
	data, start := p.data, p.at
	for at := scan.SkipText(data, start+1); at < len(data); at++ {
		switch c := data[at]; {
		case !endsRun[c]:
		case c == '"':
			p.at = at + 1
			return data[start:p.at]
		case c == '\\':
			at++
		default:
			p.Repair("marc.control-character")
		}
	}
	p.damaged()
	return []byte(`""`)
}

// value passes over the next value, and returns it. The splitter has bounded its depth.
func (p *parser) value() []byte {
	c := p.peek()
	start := p.at
	switch c {
	case '"':
		return p.quoted()
	case '{':
		p.at++
		for first := true; p.more(first, '}'); first = false {
			if p.peek() != '"' {
				p.damaged()
			} else if p.quoted(); !p.take(':') {
				p.damaged()
			}
			p.value()
		}
	case '[':
		p.at++
		for first := true; p.more(first, ']'); first = false {
			p.value()
		}
	default:
		if p.at += scalarSize(p.data[start:]); p.at == start {
			p.damaged()
		}
	}
	if p.Failed() {
		return []byte("null")
	}
	return p.data[start:p.at]
}

// skip is value, for one that is not wanted. Objects, lists and plain strings,
// which are all that a sound field has, are checked here in one loop.
func (p *parser) skip() {
	const anyValue, firstKey, anyKey, colon, firstValue, comma = 0, 1, 2, 3, 4, 5
	data, expects := p.data, anyValue
	open := uint64(1) // a bit for each level, set for an object, under the highest
	for at := p.at; at < len(data) && open < 1<<62; at++ {
		switch c := data[at]; {
		case c == '"' && expects != colon && expects != comma:
			if at = scan.SkipText(data, at+1); at == len(data) || data[at] != '"' {
				p.value()
				return
			}
			if expects == firstKey || expects == anyKey {
				expects = colon
			} else {
				expects = comma
			}
		case c == ':' && expects == colon:
			expects = anyValue
		case c == ',' && expects == comma:
			expects = anyKey * int(open&1)
		case c == '{' && (expects == anyValue || expects == firstValue):
			open, expects = open<<1|1, firstKey
		case c == '}' && open&1 == 1 && (expects == comma || expects == firstKey), c == ']' && open&1 == 0 && (expects == comma || expects == firstValue):
			open, expects = open>>1, comma
		case c == '[' && (expects == anyValue || expects == firstValue):
			open, expects = open<<1, firstValue
		case scan.IsSpace(c):
			at = scan.SkipSpaces(data, at+1) - 1
		default:
			p.value()
			return
		}
		if open == 1 && expects == comma {
			p.at = at + 1
			return
		}
	}
	p.value()
}

// scalarSize measures a number, true, false or null. It is 0 for anything else.
func scalarSize(data []byte) int {
	for _, word := range []string{"true", "false", "null"} {
		if bytes.HasPrefix(data, []byte(word)) {
			return len(word)
		}
	}
	if len(data) == 0 || data[0] != '-' && !scan.IsDigit(data[0]) {
		return 0
	}
	return len(data) - len(bytes.TrimLeft(data, "+-.0123456789eE"))
}

// unescape returns the text of a string, or nil if an escape is not valid.
func unescape(quoted []byte) []byte {
	if bytes.IndexByte(quoted, '\\') < 0 {
		return quoted[1 : len(quoted)-1]
	}
	// Some exporters escape only quotes.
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
