package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A role is what a key means, in any of the shapes that systems give a record.
type role int

const (
	noRole role = iota
	labelKey
	fieldsKey
	tagKey
	ind1Key
	ind2Key
	indicatorsKey
	subfieldsKey
	codeKey
	valueKey
	copyKey // holds the same record again, as it was loaded
)

// roleOf is the table of shapes: a new one is a few more keys.
func roleOf(key []byte) role {
	switch string(key) {
	case "leader", "LDR":
		return labelKey
	case "fields", "controlfield", "datafield", "controlfields", "datafields", "controlFields", "dataFields", "record":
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

// glimpse is how much of a value tells whether it is part of a record.
const glimpse = 4 << 10

// hasGlimpse reports whether more input could not change what isRecordPart and
// opensRecord say of data. Waiting for a whole glimpse would hold up a pipe.
func hasGlimpse(data []byte) bool {
	return len(data) >= 2*glimpse || len(data) >= container.ExcerptSize && bytes.IndexByte(data, '}') >= 0 && bytes.Count(data, []byte{'"'}) >= 4
}

// isRecordPart reports whether a member can only be part of a record. Other
// programs' JSON has keys such as "fields" and "record" too.
func isRecordPart(key, value []byte) bool {
	value = scan.SkipBlank(value[:min(len(value), glimpse)])
	switch role := roleOf(key); {
	case len(value) == 0:
		return false
	case role == labelKey:
		return value[0] == '"'
	case role != fieldsKey:
		return false
	}
	list, isList := bytes.CutPrefix(value, []byte{'['})
	if list = scan.SkipBlank(list); len(list) == 0 || list[0] != '{' && list[0] != '[' {
		return false
	}
	first, quoted := bytes.CutPrefix(scan.SkipBlank(list[1:]), []byte{'"'})
	first, _, _ = bytes.Cut(first, []byte{'"'})
	isTag := len(first) == 3 && (scan.AllDigits(first) || bytes.Equal(first, bytes.ToUpper(first)))
	switch role := roleOf(first); {
	case !quoted:
		return false
	case list[0] == '[':
		return isList && isTag
	case role == valueKey:
		list, _, _ = bytes.Cut(list, []byte{'}'})
		return string(key) != "record" && string(key) != "fields" || bytes.Contains(list, []byte(`"tag"`))
	default:
		return isList && isTag || role >= tagKey && role <= subfieldsKey
	}
}

// opensRecord reports whether data starts with an object whose first key is a
// record's. Inside a string the quotes would be escaped, so reading can resume
// here after any damage.
func opensRecord(data []byte) bool {
	rest, quoted := bytes.CutPrefix(scan.SkipBlank(data[1:min(len(data), glimpse)]), []byte{'"'})
	// Nearly every brace opens a field or a subfield.
	if !quoted || len(rest) < len(`_id":`) || scan.IsDigit(rest[0]) || rest[1] == '"' {
		return false
	}
	key, rest, _ := bytes.Cut(rest, []byte{'"'})
	value, isKey := bytes.CutPrefix(scan.SkipBlank(rest), []byte{':'})
	return isKey && (string(key) == "_id" || string(key) == "fields" || string(key) != "LDR" && isRecordPart(key, value))
}

// opensPacked reports whether data starts with what precedes a string, and then
// a string of XML or JSON.
func opensPacked(data []byte) bool {
	content, quoted := bytes.CutPrefix(scan.SkipBlank(data[1:min(len(data), glimpse)]), []byte{'"'})
	return quoted && (bytes.HasPrefix(content, []byte("<")) || bytes.HasPrefix(content, []byte(`\u003c`)) || bytes.HasPrefix(content, []byte(`{\"`)))
}
