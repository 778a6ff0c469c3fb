package lines

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
)

// A group sums up the lines of a record so far, to tell where the record ends.
type group struct {
	number   string // of the record, in a sequential format
	fields   int    // the label included
	hasLabel bool
	hasID    bool
	hasData  bool          // a data field
	byYaz    bool          // the label is bare, as yaz-marcdump writes it
	damaged  bool          // a line before the first data field is neither a field nor a heading
	lastTag  [tagSize]byte // of the data fields

	gaps    int // runs of blank lines between the fields
	gapSize int // lines in the last run
}

// admits adds l to the group, unless l ends the record or starts another.
func (g *group) admits(l *line) bool {
	if l.number != nil {
		if g.number == "" {
			g.number = string(l.number)
		}
		g.fields++
		return g.number == string(l.number)
	}
	switch l.kind {
	case blankLine:
		return false
	case headingLine:
		return g.fields == 0
	case labelLine:
		if g.hasLabel || g.hasData || g.damaged {
			return false
		}
		g.hasLabel = true
		g.byYaz = l.bare
		g.fields++
	case controlLine:
		if l.isID() {
			if g.endsAtID() {
				return false
			}
			g.hasID = true
		}
		if !g.takesForHeading(l) {
			g.fields++
		}
	case dataLine:
		g.hasData = true
		g.fields++
		if l.delimiter != "" {
			g.lastTag = [tagSize]byte(l.tag)
		}
	case subfieldLine, otherLine:
		if !g.hasData && !g.takesForHeading(l) {
			g.damaged = true
		}
	}
	return true
}

// endsAtID reports whether a 001 would start another record. A record may repeat
// its 001, so a second one counts only where labels or blank lines do not
// separate the records.
func (g *group) endsAtID() bool {
	return g.hasID && (g.hasData && !g.hasLabel || g.gaps > 0)
}

func (g *group) takesForHeading(l *line) bool { return g.fields == 0 && l.mayBeHeading() }

// resumesAt decides whether the record goes on after the blank line at an
// index. It returns where, or 0; sure is false if the window is too short to tell.
func (g *group) resumesAt(w *container.Window, at int) (resumes int, sure bool) {
	gapAfterEveryField := g.fields == g.gaps+1
	if gapAfterEveryField && g.number == "" && !g.byYaz {
		resumes, sure = g.resumesAfterSpacing(reader{w: w, at: at})
		if resumes > 0 || !sure {
			return resumes, sure
		}
	}
	return g.resumesAfterParagraphs(reader{w: w, at: at})
}

// resumesAfterSpacing is resumesAt for text copied from a page that has a blank
// line after every field. A longer gap ends the record.
func (g *group) resumesAfterSpacing(r reader) (resumes int, sure bool) {
	const mostRepeats = 50 // of one tag
	gap, ok := r.skipBlanks()
	resumes = r.at
	isLongerGap := g.gaps > 0 && gap > g.gapSize
	for repeats := 0; ok; repeats++ {
		if isLongerGap || repeats == mostRepeats || !g.mayGoOnWith(&r.line) {
			return 0, true
		}
		// With no label or 001, these may be records of one field each. Only a
		// higher tag shows that they are not, so look past the repeats of a tag.
		order := bytes.Compare(r.line.tag, g.lastTag[:])
		if g.hasLabel || g.hasID || order > 0 || order == 0 && g.gaps > 0 {
			g.gaps++
			g.gapSize = gap
			return resumes, true
		}
		if order < 0 {
			return 0, true
		}
		var nextGap int
		nextGap, ok = r.skipBlanks()
		if ok && nextGap != gap {
			return 0, true
		}
	}
	return 0, r.sawAll()
}

// mayGoOnWith reports whether a line after a gap may be a field of the same record.
func (g *group) mayGoOnWith(l *line) bool {
	if l.number != nil {
		return false
	}
	return l.kind == dataLine || l.kind == controlLine || l.kind == labelLine && !g.hasLabel
}

// resumesAfterParagraphs is resumesAt for the blank lines inside a long note, which
// tools print as it is. A record with a label goes on if its next field follows
// in order.
func (g *group) resumesAfterParagraphs(r reader) (resumes int, sure bool) {
	// Notes are 3XX in UNIMARC and 5XX in MARC 21. After any other field, text
	// is more likely what is left of the next record.
	inNote := g.lastTag[0] == '3' || g.lastTag[0] == '5'
	if !g.hasLabel || !inNote {
		return 0, true
	}
	sawProse := false
	for r.next() {
		switch l := &r.line; {
		case l.suggestsNewRecord():
			return 0, true
		case l.isDelimited():
			inOrder := bytes.Compare(l.tag, g.lastTag[:]) >= 0
			// yaz-marcdump would have started another record with a label.
			stillYaz := g.byYaz && hasSpaceAfterCode(l.body, "$")
			if inOrder && (sawProse || stillYaz) {
				return r.at, true
			}
			return 0, true
		case l.kind != blankLine:
			sawProse = true
		}
	}
	return 0, r.sawAll()
}

// suggestsNewRecord reports whether l is a line that does not follow a note.
func (l *line) suggestsNewRecord() bool {
	switch l.kind {
	case labelLine, remarkLine, headingLine:
		return true
	}
	return l.number != nil || l.kind == controlLine && container.IsControlTag(l.tag)
}

// mayBeHeading reports whether a line before the first field is a heading, such as
// "Full record", and not what is left of a label or a field.
func (l *line) mayBeHeading() bool {
	switch l.kind {
	case headingLine:
		return true
	case controlLine:
		return string(l.tag) == "PPN"
	case otherLine:
		return !looksLikeLabel(l.body) && !looksLikeSubfields(l.body)
	}
	return false
}

func looksLikeLabel(text []byte) bool {
	return bytes.Contains(text, []byte("450")) && bytes.Contains(text, []byte("22"))
}

func looksLikeSubfields(text []byte) bool {
	return bytes.ContainsAny(text, "$\x1f") || bytes.Contains(text, []byte("‡")) || hasDamagedTag(text, "|")
}
