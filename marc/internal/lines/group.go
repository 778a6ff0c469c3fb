package lines

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
)

// A lineGroup is what the lines of a record so far say of its identity.
type lineGroup struct {
	number          string
	label, id, data bool
	bare            bool    // the label is yaz-marcdump's
	damaged         bool    // a line before the first field is no heading
	lastTag         [3]byte // of the data fields
	fields          int     // the label included
	gaps, gapSize   int     // the runs of blank lines between them, and the lines in one
}

// admits adds l to the group, unless it starts another record.
func (g *lineGroup) admits(l *line) bool {
	if l.number != nil {
		if g.number == "" {
			g.number = string(l.number)
		}
		g.fields++
		return g.number == string(l.number)
	}
	isID := l.kind == controlLine && string(l.tag) == "001"
	switch {
	case l.kind == blankLine, l.kind == headingLine && g.fields > 0,
		l.kind == labelLine && (g.label || g.data || g.damaged), isID && g.id && (g.data && !g.label || g.gaps > 0):
		return false
	case g.fields == 0 && l.isAbove():
	case l.kind == otherLine || l.kind == subfieldLine:
		g.damaged = g.damaged || !g.data
	case l.kind != remarkLine:
		g.fields++
	}
	g.label, g.id, g.data = g.label || l.kind == labelLine, g.id || isID, g.data || l.kind == dataLine
	g.bare = g.bare || l.bare
	if l.kind == dataLine && l.delimiter != "" {
		g.lastTag = [3]byte(l.tag)
	}
	return true
}

// A reader looks at the lines of a window, one after the other.
type reader struct {
	w    *container.Window
	at   int // where the line starts
	size int
	line line
}

// next reports whether there is another whole line.
func (r *reader) next() bool {
	r.at += r.size
	text, size, ok := nextLine(r.w, r.at)
	if r.size = 0; ok {
		r.size, r.line = size, parseLine(text)
	}
	return ok
}

// skipBlanks moves to the next line that is not blank, and counts those that are.
func (r *reader) skipBlanks() (blanks int, ok bool) {
	for ok = r.next(); ok && r.line.kind == blankLine; ok = r.next() {
		blanks++
	}
	return blanks, ok
}

// resumesAt decides whether the record goes on after the blank line at an
// index. It returns where, or 0; sure is false if the window is too short to tell.
func (g *lineGroup) resumesAt(w *container.Window, at int) (resumes int, sure bool) {
	if g.fields == g.gaps+1 && g.number == "" && !g.bare {
		if resumes, sure = g.afterSpacing(reader{w: w, at: at}); resumes > 0 || !sure {
			return resumes, sure
		}
	}
	return g.afterParagraphs(reader{w: w, at: at})
}

// afterSpacing serves text copied from a page that has a blank line after
// every field. A longer gap ends the record.
func (g *lineGroup) afterSpacing(r reader) (resumes int, sure bool) {
	const longestRun = 50 // of one tag
	gap, ok := r.skipBlanks()
	resumes, identified := r.at, g.label || g.id
	for run := 0; ok; run++ {
		l := &r.line
		if l.number != nil || g.gaps > 0 && gap > g.gapSize || run == longestRun || l.kind != dataLine && l.kind != controlLine && (l.kind != labelLine || g.label) {
			return 0, true
		}
		// With no label or 001, only a higher tag shows that these are not records of one field each.
		order := bytes.Compare(l.tag, g.lastTag[:])
		if identified || order > 0 || order == 0 && g.gaps > 0 {
			g.gaps, g.gapSize = g.gaps+1, gap
			return resumes, true
		}
		var next int
		if next, ok = r.skipBlanks(); order < 0 || ok && next != gap {
			return 0, true
		}
	}
	return 0, r.w.Final || r.w.Full
}

// afterParagraphs tells the paragraphs of a long note from the end of a record,
// since tools print values as they are. A record with a label goes on if its
// next field follows in order.
func (g *lineGroup) afterParagraphs(r reader) (resumes int, sure bool) {
	// Notes are 3XX in UNIMARC and 5XX in MARC 21. After any other field, text
	// is more likely what is left of the next record.
	if inNote := g.label && (g.lastTag[0] == '3' || g.lastTag[0] == '5'); !inNote {
		return 0, true
	}
	for prose := false; r.next(); {
		switch l := &r.line; {
		case l.kind == labelLine || l.kind == remarkLine || l.kind == headingLine || l.number != nil || l.kind == controlLine && container.IsControlTag(l.tag):
			return 0, true
		case l.kind == dataLine && l.delimiter != "":
			if bytes.Compare(l.tag, g.lastTag[:]) >= 0 && (prose || g.bare && len(l.body) > 2 && l.body[2] == ' ') {
				return r.at, true
			}
			return 0, true
		case l.kind != blankLine:
			prose = true
		}
	}
	return 0, r.w.Final || r.w.Full
}
