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

// The first bytes of workbooks.
const (
	zipMagic = "PK\x03\x04"       // .xlsx and .ods
	oleMagic = "\xd0\xcf\x11\xe0" // .xls
)

// readText returns a file in UTF-8 without a byte-order mark, however it was saved.
func readText(input io.Reader, encoding string, report *Report) (string, error) {
	decompressed, _, err := archive.Decompress(input)
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(io.LimitReader(decompressed, maxFileSize+1))
	if len(data) > maxFileSize {
		return "", message.Key("import.too-large").Err(maxFileSize >> 20)
	}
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
