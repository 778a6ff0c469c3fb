package lines

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// This file holds what is peculiar to one library system.

// alephDigits is the size of Aleph's record numbers. Alma's are longer.
const alephDigits = 9

// parseSequential reads Aleph's "000000001 1811  L $$ai", and Alma's
// "990000000000000001 1811  $$ai".
func parseSequential(text []byte) (l line, ok bool) {
	digits := 0
	for digits < len(text) && scan.IsDigit(text[digits]) {
		digits++
	}
	// The number may have lost a digit.
	if digits < alephDigits-1 || !hasSequentialColumns(text[digits:]) {
		return l, false
	}
	field := text[digits+1:]
	l.number = text[:digits]
	l.tag = field[:tagSize]
	l.head = field[tagSize:][:indicatorCount]
	l.body = field[min(len("18111 "), len(field)):]
	l.blank = '^'
	if startsWithScript(l.body, digits == alephDigits) {
		l.body = l.body[min(len("L "), len(l.body)):]
	}
	switch {
	case string(l.tag) == "LDR":
		l.kind = labelLine
	case bytes.HasPrefix(l.body, []byte("$$")):
		l.kind = dataLine
		l.delimiter = "$$"
	default:
		l.kind = controlLine
	}
	return l, true
}

// hasSequentialColumns reports whether what follows a record number is a space, a
// tag and two indicators, and then another space or nothing.
func hasSequentialColumns(rest []byte) bool {
	const end = len(" 18111")
	if len(rest) < end || rest[0] != ' ' || len(rest) > end && rest[end] != ' ' {
		return false
	}
	tag := rest[1:][:tagSize]
	return scan.AllDigits(tag) || container.IsCapitals(tag)
}

// startsWithScript reports whether a body starts with the letter by which Aleph
// names the script of a field. L, for Latin, is recognised after any number.
func startsWithScript(body []byte, isAleph bool) bool {
	if len(body) == 0 || len(body) > 1 && body[1] != ' ' {
		return false
	}
	return body[0] == 'L' || isAleph && scan.IsLetter(body[0])
}

// marcEditBlank is what MarcEdit writes for a space.
const marcEditBlank = '\\'

func isMarcEdit(text []byte) bool { return text[0] == '=' && len(text) >= len("=181") }

// parseMarcEdit reads `=181  \1$ai`.
func parseMarcEdit(text []byte) line {
	l := parseTagged(text[1:])
	l.blank = marcEditBlank
	// Two spaces follow the tag, where other dialects have one.
	if l.kind == dataLine && len(l.head) == len(`  \1`) {
		l.head = l.head[1:]
	}
	return l
}

var mnemonics = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(
		"{dollar}", "$", "{bsol}", `\`, "{lcub}", "{", "{rcub}", "}",
		"{aacute}", "á", "{agrave}", "à", "{acirc}", "â",
		"{ccedil}", "ç",
		"{eacute}", "é", "{Eacute}", "É", "{egrave}", "è", "{ecirc}", "ê", "{euml}", "ë",
		"{icirc}", "î", "{iuml}", "ï",
		"{ocirc}", "ô", "{oelig}", "œ",
		"{ugrave}", "ù", "{ucirc}", "û",
		// As in MARC-8, an accent may come before its letter.
		"{acute}e", "é", "{acute}E", "É", "{grave}e", "è", "{grave}a", "à", "{circ}e", "ê", "{cedil}c", "ç",
	)
})

// unescape replaces the mnemonics, such as {dollar}, in a value that MarcEdit wrote.
func (l *line) unescape(value []byte) []byte {
	if l.blank != marcEditBlank || bytes.IndexByte(value, '{') < 0 {
		return value
	}
	return []byte(mnemonics().Replace(string(value)))
}

func isSymphony(text []byte) bool {
	return len(text) > len(".181.") && text[0] == '.' && text[4] == '.' && scan.AllDigits(text[1:4])
}

// parseSymphony reads ".181.  1|ai", where even a control field has a subfield.
func parseSymphony(text []byte) line {
	tag := text[1:][:tagSize]
	rest := text[len(".181."):]
	head, value, _ := bytes.Cut(rest, []byte("|a"))
	switch {
	case string(tag) == "000":
		// Most exports keep only the type, the level and a few more positions.
		const typeAndLevel = 2
		if typeAndLevel <= len(value) && len(value) < container.EntryMap {
			value = slices.Concat([]byte("00000n"), value[:typeAndLevel], []byte("  22"))
		}
		return line{kind: labelLine, body: value}
	case container.IsControlTag(tag) && scan.IsBlank(head):
		return line{kind: controlLine, tag: tag, body: value}
	}
	return parseTagged(slices.Concat(tag, rest))
}

// headings holds how the lines start that systems write above a record.
var headings = []string{
	"SET:", "Création:", "Cr\xe9ation:", "Eingabe:", "Ingevoerd:", "PPN:", // WinIBW
	"*** DOCUMENT BOUNDARY ***", "FORM=", // Symphony
}

func isHeading(text []byte) bool {
	for _, heading := range headings {
		if bytes.HasPrefix(text, []byte(heading)) {
			return true
		}
	}
	return false
}

// ppnIn returns the record's identifier in a heading of WinIBW, such as
// "SET: S1 PPN: 12345678X", or nil.
func ppnIn(heading []byte) []byte {
	const shortest = 9
	_, rest, _ := bytes.Cut(heading, []byte("PPN"))
	rest = bytes.TrimLeft(rest, ": \t")
	size := len(rest) - len(bytes.TrimLeft(rest, "0123456789X"))
	if size < shortest {
		return nil
	}
	return rest[:size]
}
