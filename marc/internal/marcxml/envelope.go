package marcxml

import (
	"cmp"
	"errors"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An envelope follows the elements around the records: a collection, or an SRU
// or OAI-PMH response with its diagnostics and deletions. Several documents may
// follow each other in one input.
type envelope struct {
	packed     bool                // the input is text in another, such as an SRU recordData
	redact     func(string) string // if set, takes the secrets out of a server's words
	onResponse func(response)      // if set, takes each response in place of a batch

	open        []element
	tooDeep     int   // open elements beyond container.MaxNesting, which are only counted
	openRecords int   // open elements named record: a response wraps MARC's in its own
	lastTagEnd  int64 // the offset after the last tag

	declared   charset.Decoder     // the encoding in the XML declaration, if it is trusted
	redeclared *container.Position // of an XML declaration inside a document
	response   response
	header     header // of the open OAI-PMH record

	frames      int  // found so far
	cutReported bool // the last frame was reported as cut short

	// For saying what an input is that proves not to be MARC.
	sawMARC        bool
	sawDocument    bool
	foreignContent string // the first element in the open record that is not MARC
	foreignElement string // the first element that no list of records has
}

// top returns the innermost open element. There must be one.
func (e *envelope) top() *element { return &e.open[len(e.open)-1] }

// topName returns the name of the innermost open element, or "".
func (e *envelope) topName() string {
	if len(e.open) == 0 {
		return ""
	}
	return e.top().name
}

func (e *envelope) pop() element {
	top := *e.top()
	e.open = e.open[:len(e.open)-1]
	return top
}

// holder returns the element that holds the fields which start at a position. Its
// position is that of their record.
func (e *envelope) holder(fields container.Position) element {
	if len(e.open) == 0 {
		return element{name: "record", isUsualRecord: true, position: fields}
	}
	holder := *e.top()
	if holder.framesBefore != e.frames {
		// The element started with an earlier record.
		holder.position = fields
	}
	return holder
}

func (e *envelope) yield(f container.Frame, b *container.Batch) {
	e.frames++
	e.response.frames++
	f.Source = cmp.Or(f.Source, e.header.identifier)
	f.IsHarvested = e.response.root != ""
	if len(f.Data) > 0 {
		e.sawMARC = true
	}
	e.cutReported = false
	b.Add(f)
}

// addSpan notes the bytes of a record's outermost element, which has just ended.
func (e *envelope) addSpan(record *element, b *container.Batch) {
	b.Records = append(b.Records, container.Span{From: record.position.Offset, To: e.lastTagEnd})
}

// declare takes an XML declaration. Some exports repeat it before each record,
// and cat may have put one after a truncated document: the next tag tells which.
func (e *envelope) declare(declaration []byte, at container.Position) {
	if len(e.open) > 0 && !wrapsRecord(e.topName()) {
		e.redeclared = &at
	}
	pseudoTag := tag{attributes: declaration[len("xml"):]}
	encoding := string(pseudoTag.attribute("encoding"))
	// The usual declarations are too often false to outweigh the record's own.
	key := charset.Key(encoding)
	if key == "utf8" || key == "iso88591" || e.packed {
		e.declared = nil
	} else {
		e.declared = charset.Named(encoding)
	}
}

// enter opens an element.
func (e *envelope) enter(t *tag, at container.Position, b *container.Batch) error {
	if len(e.open) == container.MaxNesting {
		e.enterTooDeep(t, at, b)
		return nil
	}
	opened := newElement(t, at, e.frames)
	if e.redeclared != nil && e.startsAnotherDocument(opened.name) {
		e.closeDocument(*e.redeclared, b)
		opened.framesBefore = e.frames
	}
	e.redeclared = nil
	if len(e.open) == 0 {
		if e.frames == 0 && opened.name == "html" {
			return container.NotMARC("input.html")
		}
		e.sawDocument = true
		e.response.frames = 0
	}

	e.response.enter(opened.name, e.topName(), t)
	switch opened.name {
	case "record":
		e.enterRecord(&opened, b)
	case "header":
		e.enterHeader(t, at, b)
	}
	e.noteForeign(opened.name, t)
	e.open = append(e.open, opened)
	// The notices that scripts print around a response have HTML's line breaks, with no end tag.
	if t.empty || opened.name == "br" || opened.name == "hr" {
		return e.leave(t.name, b)
	}
	return nil
}

func (e *envelope) enterTooDeep(t *tag, at container.Position, b *container.Batch) {
	if t.empty {
		return
	}
	if e.tooDeep == 0 {
		e.yield(container.Failed(message.Key("marc.too-deep").Text(), at), b)
	}
	e.tooDeep++
}

func (e *envelope) enterRecord(opened *element, b *container.Batch) {
	// A deletion has no metadata. So a record directly after its header is the next one, and an end tag was lost.
	followsDeletion := e.header.deleted && e.topName() == "record" && e.header.depth == e.openRecords
	if e.openRecords == 0 || followsDeletion {
		e.endHeader(b)
		opened.framesBefore = e.frames
		e.foreignContent = ""
	}
	e.openRecords++
}

// startsAnotherDocument reports whether an element is a root, although one is open.
func (e *envelope) startsAnotherDocument(name string) bool {
	return len(e.open) > 0 && (name == e.open[0].name || isResponse(name) || name == "collection")
}

// leave closes an element, and those in it that were left open. An end tag that
// matches no open element is ignored.
func (e *envelope) leave(name []byte, b *container.Batch) error {
	if e.tooDeep > 0 && !sameName(name, "record") {
		e.tooDeep--
		return nil
	}
	e.tooDeep = 0
	name = name[:min(len(name), container.ExcerptSize)]
	match := len(e.open) - 1
	for match >= 0 && !sameName(name, e.open[match].name) {
		match--
	}
	if match < 0 {
		if sameName(name, "resumptiontoken") {
			e.response.HasDamagedToken = true
		}
		return nil
	}
	for len(e.open) > match {
		if err := e.closeTop(b); err != nil {
			return err
		}
	}
	if sameName(name, "identifier") {
		e.closeIdentifier()
	}
	return nil
}

// closeTop closes the innermost element.
func (e *envelope) closeTop(b *container.Batch) error {
	closed := e.pop()
	e.response.leave(closed.name)
	isOutermostRecord := closed.name == "record" && e.openRecords == 1
	isRecordByAnotherName := closed.holdsFields && e.openRecords == 0
	if isOutermostRecord || isRecordByAnotherName {
		e.addSpan(&closed, b)
	}
	switch closed.name {
	case "record":
		if err := e.closeRecord(&closed, b); err != nil {
			return err
		}
	case "diagnostic", "diagnostics", "error":
		e.closeDiagnostic(&closed, b)
	}
	if len(e.open) == 0 || isResponse(closed.name) {
		e.endHeader(b)
		return e.closeResponse(&closed, b)
	}
	return nil
}

// closeRecord ends an element named record, and accounts for it if it had no fields.
func (e *envelope) closeRecord(closed *element, b *container.Batch) error {
	e.openRecords--
	if e.frames == closed.framesBefore {
		if !e.header.deleted && e.foreignContent != "" && !e.sawMARC {
			return container.NotMARC("input.other-records", e.foreignContent)
		}
		e.yieldFieldless(closed.position, b)
	}
	if e.openRecords == 0 || e.openRecords < e.header.depth {
		e.endHeader(b)
	}
	return nil
}

// abandonRecord closes the element of a record that was cut short.
func (e *envelope) abandonRecord(b *container.Batch) {
	if e.topName() != "record" {
		return
	}
	record := e.pop()
	e.openRecords--
	if e.openRecords == 0 {
		e.addSpan(&record, b)
	}
}

// closeDocument ends a document, which is cut short if any element is still open.
func (e *envelope) closeDocument(at container.Position, b *container.Batch) {
	if e.header.framesBefore != e.frames {
		// Its record was read, and is not what the document has lost.
		e.header = header{}
	}
	if len(e.open) > 0 && !e.cutReported {
		e.yield(container.Failed(message.Key("marc.file-cut-short").Text(), at), b)
	}
	e.open = e.open[:0]
	e.openRecords = 0
	e.tooDeep = 0
	e.header = header{}
	e.response = response{}
}

// finish reports at the end of the input what is wrong with it as a whole.
func (e *envelope) finish(at container.Position, b *container.Batch) error {
	if e.frames == 0 {
		if e.foreignElement != "" && e.openRecords == 0 {
			return container.NotMARC("input.other-xml", e.foreignElement)
		}
		if !e.sawDocument {
			return container.NotMARC("input.no-element")
		}
	}
	e.closeDocument(at, b)
	return nil
}

// wantsText reports whether the text of the innermost element is of any use.
func (e *envelope) wantsText() bool {
	return e.topName() == "recorddata" && !e.packed || e.response.textOf != ""
}

// addText takes unescaped text of the innermost element.
func (e *envelope) addText(text []byte, at container.Position, b *container.Batch) error {
	if e.topName() == "recorddata" {
		return e.unpack(text, at, b)
	}
	e.response.addText(text)
	return nil
}

// unpack reads a record that an SRU server has sent as an escaped string.
func (e *envelope) unpack(text []byte, at container.Position, b *container.Batch) error {
	if scan.IsBlank(text) {
		return nil
	}
	inner := splitter{envelope: envelope{packed: true, sawMARC: e.sawMARC, redact: e.redact}}
	frames, err := container.SplitAll(&inner, text)
	if errors.Is(err, container.ErrNotMARC) && !e.sawMARC && inner.foreignElement != "" {
		return err
	}
	for _, f := range frames {
		f.Position = at
		f.Declared = e.declared
		e.yield(f, b)
	}
	return nil
}
