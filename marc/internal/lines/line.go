package lines

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

type lineKind int

const (
	blankLine    lineKind = iota
	headingLine           // what a system writes above a record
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
	number     []byte // of the record, in a sequential format
	blank      byte   // stands for a space in the label and in control fields
	style      style
	indent     int
	bare       bool // a label with no tag, as yaz-marcdump writes it
}

// A style is how a data line writes its subfields.
type style int

const (
	codeAfter  style = iota // $atext
	impliedA                // text|btxt
	codeBefore              // a| text
)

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
		if end += from; data[end] == '\n' {
			return data[:end], end + 1
		}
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

func isRemark(text []byte) bool {
	return bytes.HasPrefix(text, []byte("<!--")) || bytes.HasPrefix(text, []byte("# ")) && bytes.IndexByte(text, '$') < 0 ||
		text[0] == '(' && text[len(text)-1] == ')' && bytes.Contains(text, []byte("offset"))
}

func isBareLabel(text []byte) bool {
	if len(text) < container.EntryMap+2 || len(text) > container.LabelSize+2 || scan.AllDigits(text[container.StatusAt:container.CountsAt]) || bytes.IndexByte(text, '$') >= 0 {
		return false
	}
	return (scan.AllDigits(text[:container.StatusAt]) || scan.IsBlank(text[:container.StatusAt]) && scan.IsLetter(text[container.StatusAt+1])) &&
		(string(text[container.CountsAt:container.CountsAt+2]) == "22" || string(text[container.EntryMap:container.EntryMap+2]) == "45")
}

func isTagByte(c byte) bool { return scan.IsDigit(c) || scan.IsLetter(c) }

// isUsual recognises the columns of "181 #1 $a", which nearly every line of a
// large file has.
func isUsual(text []byte) bool {
	return len(text) > 8 && text[7] == '$' && text[6] == ' ' && text[3] == ' ' && scan.AllDigits(text[:3]) && !container.IsControlTag(text[:3]) &&
		text[4]|text[5] < utf8.RuneSelf && text[4] != '$' && text[5] != '$' && isTagByte(text[8])
}

func parseLine(text []byte) line {
	if isUsual(text) {
		return line{kind: dataLine, tag: text[:3], head: text[3:7], body: text[7:], delimiter: "$"}
	}
	text = visible(text)
	trimmed := text
	if len(text) > 0 && text[0] <= ' ' {
		trimmed = bytes.TrimLeft(text, " \t\f\x1a\x00")
	}
	l := parseTrimmed(text, trimmed)
	l.indent = len(text) - len(trimmed)
	return l
}

func parseTrimmed(text, trimmed []byte) line {
	if l, ok := parseSequential(trimmed); ok {
		return l
	}
	switch {
	case len(trimmed) == 0:
		return line{kind: blankLine}
	case isBareLabel(text):
		return line{kind: labelLine, body: text, bare: true}
	case isRemark(trimmed):
		return line{kind: remarkLine}
	case isHeading(trimmed):
		return line{kind: headingLine, body: trimmed}
	case trimmed[0] == '=' && len(trimmed) >= 4:
		l := parseTagged(trimmed[1:])
		l.blank = '\\'
		if l.kind == dataLine && len(l.head) == 4 {
			l.head = l.head[1:]
		}
		return l
	case len(trimmed) > 5 && trimmed[0] == '.' && trimmed[4] == '.' && scan.AllDigits(trimmed[1:4]):
		return parseSymphony(trimmed[1:4], trimmed[5:])
	}
	if delimiter := delimiterAt(trimmed); delimiter != "" {
		return line{kind: subfieldLine, body: trimmed, delimiter: delimiter}
	}
	return parseTagged(trimmed)
}

// visible replaces the non-breaking spaces of a web page, and drops the marks
// that a page or a right-to-left editor puts round tags and codes.
func visible(text []byte) []byte {
	if scan.IsASCII(text) {
		return text
	}
	// In Latin-1 a non-breaking space shows after the tag.
	if len(text) > 3 && text[3] == 0xa0 && scan.AllDigits(text[:3]) {
		return bytes.ReplaceAll(text, []byte{0xa0}, []byte{' '})
	}
	var kept []byte
	from := 0
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRune(text[at:])
		isSpace := r == 0xa0 || r == 0x202f || r == 0x2007 || r == 0x2009
		// The joiners belong to the spelling of words in some scripts.
		isJoiner := (r == 0x200c || r == 0x200d) && at > 0 && text[at-1] >= utf8.RuneSelf
		if isSpace || (r == 0xad || r >= 0x600) && !isJoiner && unicode.Is(unicode.Cf, r) {
			if kept, from = append(kept, text[from:at]...), at+size; isSpace {
				kept = append(kept, ' ')
			}
		}
		at += size
	}
	if from == 0 {
		return text
	}
	return append(kept, text[from:]...)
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
	spaced, numeric := len(rest) == 0 || scan.IsSpace(rest[0]), scan.AllDigits(l.tag)
	at, delimiter := firstDelimiter(rest)
	switch {
	case container.IsControlTag(l.tag) && spaced && (at != 4 || len(rest) < 7 || rest[3] != ' ' || rest[6] != ' '):
		l.kind, l.body = controlLine, bytes.TrimLeft(rest, " \t")
	case at >= 0 && (numeric || spaced && (container.IsCapitals(l.tag) || !bytes.ContainsFunc(l.tag[1:], unicode.IsLetter))):
		l.head, l.body, l.delimiter = rest[:at], rest[at:], delimiter
	case spaced && numeric:
		l.parseUndelimited(rest)
	case spaced && container.IsCapitals(l.tag):
		l.kind, l.body = controlLine, bytes.TrimLeft(rest, " \t")
	default:
		return line{kind: otherLine, body: text}
	}
	return l
}
