package marc

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/charset"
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
	position Position
	frames   int // when it opened
}

func (e *envelope) yield(f frame, b *batch) {
	e.frames++
	e.sawMARC = e.sawMARC || len(f.data) > 0
	e.cutReported = false
	b.add(f)
}

func (e *envelope) reportCut(f frame, b *batch) {
	e.yield(f, b)
	e.sawMARC, e.cutReported = true, true
}

// container returns the start and the name of the element that holds the fields.
func (e *envelope) container(fields Position) (Position, string) {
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
func (e *envelope) declare(declaration []byte, at Position, b *batch) {
	if e.top() != "recordData" && e.top() != "metadata" {
		e.closeDocument(at, b)
	}
	name := string((&tag{attributes: declaration[len("xml"):]}).attribute("encoding"))
	// The usual declarations are too often false to outweigh the record's own.
	if e.declared = nil; !slices.Contains([]string{"utf8", "iso88591"}, charset.Key(name)) && !e.packed {
		e.declared = charset.Named(name)
	}
}

func (e *envelope) closeDocument(at Position, b *batch) {
	if len(e.open) > 0 && !e.cutReported {
		e.yield(failed(fileCutShort, at), b)
	}
	e.open, e.records, e.tooDeep, e.deleted = e.open[:0], 0, 0, false
}

func (e *envelope) enter(t *tag, at Position, b *batch) error {
	if len(e.open) == maxNesting {
		if e.tooDeep == 0 && !t.empty {
			e.yield(failed(tooDeep, at), b)
		}
		if !t.empty {
			e.tooDeep++
		}
		return nil
	}
	name := "record"
	if !t.is(name) {
		name = excerpt(t.name)
	}
	if len(e.open) == 0 {
		if e.frames == 0 && strings.EqualFold(name, "html") {
			return fmt.Errorf("%w: it looks like an HTML page, perhaps a server's error page", ErrNotMARC)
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
func (e *envelope) leave(name []byte, b *batch) error {
	if e.tooDeep > 0 && string(name) != "record" {
		e.tooDeep--
		return nil
	}
	e.tooDeep = 0
	for i := len(e.open) - 1; i >= 0; i-- {
		if e.open[i].name != string(name[:min(len(name), excerptSize)]) {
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

func (e *envelope) closeTop(b *batch) error {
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
		return fmt.Errorf("the server sent no records, and said: %q", refusal)
	}
	// Other responses joined to this one keep their records.
	if e.frames == closed.frames {
		e.yield(failed(serverSaid.with(refusal), closed.position), b)
	}
	return nil
}

func (e *envelope) closeRecord(closed element, b *batch) error {
	switch {
	case e.frames > closed.frames:
	case e.deleted:
		e.yield(frame{deleted: true, position: closed.position}, b)
	case e.foreign != "" && !e.sawMARC:
		return fmt.Errorf("%w: its records hold <%s>, not MARCXML or MarcXchange", ErrNotMARC, e.foreign)
	default:
		e.yield(failed(noFields, closed.position), b)
	}
	e.deleted = e.deleted && e.records > 0
	return nil
}

func (e *envelope) closeDiagnostic(at Position, b *batch) {
	switch {
	case e.records > 0 || e.packed:
		e.yield(failed(serverSaid.with(e.serverMessage()), at), b)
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

func (e *envelope) addText(text []byte, at Position, b *batch) error {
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
func (e *envelope) unpack(text []byte, at Position, b *batch) error {
	if isBlank(text) {
		return nil
	}
	inner := xmlSplitter{envelope: envelope{packed: true, sawMARC: e.sawMARC}}
	var found batch
	for w := (window{data: text, final: true}); ; {
		n, err := inner.split(&w, &found)
		if errors.Is(err, ErrNotMARC) && !e.sawMARC && inner.stray != "" {
			return err
		}
		if n == 0 || err != nil {
			break
		}
		w.data, w.at.Offset = w.data[n:], w.at.Offset+int64(n)
	}
	for _, f := range found.frames {
		f.position, f.declared = at, e.declared
		e.yield(f, b)
	}
	return nil
}

// finish reports at the end of the input what is wrong with it as a whole.
func (e *envelope) finish(at Position, b *batch) error {
	switch {
	case e.frames > 0:
	case e.stray != "" && e.records == 0:
		return fmt.Errorf("%w: it is XML with <%s> and no MARC record", ErrNotMARC, e.stray)
	case !e.sawDocument:
		return fmt.Errorf("%w: it has no XML element", ErrNotMARC)
	}
	e.closeDocument(at, b)
	return nil
}
