package text

import (
	"unicode"
	"unicode/utf8"
)

// AppendJSON appends s as a JSON string that is also safe to show on a terminal.
func AppendJSON(dst []byte, s string) []byte {
	const hex = "0123456789abcdef"
	dst = append(dst, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case r >= ' ' && r <= '~':
			dst = append(dst, byte(r))
		case unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || unicode.Is(unicode.Bidi_Control, r):
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}

// AppendMember appends a key, which comes with its punctuation as in `,"id":`, and a JSON string.
func AppendMember(dst []byte, key, value string) []byte {
	return AppendJSON(append(dst, key...), value)
}
