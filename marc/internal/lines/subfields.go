package lines

import (
	"bytes"
	"strings"

	"github.com/area0-project/area0/marc/internal/scan"
)

// delimiters holds what may stand before a code. The last is "‡" in Windows-1252.
var delimiters = []string{"$$", "$", "‡", "ǂ", "\x1f", "_", "|", "\x87"}

// blanks holds what may stand for a blank indicator.
const blanks = `#\_.^-`

// delimiterAt returns the subfield delimiter that text starts with, if a code follows.
func delimiterAt(text []byte) string {
	if c := text[0]; c == ' ' || isTagByte(c) {
		return ""
	}
	for _, delimiter := range delimiters {
		if len(text) > len(delimiter) && string(text[:len(delimiter)]) == delimiter && isTagByte(text[len(delimiter)]) {
			return delimiter
		}
	}
	return ""
}

// firstDelimiter finds the subfield that follows at most two indicators.
func firstDelimiter(rest []byte) (at int, delimiter string) {
	at, marks := -1, 0
	for i := 0; i < len(rest) && marks <= 2; i++ {
		switch found := delimiterAt(rest[i:]); {
		// These two also stand for a blank indicator, so a later delimiter wins.
		case found == "|", found == "_" && i >= 3 && scan.IsSpace(rest[i-1]):
			at, delimiter = i, found
		case found != "" && found != "_" && (at != 4 || marks < 2):
			return i, found
		// Past the columns of the indicators, a letter starts a value.
		case scan.IsLetter(rest[i]) && (i >= 4 || at >= 0):
			return at, delimiter
		}
		if !scan.IsSpace(rest[i]) {
			marks++
		}
	}
	return at, delimiter
}

// parseUndelimited reads what follows a tag when no delimiter opens it: a code
// before its bar, or a first $a that is left out, as many catalogues show it.
func (l *line) parseUndelimited(rest []byte) {
	for i, marks := 1, 0; i < len(rest) && marks <= 2; i++ {
		if isCodeBefore(rest, i) {
			l.head, l.body, l.delimiter, l.style = rest[:i], rest[i:], "|", codeBefore
			return
		}
		if !scan.IsSpace(rest[i]) {
			marks++
		}
	}
	end := indicatorsEnd(rest)
	l.head, l.body, l.style = rest[:end], bytes.TrimLeft(rest[end:], " \t"), impliedA
	for i := range l.body {
		if delimiter := delimiterAt(l.body[i:]); delimiter != "" && delimiter != "_" && (l.delimiter == "" || l.delimiter == "|" && delimiter == "$" && scan.IsLetter(l.body[i+1])) {
			l.delimiter = delimiter
		}
	}
}

func isCodeBefore(text []byte, at int) bool {
	return at+1 < len(text) && text[at+1] == '|' && isTagByte(text[at]) && (at == 0 || scan.IsSpace(text[at-1])) &&
		(at+2 == len(text) || scan.IsSpace(text[at+2]))
}

// indicatorsEnd returns where the indicators end that a space sets off from a value.
func indicatorsEnd(rest []byte) int {
	const columns = 4
	end := 0
	for i, marks := 0, 0; i < len(rest) && (i <= columns || rest[i-1] == '\t' || rest[i] == '\t'); i++ {
		if scan.IsSpace(rest[i]) {
			end = i + 1
			continue
		}
		if marks++; marks > 2 || i == columns && rest[i-1] != '\t' || !scan.IsDigit(rest[i]) && strings.IndexByte(blanks+"|", rest[i]) < 0 {
			break
		}
		if i+1 == len(rest) {
			end = len(rest)
		}
	}
	return end
}

// eachSubfield cuts the body of a data line. If strict, yaz-marcdump wrote it,
// with a space on both sides of each code.
func (l *line) eachSubfield(strict bool, add func(code byte, value []byte)) {
	if l.style == codeBefore {
		eachCodeBefore(l.body, add)
		return
	}
	body, width := l.body, len(l.delimiter)
	var seen [256]bool
	if l.style == impliedA {
		end := l.nextDelimiter(body, false, &seen)
		add('a', bytes.TrimRight(body[:end], " \t"))
		body, seen['a'] = body[end:], true
	}
	// "$a i $b xxxe" sets its codes off with spaces, which are no part of the values.
	spaced := l.number == nil && l.blank == 0 && l.delimiter != "_" && len(body) > width+1 && body[width+1] == ' '
	for len(body) > width {
		code := body[width]
		seen[code] = true
		end := width + 1 + l.nextDelimiter(body[width+1:], strict && spaced, &seen)
		value := body[width+1 : end]
		if end < len(body) && (spaced || l.delimiter == "_") && len(value) > 0 && scan.IsSpace(value[len(value)-1]) {
			value = value[:len(value)-1]
		}
		if spaced {
			value = bytes.TrimPrefix(value, []byte{' '})
		}
		add(code, value)
		body = body[end:]
	}
}

func eachCodeBefore(body []byte, add func(code byte, value []byte)) {
	for len(body) > 0 {
		end := len("a|")
		for end < len(body) && !isCodeBefore(body, end) {
			end++
		}
		value := body[len("a|"):end]
		add(body[0], bytes.TrimRight(value[min(1, len(value)):], " \t"))
		body = body[end:]
	}
}

// nextDelimiter returns the index of the next subfield in a value, or its length.
func (l *line) nextDelimiter(text []byte, strict bool, seen *[256]bool) int {
	for at := 0; l.delimiter != ""; at++ {
		n := bytes.Index(text[at:], []byte(l.delimiter))
		if n < 0 {
			break
		}
		at += n
		code := at + len(l.delimiter)
		switch {
		case code >= len(text) || !isTagByte(text[code]):
		// MARC::Record starts a line for each subfield; "_" is text elsewhere.
		case l.delimiter == "_" && (at == 0 || text[at-1] != '\n'):
		case l.delimiter == "|" && isFill(text, at, seen):
		case strict && (at == 0 || text[at-1] != ' ' || code+1 < len(text) && text[code+1] != ' '):
		default:
			return at
		}
	}
	return len(text)
}

// isFill tells the fill character of a coded value, as in "|b|||a||", from a
// bar that is a delimiter. As a delimiter it would leave a subfield empty,
// cut up six positions that end in a bar, or repeat a code after a run of bars.
func isFill(value []byte, at int, seen *[256]bool) bool {
	rest := value[at+2:]
	opensValue := len(bytes.TrimLeft(value[:at], "|")) == 0 || at == 1 && value[0] == ' ' && len(rest) > 0 && rest[0] != ' '
	afterBar := at > 0 && value[at-1] == '|'
	isPadded := len(value) == len("c|2e||") && value[len(value)-1] == '|'
	return opensValue && (len(rest) == 0 || rest[0] != ' ') || isPadded || afterBar && seen[value[at+1]]
}
