package charset

import (
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/marc/internal/scan"
)

// A Set is a character set that a record can declare, or be found to be in.
type Set uint8

// The sets.
const (
	Unknown Set = iota
	SetUTF8
	SetISO5426
	SetMARC8
	SetWindows1252
	SetWindows1251
	SetCP866
	SetKOI8
	otherSet // one that has no Decoder here, such as GBK
	setCount
)

var decoders = [setCount]Decoder{
	SetUTF8:        UTF8,
	SetISO5426:     ISO5426,
	SetMARC8:       MARC8,
	SetWindows1252: Windows1252,
	SetWindows1251: cp1251,
	SetCP866:       cp866,
	SetKOI8:        koi8r,
}

var encoders = func() (all [setCount]*Encoder) {
	for set, decode := range decoders {
		all[set] = NewEncoder(decode)
	}
	return all
}()

// Decoder returns the Decoder of a set that is known.
func (s Set) Decoder() Decoder { return decoders[s] }

// Encoder returns the Encoder of a set that is known.
func (s Set) Encoder() *Encoder { return encoders[s] }

// canHold reports whether every byte of a text has a meaning in a set that is known.
func (s Set) canHold(text []byte) bool { return utf8.Valid(s.Decoder()(nil, text)) }

func (s Set) isCyrillic() bool { return s == SetWindows1251 || s == SetCP866 || s == SetKOI8 }

// An Encoder is the reverse of a Decoder. Several goroutines may use it.
type Encoder struct {
	decode Decoder

	once    sync.Once
	letters map[string]byte
	accents map[rune]byte // that are written before their letter
}

// NewEncoder returns the Encoder for the character set of a Decoder.
func NewEncoder(decode Decoder) *Encoder { return &Encoder{decode: decode} }

// learn asks the Decoder what each byte means. Of two that mean the same, the lower is kept.
func (e *Encoder) learn() {
	e.letters = map[string]byte{}
	e.accents = map[rune]byte{}
	for c := 0xff; c >= 0; c-- {
		beforeLetter := norm.NFD.String(string(e.decode(nil, []byte{byte(c), 'a'})))
		mark, isAccent := strings.CutPrefix(beforeLetter, "a")
		if isAccent && utf8.RuneCountInString(mark) == 1 && !scan.IsASCII([]byte(mark)) {
			e.accents[[]rune(mark)[0]] = byte(c)
		} else {
			e.letters[string(e.decode(nil, []byte{byte(c)}))] = byte(c)
		}
	}
}

// Encode returns text in the character set, if that has all its characters.
func (e *Encoder) Encode(text string) (encoded string, ok bool) {
	if string(e.decode(nil, []byte(text))) == text {
		return text, true
	}
	e.once.Do(e.learn)
	text = norm.NFC.String(text)
	var out []byte
	for _, r := range text {
		if c, ok := e.letters[string(r)]; ok {
			out = append(out, c)
			continue
		}
		parts := []rune(norm.NFD.String(string(r)))
		for _, mark := range parts[1:] {
			out = append(out, e.accents[mark])
		}
		out = append(out, e.letters[string(parts[0])])
	}
	// A character that the set lacks has become a zero, and so does not come back.
	return string(out), norm.NFC.String(string(e.decode(nil, out))) == text
}
