package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

type outcome int

const (
	closed outcome = iota
	unfinished
	interrupted // by the start of another record
	tooDeep
)

// structural marks the bytes that measure must look at.
var structural = [256]bool{'"': true, '\\': true, '{': true, '}': true, '[': true, ']': true}

// measure finds where the string that data starts with ends or, at a depth of
// 1, where the members of its object do. Damage to quotes or braces cannot
// carry it past the start of the next record.
func measure(data []byte, complete bool, depth int) (int, outcome) {
	inString, member := false, 0 // where the last string at a depth of 1 starts
	for i := 0; i < len(data); i++ {
		c := data[i]
		if !structural[c] {
			if c == '\n' {
				i = scan.SkipSpaces(data, i+1) - 1
			}
			continue
		}
		if c == '"' && !inString && depth > 1 {
			if end := scan.SkipText(data, i+1); end < len(data) && data[end] == '"' {
				i = end
				continue
			}
		}
		if c == '{' && (inString || !opensPart(data[i:])) {
			if !complete && !hasGlimpse(data[i:]) {
				break
			}
			if opensRecord(data[i:]) {
				if !inString && holdsRecords(data[member:i]) {
					return member, closed
				}
				return i, interrupted
			}
		}
		switch {
		case c == '"':
			if inString = !inString; depth == 0 && !inString {
				return i + 1, closed
			} else if depth == 1 && inString {
				member = i
			}
		case inString:
			if c == '\\' && i+1 < len(data) && data[i+1] != '{' {
				i++
			}
		case c == '{' || c == '[':
			if depth++; depth > container.MaxNesting {
				return i, tooDeep
			}
		case c != '\\':
			if depth--; depth == 0 {
				return i, closed
			}
		}
	}
	return len(data), unfinished
}

// opensPart recognises, for speed, the braces of {"181":, {"a":, {"ind1": and {"subfields":.
func opensPart(data []byte) bool {
	at := 1
	if len(data) > 1 && data[1] == '\n' {
		at = scan.SkipSpaces(data, 2)
	}
	if at+8 > len(data) || data[at] != '"' {
		return false
	}
	key := data[at+1:][:4]
	return scan.IsDigit(key[0]) || key[1] == '"' || string(key) == "ind1" || string(key) == "subf"
}

// holdsRecords reports whether the start of a member leads to another record,
// as a list of holdings does.
func holdsRecords(member []byte) bool {
	key, value, _ := bytes.Cut(member[1:], []byte{'"'})
	value = bytes.TrimSpace(value)
	return roleOf(key) == noRole && bytes.HasPrefix(value, []byte{':'}) && bytes.IndexByte([]byte(":["), value[len(value)-1]) >= 0
}
