// Package marcxml reads records in XML, alone or in the responses of SRU and
// OAI-PMH servers.
package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
)

// Format implements container.Format.
type Format struct{}

// NewSplitter returns the splitter of one input.
func (Format) NewSplitter() container.Splitter { return &splitter{} }

// Starts reports whether text opens with markup.
func (Format) Starts(text []byte, _ bool) bool {
	var t tag
	start := bytes.ToLower(text[:min(len(text), longestOpener)])
	return bytes.HasPrefix(start, []byte("<?xml")) || string(start) == "<!doctype" || text[0] == '<' && t.read(text) == tagFound
}

// Holds reports whether text has the tags of a record anywhere.
func (Format) Holds(text []byte) bool {
	has := func(s string) bool { return bytes.Contains(text, []byte(s)) }
	return has("record>") && (has("datafield tag=") || has("controlfield tag="))
}

// Unpack returns the records of a document that another format holds as text.
func Unpack(document []byte) ([]container.Frame, error) {
	return container.SplitAll(&splitter{envelope: envelope{packed: true}}, document)
}
