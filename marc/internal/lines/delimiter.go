package lines

import (
	"bytes"
	"strings"

	"github.com/area0-project/area0/marc/internal/scan"
)

// This file finds where the indicators of a data line end and its subfields start.
// In its functions, rest is what follows the tag, and a mark is any byte of it that
// is not white space: only two can come before the subfields.

// bodyColumn is where the subfields usually start in what follows a tag.
const bodyColumn = len(" #1 ")

// delimiters holds what may stand before a code. The last is "‡" in Windows-1252.
var delimiters = []string{"$$", "$", "‡", "ǂ", "\x1f", "_", "|", "\x87"}

// blankIndicators holds what may stand for a blank indicator.
const blankIndicators = `#\_.^-`

// delimiterAt returns the subfield delimiter that text starts with, if a code follows.
func delimiterAt(text []byte) string {
	if c := text[0]; c == ' ' || scan.IsAlphanumeric(c) {
		return ""
	}
	for _, delimiter := range delimiters {
		size := len(delimiter)
		if len(text) > size && string(text[:size]) == delimiter && scan.IsAlphanumeric(text[size]) {
			return delimiter
		}
	}
	return ""
}

// firstDelimiter finds the delimiter that follows at most two indicators. Its index
// is -1 if there is none.
//
// "|" and "_" may also be indicators, as in "181 |1 $ai", so they count only if no
// other delimiter follows.
func firstDelimiter(rest []byte) (at int, delimiter string) {
	at = -1
	marks := 0
	for i := 0; i < len(rest) && marks <= indicatorCount; i++ {
		found := delimiterAt(rest[i:])
		// A tentative delimiter stands once it is in the usual column and has its code.
		settled := at == bodyColumn && marks >= indicatorCount
		switch {
		case found == "|", found == "_" && i > indicatorCount && scan.IsSpace(rest[i-1]):
			at = i
			delimiter = found
		case found != "" && found != "_" && !settled:
			return i, found
		case scan.IsLetter(rest[i]) && (i >= bodyColumn || at >= 0):
			// This letter is a code or starts a value: the indicators are over.
			return at, delimiter
		}
		if !scan.IsSpace(rest[i]) {
			marks++
		}
	}
	return at, delimiter
}

// parseUndelimited takes apart a data line whose subfields no delimiter opens, as
// many catalogues show it: "336    a| text b| txt" or "336    text|btxt".
func parseUndelimited(tag, rest []byte) line {
	l := line{kind: dataLine, tag: tag}
	if at := firstCodeBefore(rest); at >= 0 {
		l.style = codeBefore
		l.head = rest[:at]
		l.body = rest[at:]
		l.delimiter = "|"
		return l
	}
	end := indicatorsEnd(rest)
	l.style = impliedA
	l.head = rest[:end]
	l.body = bytes.TrimLeft(rest[end:], " \t")
	l.delimiter = delimiterIn(l.body)
	return l
}

// firstCodeBefore returns the index of the "a|" that follows at most two indicators, or -1.
func firstCodeBefore(rest []byte) int {
	marks := 0
	for i := 1; i < len(rest) && marks <= indicatorCount; i++ {
		if isCodeBefore(rest, i) {
			return i
		}
		if !scan.IsSpace(rest[i]) {
			marks++
		}
	}
	return -1
}

// isCodeBefore reports whether text has, at an index, a word such as "a|".
func isCodeBefore(text []byte, at int) bool {
	end := at + len("a|")
	if end > len(text) || text[at+1] != '|' || !scan.IsAlphanumeric(text[at]) {
		return false
	}
	startsWord := at == 0 || scan.IsSpace(text[at-1])
	endsWord := end == len(text) || scan.IsSpace(text[end])
	return startsWord && endsWord
}

// delimiterIn returns the first delimiter in a body, or "". A bar may be the fill
// character of a coded value, so it gives way to a later "$" before a letter.
func delimiterIn(body []byte) string {
	chosen := ""
	for i := range body {
		switch found := delimiterAt(body[i:]); {
		case found == "" || found == "_":
			continue
		case chosen == "", chosen == "|" && found == "$" && scan.IsLetter(body[i+1]):
			chosen = found
		}
	}
	return chosen
}

// indicatorsEnd returns where the indicators end when only white space sets them off
// from a value. They stand before bodyColumn, unless tabs separate the columns.
func indicatorsEnd(rest []byte) int {
	end := 0
	marks := 0
	for i, c := range rest {
		afterTab := i > 0 && rest[i-1] == '\t'
		if i > bodyColumn && !afterTab && c != '\t' {
			break
		}
		if scan.IsSpace(c) {
			end = i + 1
			continue
		}
		marks++
		startsValue := i == bodyColumn && !afterTab
		if marks > indicatorCount || startsValue || !isUsualIndicator(c) {
			break
		}
		if i == len(rest)-1 {
			end = len(rest)
		}
	}
	return end
}

// isUsualIndicator reports whether c is a digit, a blank or the fill character.
func isUsualIndicator(c byte) bool { return scan.IsDigit(c) || c == '|' || isBlankIndicator(c) }

func isBlankIndicator(c byte) bool { return strings.IndexByte(blankIndicators, c) >= 0 }
