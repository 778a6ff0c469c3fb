package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An splitter tokenises what surrounds the records, and jumps over each
// record from its first field to its end tag.
type splitter struct {
	envelope
	skipping bool                // through a record that is too large
	unclosed [sectionKinds]int64 // the offset up to which a section's end is known to be missing
}

func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	data := w.Data
	switch {
	case len(data) == 0 && w.Final:
		return 0, s.finish(w.At, b)
	case len(data) == 0:
		return 0, nil
	case s.skipping:
		return s.skip(w), nil
	case data[0] != '<':
		return s.text(w, b)
	case len(data) < longestOpener && !w.Final:
		return 0, nil
	}
	if kind := sectionAt(data); kind != noSection {
		return s.section(kind, w, b)
	}
	if bytes.HasPrefix(data, []byte("<!")) {
		return s.declaration(w)
	}
	var t tag
	switch status := t.read(data); {
	case status == tagIncomplete && !w.Final && !w.Full:
		return 0, nil
	case status != tagFound:
		return 1, nil
	}
	if dialect := dialectOf(&t, s.top()); dialect >= 0 {
		return s.record(dialect, w, b), nil
	}
	if s.end = w.At.Offset + int64(t.size); t.closing {
		return t.size, s.leave(t.name, b)
	}
	return t.size, s.enter(&t, w.At, b)
}

func (s *splitter) text(w *container.Window, b *container.Batch) (int, error) {
	n := bytes.IndexByte(w.Data, '<')
	if n < 0 {
		if n = len(w.Data); s.wantsText() && !w.Final && !w.Full {
			return 0, nil
		}
	}
	if s.wantsText() {
		return n, s.addText(appendUnescaped(nil, w.Data[:n]), w.At, b)
	}
	return n, nil
}

func (s *splitter) section(kind section, w *container.Window, b *container.Batch) (int, error) {
	size := s.sectionSize(kind, w, 0)
	if size <= 1 {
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

// sectionSize measures the section at an index of w. It is 0 if the window is
// too short to tell, and 1 if the section is never closed, and so is none.
func (s *splitter) sectionSize(kind section, w *container.Window, at int) int {
	if w.At.Offset+int64(at) < s.unclosed[kind] {
		return 1
	}
	if _, size := kind.cut(w.Data[at:]); size > 0 || !w.Final && !w.Full {
		return size
	}
	// Remembered, or a run of openers would take quadratic time.
	s.unclosed[kind] = w.At.Offset + int64(len(w.Data))
	return 1
}

// declaration skips <!DOCTYPE …> or a declaration inside it. Nothing that they
// define or point to is used.
func (s *splitter) declaration(w *container.Window) (int, error) {
	const longest = 64 << 10
	data, quote := w.Data[:min(len(w.Data), longest)], byte(0)
	for i := 1; i < len(data); i++ {
		switch c := data[i]; {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>' || c == '[':
			return i + 1, nil
		case c == '<':
			return i, nil
		}
	}
	if len(data) < longest && !w.Final {
		return 0, nil
	}
	return 1, nil
}

// record frames the record whose first field starts the window.
func (s *splitter) record(dialect int, w *container.Window, b *container.Batch) int {
	holder := s.holder(w.At)
	end, plain := s.recordEnd(w, &holder)
	switch {
	case end >= 0 && (holder.name == "record" || len(w.Data)-end >= container.ShortestHead || w.Final || w.Full):
	case w.Final:
		s.reportCut(container.Failed(message.Key("marc.cut-short").Text(), holder.position), b)
		s.end = w.At.Offset + int64(len(w.Data))
		s.abandonRecord(b)
		return len(w.Data)
	case w.Full:
		s.yield(container.Failed(message.Key("marc.too-large").Text(), holder.position), b)
		s.skipping = true
		return len(w.Data) - container.ShortestHead
	default:
		return 0
	}
	s.redeclared = nil
	data, closes := w.Data[:end], w.Data[end+1] == '/'
	switch {
	case s.isStray(data, w.Data[end:], &holder):
		b.Notices = append(b.Notices, message.Key("input.stray-field").Text(w.At.Line, container.Excerpt(bytes.TrimSpace(data))))
	case closes:
		found := container.Frame{
			Data: data, Position: holder.position, Decode: decoderOf(dialect, plain), Declared: s.declared, Deleted: s.deleted,
			Label: holder.label, Format: holder.format, Type: holder.kind, Offset: w.At.Offset,
		}
		if &dialects[dialect] == marcXML && !s.packed {
			found.Edit = edit
		}
		if len(s.open) > 0 {
			s.open[len(s.open)-1].holdsFields = true
		}
		s.yield(found, b)
	default:
		// Another record or document starts: no telling what this one lost.
		s.reportCut(container.Failed(message.Key("marc.cut-short").Text(), holder.position), b)
		s.end = w.At.Offset + int64(end)
		s.abandonRecord(b)
	}
	return end
}

// isStray recognises fields that stand between the records of a list, where
// they belong to none. With a label they are a record that lost its tags.
func (s *splitter) isStray(fields, next []byte, holder *element) bool {
	if holder.name == "record" || bytes.Contains(bytes.ToLower(fields), []byte("leader")) {
		return false
	}
	var t tag
	if t.read(next[:min(len(next), container.ShortestHead)]) == tagMalformed {
		return false
	}
	if t.closing {
		return t.is(holder.name) && holder.frames < s.frames
	}
	return t.is("record")
}

// recordEnd returns the index of the next tag named record or holder, or of
// the next XML declaration, outside sections. It is -1 if the window has none.
func (s *splitter) recordEnd(w *container.Window, holder *element) (end int, plain bool) {
	data := w.Data
	plain, end = true, -1
	for from := 0; ; {
		if end < from {
			if end = nextRecordTag(data, from, holder); end < 0 {
				return -1, false
			}
		}
		start := nextSection(data[:end], from)
		if start < 0 {
			return end, plain
		}
		plain = false
		// Each section in turn: a search for either opener would pass the other again and again.
		for from = start; from < end; {
			size := 1
			if bytes.HasPrefix(data[from:], []byte("<?xml ")) {
				return from, false
			}
			if kind := sectionAt(data[from:]); kind != noSection {
				if size = s.sectionSize(kind, w, from); size == 0 {
					return -1, false
				}
			}
			next := bytes.IndexByte(data[from+size:], '<')
			if next < 0 {
				return -1, false
			}
			from += size + next
		}
	}
}

// nextSection returns the index of the first "<!" or "<?" from an index, or -1.
func nextSection(data []byte, from int) int {
	first := -1
	// These marks are rare, unlike the "<" before them.
	for _, mark := range []byte("!?") {
		for at := from + 1; at < len(data); at++ {
			n := bytes.IndexByte(data[at:], mark)
			if n < 0 {
				break
			}
			if at += n; data[at-1] == '<' {
				first, data = at-1, data[:at]
			}
		}
	}
	return first
}

func nextRecordTag(data []byte, from int, holder *element) int {
	const name = "record"
	if !holder.plain {
		return nextTagNamed(data, from, name, holder.name)
	}
	for at := from; ; at += 2 {
		n := scan.Pair(data[at:], 'r', 'd')
		if n < 0 || at+n+2 == len(data) {
			return -1
		}
		at += n
		if start := at + 2 - len(name); start > from && string(data[start:at+2]) == name {
			if open := tagStart(data, start, at+2); open >= from {
				return open
			}
		}
	}
}

func nextTagNamed(data []byte, from int, either, or string) int {
	var t tag
	for at := max(from, 1); at < len(data); at++ {
		n := bytes.IndexByte(data[at:], '<')
		if n < 0 {
			break
		}
		if at += n; t.read(data[at:]) == tagFound && (t.is(either) || t.is(or)) {
			return at
		}
	}
	return -1
}

func (s *splitter) skip(w *container.Window) int {
	holder := s.holder(w.At)
	if end := nextRecordTag(w.Data, 1, &holder); end > 0 {
		s.skipping = false
		return end
	}
	if w.Final {
		s.cutReported = true
		return len(w.Data)
	}
	return max(len(w.Data)-container.ShortestHead, 0)
}
