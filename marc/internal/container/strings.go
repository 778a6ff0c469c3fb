package container

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/scan"
)

const arenaSize = 16 << 10

// Strings makes the strings of records, in UTF-8 and NFC.
type Strings struct {
	Forced  charset.Decoder // what the caller says of the encoding
	Charset charset.Decoder // for a value that is not UTF-8
	Foreign bool            // there was such a value

	arena   strings.Builder
	recoded []byte
}

// Text returns raw as a string.
func (s *Strings) Text(raw []byte) string {
	if scan.IsASCII(raw) {
		return s.Keep(raw)
	}
	return s.Composed(s.ToUTF8(raw))
}

// Composed returns UTF-8 text as a string in NFC.
func (s *Strings) Composed(text []byte) string {
	// Nothing composes below U+0300, whose first byte this is.
	const combining = 0xcc
	if len(text) > 0 && slices.Max(text) >= combining && norm.NFC.QuickSpan(text) < len(text) {
		text = norm.NFC.Bytes(text)
	}
	return s.Keep(text)
}

// ToUTF8 returns bytes that are valid until the next call.
func (s *Strings) ToUTF8(raw []byte) []byte {
	decode := s.Forced
	if decode == nil {
		if utf8.Valid(raw) || charset.IsDamagedUTF8(raw) {
			return raw
		}
		if decode, s.Foreign = s.Charset, true; decode == nil {
			return raw
		}
	}
	s.recoded = decode(s.recoded[:0], raw)
	return s.recoded
}

// Keep copies text into a block that is shared with other strings and never
// written again, so that a string costs no allocation of its own.
func (s *Strings) Keep(text []byte) string {
	if s.arena.Cap()-s.arena.Len() < len(text) {
		s.arena = strings.Builder{}
		s.arena.Grow(max(arenaSize, len(text)))
	}
	start := s.arena.Len()
	s.arena.Write(text)
	return s.arena.String()[start:]
}
