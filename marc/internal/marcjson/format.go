// Package marcjson reads records in JSON.
package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// Format implements container.Format.
type Format struct{}

// NewSplitter returns the splitter of one input.
func (Format) NewSplitter() container.Splitter { return &splitter{} }

// Starts reports whether text opens an object or an array.
func (Format) Starts(text []byte, _ bool) bool {
	rest := scan.SkipBlank(text[1:])
	if len(rest) == 0 {
		return false
	}
	return text[0] == '{' && (rest[0] == '"' || rest[0] == '}') || text[0] == '[' && bytes.IndexByte([]byte(`{[]"`), rest[0]) >= 0
}

// Holds reports whether text has the keys of a record anywhere.
func (Format) Holds(text []byte) bool {
	has := func(s string) bool { return bytes.Contains(text, []byte(s)) }
	return has(`"leader"`) && has(`"subfield`)
}
