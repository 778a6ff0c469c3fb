package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/marcxml"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A splitter walks through whatever surrounds the records. A record runs from
// the first key that only a record has to the end of that key's object.
type splitter struct {
	open   []level // below the level of the input itself
	top    level
	frames int
	start  string // of the input, to say what it is if it has no record

	sawValue bool // other than an array
	skipping bool // to the next record, after damage
	lost     bool // damage has made the levels unsure
	cut      bool // the last frame was reported as cut short
	embedded bool // this is the text of a string
}

// A level is an open object or array.
type level struct {
	position container.Position
	frames   int // when it opened
	isObject bool
	isCopy   bool // the member being read repeats a record

	// In a list of records, an object that has none is a record that was lost.
	// Those before the first record wait until the list proves to be one.
	hasRecords bool
	barren     []container.Position
}

const mostBarren = 100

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
		return 0, nil
	}
	if n := len(data) - len(scan.SkipBlank(data)); n > 0 {
		return n, nil
	}
	if s.start == "" || data[0] == '<' {
		if len(data) < container.ExcerptSize && !w.Final {
			return 0, nil
		}
		if n, sure := w.RemarkSize(); n > 0 || !sure {
			return n, nil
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
	case '"':
		return s.text(w, b), nil
	case ',', ':', '\x1e': // the last separates the texts of RFC 7464
	default:
		return s.scalar(w, b)
	}
	return 1, nil
}

func (s *splitter) enter(isObject bool, at container.Position, b *container.Batch) {
	if len(s.open) == container.MaxNesting {
		at = s.open[1].position
		s.open, s.top = s.open[:0], level{}
		s.refuse(message.Key("marc.too-deep").Text(), at, b)
		return
	}
	s.sawValue = s.sawValue || isObject
	s.open = append(s.open, s.top)
	s.top = level{position: at, frames: s.frames, isObject: isObject, isCopy: s.top.isCopy}
}

func (s *splitter) leave(b *container.Batch) {
	if len(s.open) == 0 {
		return
	}
	closed := s.top
	s.top, s.open = s.open[len(s.open)-1], s.open[:len(s.open)-1]
	switch list := &s.top; {
	case list.isObject || !closed.isObject || s.lost:
	case s.frames > closed.frames:
		list.hasRecords = true
	case list.hasRecords:
		s.yield(container.Failed(message.Key("marc.no-fields").Text(), closed.position), b)
	case len(list.barren) < mostBarren:
		list.barren = append(list.barren, closed.position)
	}
}

func (s *splitter) yield(f container.Frame, b *container.Batch) {
	for i := range s.open {
		for _, at := range s.open[i].barren {
			b.Add(container.Failed(message.Key("marc.no-fields").Text(), at))
		}
		s.open[i].barren = nil
	}
	s.frames, s.cut = s.frames+1, false
	b.Add(f)
}

func (s *splitter) refuse(reason message.Text, at container.Position, b *container.Batch) {
	s.yield(container.Failed(reason, at), b)
	s.skipping, s.lost, s.cut = true, true, true
}

// refuseObject gives up the object that is open.
func (s *splitter) refuseObject(reason message.Text, at container.Position, b *container.Batch) {
	if s.top.isObject && s.top.frames == s.frames {
		at = s.top.position
	}
	if s.refuse(reason, at, b); s.top.isObject {
		s.leave(b)
	}
}

func (s *splitter) resume(w *container.Window) int {
	switch n := bytes.IndexAny(w.Data, "{[:"); {
	case n < 0:
		return len(w.Data)
	case n > 0:
		return n
	case !w.Final && !hasGlimpse(w.Data):
		return 0
	case w.Data[0] != '{':
		s.skipping = !opensPacked(w.Data)
	case opensRecord(w.Data):
		s.skipping = false
		s.enter(true, w.At, &container.Batch{})
	}
	return 1
}

// scalar passes over a number, true, false or null.
func (s *splitter) scalar(w *container.Window, b *container.Batch) (int, error) {
	if !w.Final && !hasGlimpse(w.Data) {
		return 0, nil
	}
	if n := scalarSize(w.Data[:min(len(w.Data), glimpse)]); n > 0 && len(s.open) > 0 {
		s.sawValue = true
		return n, nil
	}
	// Without a record in sight, this is no damaged export but something else.
	if s.frames == 0 && len(w.Data) < 16*glimpse && !w.Final {
		return 0, nil
	}
	if s.frames == 0 && !mentionsRecord(w.Data[:min(len(w.Data), 16*glimpse)]) {
		return 0, container.NotMARC("input.other-json", s.start)
	}
	s.refuseObject(message.Key("marc.not-marcjson").Text(container.Excerpt(w.Data)), w.At, b)
	return 1, nil
}

func mentionsRecord(data []byte) bool {
	return bytes.Contains(data, []byte(`"leader"`)) || bytes.Contains(data, []byte(`"subfield`))
}

// text reads a string outside any record: a key, or a value.
func (s *splitter) text(w *container.Window, b *container.Batch) int {
	whole := w.Final || w.Full
	size, outcome := measure(w.Data, whole, 0)
	if outcome != closed {
		return s.damaged(size, outcome, w, b)
	}
	rest := w.Data[size:]
	value, isKey := bytes.CutPrefix(scan.SkipBlank(rest[:min(len(rest), 2*glimpse)]), []byte{':'})
	switch key := w.Data[1 : size-1]; {
	case !whole && !hasGlimpse(rest):
		return 0
	case !isKey:
		s.sawValue = true
		s.unpack(w.Data[:size], w.At, b)
	case roleOf(key) == copyKey:
		s.top.isCopy = true
	case isRecordPart(key, value) && !s.inCopy():
		return s.record(w, b)
	default:
		s.top.isCopy = s.inCopy()
	}
	return size
}

func (s *splitter) inCopy() bool { return len(s.open) > 0 && s.open[len(s.open)-1].isCopy }

func (s *splitter) record(w *container.Window, b *container.Batch) int {
	size, outcome := measure(w.Data, w.Final || w.Full, 1)
	if outcome != closed {
		return s.damaged(size, outcome, w, b)
	}
	at := w.At
	if s.top.isObject {
		at = s.top.position
	}
	s.yield(container.Frame{Data: w.Data[:size], Position: at, Decode: decode}, b)
	return size
}

func (s *splitter) damaged(size int, outcome outcome, w *container.Window, b *container.Batch) int {
	reason := message.Key("marc.cut-short")
	switch {
	case outcome == tooDeep:
		reason = "marc.too-deep"
	case outcome == unfinished && w.Full:
		reason = "marc.too-large"
	case outcome == unfinished && !w.Final:
		return 0
	}
	s.refuseObject(reason.Text(), w.At, b)
	return size
}

// unpack reads the records in a string, as Alma's API and search indexes give them.
func (s *splitter) unpack(quoted []byte, at container.Position, b *container.Batch) {
	if s.embedded || s.top.isCopy || !bytes.Contains(quoted, []byte("field")) {
		return
	}
	var frames []container.Frame
	switch content := scan.SkipBlank(unescape(quoted)); {
	case bytes.HasPrefix(content, []byte{'<'}):
		frames, _ = marcxml.Unpack(content)
	case bytes.HasPrefix(content, []byte{'{'}), bytes.HasPrefix(content, []byte{'['}):
		if mentionsRecord(content) {
			frames, _ = container.SplitAll(&splitter{embedded: true}, content)
		}
	}
	for _, f := range frames {
		f.Position, f.Declared = at, nil
		s.yield(f, b)
	}
}

func (s *splitter) finish(at container.Position, b *container.Batch) error {
	switch {
	case s.start == "":
		return container.NotMARC("input.no-object")
	case s.frames == 0 && s.sawValue:
		return container.NotMARC("input.other-json", s.start)
	case len(s.open) > 0 && !s.cut && (!s.lost || !s.top.isObject):
		s.refuse(message.Key("marc.file-cut-short").Text(), at, b)
	}
	return nil
}
