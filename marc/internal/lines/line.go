package lines

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

type lineKind int

const (
	blankLine    lineKind = iota
	remarkLine            // what a tool says between the fields
	labelLine             // body is the label
	controlLine           // body is the value
	dataLine              // head holds the indicators, and body the subfields
	subfieldLine          // body is more subfields of the field before
	otherLine
)

// A line is one line of text, cut up by the dialect that it is written in.
// Each line is recognised alone, since pasted text mixes them.
type line struct {
	kind       lineKind
	tag        []byte
	head, body []byte
	delimiter  string
	number     []byte // of the record, in Aleph sequential
	blank      byte   // stands for a space in the label and in control fields
	bare       bool   // a label with no tag, as yaz-marcdump writes it
}

// cutLine returns the first line of data. The size, which includes the line
// end, is 0 if there is none.
func cutLine(data []byte) (text []byte, size int) {
	// A short step keeps the search linear in a file that has only one kind of end.
	const step = 512
	for from := 0; from < len(data); from += step {
		part := data[from:min(from+step, len(data))]
		end := bytes.IndexByte(part, '\n')
		if end >= 0 {
			part = part[:end]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			end = cr
		}
		if end < 0 {
			continue
		}
		end += from
		// A file converted twice ends its lines with CR CR LF.
		for _, lineEnd := range []string{"\r\r\n", "\r\n"} {
			if bytes.HasPrefix(data[end:], []byte(lineEnd)) {
				return data[:end], end + len(lineEnd)
			}
		}
		return data[:end], end + 1
	}
	return data, 0
}

func parseLine(text []byte) line {
	text = plainSpaces(bytes.TrimPrefix(text, []byte(scan.BOM)))
	trimmed := bytes.TrimLeft(text, " \t\f\x1a\x00")
	switch {
	case len(trimmed) == 0:
		return line{kind: blankLine}
	case isAleph(trimmed):
		return parseAleph(trimmed)
	case isBareLabel(text):
		return line{kind: labelLine, body: text, bare: true}
	case isRemark(trimmed):
		return line{kind: remarkLine}
	case trimmed[0] == '=' && len(trimmed) >= 4:
		l := parseTagged(trimmed[1:])
		l.blank = '\\'
		if l.kind == dataLine && len(l.head) == 4 {
			l.head = l.head[1:]
		}
		return l
	}
	if delimiter := delimiterAt(trimmed); delimiter != "" {
		return line{kind: subfieldLine, body: trimmed, delimiter: delimiter}
	}
	return parseTagged(trimmed)
}

// plainSpaces replaces the non-breaking spaces of a web page.
func plainSpaces(text []byte) []byte {
	if scan.IsASCII(text) {
		return text
	}
	for _, space := range []string{"\u00a0", "\u202f", "\u2007", "\u2009"} {
		if bytes.Contains(text, []byte(space)) {
			text = bytes.ReplaceAll(text, []byte(space), []byte{' '})
		}
	}
	// The same in Latin-1, where it shows after the tag.
	if len(text) > 3 && text[3] == 0xa0 && scan.AllDigits(text[:3]) {
		return bytes.ReplaceAll(text, []byte{0xa0}, []byte{' '})
	}
	return text
}

func isRemark(text []byte) bool {
	return bytes.HasPrefix(text, []byte("<!--")) || bytes.HasPrefix(text, []byte("# ")) && bytes.IndexByte(text, '$') < 0 ||
		text[0] == '(' && text[len(text)-1] == ')' && bytes.Contains(text, []byte("offset"))
}

// isAleph recognises "000000001 1811  L $$ai".
func isAleph(text []byte) bool {
	return len(text) >= 17 && text[9] == ' ' && text[15] == ' ' && scan.IsLetter(text[16]) && scan.AllDigits(text[:9])
}

func parseAleph(text []byte) line {
	l := line{number: text[:9], tag: text[10:13], head: text[12:15], body: text[min(18, len(text)):], blank: '^'}
	switch {
	case string(l.tag) == "LDR":
		l.kind = labelLine
	case bytes.HasPrefix(l.body, []byte("$$")):
		l.kind, l.delimiter, l.head = dataLine, "$$", l.head[1:]
	default:
		l.kind = controlLine
	}
	return l
}

func isBareLabel(text []byte) bool {
	if len(text) < container.EntryMap+2 || len(text) > container.LabelSize+2 || scan.AllDigits(text[container.StatusAt:container.CountsAt]) || bytes.IndexByte(text, '$') >= 0 {
		return false
	}
	return (scan.AllDigits(text[:container.StatusAt]) || scan.IsBlank(text[:container.StatusAt]) && scan.IsLetter(text[container.StatusAt+1])) &&
		(string(text[container.CountsAt:container.CountsAt+2]) == "22" || string(text[container.EntryMap:container.EntryMap+2]) == "45")
}

func parseTagged(text []byte) line {
	for _, name := range []string{"LDR", "LEADER", "Leader", "LABEL", "Label", "000"} {
		if label, found := bytes.CutPrefix(text, []byte(name)); found && len(label) > 0 && scan.IsSpace(label[0]) {
			return line{kind: labelLine, body: label[1:], blank: '#'}
		}
	}
	if len(text) < 3 || !isTagByte(text[0]) || !isTagByte(text[1]) || !isTagByte(text[2]) {
		return line{kind: otherLine, body: text}
	}
	l := line{kind: dataLine, tag: text[:3]}
	rest := text[3:]
	spaced := len(rest) == 0 || scan.IsSpace(rest[0])
	at, delimiter := firstDelimiter(rest)
	switch {
	case container.IsControlTag(l.tag) && spaced && (at != 4 || len(rest) < 7 || rest[3] != ' ' || rest[6] != ' '):
		l.kind, l.body = controlLine, bytes.TrimLeft(rest, " \t")
	case at >= 0 && (spaced || scan.AllDigits(l.tag)):
		l.head, l.body, l.delimiter = rest[:at], rest[at:], delimiter
	case spaced && scan.AllDigits(l.tag):
		l.head = rest
		// Some pages leave out the first subfield's code. The others can still be read.
		if at = bytes.IndexAny(rest, "‡ǂ"); at >= 0 && delimiterAt(rest[at:]) != "" {
			l.head, l.body, l.delimiter = rest[:at], rest[at:], delimiterAt(rest[at:])
		}
	case spaced && container.IsCapitals(l.tag):
		l.kind, l.body = controlLine, bytes.TrimLeft(rest, " \t")
	default:
		return line{kind: otherLine, body: text}
	}
	return l
}

func isTagByte(c byte) bool { return scan.IsDigit(c) || scan.IsLetter(c) }

// firstDelimiter finds the subfield that follows at most two indicators.
func firstDelimiter(rest []byte) (at int, delimiter string) {
	at, marks := -1, 0
	for i := 0; i < len(rest) && marks <= 2; i++ {
		found := delimiterAt(rest[i:])
		// These two also stand for a blank indicator, so a later delimiter wins.
		if found == "_" || found == "|" {
			if i >= 3 && scan.IsSpace(rest[i-1]) {
				at, delimiter = i, found
			}
		} else if found != "" && (at != 4 || marks < 2) {
			return i, found
		}
		if !scan.IsSpace(rest[i]) {
			marks++
		}
	}
	return at, delimiter
}

// delimiterAt returns the subfield delimiter that text starts with, if a code follows.
func delimiterAt(text []byte) string {
	if c := text[0]; c == ' ' || isTagByte(c) {
		return ""
	}
	// The last is "‡" in Windows-1252.
	for _, delimiter := range []string{"$$", "$", "‡", "ǂ", "\x1f", "_", "|", "\x87"} {
		if len(text) > len(delimiter) && string(text[:len(delimiter)]) == delimiter && isTagByte(text[len(delimiter)]) {
			return delimiter
		}
	}
	return ""
}
