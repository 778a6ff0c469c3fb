package marc

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
)

// A Format is a way to store records. The zero value asks a Reader to
// recognise the format from the content.
type Format int

// The formats.
const (
	ISO2709 Format = iota + 1
	XML            // MARCXML and MarcXchange, also inside SRU and OAI-PMH responses
	JSON           // MARC-in-JSON
	Lines          // one field a line, as typed or as MARC tools print it
)

// formatNames holds the name of each Format, then the names that other tools use.
var formatNames = [...][]string{
	0:       {"auto"},
	ISO2709: {"iso2709", "marc", "mrc", "iso"},
	XML:     {"xml", "marcxml", "marcxchange", "sru", "oai"},
	JSON:    {"json", "jsonl", "marcjson", "mij"},
	Lines:   {"lines", "line", "text", "txt", "mrk", "aleph", "alephseq"},
}

// ParseFormat returns the Format for a name such as "iso2709" or "marcxml".
func ParseFormat(name string) (Format, error) {
	var known []string
	for format, names := range formatNames {
		if slices.Contains(names, charset.Key(name)) {
			return Format(format), nil
		}
		known = append(known, names[0])
	}
	return 0, message.Mark(message.Key("input.unknown-format").Err(name, strings.Join(known, ", ")), ErrUnknownFormat)
}

// String returns the name of the format.
func (f Format) String() string {
	if f < 0 || int(f) >= len(formatNames) {
		return fmt.Sprintf("Format(%d)", int(f))
	}
	return formatNames[f][0]
}

// An Encoding is a character set. The zero value asks a Reader to work it out
// for each record.
type Encoding struct {
	narrow charset.Decoder   // a set that agrees with ASCII, and so is applied to each value
	wide   encoding.Encoding // UTF-16, from which the whole input is converted
}

// ParseEncoding returns the Encoding for a name such as "utf-8", "utf-16",
// "iso5426", "latin1" or "windows-1251".
func ParseEncoding(name string) (Encoding, error) {
	switch charset.Key(name) {
	case "auto":
		return Encoding{}, nil
	case "utf16", "utf16le":
		return Encoding{wide: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}, nil
	case "utf16be":
		return Encoding{wide: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}, nil
	}
	if decoder := charset.Named(name); decoder != nil {
		return Encoding{narrow: decoder}, nil
	}
	return Encoding{}, message.Mark(message.Key("input.unknown-encoding").Err(name), ErrUnknownEncoding)
}
