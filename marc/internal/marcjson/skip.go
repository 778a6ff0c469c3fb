package marcjson

import "github.com/area0-project/area0/marc/internal/scan"

// skip passes over a value that is not wanted. It accepts exactly what value does,
// and leaves to it everything that is unusual or damaged.
func (p *parser) skip() {
	if end, ok := plainValueEnd(p.data, p.at); ok {
		p.at = end
		return
	}
	p.value()
}

// plainValueEnd returns the index after the value that starts at an index, if the
// value follows this part of JSON's grammar, with any white space between tokens:
//
//	value  = string | object | array
//	object = "{" [ string ":" value { "," string ":" value } ] "}"
//	array  = "[" [ value { "," value } ] "]"
//	string = a quoted text with no backslash, "{" or control character
//
// It must also nest no deeper than a bracketStack holds. That covers nearly every
// field, and a job skips most fields.
//
// It is faster than parser.value because it is one loop with no recursion, whose
// whole state is two integers, and because it takes text and indentation eight
// bytes at a time.
//
// Throughout, the bytes before at are the start of such a value, open holds the
// brackets that they leave open, and expected holds the tokens that may come next.
func plainValueEnd(data []byte, at int) (end int, ok bool) {
	open := noBrackets
	expected := valueToken
	for ; at < len(data); at++ {
		switch c := data[at]; {
		case c == '"' && expected.has(keyToken|valueToken):
			at = scan.SkipText(data, at+1)
			if at == len(data) || data[at] != '"' {
				return 0, false
			}
			if expected.has(keyToken) {
				expected = colonToken
			} else {
				expected = afterValue
			}
		case c == ':' && expected.has(colonToken):
			expected = valueToken
		case c == ',' && expected.has(commaToken):
			if open.inObject() {
				expected = keyToken
			} else {
				expected = valueToken
			}
		case c == '{' && expected.has(valueToken) && open.hasRoom():
			open = open.pushObject()
			expected = keyToken | closeToken
		case c == '}' && expected.has(closeToken) && open.inObject():
			open = open.pop()
			expected = afterValue
		case c == '[' && expected.has(valueToken) && open.hasRoom():
			open = open.pushArray()
			expected = valueToken | closeToken
		case c == ']' && expected.has(closeToken) && !open.inObject():
			open = open.pop()
			expected = afterValue
		case scan.IsSpace(c):
			at = scan.SkipSpaces(data, at+1) - 1
		default:
			return 0, false
		}
		if open == noBrackets && expected == afterValue {
			return at + 1, true
		}
	}
	return 0, false
}

// A tokenSet is a set of kinds of token.
type tokenSet uint

const (
	valueToken tokenSet = 1 << iota // a string or an opening bracket
	keyToken
	colonToken
	commaToken
	closeToken // the bracket that closes the innermost object or array

	afterValue = commaToken | closeToken
)

// has reports whether s has any of the tokens.
func (s tokenSet) has(tokens tokenSet) bool { return s&tokens != 0 }

// A bracketStack holds the open brackets, one in each bit: 1 for an object and 0
// for an array, with the innermost in the lowest bit. One more 1 above them marks
// the bottom of the stack, so that `{"a": [` is 0b110.
type bracketStack uint64

const noBrackets bracketStack = 1

func (s bracketStack) pushObject() bracketStack { return s<<1 | 1 }
func (s bracketStack) pushArray() bracketStack  { return s << 1 }
func (s bracketStack) pop() bracketStack        { return s >> 1 }
func (s bracketStack) inObject() bool           { return s&1 == 1 }
func (s bracketStack) hasRoom() bool            { return s < 1<<63 }
