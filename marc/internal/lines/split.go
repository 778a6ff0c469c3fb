package lines

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// A splitter ends a record at a blank line, and before a line that can only
// belong to another one.
type splitter struct {
	skipping bool // through a record that is too large
	midLine  bool
	skipped  lineGroup
	headed   bool // the first record had a heading, so the others may
}

// nextLine is cutLine for a window. It reports whether a whole line is there.
func nextLine(w *container.Window, from int) (text []byte, size int, ok bool) {
	rest := w.Data[from:]
	text, size = cutLine(rest)
	if w.Final {
		if size == 0 {
			size = len(rest)
		}
		return text, size, size > 0
	}
	// What follows a carriage return decides whether it is a whole line end.
	return text, size, size > 0 && (rest[size-1] == '\n' || size+2 <= len(rest))
}

func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	if s.skipping {
		if n, done := s.skip(w); n > 0 || !done {
			return n, nil
		}
	}
	var group lineGroup
	r, known := reader{w: w}, false // whether a heading is one that a system writes
	for r.next() {
		switch l := &r.line; {
		case r.at == 0 && (l.kind == blankLine || l.kind == remarkLine):
			return r.size, nil
		// Elsewhere, a paragraph with no field is all that is left of a record.
		case l.kind == blankLine && group.fields == 0 && !group.damaged && (known || s.headed || w.At.Record == 0):
			s.headed = true
			continue
		case l.kind == blankLine:
			resumes, sure := group.resumesAt(w, r.at)
			if !sure {
				return 0, nil
			}
			if resumes > 0 {
				r.at, r.size = resumes, 0
				continue
			}
		}
		if known = known || r.line.kind == headingLine; !group.admits(&r.line) {
			b.Add(container.Frame{Data: w.Data[:r.at], Position: w.At, Decode: decode})
			return r.at, nil
		}
	}
	switch {
	case w.Full:
		b.Add(container.Failed(message.Key("marc.too-large").Text(), w.At))
		s.skipping, s.skipped = true, group
	case w.Final && r.at > 0:
		b.Add(container.Frame{Data: w.Data, Position: w.At, Decode: decode})
	default:
		return 0, nil
	}
	return r.at, nil
}

func (s *splitter) skip(w *container.Window) (n int, done bool) {
	const longestStart = 64 << 10
	text, size, ok := nextLine(w, 0)
	switch {
	case !ok && len(w.Data) > longestStart:
		s.midLine = true
		return len(w.Data) - len("\r\r\n"), false
	case !ok:
		return 0, false
	case s.midLine || len(text) > longestStart:
		s.midLine = false
		return size, false
	}
	if l := parseLine(text); s.skipped.admits(&l) {
		return size, false
	}
	s.skipping = false
	return 0, true
}
