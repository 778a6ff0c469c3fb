package marcxml

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

const longestServerMessage = 2000

// An envelope follows the elements around the records: a collection, or an SRU
// or OAI-PMH response with its diagnostics and deletions.
type envelope struct {
	open     []element
	tooDeep  int // open elements beyond maxNesting
	records  int // open elements named record
	declared charset.Decoder

	frames      int
	sawMARC     bool
	sawDocument bool
	cutReported bool

	deleted      bool // the open OAI-PMH record says so
	foreign      string
	stray        string // the first element that no list of records has
	uri, message []byte // of the open diagnostic
	refusal      string // what the server said of the whole request
	packed       bool   // this is the text of an SRU recordData
}

type element struct {
	name     string
	position container.Position
	frames   int // when it opened
}

func (e *envelope) yield(f container.Frame, b *container.Batch) {
	e.frames++
	e.sawMARC = e.sawMARC || len(f.Data) > 0
	e.cutReported = false
	b.Add(f)
}

func (e *envelope) reportCut(f container.Frame, b *container.Batch) {
	e.yield(f, b)
	e.sawMARC, e.cutReported = true, true
}

// container returns the start and the name of the element that holds the fields.
func (e *envelope) container(fields container.Position) (container.Position, string) {
	if len(e.open) == 0 {
		return fields, "record"
	}
	top := &e.open[len(e.open)-1]
	if top.frames != e.frames {
		return fields, top.name
	}
	return top.position, top.name
}

func (e *envelope) top() string {
	if len(e.open) == 0 {
		return ""
	}
	return e.open[len(e.open)-1].name
}

func (e *envelope) abandonRecord() {
	if e.top() == "record" {
		e.open, e.records = e.open[:len(e.open)-1], e.records-1
	}
}

// declare starts a document, which cat may have put after a truncated one.
func (e *envelope) declare(declaration []byte, at container.Position, b *container.Batch) {
	if e.top() != "recordData" && e.top() != "metadata" {
		e.closeDocument(at, b)
	}
	name := string((&tag{attributes: declaration[len("xml"):]}).attribute("encoding"))
	// The usual declarations are too often false to outweigh the record's own.
	if e.declared = nil; !slices.Contains([]string{"utf8", "iso88591"}, charset.Key(name)) && !e.packed {
		e.declared = charset.Named(name)
	}
}

func (e *envelope) closeDocument(at container.Position, b *container.Batch) {
	if len(e.open) > 0 && !e.cutReported {
		e.yield(container.Failed(message.Key("marc.file-cut-short").Text(), at), b)
	}
	e.open, e.records, e.tooDeep, e.deleted = e.open[:0], 0, 0, false
}

func (e *envelope) enter(t *tag, at container.Position, b *container.Batch) error {
	if len(e.open) == container.MaxNesting {
		if e.tooDeep == 0 && !t.empty {
			e.yield(container.Failed(message.Key("marc.too-deep").Text(), at), b)
		}
		if !t.empty {
			e.tooDeep++
		}
		return nil
	}
	name := "record"
	if !t.is(name) {
		name = container.Excerpt(t.name)
	}
	if len(e.open) == 0 {
		if e.frames == 0 && strings.EqualFold(name, "html") {
			return container.NotMARC("input.html")
		}
		e.sawDocument = true
	}
	e.note(name, t)
	e.open = append(e.open, element{name, at, e.frames})
	if t.empty {
		return e.leave(t.name, b)
	}
	return nil
}

// note keeps what a start tag says about the records.
func (e *envelope) note(name string, t *tag) {
	switch name {
	case "record":
		if e.records++; e.records == 1 {
			e.deleted, e.foreign = false, ""
		}
		return
	case "header":
		e.deleted = e.records > 0 && string(t.attribute("status")) == "deleted"
	case "diagnostic", "error":
		e.uri, e.message = bytes.Clone(t.attribute("code")), nil
	case "details", "message":
		if len(e.message) > 0 {
			e.message = append(e.message, ": "...)
		}
	}
	parent := e.top()
	if e.foreign == "" && e.records > 0 && (parent == "metadata" || parent == "recordData" || parent == "record") && !isResponsePart(name) {
		e.foreign = name
	}
	if e.stray == "" && !e.isExpected(name) {
		e.stray = name
	}
}

func isResponsePart(name string) bool {
	switch name {
	case "header", "metadata", "about", "diagnostics", "diagnostic", "collection", "extraRecordData":
		return true
	}
	return strings.HasPrefix(name, "record")
}

// isExpected reports whether an element can occur in a document that is a list
// of records, even of none.
func (e *envelope) isExpected(name string) bool {
	switch name {
	case "collection", "catalogue", "catalog", "records", "searchRetrieveResponse", "OAI-PMH", "diagnostics", "Envelope", "Body":
		return true
	case "Identify", "ListIdentifiers", "ListSets", "ListMetadataFormats":
		return false
	}
	return slices.ContainsFunc(e.open[:min(len(e.open), 3)], func(open element) bool {
		return open.name == "searchRetrieveResponse" || open.name == "OAI-PMH"
	})
}

// leave closes an element, and those in it that were left open.
func (e *envelope) leave(name []byte, b *container.Batch) error {
	if e.tooDeep > 0 && string(name) != "record" {
		e.tooDeep--
		return nil
	}
	e.tooDeep = 0
	for i := len(e.open) - 1; i >= 0; i-- {
		if e.open[i].name != string(name[:min(len(name), container.ExcerptSize)]) {
			continue
		}
		for len(e.open) > i {
			if err := e.closeTop(b); err != nil {
				return err
			}
		}
		break
	}
	return nil
}

func (e *envelope) closeTop(b *container.Batch) error {
	closed := e.open[len(e.open)-1]
	e.open = e.open[:len(e.open)-1]
	switch closed.name {
	case "record":
		e.records--
		if err := e.closeRecord(closed, b); err != nil {
			return err
		}
	case "diagnostic":
		e.closeDiagnostic(closed.position, b)
	case "error":
		if e.top() == "OAI-PMH" && string(e.uri) != "noRecordsMatch" {
			e.refusal = e.serverMessage()
		}
	}
	if len(e.open) > 0 || e.refusal == "" {
		return nil
	}
	refusal := e.refusal
	if e.refusal = ""; e.frames == 0 {
		return message.Key("input.refused").Err(refusal)
	}
	// Other responses joined to this one keep their records.
	if e.frames == closed.frames {
		e.yield(container.Failed(message.Key("marc.server-said").Text(refusal), closed.position), b)
	}
	return nil
}

func (e *envelope) closeRecord(closed element, b *container.Batch) error {
	switch {
	case e.frames > closed.frames:
	case e.deleted:
		e.yield(container.Frame{Deleted: true, Position: closed.position}, b)
	case e.foreign != "" && !e.sawMARC:
		return container.NotMARC("input.other-records", e.foreign)
	default:
		e.yield(container.Failed(message.Key("marc.no-fields").Text(), closed.position), b)
	}
	e.deleted = e.deleted && e.records > 0
	return nil
}

func (e *envelope) closeDiagnostic(at container.Position, b *container.Batch) {
	switch {
	case e.records > 0 || e.packed:
		e.yield(container.Failed(message.Key("marc.server-said").Text(e.serverMessage()), at), b)
	// The Sudoc adds this one to its successful responses.
	case !bytes.HasSuffix(bytes.TrimSpace(e.uri), []byte("/1/0")) && e.refusal == "":
		e.refusal = e.serverMessage()
	}
}

func (e *envelope) serverMessage() string {
	text := e.message
	if uri := bytes.TrimSpace(e.uri); len(uri) > 0 {
		text = fmt.Appendf(text, " (%s)", uri)
	}
	if !utf8.Valid(text) && !charset.IsDamagedUTF8(text) {
		text = charset.Windows1252(nil, text)
	}
	return strings.Join(strings.Fields(string(text)), " ")
}

func (e *envelope) wantsText() bool {
	switch e.top() {
	case "recordData":
		return !e.packed
	case "uri", "message", "details", "error":
		return true
	}
	return false
}

func (e *envelope) addText(text []byte, at container.Position, b *container.Batch) error {
	switch e.top() {
	case "recordData":
		return e.unpack(text, at, b)
	case "uri":
		e.uri = append(e.uri, text[:min(len(text), max(longestServerMessage-len(e.uri), 0))]...)
	default:
		e.message = append(e.message, text[:min(len(text), max(longestServerMessage-len(e.message), 0))]...)
	}
	return nil
}

// unpack reads a record that an SRU server sent as an escaped string.
func (e *envelope) unpack(text []byte, at container.Position, b *container.Batch) error {
	if scan.IsBlank(text) {
		return nil
	}
	inner := splitter{envelope: envelope{packed: true, sawMARC: e.sawMARC}}
	var found container.Batch
	for w := (container.Window{Data: text, Final: true}); ; {
		n, err := inner.Split(&w, &found)
		if errors.Is(err, container.ErrNotMARC) && !e.sawMARC && inner.stray != "" {
			return err
		}
		if n == 0 || err != nil {
			break
		}
		w.Data, w.At.Offset = w.Data[n:], w.At.Offset+int64(n)
	}
	for _, f := range found.Frames {
		f.Position, f.Declared = at, e.declared
		e.yield(f, b)
	}
	return nil
}

// finish reports at the end of the input what is wrong with it as a whole.
func (e *envelope) finish(at container.Position, b *container.Batch) error {
	switch {
	case e.frames > 0:
	case e.stray != "" && e.records == 0:
		return container.NotMARC("input.other-xml", e.stray)
	case !e.sawDocument:
		return container.NotMARC("input.no-element")
	}
	e.closeDocument(at, b)
	return nil
}
