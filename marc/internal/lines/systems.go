package lines

import (
	"bytes"
	"slices"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// parseSequential reads Aleph's "000000001 1811  L $$ai", and Alma's
// "990000000000000001 1811  $$ai".
func parseSequential(text []byte) (l line, ok bool) {
	const alephDigits = 9
	digits := 0
	for digits < len(text) && scan.IsDigit(text[digits]) {
		digits++
	}
	rest := text[digits:]
	if digits < alephDigits-1 || len(rest) < len(" 1811 ") || rest[0] != ' ' || len(rest) > 6 && rest[6] != ' ' ||
		!scan.AllDigits(rest[1:4]) && !container.IsCapitals(rest[1:4]) {
		return l, false
	}
	l = line{number: text[:digits], tag: rest[1:4], head: rest[4:6], body: rest[min(7, len(rest)):], blank: '^'}
	// Aleph names the script of each field with a letter.
	if body := l.body; len(body) > 0 && (body[0] == 'L' || digits == alephDigits && scan.IsLetter(body[0])) && (len(body) == 1 || body[1] == ' ') {
		l.body = body[min(2, len(body)):]
	}
	switch {
	case string(l.tag) == "LDR":
		l.kind = labelLine
	case bytes.HasPrefix(l.body, []byte("$$")):
		l.kind, l.delimiter, l.head = dataLine, "$$", rest[4:6]
	default:
		l.kind = controlLine
	}
	return l, true
}

// parseSymphony reads what follows the tag in ".181.  1|ai", where even a
// control field has a subfield.
func parseSymphony(tag, rest []byte) line {
	head, value, _ := bytes.Cut(rest, []byte("|a"))
	switch {
	case string(tag) == "000":
		// Most exports keep only the type, the level and a few more positions.
		if len(value) < container.EntryMap && len(value) >= 2 {
			value = slices.Concat([]byte("00000n"), value[:2], []byte("  22"))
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

// identifierIn returns the PPN in a heading of WinIBW, or nil.
func identifierIn(heading []byte) []byte {
	const size = 9
	_, rest, _ := bytes.Cut(heading, []byte("PPN"))
	rest = bytes.TrimLeft(rest, ": \t")
	if end := len(rest) - len(bytes.TrimLeft(rest, "0123456789X")); end >= size {
		return rest[:end]
	}
	return nil
}
