// Package marcjson reads records in JSON: MARC-in-JSON, and the shapes that
// Catmandu, marcjs and converters from XML give a record. Records may stand
// alone, in a list, or anywhere in the response of an API.
//
// Reading has two stages. The splitter (split.go, level.go) walks through
// whatever surrounds the records. At a key that only a record has (shape.go), it
// finds the end of the record by counting brackets (measure.go). Later, perhaps
// on another core, a parser (parse.go) checks the grammar of the record, decodes
// the fields that are wanted (decode.go, subfields.go) and passes over the others
// (skip.go).
package marcjson

import (
	"bytes"
	"strings"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// Format implements container.Format.
type Format struct{}

// NewSplitter returns the splitter of one input.
func (Format) NewSplitter() container.Splitter { return &splitter{} }

// Starts reports whether text opens an object, an array, or a string that holds
// JSON or XML, as Koha's API gives a record.
func (Format) Starts(text []byte, _ bool) bool {
	rest := scan.SkipBlank(text[1:])
	if len(rest) == 0 {
		return false
	}
	switch text[0] {
	case '{':
		return rest[0] == '"' || rest[0] == '}'
	case '[':
		return strings.IndexByte(`{[]"`, rest[0]) >= 0
	case '"':
		return opensDocument(rest) && bytes.Contains(rest, []byte(`\"`))
	}
	return false
}

// Holds reports whether text has the keys of a record anywhere.
func (Format) Holds(text []byte) bool {
	return bytes.Contains(text, []byte(`"leader"`)) && bytes.Contains(text, []byte(`"subfield`))
}
