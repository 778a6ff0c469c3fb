package marc

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/wide"
)

// otherKind names the file that head opens, if it is one that people mistake
// for a catalogue export.
func otherKind(head []byte) string {
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	has := func(text string) bool { return bytes.Contains(head, []byte(text)) }
	switch {
	case starts("%PDF-"):
		return "a PDF document"
	case starts("PK\x03\x04") && (has("xl/") || has("opendocument.spreadsheet")):
		return "a spreadsheet (a zip of XML files)"
	case starts("PK\x03\x04") && (has("word/") || has("opendocument.text")):
		return "a word-processor document (a zip of XML files)"
	case starts("PK\x03\x04"), starts("PK\x05\x06"):
		return "a zip archive; unzip it first"
	case starts("\xd0\xcf\x11\xe0"):
		return "an Excel spreadsheet or another Office document"
	case starts(`{\rtf`):
		return "an RTF document; save it as plain text"
	case len(head) > 262 && string(head[257:262]) == "ustar" && head[99] == 0:
		return "a tar archive; extract it first"
	case starts("BZh"), starts("\xfd7zXZ"), starts("\x28\xb5\x2f\xfd"), starts("7z\xbc\xaf"), starts("Rar!"):
		return "a compressed file other than gzip; decompress it first"
	case starts("\x89PNG"), starts("\xff\xd8\xff"), starts("GIF8"):
		return "an image"
	case starts("SQLite format"):
		return "an SQLite database"
	}
	return ""
}

// recognise returns the format of an input that starts with head, or zero.
// Until head is complete, it answers only if more input could not change that.
func recognise(head []byte, complete bool) Format {
	text := skipBlank(head)
	if hasISORecord(text) {
		return ISO2709
	}
	// yaz-marcdump puts comments before the lines of a record too.
	for bytes.HasPrefix(text, []byte("<!--")) {
		_, rest, closed := bytes.Cut(text, []byte("-->"))
		if !closed && !complete {
			return 0
		}
		if !closed {
			break
		}
		text = skipBlank(rest)
	}
	switch {
	case len(text) < len("<!--") && !complete, len(text) == 0:
		return 0
	case startsISO(text):
		return ISO2709
	case startsXML(text):
		return XML
	case startsJSON(text):
		return JSON
	case startsLines(head, complete):
		return Lines
	case complete:
		return recogniseDamaged(text)
	}
	return 0
}

// recogniseDamaged looks for records after a start that is none.
func recogniseDamaged(text []byte) Format {
	has := func(s string) bool { return bytes.Contains(text, []byte(s)) }
	switch {
	case has("record>") && (has("datafield tag=") || has("controlfield tag=")):
		return XML
	case has(`"leader"`) && has(`"fields"`) && has(`"subfields"`):
		return JSON
	case hasLineRecord(text):
		return Lines
	}
	return 0
}

func hasISORecord(text []byte) bool {
	for {
		start, end := nextISOBoundary(text, 0)
		if end < 0 {
			return start >= 0
		}
		text = text[end:]
	}
}

func startsXML(text []byte) bool {
	var t tag
	start := bytes.ToLower(text[:min(len(text), longestOpener)])
	return bytes.HasPrefix(start, []byte("<?xml")) || string(start) == "<!doctype" || text[0] == '<' && t.read(text) == tagFound
}

func startsJSON(text []byte) bool {
	rest := skipBlank(text[1:])
	if len(rest) == 0 {
		return false
	}
	return text[0] == '{' && (rest[0] == '"' || rest[0] == '}') || text[0] == '[' && bytes.IndexByte([]byte(`{[]"`), rest[0]) >= 0
}

func describeUnknown(head []byte) string {
	const known = "ISO 2709, MARCXML, MARC-in-JSON or fields like 182 #1 $an"
	line, _, _ := bytes.Cut(skipBlank(head), []byte{'\n'})
	switch {
	case isBlank(head):
		return "it is empty"
	case bytes.IndexByte(head, 0) >= 0 || !utf8.Valid(line) && bytes.ContainsAny(head, "\x01\x02\x03\x04"):
		return "it looks like binary data, not " + known
	case bytes.Count(line, []byte{';'}) > 1 || bytes.Count(line, []byte{'\t'}) > 1 ||
		bytes.Count(bytes.TrimRight(line, ",\r"), []byte{','}) > bytes.Count(line, []byte(", ")):
		return "it looks like a spreadsheet saved as CSV, not " + known
	}
	return fmt.Sprintf("it looks like text that starts with %q, not %s", excerpt(bytes.TrimSpace(line)), known)
}

// skipBlank skips white space and byte-order marks, which cat leaves anywhere.
func skipBlank(data []byte) []byte {
	for len(data) > 0 {
		switch {
		case isSpace(data[0]):
			data = data[1:]
		case bytes.HasPrefix(data, []byte(wide.BOM)):
			data = data[len(wide.BOM):]
		default:
			return data
		}
	}
	return data
}

func isBlank(data []byte) bool { return len(skipBlank(data)) == 0 }
func isSpace(c byte) bool      { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }
func isDigit(c byte) bool      { return c-'0' < 10 }
func isLetter(c byte) bool     { return (c|0x20)-'a' < 26 }

// number returns the value of a run of digits, or -1 if it is anything else.
func number(digits []byte) int {
	n := 0
	for _, c := range digits {
		if !isDigit(c) {
			return -1
		}
		n = n*10 + int(c-'0')
	}
	return n
}

func allDigits(data []byte) bool {
	for _, c := range data {
		if !isDigit(c) {
			return false
		}
	}
	return true
}
