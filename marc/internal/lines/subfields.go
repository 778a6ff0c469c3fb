package lines

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/scan"
)

// A codeSet holds the subfield codes that a field has had so far.
type codeSet [256]bool

// eachSubfield cuts the body of a data line into subfields. If byYaz is set,
// yaz-marcdump wrote it, with a space on both sides of each code.
func (l *line) eachSubfield(byYaz bool, add func(code byte, value []byte)) {
	if l.style == codeBefore {
		eachCodeBefore(l.body, add)
		return
	}
	body := l.body
	var seen codeSet
	if l.style == impliedA {
		end := l.valueSize(body, false, &seen)
		add('a', bytes.TrimRight(body[:end], " \t"))
		seen['a'] = true
		body = body[end:]
	}
	spaced := l.spacesCodes(body)
	// With "_", a line end comes before each delimiter.
	endsWithSpace := spaced || l.delimiter == "_"
	codeAt := len(l.delimiter)
	for len(body) > codeAt {
		code := body[codeAt]
		seen[code] = true
		body = body[codeAt+1:]

		end := l.valueSize(body, byYaz && spaced, &seen)
		value := body[:end]
		body = body[end:]
		if endsWithSpace && len(body) > 0 && len(value) > 0 && scan.IsSpace(value[end-1]) {
			value = value[:end-1]
		}
		if spaced {
			value = bytes.TrimPrefix(value, []byte{' '})
		}
		add(code, value)
	}
}

// spacesCodes reports whether subfields are written like "$a i $b xxxe", where the
// spaces are no part of the values. The sequential formats, MarcEdit and
// MARC::Record never add any.
func (l *line) spacesCodes(subfields []byte) bool {
	if l.number != nil || l.blank != 0 || l.delimiter == "_" {
		return false
	}
	return hasSpaceAfterCode(subfields, l.delimiter)
}

// hasSpaceAfterCode reports whether a space follows the first delimiter and code.
func hasSpaceAfterCode(subfields []byte, delimiter string) bool {
	afterCode := len(delimiter) + 1
	return len(subfields) > afterCode && subfields[afterCode] == ' '
}

// eachCodeBefore cuts a body such as "a| text b| txt" into subfields.
func eachCodeBefore(body []byte, add func(code byte, value []byte)) {
	for len(body) > 0 {
		end := len("a|")
		for end < len(body) && !isCodeBefore(body, end) {
			end++
		}
		start := min(len("a| "), end)
		add(body[0], bytes.TrimRight(body[start:end], " \t"))
		body = body[end:]
	}
}

// valueSize returns the size of the value that text starts with: it ends at the
// next subfield, or with the text. If needsSpaces is set, only a delimiter and a
// code between spaces start a subfield, so that "US$5" is text.
func (l *line) valueSize(text []byte, needsSpaces bool, seen *codeSet) int {
	if l.delimiter == "" {
		return len(text)
	}
	for at := 0; ; at++ {
		n := bytes.Index(text[at:], []byte(l.delimiter))
		if n < 0 {
			return len(text)
		}
		at += n
		codeAt := at + len(l.delimiter)
		switch {
		case codeAt >= len(text) || !scan.IsAlphanumeric(text[codeAt]):
			continue
		case l.delimiter == "_" && (at == 0 || text[at-1] != '\n'):
			// MARC::Record starts a line for each subfield; "_" is text elsewhere.
			continue
		case l.delimiter == "|" && isFill(text, at, seen):
			continue
		case needsSpaces && !isBetweenSpaces(text, at, codeAt+1):
			continue
		}
		return at
	}
}

// isBetweenSpaces reports whether text[from:to] follows a space, and comes before
// another or ends the text.
func isBetweenSpaces(text []byte, from, to int) bool {
	return from > 0 && text[from-1] == ' ' && (to == len(text) || text[to] == ' ')
}

// isFill reports whether the bar at an index, which a letter or a digit follows, is
// the fill character of a coded value and not a delimiter. The text runs from the
// start of the value to the end of the field.
func isFill(text []byte, at int, seen *codeSet) bool {
	code := text[at+1]
	rest := text[at+2:]
	spaceFollows := len(rest) > 0 && rest[0] == ' '

	// As a delimiter, it would leave the subfield with nothing but bars, as in
	// "|b|||a||", or with nothing but the space after its code.
	onlyBarsBefore := len(bytes.TrimLeft(text[:at], "|")) == 0
	onlySpaceBefore := at == 1 && text[0] == ' ' && len(rest) > 0
	if (onlyBarsBefore || onlySpaceBefore) && !spaceFollows {
		return true
	}
	// It would cut up the six positions of a 181 $b that ends in a bar.
	if len(text) == len("c|2e||") && text[len(text)-1] == '|' {
		return true
	}
	// It would repeat a code straight after another bar, as in "|ad|bb||a||".
	return at > 0 && text[at-1] == '|' && seen[code]
}
