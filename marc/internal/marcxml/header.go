package marcxml

import "bytes"

// A header is what OAI-PMH says of a record, before its fields.
type header struct {
	identifier string
	deleted    bool
}

// closeIdentifier ends an element named identifier. Dublin Core has one too, which is in no header.
func (e *envelope) closeIdentifier() {
	if e.topName() == "header" && e.openRecords > 0 {
		e.header.identifier = string(bytes.TrimSpace(e.response.text))
	}
}
