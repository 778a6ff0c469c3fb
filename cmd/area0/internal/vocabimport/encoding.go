package vocabimport

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

var xmlEncoding = rdfread.Pattern(`\A\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)

// toUTF8 decodes a file. A byte-order mark decides, then the encoding that is
// named, then that which XML declares. Otherwise it is UTF-8 or Windows-1252.
func toUTF8(data []byte, named string, report *Report) ([]byte, error) {
	if named == "auto" {
		named = ""
	}
	if named != "" && findEncoding(named) == nil {
		return nil, message.Key("import.unknown-encoding").Err(named)
	}
	if wide := text.DetectWide(data); wide != nil {
		return wide.NewDecoder().Bytes(data)
	}
	data, hasMark := bytes.CutPrefix(data, []byte(text.BOM))
	isUTF8 := utf8.Valid(data)
	declared := xmlEncoding().FindSubmatch(data[:min(len(data), maxHeadSize)])
	if named == "" && declared != nil && !isUTF8 {
		named = string(declared[1])
	}
	switch {
	case isUTF8 && (named == "" || hasMark):
		return data, nil
	case len(data) > maxTableSize: // decoding is slow, and may triple the size
		return nil, message.Key("import.too-large").Err(maxTableSize >> 20)
	case named != "":
		return decodeAs(data, named, report)
	}
	// Reading damaged UTF-8 as Windows-1252 would garble every accent.
	if isMostlyUTF8(data) {
		return nil, message.Key("import.stray-byte").Err(firstDamagedLine(bytes.ToValidUTF8(data, []byte("\uFFFD"))))
	}
	decoded, err := charmap.Windows1252.NewDecoder().Bytes(data)
	if line := firstDamagedLine(decoded); line > 0 {
		return nil, message.Key("import.needs-encoding").Err(line)
	}
	report.assumedEncoding = true
	return decoded, err
}

// findEncoding knows the names that browsers know, and those of the DOS code pages. It returns nil for any other.
func findEncoding(name string) encoding.Encoding {
	if found, err := htmlindex.Get(name); err == nil && found != encoding.Replacement {
		return found
	}
	number := strings.TrimPrefix(strings.TrimPrefix(text.Fold(name), "cp"), "ibm")
	for _, candidate := range charmap.All {
		if fmt.Sprint(candidate) == "IBM Code Page "+number {
			return candidate
		}
	}
	return nil
}

func decodeAs(data []byte, name string, report *Report) ([]byte, error) {
	chosen := findEncoding(name)
	if chosen == nil {
		return nil, message.Key("import.unknown-encoding").Err(name)
	}
	if chosen == unicode.UTF8 && utf8.Valid(data) {
		return data, nil
	}
	decoded, err := chosen.NewDecoder().Bytes(data)
	if line := firstDamagedLine(decoded); line > 0 {
		return nil, message.Key("import.not-in-encoding").Err(line, name)
	}
	if utf8.Valid(data) && !bytes.Equal(data, decoded) {
		report.warn("import.looks-utf8", name)
	}
	return decoded, err
}

// firstDamagedLine returns the number of the first line with a replacement character, or 0.
func firstDamagedLine(decoded []byte) int {
	before, _, isDamaged := bytes.Cut(decoded, []byte("\uFFFD"))
	if !isDamaged {
		return 0
	}
	return 1 + bytes.Count(before, []byte("\n"))
}

// isMostlyUTF8 reports whether a text has as many characters beyond ASCII as it has invalid bytes.
func isMostlyUTF8(data []byte) bool {
	valid := bytes.ToValidUTF8(data, nil)
	beyondASCII := 0
	for _, r := range string(valid) {
		if r >= utf8.RuneSelf {
			beyondASCII++
		}
	}
	return beyondASCII >= len(data)-len(valid)
}
