package marcjson

import (
	"bytes"
	"slices"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

const tagSize = 3

// A role is what a key means, in any of the shapes that systems give a record.
type role int

const (
	noRole role = iota

	// The keys of a record.
	labelKey
	fieldsKey

	// The keys of a field.
	tagKey
	ind1Key
	ind2Key
	indicatorsKey
	subfieldsKey

	codeKey  // of a subfield
	valueKey // of a subfield or a control field
	copyKey  // holds the same record again, as it was loaded

	roleCount
)

// describesField reports whether r is one of the keys that only a field has.
func (r role) describesField() bool { return tagKey <= r && r <= subfieldsKey }

// roleOf is the table of shapes: a new one is a few more keys.
func roleOf(key []byte) role {
	switch string(key) {
	case "leader", "LDR":
		return labelKey
	case "fields", "record",
		"controlfield", "controlfields", "controlFields",
		"datafield", "datafields", "dataFields":
		return fieldsKey
	case "tag", "@tag":
		return tagKey
	case "ind1", "@ind1", "indicator1":
		return ind1Key
	case "ind2", "@ind2", "indicator2":
		return ind2Key
	case "ind", "indicators":
		return indicatorsKey
	case "subfields", "subfield":
		return subfieldsKey
	case "code", "@code":
		return codeKey
	case "value", "content", "data", "#text", "$", "_":
		return valueKey
	case "rawRecord":
		return copyKey
	}
	return noRole
}

// lookahead is how much of a value is read to tell whether it is part of a record.
const lookahead = 4 << 10

// prefix returns the first bytes of data, up to a size.
func prefix(data []byte, size int) []byte { return data[:min(len(data), size)] }

// hasLookahead reports whether more input could not change what isRecordPart and
// opensRecord say of data. Two strings and a closing brace are enough, since
// always waiting for the full lookahead would hold up a pipe.
func hasLookahead(data []byte) bool {
	if len(data) >= 2*lookahead {
		return true
	}
	const quotesOfTwoStrings = 4
	return len(data) >= container.ExcerptSize &&
		bytes.IndexByte(data, '}') >= 0 &&
		bytes.Count(data, []byte{'"'}) >= quotesOfTwoStrings
}

// mentionsRecord reports whether data has any key that is typical of a record.
func mentionsRecord(data []byte) bool {
	return bytes.Contains(data, []byte(`"leader"`)) || bytes.Contains(data, []byte(`"subfield`))
}

// isRecordPart reports whether a member can only be part of a record. The key is
// not enough: other programs' JSON has "fields" and "record" too.
func isRecordPart(key, value []byte) bool {
	value = scan.SkipBlank(prefix(value, lookahead))
	switch roleOf(key) {
	case labelKey:
		return len(value) > 0 && value[0] == '"'
	case fieldsKey:
		return startsWithField(key, value)
	}
	return false
}

// startsWithField reports whether the value of a key is a field, or an array whose
// first element is one. It goes by the first string in that field.
func startsWithField(key, value []byte) bool {
	field, inArray := bytes.CutPrefix(value, []byte{'['})
	field = scan.SkipBlank(field)
	if len(field) == 0 || field[0] != '{' && field[0] != '[' {
		return false
	}
	rest, quoted := cutQuote(field[1:])
	if !quoted {
		return false
	}
	first, _, _ := bytes.Cut(rest, []byte{'"'})
	switch role := roleOf(first); {
	case inArray && looksLikeTag(first): // [{"001": … or [["001", …
		return true
	case field[0] == '[':
		return false
	case role == valueKey:
		// {"value": … could be anything, unless it has a tag or a key such as "datafield".
		isCommonKey := string(key) == "record" || string(key) == "fields"
		object, _, _ := bytes.Cut(field, []byte{'}'})
		return !isCommonKey || bytes.Contains(object, []byte(`"tag"`))
	default:
		return role.describesField()
	}
}

// looksLikeTag reports whether text has three characters, and none in lower case.
func looksLikeTag(text []byte) bool {
	return len(text) == tagSize && (scan.AllDigits(text) || bytes.Equal(text, bytes.ToUpper(text)))
}

// cutQuote returns what follows the quote that data starts with, after any white space.
func cutQuote(data []byte) (rest []byte, found bool) {
	return bytes.CutPrefix(scan.SkipBlank(data), []byte{'"'})
}

// startsTagOrCode reports whether a key, given from after its opening quote, starts
// with a digit or has one character. It needs two bytes.
func startsTagOrCode(key []byte) bool { return scan.IsDigit(key[0]) || key[1] == '"' }

// opensRecord reports whether data starts with an object whose first key is a
// record's. Inside a string the quotes would be escaped, so reading can resume
// here after any damage.
func opensRecord(data []byte) bool {
	const shortestKey = `_id":`
	rest, quoted := cutQuote(prefix(data, lookahead)[1:])
	if !quoted || len(rest) < len(shortestKey) || startsTagOrCode(rest) {
		return false
	}
	key, rest, _ := bytes.Cut(rest, []byte{'"'})
	value, isKey := bytes.CutPrefix(scan.SkipBlank(rest), []byte{':'})
	if !isKey {
		return false
	}
	switch string(key) {
	case "_id", "fields":
		return true
	case "LDR": // {"LDR": "…"} may be one of the fields
		return false
	}
	return isRecordPart(key, value)
}

// opensPacked reports whether the colon or bracket that data starts with is
// followed by a string that holds XML or JSON.
func opensPacked(data []byte) bool {
	content, quoted := cutQuote(prefix(data, lookahead)[1:])
	return quoted && opensDocument(content)
}

// documentStarts holds the ways in which XML and JSON start inside a string.
var documentStarts = []string{`<`, `\u003c`, `\u003C`, `{\"`, `{\n`, `{\r`, `{ `, `[{`, `[\n`, `[\r`, `[ `}

// blanksInString holds the ways in which a string has white space or a byte-order mark.
var blanksInString = []string{` `, `\n`, `\r`, `\t`, `\ufeff`, `\uFEFF`, scan.BOM}

// opensDocument takes the content of a string, as it is written.
func opensDocument(content []byte) bool {
	opens := func(start string) bool { return bytes.HasPrefix(content, []byte(start)) }
	for {
		blank := slices.IndexFunc(blanksInString, opens)
		if blank < 0 {
			return slices.ContainsFunc(documentStarts, opens)
		}
		content = content[len(blanksInString[blank]):]
	}
}
