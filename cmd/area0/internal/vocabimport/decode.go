package vocabimport

import (
	"bytes"
	"io"
	"os"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// maxMegabytes is far more than a list that vocab can load needs, even as N-Triples.
const maxMegabytes = 256

// The first bytes of some kinds of file.
const (
	zipMagic = "PK\x03\x04"       // .xlsx and .ods
	oleMagic = "\xd0\xcf\x11\xe0" // .xls
)

// readText returns a file in UTF-8 without a byte-order mark, however it was saved.
func readText(input io.Reader, encoding string, report *Report) (string, error) {
	data, err := readDecompressed(input)
	if err != nil {
		return "", err
	}
	if bytes.HasPrefix(data, []byte(zipMagic)) || bytes.HasPrefix(data, []byte(oleMagic)) {
		return "", message.Key("import.workbook").Err()
	}
	data, err = toUTF8(data, encoding, report)
	if err != nil {
		return "", err
	}
	data = bytes.TrimLeft(data, text.BOM)
	if len(bytes.TrimSpace(data)) == 0 {
		return "", message.Key("input.empty").Err()
	}
	return string(data), nil
}

func readContexts(names []string, report *Report) ([]rdfread.Context, error) {
	var contexts []rdfread.Context
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, message.Key("common.colon").Err("--context", err)
		}
		context, err := readText(bytes.NewReader(data), "", report)
		if err != nil {
			return nil, message.Key("common.colon").Err(name, err)
		}
		contexts = append(contexts, rdfread.Context{Name: name, Text: context})
	}
	return contexts, nil
}

func readDecompressed(input io.Reader) ([]byte, error) {
	const maxSize = maxMegabytes << 20
	decompressed, _, err := archive.Decompress(input)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(decompressed, maxSize+1))
	if len(data) > maxSize {
		return nil, message.Key("import.too-large").Err(maxMegabytes)
	}
	return data, err
}
