package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// A header is what OAI-PMH says of a record, before its fields. Each header comes
// to one frame at least, whichever of the tags around it are missing.
type header struct {
	isPresent  bool
	identifier string
	deleted    bool

	position     container.Position // of its record
	depth        int                // how many records were open around it
	framesBefore int                // how many the splitter had found when it opened
}

// enterHeader takes an element named header. SOAP has one too, which is of no record.
func (e *envelope) enterHeader(t *tag, at container.Position, b *container.Batch) {
	if e.openRecords == 0 && !e.response.HasList {
		return
	}
	if e.isEmptyRecord(0) {
		at = e.top().position
	}
	if !e.header.isPresent && e.isEmptyRecord(0) && e.isEmptyRecord(1) {
		// The record before was cut within its header, and this one has opened inside it.
		e.yield(container.Failed(message.Key("marc.cut-short").Text(), e.open[len(e.open)-2].position), b)
	}
	e.endHeader(b)
	e.header = header{
		isPresent:    true,
		deleted:      string(t.attribute("status")) == "deleted",
		position:     at,
		depth:        e.openRecords,
		framesBefore: e.frames,
	}
}

// isEmptyRecord reports whether the element some levels above the innermost is a record with no frame yet.
func (e *envelope) isEmptyRecord(levels int) bool {
	at := len(e.open) - 1 - levels
	return at >= 0 && e.open[at].name == "record" && e.open[at].framesBefore == e.frames
}

// endHeader accounts for the header if no fields have followed it, and forgets it.
func (e *envelope) endHeader(b *container.Batch) {
	if e.header.isPresent && e.header.framesBefore == e.frames {
		e.yieldFieldless(e.header.position, b)
	}
	e.header = header{}
}

// yieldFieldless reports a record that has no fields. Only a deletion needs none.
func (e *envelope) yieldFieldless(at container.Position, b *container.Batch) {
	switch {
	case !e.header.deleted:
		e.yield(container.Failed(message.Key("marc.no-fields").Text(), at), b)
	case e.header.identifier == "":
		e.yield(container.Failed(message.Key("marc.nameless-deletion").Text(), at), b)
	default:
		e.yield(container.Frame{Deleted: true, Position: at}, b)
	}
}

// closeIdentifier takes the end tag of an identifier. Without that tag it may be cut, and name
// another record. Dublin Core has an identifier too, which is in no header.
func (e *envelope) closeIdentifier() {
	if e.topName() == "header" && e.header.isPresent {
		e.header.identifier = string(bytes.TrimSpace(e.response.text))
	}
}
