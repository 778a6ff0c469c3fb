package vocabimport

import (
	"bytes"
	"compress/gzip"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// maxMegabytes is far more than a list that vocab can load needs, even as N-Triples.
const maxMegabytes = 256

// The first bytes of some kinds of file.
const (
	gzipMagic = "\x1f\x8b"
	zipMagic  = "PK\x03\x04"       // .xlsx and .ods
	oleMagic  = "\xd0\xcf\x11\xe0" // .xls
)

// readText returns a file in UTF-8 without a byte-order mark, however it was saved.
func readText(input io.Reader) ([]byte, error) {
	data, err := readDecompressed(input)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte(zipMagic)) || bytes.HasPrefix(data, []byte(oleMagic)) {
		return nil, message.Key("import.workbook").Err()
	}
	data, err = toUTF8(data)
	return bytes.TrimLeft(data, text.BOM), err
}

func readDecompressed(input io.Reader) ([]byte, error) {
	data, err := readLimited(input)
	if err != nil || !bytes.HasPrefix(data, []byte(gzipMagic)) {
		return data, err
	}
	decompressed, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return readLimited(decompressed)
}

func readLimited(input io.Reader) ([]byte, error) {
	const maxSize = maxMegabytes << 20
	data, err := io.ReadAll(io.LimitReader(input, maxSize+1))
	if len(data) > maxSize {
		return nil, message.Key("import.too-large").Err(maxMegabytes)
	}
	return data, err
}

// toUTF8 decodes the encodings that spreadsheets save in.
func toUTF8(data []byte) ([]byte, error) {
	if wide := text.DetectWide(data); wide != nil {
		return wide.NewDecoder().Bytes(data)
	}
	if utf8.Valid(data) {
		return data, nil
	}
	// Reading damaged UTF-8 as Windows-1252 would garble every accent without a warning.
	if line := strayByteLine(data); line > 0 {
		return nil, message.Key("import.stray-byte").Err(line)
	}
	return charmap.Windows1252.NewDecoder().Bytes(bytes.TrimPrefix(data, []byte(text.BOM)))
}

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
	return 1 + bytes.Count(data[:firstInvalid], []byte("\n"))
}
