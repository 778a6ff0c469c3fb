package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/marcxml"
	"github.com/area0-project/area0/marc/internal/scan"
)

// recordSeparator comes before each text of a JSON sequence (RFC 7464).
const recordSeparator = '\x1e'

// A splitter walks through whatever surrounds the records, one token at a time. A
// record runs from the first key that only a record has to the end of that key's
// object.
//
// Like Split, the methods that take a window return how many bytes they consumed,
// and 0 to ask for more input.
type splitter struct {
	top    level   // the innermost
	outer  []level // those around it, starting with one for the input itself
	frames int     // found so far
	start  string  // of the input, to say what it is if it has no record

	sawValue     bool // other than an array: "[]" is an export of no records
	skipping     bool // to the next record, after damage
	levelsUnsure bool // brackets may have been skipped
	lastRefused  bool // the last frame reported damage
	packed       bool // the input is the text of a string in another
}

// Split implements container.Splitter.
func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	data := w.Data
	switch {
	case len(data) == 0 && w.Final:
		return 0, s.finish(w.At, b)
	case len(data) == 0:
		return 0, nil
	case s.skipping:
		return s.resume(w), nil
	case data[0] == scan.BOM[0] && len(data) < len(scan.BOM) && !w.Final:
		return 0, nil // perhaps part of a byte-order mark
	}
	if blanks := len(data) - len(scan.SkipBlank(data)); blanks > 0 {
		return blanks, nil
	}
	// Both the excerpt of the start and a remark of yaz-marcdump need more than a token.
	if s.start == "" || data[0] == '<' {
		if len(data) < container.ExcerptSize && !w.Final {
			return 0, nil
		}
		if size, sure := w.RemarkSize(); size > 0 || !sure {
			return size, nil
		}
	}
	if s.start == "" {
		s.start = container.Excerpt(data)
	}
	switch c := data[0]; c {
	case '{', '[':
		s.enter(c == '{', w.At, b)
	case '}', ']':
		s.leave(b)
	case ',', ':', recordSeparator:
		// Punctuation is checked only inside records.
	case '"':
		return s.quoted(w, b), nil
	default:
		return s.scalar(w, b)
	}
	return 1, nil
}

// resume looks, after damage, for a record or for a string that may hold one.
func (s *splitter) resume(w *container.Window) int {
	switch n := bytes.IndexAny(w.Data, "{[:"); {
	case n < 0:
		return len(w.Data)
	case n > 0:
		return n
	case !w.Final && !hasLookahead(w.Data):
		return 0
	case w.Data[0] != '{':
		s.skipping = !opensPacked(w.Data)
	case opensRecord(w.Data):
		s.skipping = false
		// The damage has been reported, so a complaint about the depth is dropped.
		s.enter(true, w.At, &container.Batch{})
	}
	return 1
}

// scalar passes over a number, true, false or null, and refuses anything else.
func (s *splitter) scalar(w *container.Window, b *container.Batch) (int, error) {
	if !w.Final && !hasLookahead(w.Data) {
		return 0, nil
	}
	if size := scalarSize(prefix(w.Data, lookahead)); size > 0 && len(s.outer) > 0 {
		s.sawValue = true
		return size, nil
	}
	// With no record before it or soon after, the input is not a damaged export.
	if s.frames == 0 {
		const searched = 16 * lookahead
		if len(w.Data) < searched && !w.Final {
			return 0, nil
		}
		if !mentionsRecord(prefix(w.Data, searched)) {
			return 0, container.NotMARC("input.other-json", s.start)
		}
	}
	reason := message.Key("marc.not-marcjson").Text(container.Excerpt(w.Data))
	s.refuseObject(reason, w.At, b)
	return 1, nil
}

// quoted reads a string outside any record: a value, or a key that may start one.
func (s *splitter) quoted(w *container.Window, b *container.Batch) int {
	complete := w.Final || w.Full
	size, end := measureString(w.Data, complete)
	if end != closed {
		return s.notClosed(size, end, w, b)
	}
	rest := w.Data[size:]
	if !complete && !hasLookahead(rest) {
		return 0
	}
	text := w.Data[1 : size-1]
	value, isKey := bytes.CutPrefix(scan.SkipBlank(prefix(rest, 2*lookahead)), []byte{':'})
	switch {
	case !isKey:
		s.sawValue = true
		s.unpack(w.Data[:size], w.At, b)
	case roleOf(text) == copyKey:
		s.top.isCopy = true
	case isRecordPart(text, value) && !s.inCopy():
		return s.record(w, b)
	default:
		s.top.isCopy = s.inCopy()
	}
	return size
}

// record frames the record whose first key starts the window.
func (s *splitter) record(w *container.Window, b *container.Batch) int {
	size, end := measureRecord(w.Data, w.Final || w.Full)
	if end != closed {
		return s.notClosed(size, end, w, b)
	}
	at := w.At
	if s.top.isObject {
		at = s.top.position
	}
	s.yield(container.Frame{Data: w.Data[:size], Position: at, Decode: decode}, b)
	return size
}

// notClosed refuses a string or a record whose end was not found, unless more
// input may bring it.
func (s *splitter) notClosed(size int, end ending, w *container.Window, b *container.Batch) int {
	reason := message.Key("marc.cut-short")
	switch {
	case end == tooDeep:
		reason = "marc.too-deep"
	case end == unfinished && w.Full:
		reason = "marc.too-large"
	case end == unfinished && !w.Final:
		return 0
	}
	s.refuseObject(reason.Text(), w.At, b)
	return size
}

// unpack reads the records in a string, as Alma's API and search indexes give them.
// A string that holds none is no error.
func (s *splitter) unpack(quoted []byte, at container.Position, b *container.Batch) {
	if s.packed || s.top.isCopy || !bytes.Contains(quoted, []byte("field")) {
		return
	}
	text := unescape(quoted)
	if text == nil && opensDocument(quoted[1:]) && bytes.Contains(quoted, []byte("subfield")) {
		s.yield(container.Failed(message.Key("marc.bad-json").Text(container.Excerpt(quoted)), at), b)
	}
	content := scan.SkipBlank(text)
	if len(content) == 0 {
		return
	}
	var frames []container.Frame
	switch content[0] {
	case '<':
		frames, _ = marcxml.Unpack(content)
	case '{', '[':
		if mentionsRecord(content) {
			frames, _ = container.SplitAll(&splitter{packed: true}, content)
		}
	}
	for _, f := range frames {
		f.Position = at
		f.Declared = nil
		s.yield(f, b)
	}
}

// finish reports at the end of the input what is wrong with it as a whole.
func (s *splitter) finish(at container.Position, b *container.Batch) error {
	if s.start == "" {
		return container.NotMARC("input.no-object")
	}
	if s.frames == 0 && s.sawValue {
		return container.NotMARC("input.other-json", s.start)
	}
	// An object may be open only because its brace was skipped with some damage.
	explained := s.lastRefused || s.levelsUnsure && s.top.isObject
	if len(s.outer) > 0 && !explained {
		s.refuse(message.Key("marc.file-cut-short").Text(), at, b)
	}
	return nil
}
