package lines

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// A splitter ends a record at a blank line, and before a line that can only
// belong to another one.
type splitter struct {
	headed bool // a blank line has set a heading off from its record, so others may

	skipping bool  // through a record that is too large
	skipped  group // that record
	midLine  bool  // the window starts inside one of its lines
}

// Split implements container.Splitter. It finds at most one record.
func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	if s.skipping {
		if n := s.skip(w); s.skipping {
			return n, nil
		}
	}
	var record group
	systemHeading := false // the record has a heading that a known system writes
	r := reader{w: w}
	for r.next() {
		l := &r.line
		if r.at == 0 && (l.kind == blankLine || l.kind == remarkLine) {
			return r.size, nil
		}
		switch l.kind {
		case headingLine:
			systemHeading = true
		case blankLine:
			// A paragraph with no field is a heading only where one can be expected.
			// Elsewhere it is all that is left of a record.
			expectsHeading := systemHeading || s.headed || w.At.Record == 0
			if record.fields == 0 && !record.damaged && expectsHeading {
				s.headed = true
				continue
			}
			resumes, sure := record.resumesAt(w, r.at)
			if !sure {
				return 0, nil
			}
			if resumes > 0 {
				r.seek(resumes)
				continue
			}
		}
		if !record.admits(l) {
			b.Add(container.Frame{Data: w.Data[:r.at], Position: w.At, Decode: decode})
			return r.at, nil
		}
	}

	// The window has ended before the record.
	switch {
	case w.Full:
		b.Add(container.Failed(message.Key("marc.too-large").Text(), w.At))
		s.skipping = true
		s.skipped = record
	case w.Final && r.at > 0:
		b.Add(container.Frame{Data: w.Data, Position: w.At, Decode: decode})
	default:
		return 0, nil
	}
	return r.at, nil
}

// skip consumes a line, or part of one, of a record that is too large. At the first
// line that is no part of the record, it consumes nothing and clears s.skipping.
func (s *splitter) skip(w *container.Window) int {
	const longestParsed = 64 << 10 // a longer line is taken to be part of the record
	text, size, ok := cutWholeLine(w.Data, w.Final)
	switch {
	case !ok && len(w.Data) > longestParsed:
		s.midLine = true
		return len(w.Data) - len(longestLineEnd)
	case !ok:
		return 0
	case s.midLine || len(text) > longestParsed:
		s.midLine = false
		return size
	}
	if l := parseLine(text); s.skipped.admits(&l) {
		return size
	}
	s.skipping = false
	return 0
}
