package vocabimport

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

var xmlEncoding = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\A\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)
})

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
	if declared := xmlEncoding().FindSubmatch(data); named == "" && declared != nil && !isUTF8 {
		named = string(declared[1])
	}
	switch {
	case isUTF8 && (named == "" || hasMark):
		return data, nil
	case named != "":
		return decodeAs(data, named, report)
	}
	// Reading damaged UTF-8 as Windows-1252 would garble every accent.
	if line := strayByteLine(data); line > 0 {
		return nil, message.Key("import.stray-byte").Err(line)
	}
	return assumeWindows1252(data, report)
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
	if err != nil {
		return nil, err
	}
	if at := bytes.IndexRune(decoded, utf8.RuneError); at >= 0 {
		return nil, message.Key("import.not-in-encoding").Err(lineAt(decoded, at), name)
	}
	if utf8.Valid(data) && !bytes.Equal(data, decoded) {
		report.warn("import.looks-utf8", name)
	}
	return decoded, nil
}

// assumeWindows1252 cannot tell if the assumption is right, so the summary states it.
func assumeWindows1252(data []byte, report *Report) ([]byte, error) {
	decoded, err := charmap.Windows1252.NewDecoder().Bytes(data)
	if at := bytes.IndexRune(decoded, utf8.RuneError); at >= 0 {
		return nil, message.Key("import.needs-encoding").Err(lineAt(decoded, at))
	}
	report.assumedEncoding = true
	return decoded, err
}

func lineAt(data []byte, offset int) int { return 1 + bytes.Count(data[:offset], []byte("\n")) }

// strayByteLine returns the number of the first line with an invalid byte, if
// the text is mostly UTF-8. For other text it returns 0.
func strayByteLine(data []byte) int {
	var valid, invalid int // characters beyond ASCII
	var firstInvalid int
	for at, r := range string(data) {
		switch {
		case r == utf8.RuneError && !bytes.HasPrefix(data[at:], []byte("\uFFFD")):
			if invalid == 0 {
				firstInvalid = at
			}
			invalid++
		case r >= utf8.RuneSelf:
			valid++
		}
	}
	if invalid == 0 || valid < invalid {
		return 0
	}
	return lineAt(data, firstInvalid)
}
