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
}

// A lineGroup is what the lines of a record so far say of its identity.
type lineGroup struct {
	number          string
	label, id, data bool
	stray           bool   // a line is no field, such as the heading of a web page
	bare            bool   // the label is yaz-marcdump's
	lastTag         string // of the data fields
}

// admits adds l to the group, unless it starts another record.
func (g *lineGroup) admits(l *line) bool {
	if l.number != nil {
		if g.number == "" {
			g.number = string(l.number)
		}
		return g.number == string(l.number)
	}
	isID := l.kind == controlLine && string(l.tag) == "001"
	if l.kind == blankLine || l.kind == labelLine && (g.label || g.data || g.stray) || isID && g.id && (g.data && !g.label) {
		return false
	}
	g.label, g.id, g.data = g.label || l.kind == labelLine, g.id || isID, g.data || l.kind == dataLine
	g.stray, g.bare = g.stray || l.kind == otherLine, g.bare || l.bare
	if l.kind == dataLine && l.delimiter != "" {
		g.lastTag = string(l.tag)
	}
	return true
}

// resumesAt tells the paragraphs of a long note from the end of a record, since
// tools print values as they are. A record with a label goes on after a blank
// line if its next field follows in order. It returns where that field starts,
// or 0; sure is false if the window is too short to tell.
func (g *lineGroup) resumesAt(w *container.Window, at int) (resumes int, sure bool) {
	// Notes are 3XX in UNIMARC and 5XX in MARC 21. After any other field, text
	// is more likely what is left of the next record.
	if inNote := g.label && g.lastTag != "" && (g.lastTag[0] == '3' || g.lastTag[0] == '5'); !inNote {
		return 0, true
	}
	for prose := false; ; {
		text, size, ok := nextLine(w, at)
		if !ok {
			return 0, w.Final || w.Full
		}
		switch l := parseLine(text); {
		case l.kind == labelLine || l.kind == remarkLine || l.number != nil || l.kind == controlLine && container.IsControlTag(l.tag):
			return 0, true
		case l.kind == dataLine && l.delimiter != "":
			if string(l.tag) >= g.lastTag && (prose || g.bare && len(l.body) > 2 && l.body[2] == ' ') {
				return at, true
			}
			return 0, true
		case l.kind != blankLine:
			prose = true
		}
		at += size
	}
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
	end := 0
	for {
		text, size, ok := nextLine(w, end)
		if !ok {
			break
		}
		l := parseLine(text)
		if end == 0 && (l.kind == blankLine || l.kind == remarkLine) {
			return size, nil
		}
		if l.kind == blankLine {
			resumes, sure := group.resumesAt(w, end)
			if !sure {
				return 0, nil
			}
			if resumes > 0 {
				end = resumes
				continue
			}
		}
		if !group.admits(&l) {
			b.Add(container.Frame{Data: w.Data[:end], Position: w.At, Decode: decode})
			return end, nil
		}
		end += size
	}
	switch {
	case w.Full:
		b.Add(container.Failed(message.Key("marc.too-large").Text(), w.At))
		s.skipping, s.skipped = true, group
		return end, nil
	case w.Final && end > 0:
		b.Add(container.Frame{Data: w.Data, Position: w.At, Decode: decode})
		return end, nil
	}
	return 0, nil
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
