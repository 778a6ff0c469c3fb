// Package charset decodes the one-byte character sets of catalogue records.
//
// Each set is a [Decoder]. [Named] finds one by its name, and [Choose] guesses
// one from a record's bytes and from what the record says of itself.
//
// Text that is written into a record goes through an [Encoder]. A guess is not
// enough for that, so [ForWriting] holds a record against a [Survey] of its file.
package charset

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A Decoder appends src to dst as UTF-8. A byte that means nothing in its
// character set is kept, so that two different values never become one.
type Decoder func(dst, src []byte) []byte

// IsUTF8 reports whether the Decoder leaves UTF-8 as it is.
func (d Decoder) IsUTF8() bool { return string(d(nil, []byte("é"))) == "é" }

// UTF8 is the Decoder that changes nothing.
func UTF8(dst, src []byte) []byte { return append(dst, src...) }

// Named returns the Decoder for a name such as "ISO-8859-1", or nil.
func Named(name string) Decoder {
	switch key := Key(name); key {
	case "utf8":
		return UTF8
	case "iso5426":
		return ISO5426
	case "marc8", "ansel":
		return MARC8
	case "latin1", "iso88591", "ansi":
		// Files that say Latin-1 use Windows-1252's œ and quotation marks.
		return Windows1252
	case "latin9":
		return Named("iso885915")
	case "macroman":
		return Named("macintosh")
	default:
		return fromCharmap(key)
	}
}

// fromCharmap looks for a Key among the tables of package charmap. It also
// takes the short names of code pages, such as cp866 and cp1251.
func fromCharmap(key string) Decoder {
	for _, candidate := range charmap.All {
		table, ok := candidate.(*charmap.Charmap)
		if !ok {
			continue
		}
		name := strings.Replace(Key(table.String()), "ibmcodepage", "cp", 1)
		if key == name || key == strings.Replace(name, "windows", "cp", 1) {
			return func(dst, src []byte) []byte { return decodeWith(table, dst, src) }
		}
	}
	return nil
}

// Key reduces the spellings of a name to one: "ISO-8859-1" becomes "iso88591".
func Key(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("-_ ", r) {
			return -1
		}
		return r
	}, strings.ToLower(name))
}

// Windows1252 is the Decoder for Windows-1252 and Latin-1.
func Windows1252(dst, src []byte) []byte { return decodeWith(charmap.Windows1252, dst, src) }

func cp866(dst, src []byte) []byte  { return decodeWith(charmap.CodePage866, dst, src) }
func cp1251(dst, src []byte) []byte { return decodeWith(charmap.Windows1251, dst, src) }
func koi8r(dst, src []byte) []byte  { return decodeWith(charmap.KOI8R, dst, src) }

func decodeWith(table *charmap.Charmap, dst, src []byte) []byte {
	// These bytes are letters and signs in Windows-1252, but where they come in
	// pairs they are the marks round the words that sorting ignores.
	marks := table == charmap.Windows1252 && (hasPair(src, 0x88, 0x89) || hasPair(src, 0x98, 0x9c))
	for _, c := range src {
		switch r := table.DecodeByte(c); {
		case marks && text.IsNonSortingMark(rune(c)):
			dst = utf8.AppendRune(dst, rune(c))
		case r == utf8.RuneError:
			dst = append(dst, c)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

func hasPair(text []byte, begin, end byte) bool {
	i := bytes.IndexByte(text, begin)
	return i >= 0 && bytes.IndexByte(text[i:], end) >= 0
}

// IsDamagedUTF8 reports whether text that is not valid UTF-8 is UTF-8 with a
// fault, rather than text in another character set. It is so if at least half
// of the bytes above 127 are in valid sequences, or in a stray byte-order
// mark of UTF-16. That mark is no proof alone: it is also "яю" in Windows-1251.
func IsDamagedUTF8(text []byte) bool {
	valid, invalid := countUTF8(text)
	return valid >= invalid
}

// isSurelyUTF8 asks for more than IsUTF8 does, since half of a short text in a
// two-byte set such as GBK is often valid UTF-8 by chance.
func isSurelyUTF8(text []byte) bool {
	const validForEachFault = 4
	valid, invalid := countUTF8(text)
	return valid >= validForEachFault*invalid
}

// countUTF8 counts the bytes above 127.
func countUTF8(text []byte) (valid, invalid int) {
	for at := scan.NextHigh(text, 0); at < len(text); {
		pair := string(text[at:min(at+2, len(text))])
		_, size := utf8.DecodeRune(text[at:])
		if pair == "\xff\xfe" || pair == "\xfe\xff" {
			size = len(pair)
		}
		if size > 1 {
			valid += size
		} else {
			invalid++
		}
		at = scan.NextHigh(text, at+size)
	}
	return valid, invalid
}

// IsUTF8 reports whether text is in UTF-8, perhaps with a fault.
func IsUTF8(text []byte) bool { return utf8.Valid(text) || IsDamagedUTF8(text) }
