package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
)

// A splitter tokenises what surrounds the records, and jumps over each record from
// its first field to its end tag.
//
// Like Split, the methods that take a window return how many bytes they consumed,
// and 0 to ask for more input.
type splitter struct {
	envelope
	skipping bool // through a record that is too large

	// unclosedUntil holds, for each kind of section, the offset up to which its closing
	// mark is known to be missing. Without it, a run of openers would take quadratic time.
	unclosedUntil [sectionKinds]int64
}

// mayGrow reports whether asking for more input would give a longer window.
func mayGrow(w *container.Window) bool { return !w.Final && !w.Full }

// Split implements container.Splitter. It consumes one token, or one record.
func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	data := w.Data
	switch {
	case len(data) == 0 && w.Final:
		return 0, s.finish(w.At, b)
	case len(data) == 0:
		return 0, nil
	case s.skipping:
		return s.skipRecord(w), nil
	case data[0] != '<':
		return s.text(w, b)
	case len(data) < longestOpener && !w.Final:
		return 0, nil
	}
	if kind := sectionAt(data); kind != noSection {
		return s.section(kind, w, b)
	}
	if bytes.HasPrefix(data, []byte("<!")) {
		return declarationSize(w), nil
	}
	return s.tag(w, b)
}

// tag consumes a tag of the envelope, or the record that a tag is the first part of.
func (s *splitter) tag(w *container.Window, b *container.Batch) (int, error) {
	var t tag
	switch status := t.read(w.Data); {
	case status == tagIncomplete && mayGrow(w):
		return 0, nil
	case status != tagFound:
		return len("<"), nil
	}
	if dialect := dialectOf(&t, s.topName()); dialect != nil {
		return s.record(dialect, w, b), nil
	}
	s.lastTagEnd = w.At.Offset + int64(t.size)
	if t.closing {
		return t.size, s.leave(t.name, b)
	}
	return t.size, s.enter(&t, w.At, b)
}

// text consumes the text up to the next "<".
func (s *splitter) text(w *container.Window, b *container.Batch) (int, error) {
	text, _, ended := bytes.Cut(w.Data, []byte{'<'})
	if !s.wantsText() {
		return len(text), nil
	}
	if !ended && mayGrow(w) {
		return 0, nil
	}
	return len(text), s.addText(appendUnescaped(nil, text), w.At, b)
}

// section consumes a comment, a CDATA section or a processing instruction.
func (s *splitter) section(kind section, w *container.Window, b *container.Batch) (int, error) {
	size := s.sectionSize(kind, w, 0)
	if size == sizeUnknown || size == notASection {
		return size, nil
	}
	content, _ := kind.cut(w.Data)
	switch {
	case kind == cdata && s.wantsText():
		return size, s.addText(bytes.Clone(content), w.At, b)
	case kind == instruction && bytes.HasPrefix(content, []byte("xml ")):
		s.declare(content, w.At)
	}
	return size, nil
}

// The results of sectionSize for a section whose end is not in the window.
const (
	sizeUnknown = 0        // more input may bring it
	notASection = len("<") // it is never closed, so only its "<" is passed over
)

// sectionSize measures the section at an index of w.
func (s *splitter) sectionSize(kind section, w *container.Window, at int) int {
	if w.At.Offset+int64(at) < s.unclosedUntil[kind] {
		return notASection
	}
	content, size := kind.cut(w.Data[at:])
	if kind == instruction && bytes.Contains(content, []byte("<?")) {
		// A stray "<?" has met the end of a later instruction, and would hide the records between.
		return notASection
	}
	if size > 0 {
		return size
	}
	if mayGrow(w) {
		return sizeUnknown
	}
	s.unclosedUntil[kind] = w.At.Offset + int64(len(w.Data))
	return notASection
}

// declarationSize measures <!DOCTYPE …> up to its end or its "[", or a declaration
// inside it such as <!ENTITY …>. Nothing that they define or point to is used.
func declarationSize(w *container.Window) int {
	const longest = 64 << 10
	data := w.Data[:min(len(w.Data), longest)]
	var quote byte // that is open, or 0
	for i := 1; i < len(data); i++ {
		switch c := data[i]; {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case isQuote(c):
			quote = c
		case c == '>' || c == '[':
			return i + 1
		case c == '<':
			return i
		}
	}
	if len(data) < longest && !w.Final {
		return 0
	}
	return len("<")
}
