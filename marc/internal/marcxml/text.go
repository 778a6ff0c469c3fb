package marcxml

import (
	"bytes"
	"strconv"
	"unicode/utf8"
)

// reference reads the character reference or predefined entity that data starts
// with. The size is 0 for anything else: no other entity is ever expanded.
func reference(data []byte) (r rune, size int) {
	const longest = 32
	end := bytes.IndexByte(data[:min(len(data), longest)], ';')
	if end < len("&x") {
		return 0, 0
	}
	size = end + 1
	name := data[1:end]
	switch string(name) {
	case "amp":
		return '&', size
	case "lt":
		return '<', size
	case "gt":
		return '>', size
	case "quot":
		return '"', size
	case "apos":
		return '\'', size
	}
	if name[0] != '#' {
		return 0, 0
	}
	digits := name[1:]
	base := 10
	if len(digits) > 0 && digits[0] == 'x' {
		digits = digits[1:]
		base = 16
	}
	const runeBits = 21
	code, err := strconv.ParseUint(string(digits), base, runeBits)
	if err != nil {
		return 0, 0
	}
	return rune(code), size
}

// appendUnescaped appends text with its references replaced. An "&" that starts no
// reference stands for itself.
func appendUnescaped(dst, text []byte) []byte {
	for {
		i := bytes.IndexByte(text, '&')
		if i < 0 {
			return appendLines(dst, text)
		}
		dst = appendLines(dst, text[:i])
		r, size := reference(text[i:])
		if size == 0 {
			r = '&'
			size = 1
		}
		dst = utf8.AppendRune(dst, r)
		text = text[i+size:]
	}
}

// appendLines appends text with each line end as a line feed, as XML requires.
func appendLines(dst, text []byte) []byte {
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		dst = append(dst, line...)
		if !found {
			return dst
		}
		dst = append(dst, '\n')
		text = bytes.TrimPrefix(rest, []byte{'\n'})
	}
}
