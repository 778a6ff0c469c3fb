// Package marcxml reads records in XML, alone or in the responses of SRU and
// OAI-PMH servers, and edits those in MARCXML and MarcXchange. The formats that it
// knows differ only in their names for things (dialect.go).
//
// It has a tokeniser of its own (tag.go, text.go), because encoding/xml stops at
// the first damage and cannot jump over what is not wanted. Namespaces are ignored,
// and no entity is expanded but XML's own five.
//
// Reading has two stages. The splitter (split.go) tokenises what surrounds the
// records. It keeps the open elements in an envelope (envelope.go, element.go),
// which gathers what a server says (response.go, pages.go) and notices XML that is not
// MARC (foreign.go). At a record's first field, the splitter jumps to the record's end
// (frame.go). Later, perhaps on another core, a parser (parse.go) decodes the fields
// that are wanted (decode.go) and passes over the others (skip.go). It has a
// faster way for the tags that most exports write (usual.go).
//
// An edit (edit.go) finds where each field lies (outline.go), and replaces only the
// bytes that change, in the layout of the fields around them (layout.go).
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
	const doctype = "<!doctype"
	start := bytes.ToLower(text[:min(len(text), len(doctype))])
	if bytes.HasPrefix(start, []byte("<?xml")) || string(start) == doctype {
		return true
	}
	var t tag
	return text[0] == '<' && t.read(text) == tagFound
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
