package marcxml

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An envelope follows the elements around the records: a collection, or an SRU
// or OAI-PMH response with its diagnostics and deletions.
type envelope struct {
	response
	open     []element
	tooDeep  int   // open elements beyond maxNesting
	records  int   // open elements named record
	end      int64 // the offset after the last tag
	declared charset.Decoder

	frames      int
	sawMARC     bool
	sawDocument bool
	cutReported bool

	deleted    bool // the open OAI-PMH record says so
	foreign    string
	stray      string              // the first element that no list of records has
	redeclared *container.Position // of an XML declaration inside a document
	packed     bool                // this is the text of an SRU recordData
}

type element struct {
	name        string // in lower case
	plain       bool   // it was written so
	position    container.Position
	frames      int // when it opened
	holdsFields bool

	format, kind, label string // what its attributes say of the record in it
}

// holder returns the element that holds the fields which start at a position.
func (e *envelope) holder(fields container.Position) element {
	if len(e.open) == 0 {
		return element{name: "record", plain: true, position: fields}
	}
	top := e.open[len(e.open)-1]
	if top.frames != e.frames {
		top.position = fields
	}
	return top
}

// declare takes an XML declaration. Some exports repeat it before each record,
// and cat may have put one after a truncated document: the next tag tells which.
func (e *envelope) declare(declaration []byte, at container.Position) {
	if len(e.open) > 0 && e.top() != "recorddata" && e.top() != "metadata" {
		e.redeclared = &at
	}
	name := string((&tag{attributes: declaration[len("xml"):]}).attribute("encoding"))
	// The usual declarations are too often false to outweigh the record's own.
	if e.declared = nil; !slices.Contains([]string{"utf8", "iso88591"}, charset.Key(name)) && !e.packed {
		e.declared = charset.Named(name)
	}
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

func (e *envelope) top() string {
	if len(e.open) == 0 {
		return ""
	}
	return e.open[len(e.open)-1].name
}

func (e *envelope) abandonRecord(b *container.Batch) {
	if e.top() == "record" {
		if e.records == 1 {
			b.Records = append(b.Records, container.Span{From: e.open[len(e.open)-1].position.Offset, To: e.end})
		}
		e.open, e.records = e.open[:len(e.open)-1], e.records-1
	}
}

func (e *envelope) closeDocument(at container.Position, b *container.Batch) {
	if len(e.open) > 0 && !e.cutReported {
		e.yield(container.Failed(message.Key("marc.file-cut-short").Text(), at), b)
	}
	e.open, e.records, e.tooDeep, e.deleted, e.response = e.open[:0], 0, 0, false, response{}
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
	opened := newElement(t, at, e.frames)
	name := opened.name
	if at := e.redeclared; at != nil {
		if e.redeclared = nil; len(e.open) > 0 && (name == e.open[0].name || isResponse(name) || name == "collection") {
			e.closeDocument(*at, b)
			opened.frames = e.frames
		}
	}
	if len(e.open) == 0 {
		if e.frames == 0 && name == "html" {
			return container.NotMARC("input.html")
		}
		e.sawDocument = true
	}
	e.note(name, t)
	e.open = append(e.open, opened)
	if t.empty {
		return e.leave(t.name, b)
	}
	return nil
}

func newElement(t *tag, at container.Position, frames int) element {
	e := element{name: "record", plain: string(t.name) == "record", position: at, frames: frames}
	if !t.is(e.name) {
		e.name = strings.Map(func(r rune) rune {
			if r < utf8.RuneSelf {
				return unicode.ToLower(r)
			}
			return r
		}, container.Excerpt(t.name))
	}
	if len(t.attributes) == 0 {
		return e
	}
	e.format, e.kind = charset.Key(string(t.attribute("format"))), charset.Key(string(t.attribute("type")))
	for i := range dialects {
		for name, position := range dialects[i].labelParts {
			if dialects[i].record == e.name {
				e.label = withLabelPart(e.label, position, t.attribute(name))
			}
		}
	}
	return e
}

func withLabelPart(label string, position int, value []byte) string {
	if value = bytes.TrimSpace(value); len(value) != 1 || value[0] >= utf8.RuneSelf {
		return label
	}
	label = cmp.Or(label, strings.Repeat(" ", container.LabelSize))
	return label[:position] + string(value) + label[position+1:]
}

// note keeps what a start tag says about the records.
func (e *envelope) note(name string, t *tag) {
	e.response.enter(name, t)
	switch name {
	case "record":
		if e.records++; e.records == 1 {
			e.deleted, e.foreign = false, ""
		}
		return
	case "header":
		e.deleted = e.records > 0 && string(t.attribute("status")) == "deleted"
	}
	parent := e.top()
	if e.foreign == "" && e.records > 0 && (parent == "metadata" || parent == "recorddata" || parent == "record") && !isResponsePart(name) {
		e.foreign = container.Excerpt(t.name)
	}
	if e.stray == "" && !e.isExpected(name) {
		e.stray = container.Excerpt(t.name)
	}
}

func isResponsePart(name string) bool {
	switch name {
	case "header", "metadata", "about", "diagnostics", "diagnostic", "collection", "extrarecorddata":
		return true
	}
	return strings.HasPrefix(name, "record")
}

// isExpected reports whether an element can occur in a document that is a list
// of records, even of none.
func (e *envelope) isExpected(name string) bool {
	switch name {
	case "collection", "catalogue", "catalog", "records", "unimarc", "searchretrieveresponse", "oai-pmh", "diagnostics", "envelope", "body":
		return true
	case "identify", "listidentifiers", "listsets", "listmetadataformats":
		return false
	}
	return slices.ContainsFunc(e.open[:min(len(e.open), 3)], func(open element) bool {
		return isResponse(open.name)
	})
}

// leave closes an element, and those in it that were left open.
func (e *envelope) leave(name []byte, b *container.Batch) error {
	if e.tooDeep > 0 && !sameName(name, "record") {
		e.tooDeep--
		return nil
	}
	e.tooDeep = 0
	for i := len(e.open) - 1; i >= 0; i-- {
		if !sameName(name[:min(len(name), container.ExcerptSize)], e.open[i].name) {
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
	e.response.leave(closed.name)
	if closed.name == "record" && e.records == 1 || closed.holdsFields && e.records == 0 {
		b.Records = append(b.Records, container.Span{From: closed.position.Offset, To: e.end})
	}
	switch closed.name {
	case "record":
		e.records--
		if err := e.closeRecord(closed, b); err != nil {
			return err
		}
	case "diagnostic":
		e.closeDiagnostic(closed.position, b)
	case "error":
		if e.top() == "oai-pmh" && string(e.uri) != "noRecordsMatch" {
			e.refusal = e.serverMessage()
		}
	}
	if len(e.open) == 0 || isResponse(closed.name) {
		return e.closeResponse(closed, b)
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

func (e *envelope) wantsText() bool {
	return e.top() == "recorddata" && !e.packed || hasServerText(e.top())
}

func (e *envelope) addText(text []byte, at container.Position, b *container.Batch) error {
	if e.top() != "recorddata" {
		e.response.addText(text)
		return nil
	}
	// An SRU server may send a record as an escaped string.
	if scan.IsBlank(text) {
		return nil
	}
	inner := splitter{envelope: envelope{packed: true, sawMARC: e.sawMARC}}
	frames, err := container.SplitAll(&inner, text)
	if errors.Is(err, container.ErrNotMARC) && !e.sawMARC && inner.stray != "" {
		return err
	}
	for _, f := range frames {
		f.Position, f.Declared = at, e.declared
		e.yield(f, b)
	}
	return nil
}
