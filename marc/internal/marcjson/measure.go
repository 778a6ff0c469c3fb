package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An ending is why measuring stopped.
type ending int

const (
	closed      ending = iota // the string or the record is whole
	unfinished                // the data ran out
	interrupted               // another record starts
	tooDeep                   // the nesting passed container.MaxNesting
)

// isStructural marks the bytes that open or close something, outside a string.
var isStructural = [256]bool{'"': true, '{': true, '}': true, '[': true, ']': true}

// measureRecord returns the size of a record's members. The data starts at one
// of its keys, and the size leaves out the closing brace:
//
//	{"leader": "…", "fields": [{"001": "7"}]}
//	 ^ data starts here                     ^ size
//
// More input may follow data unless complete is set.
//
// Nearly every byte of a JSON input passes through this loop, on one core, so it
// does the least that finds the end. It follows only this grammar, and leaves
// commas, colons and the pairing of brackets to the parser:
//
//	members = { string | nested | any other byte }
//	nested  = ( "{" | "[" ) members ( "}" | "]" )
//
// It also takes indentation and the text of strings eight bytes at a time.
//
// Throughout, data[i] is outside any string, depth counts the open brackets with
// the record's own, and no brace before i opens another record. So a lost quote
// or brace cannot carry the search past the start of the next record.
func measureRecord(data []byte, complete bool) (size int, end ending) {
	depth := 1
	member := 0 // where the last string directly in the record starts
	for i := 0; i < len(data); i++ {
		c := data[i]
		if !isStructural[c] {
			if c == '\n' {
				i = scan.SkipSpaces(data, i+1) - 1
			}
			continue
		}
		switch c {
		case '"':
			if depth == 1 {
				member = i
			}
			// Most strings have no escape and no brace, and end at the first stop.
			if stop := scan.SkipText(data, i+1); stop < len(data) && data[stop] == '"' {
				i = stop
				continue
			}
			size, end := measureString(data[i:], complete)
			if end != closed {
				return i + size, end
			}
			i += size - 1
		case '{', '[':
			if c == '{' && !opensFieldOrSubfield(data[i:]) {
				switch {
				case !complete && !hasLookahead(data[i:]):
					return len(data), unfinished
				case !opensRecord(data[i:]):
					// Any other object is part of this record.
				case leadsToRecords(data[member:i]):
					return member, closed
				default:
					return i, interrupted
				}
			}
			depth++
			if depth > container.MaxNesting {
				return i, tooDeep
			}
		default:
			depth--
			if depth == 0 {
				return i, closed
			}
		}
	}
	return len(data), unfinished
}

// measureString returns the size, with its quotes, of the string that data starts
// with. A string that was cut short ends where the next record starts.
func measureString(data []byte, complete bool) (size int, end ending) {
	for i := scan.SkipText(data, 1); i < len(data); i = scan.SkipText(data, i+1) {
		switch data[i] {
		case '"':
			return i + 1, closed
		case '\\':
			// A brace is never escaped: the string may have been cut after its backslash.
			if i+1 < len(data) && data[i+1] != '{' {
				i++
			}
		case '{':
			if !complete && !hasLookahead(data[i:]) {
				return len(data), unfinished
			}
			if opensRecord(data[i:]) {
				return i, interrupted
			}
		}
	}
	return len(data), unfinished
}

// opensFieldOrSubfield recognises {"181":, {"a":, {"ind1": and {"subfields": by
// the first four bytes of the key. Nearly every brace in a record is one of these,
// and is spared the slower opensRecord. A false answer proves nothing.
func opensFieldOrSubfield(data []byte) bool {
	quote := len("{")
	if len(data) > 1 && data[1] == '\n' {
		quote = scan.SkipSpaces(data, len("{\n"))
	}
	// SkipSpaces may stop short within the last word of the data.
	const wordSize = 8
	if quote+wordSize > len(data) || data[quote] != '"' {
		return false
	}
	key := data[quote+1:][:4]
	return startsTagOrCode(key) || string(key) == "ind1" || string(key) == "subf"
}

// leadsToRecords reports whether text is the start of a member that holds records
// of its own, such as `"holdings": [`. The record that follows is then no sign of
// damage.
func leadsToRecords(text []byte) bool {
	key, rest, _ := bytes.Cut(text[1:], []byte{'"'})
	rest = bytes.TrimSpace(rest)
	if roleOf(key) != noRole || !bytes.HasPrefix(rest, []byte{':'}) {
		return false
	}
	last := rest[len(rest)-1]
	return last == ':' || last == '['
}
