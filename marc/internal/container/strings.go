package container

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/scan"
)

// The blocks that strings are cut from start small, for an input of one record.
const (
	firstArenaSize = 2 << 10
	arenaSize      = 16 << 10
)

// Strings makes the strings of records, in UTF-8 and NFC.
type Strings struct {
	Forced  charset.Decoder // if set, the character set of every value
	Charset charset.Decoder // the character set of a value that is not UTF-8

	// Choose, if it is set, is asked for the Charset when a value first needs one.
	Choose func() charset.Decoder

	Recoded bool // some value was converted from the Charset
	InDoubt bool // Choose found that another set fits too

	arena    strings.Builder
	recoded  []byte // the last result of ToUTF8
	composed []byte
	composer norm.Iter
}

// Text returns the bytes of a value as a string in UTF-8 and NFC.
func (s *Strings) Text(raw []byte) string {
	if scan.IsASCII(raw) {
		return s.Keep(raw)
	}
	return s.Composed(s.ToUTF8(raw))
}

// Composed returns UTF-8 text as a string in NFC.
func (s *Strings) Composed(text []byte) string {
	// Text that stays below U+0300, the first combining mark, is in NFC already.
	const firstByteOfU0300 = 0xcc
	mayCompose := len(text) > 0 && slices.Max(text) >= firstByteOfU0300
	if mayCompose && norm.NFC.QuickSpan(text) < len(text) {
		// An iterator that is kept allocates nothing, unlike norm.NFC.Bytes.
		s.composed = s.composed[:0]
		for s.composer.Init(norm.NFC, text); !s.composer.Done(); {
			s.composed = append(s.composed, s.composer.Next()...)
		}
		text = s.composed
	}
	return s.Keep(text)
}

// ToUTF8 converts the bytes of a value, or returns them as they are if their
// character set is not known. The result is valid until the next call.
func (s *Strings) ToUTF8(raw []byte) []byte {
	decode := s.Forced
	if decode == nil {
		if charset.IsUTF8(raw) {
			return raw
		}
		if s.Charset == nil && s.Choose != nil {
			s.Charset = s.Choose()
		}
		if s.Charset == nil {
			return raw
		}
		decode = s.Charset
		s.Recoded = true
	}
	s.recoded = decode(s.recoded[:0], raw)
	return s.recoded
}

// Keep copies text into a block that is shared with other strings and never
// written again, so that a string costs no allocation of its own.
func (s *Strings) Keep(text []byte) string {
	if s.arena.Cap()-s.arena.Len() < len(text) {
		size := min(max(2*s.arena.Cap(), firstArenaSize), arenaSize)
		s.arena = strings.Builder{}
		s.arena.Grow(max(size, len(text)))
	}
	start := s.arena.Len()
	s.arena.Write(text)
	return s.arena.String()[start:]
}
