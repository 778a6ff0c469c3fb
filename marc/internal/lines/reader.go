package lines

import (
	"bytes"
	"iter"

	"github.com/area0-project/area0/marc/internal/container"
)

// longestLineEnd is what a file has that was converted to CR LF twice.
const longestLineEnd = "\r\r\n"

// cutLine returns the first line of data, which may end with LF, CR, CR LF or
// CR CR LF. The size includes the line end, and is 0 if there is none.
func cutLine(data []byte) (text []byte, size int) {
	// Two calls of IndexByte are faster than one loop that looks for both bytes. Short
	// steps keep the search for LF from crossing, at each line, a file that has none.
	const step = 512
	for from := 0; from < len(data); from += step {
		part := data[from:min(from+step, len(data))]
		lf := bytes.IndexByte(part, '\n')
		if lf >= 0 {
			part = part[:lf]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			end := from + cr
			return data[:end], end + lineEndSize(data[end:])
		}
		if lf >= 0 {
			end := from + lf
			return data[:end], end + 1
		}
	}
	return data, 0
}

// lineEndSize measures the line end that starts with the CR at the start of data.
func lineEndSize(data []byte) int {
	switch {
	case bytes.HasPrefix(data, []byte(longestLineEnd)):
		return len(longestLineEnd)
	case bytes.HasPrefix(data, []byte("\r\n")):
		return len("\r\n")
	}
	return len("\r")
}

// cutWholeLine is cutLine for data that more input follows, unless final is set.
// It reports whether a whole line is there.
func cutWholeLine(data []byte, final bool) (text []byte, size int, ok bool) {
	text, size = cutLine(data)
	switch {
	case size == 0 && final:
		return text, len(data), len(data) > 0
	case size == 0:
		return text, 0, false
	}
	// A CR near the end of the data may be the start of a longer line end.
	return text, size, final || data[size-1] == '\n' || size+len("\r\n") <= len(data)
}

// wholeLines returns the whole lines of data, without their ends.
func wholeLines(data []byte, final bool) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		rest := data
		for {
			text, size, ok := cutWholeLine(rest, final)
			if !ok || !yield(text) {
				return
			}
			rest = rest[size:]
		}
	}
}

// A reader parses the lines of a window, one after the other.
type reader struct {
	w    *container.Window
	line line // the current one
	at   int  // where it starts
	size int  // with its line end; 0 if there is no current line
}

// next moves to the next line, and reports whether a whole one is there.
func (r *reader) next() bool {
	r.at += r.size
	text, size, ok := cutWholeLine(r.w.Data[r.at:], r.w.Final)
	if !ok {
		r.size = 0
		return false
	}
	r.size = size
	r.line = parseLine(text)
	return true
}

// seek makes the next line the one that starts at an index.
func (r *reader) seek(at int) {
	r.at = at
	r.size = 0
}

// skipBlanks moves to the next line that is not blank, and counts those that are.
func (r *reader) skipBlanks() (blanks int, ok bool) {
	for r.next() {
		if r.line.kind != blankLine {
			return blanks, true
		}
		blanks++
	}
	return blanks, false
}

// sawAll reports whether the window can grow no more.
func (r *reader) sawAll() bool { return r.w.Final || r.w.Full }
