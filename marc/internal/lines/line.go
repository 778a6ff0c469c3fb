package lines

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

const (
	tagSize        = 3
	indicatorCount = 2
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
	otherLine             // body is the text: prose, a wrapped value or a damaged field
)

// A line is one line of text, taken apart. In "181 #1 $ai" the tag is "181", the
// head " #1 ", the body "$ai" and the delimiter "$".
type line struct {
	kind       lineKind
	tag        []byte
	head, body []byte
	delimiter  string // empty if the body has none
	number     []byte // of the record, in a sequential format
	blank      byte   // stands for a space in the label and in control fields
	style      style
	indent     int
	bare       bool // a label with no tag, as yaz-marcdump writes it
}

// A style is how a data line writes its subfields.
type style int

const (
	codeAfter  style = iota // $atext$btxt
	impliedA                // text|btxt
	codeBefore              // a| text b| txt
)

// isID reports whether l is the field that identifies a record.
func (l *line) isID() bool { return l.kind == controlLine && string(l.tag) == "001" }

// isDelimited reports whether l is a data field that has a subfield delimiter.
func (l *line) isDelimited() bool { return l.kind == dataLine && l.delimiter != "" }

// parseLine takes apart a line in any of the dialects.
func parseLine(text []byte) line {
	if hasUsualColumns(text) {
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

// hasUsualColumns recognises a data field that is laid out like this:
//
//	181 #1 $a
//	012345678
//
// Nearly every line of a large file is, and is then taken apart by its first nine
// bytes, with no search for its dialect. The rest is not looked at: invisible
// characters in it are dropped later, and only if the field is wanted.
func hasUsualColumns(text []byte) bool {
	if len(text) <= 8 || text[7] != '$' || text[6] != ' ' || text[3] != ' ' {
		return false
	}
	tag := text[:tagSize]
	return scan.AllDigits(tag) && !container.IsControlTag(tag) &&
		mayBeIndicator(text[4]) && mayBeIndicator(text[5]) &&
		scan.IsAlphanumeric(text[8])
}

func mayBeIndicator(c byte) bool { return c < utf8.RuneSelf && c != '$' }

// parseTrimmed tries each dialect on a line, given with and without its indentation.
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
	case isMarcEdit(trimmed):
		return parseMarcEdit(trimmed)
	case isSymphony(trimmed):
		return parseSymphony(trimmed)
	}
	if delimiter := delimiterAt(trimmed); delimiter != "" {
		return line{kind: subfieldLine, body: trimmed, delimiter: delimiter}
	}
	return parseTagged(trimmed)
}

// isBareLabel recognises a label with no tag, such as "00100nam0 2200061   450 ".
func isBareLabel(text []byte) bool {
	const slack = 2 // characters that a label may have lost or gained at its end
	if len(text) < container.LabelSize-slack || len(text) > container.LabelSize+slack {
		return false
	}
	length := text[:container.StatusAt]
	codes := text[container.StatusAt:container.CountsAt] // the status, the type, the level…
	if scan.AllDigits(codes) || bytes.IndexByte(text, '$') >= 0 {
		return false
	}
	startsWell := scan.AllDigits(length) || scan.IsBlank(length) && scan.IsLetter(codes[1])
	hasCounts := string(text[container.CountsAt:][:2]) == "22"
	hasEntryMap := string(text[container.EntryMap:][:2]) == "45"
	return startsWell && (hasCounts || hasEntryMap)
}

// isRemark recognises a comment, or a complaint of yaz-marcdump about an offset.
func isRemark(text []byte) bool {
	switch text[0] {
	case '<':
		return bytes.HasPrefix(text, []byte("<!--"))
	case '#':
		return bytes.HasPrefix(text, []byte("# ")) && bytes.IndexByte(text, '$') < 0
	case '(':
		return text[len(text)-1] == ')' && bytes.Contains(text, []byte("offset"))
	}
	return false
}

// labelNames holds what may stand in the place of a tag before a label.
var labelNames = [...]string{"LDR", "LEADER", "Leader", "LABEL", "Label", "000"}

// parseTagged takes apart a line that may start with a tag.
func parseTagged(text []byte) line {
	for _, name := range &labelNames {
		label, found := bytes.CutPrefix(text, []byte(name))
		if found && len(label) > 0 && scan.IsSpace(label[0]) {
			return line{kind: labelLine, body: label[1:], blank: '#'}
		}
	}
	if len(text) < tagSize || !container.IsTag(text[:tagSize]) {
		return line{kind: otherLine, body: text}
	}
	tag := text[:tagSize]
	rest := text[tagSize:]
	spaced := len(rest) == 0 || scan.IsSpace(rest[0])
	numeric := scan.AllDigits(tag)
	at, delimiter := firstDelimiter(rest)
	switch {
	case spaced && container.IsControlTag(tag) && !hasYazSubfield(rest, at):
		return line{kind: controlLine, tag: tag, body: bytes.TrimLeft(rest, " \t")}
	case at >= 0 && (numeric || spaced && isLocalTag(tag)):
		return line{kind: dataLine, tag: tag, head: rest[:at], body: rest[at:], delimiter: delimiter}
	case spaced && numeric:
		return parseUndelimited(tag, rest)
	case spaced && container.IsCapitals(tag):
		return line{kind: controlLine, tag: tag, body: bytes.TrimLeft(rest, " \t")}
	}
	return line{kind: otherLine, body: text}
}

// hasYazSubfield reports whether what follows a tag is laid out like " 01 $a text",
// given the index of its delimiter. Even a 00X field is then a data field.
func hasYazSubfield(rest []byte, delimiterAt int) bool {
	const afterCode = len(" 01 $a")
	return delimiterAt == bodyColumn && len(rest) > afterCode && rest[bodyColumn-1] == ' ' && rest[afterCode] == ' '
}

// isLocalTag tells a system's own tag, such as "CAT" or "z30", from a word.
func isLocalTag(tag []byte) bool {
	return container.IsCapitals(tag) || !bytes.ContainsFunc(tag[1:], unicode.IsLetter)
}
