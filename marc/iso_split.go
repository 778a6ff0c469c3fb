package marc

import (
	"bytes"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/wide"
)

// The separators of ISO 2709.
const (
	recordEnd     = 0x1d
	fieldEnd      = 0x1e
	subfieldStart = 0x1f
)

const (
	entrySize = 12 // a tag, a length of four digits and a start of five
	lookAhead = 8  // enough to see padding behind a line end

	// longestDirectory is what a window must keep for a label not to be missed.
	longestDirectory = 100_001
)

type isoSplitter struct {
	skipping bool // through a record that is too large
	padded   bool // before the first record
}

func (s *isoSplitter) split(w *window, b *batch) (int, error) {
	data := w.data
	if len(data) < labelSize && !w.final || len(data) == 0 {
		return 0, nil
	}
	if s.skipping {
		return s.skip(w), nil
	}
	if n, ordinary := paddingLength(data, w.final); n > 0 {
		s.padded = s.padded || !ordinary && w.at.Record == 0
		return n, nil
	}
	if n, sure := w.remarkSize(); n > 0 || !sure {
		return n, nil
	}
	size := s.recordSize(w)
	switch {
	case size > 0 && (size+lookAhead <= len(data) || w.final || w.full):
	case w.full:
		b.add(failed(tooLarge, w.at))
		s.skipping = true
		return len(data) - longestDirectory, nil
	default:
		return 0, nil
	}
	found := frame{data: data[:size], position: w.at}
	if s.padded || paddingFollows(data[size:min(size+lookAhead, len(data))]) {
		found.repair, s.padded = &paddingSkipped, false
	}
	b.add(found)
	return size, nil
}

// recordSize returns 0 if the record's end is not in the window.
func (s *isoSplitter) recordSize(w *window) int {
	data := w.data
	stated := number(data[:min(statusAt, len(data))])
	if stated > len(data) && !w.final {
		return 0
	}
	plausible := stated > labelSize && stated <= len(data)
	if plausible && bytes.IndexByte(data[:stated], recordEnd) == stated-1 {
		return stated
	}
	start, end := nextISOBoundary(data, 1)
	size := max(start, end)
	if size < 0 {
		if !w.final {
			return 0
		}
		size = len(data)
	}
	// A whole record that lost its terminator does not take in what follows.
	if plausible && size > stated+labelSize && data[stated-2] == fieldEnd && isWhole(data[:stated-1]) {
		return stated - 1
	}
	return size
}

func (s *isoSplitter) skip(w *window) int {
	start, end := nextISOBoundary(w.data, 1)
	switch {
	case start > 0 || end > 0:
		s.skipping = false
		return max(start, end)
	case w.final:
		return len(w.data)
	}
	return max(len(w.data)-longestDirectory, 0)
}

// isWhole reports whether a record has as many fields as its directory lists.
func isWhole(record []byte) bool {
	entries := (bytes.IndexByte(record, fieldEnd) - labelSize) / entrySize
	return entries > 0 && bytes.Count(record, []byte{fieldEnd}) == entries+1
}

// nextISOBoundary finds whichever comes first: the start of a record at or
// after from, or the end of one. The other result, or both, is -1.
func nextISOBoundary(data []byte, from int) (start, end int) {
	for at := 0; ; at++ {
		n := bytes.IndexByte(data[at:], fieldEnd)
		if n < 0 {
			return -1, -1
		}
		at += n
		if label := labelBefore(data, at); label >= from {
			return label, -1
		}
		if at+1 < len(data) && data[at+1] == recordEnd {
			return -1, at + 2
		}
	}
}

// labelBefore returns where the label starts whose directory ends at the given
// index, or -1. The base address must agree, which text never does by chance.
func labelBefore(data []byte, directoryEnd int) int {
	for entry := directoryEnd - entrySize; entry >= labelSize && allDigits(data[entry+3:entry+entrySize]); entry -= entrySize {
		label := data[entry-labelSize : entry]
		if number(label[baseAt:baseAt+5]) == directoryEnd+1-(entry-labelSize) && !allDigits(label[statusAt:countsAt]) {
			// A character of two bytes has pushed the label's start out of these 24.
			if extra := labelSize - utf8.RuneCount(label); extra <= entry-labelSize {
				return entry - labelSize - extra
			}
			return entry - labelSize
		}
	}
	return -1
}

// startsISO reports whether text opens with a label and a directory.
func startsISO(text []byte) bool {
	end := bytes.IndexByte(text, fieldEnd)
	if end < 0 {
		const twoEntries = labelSize + 2*entrySize
		return len(text) >= twoEntries && allDigits(text[:statusAt]) && !allDigits(text[:labelSize]) && allDigits(text[labelSize:twoEntries])
	}
	return end >= labelSize-statusAt+entrySize && allDigits(text[end-9:end]) && !bytes.ContainsAny(text[:end], "\n<$\"")
}

// paddingLength measures the filler before a record. Line ends and byte-order
// marks are ordinary there.
func paddingLength(data []byte, final bool) (n int, ordinary bool) {
	switch c := data[0]; {
	case c == '\n' || c == '\r':
		return len(data) - len(bytes.TrimLeft(data, "\r\n")), true
	case c == wide.BOM[0] && bytes.HasPrefix(data, []byte(wide.BOM)):
		return len(wide.BOM), true
	case c == ' ':
		n = len(data) - len(bytes.TrimLeft(data, " "))
		// A label may start with blanks in place of its length.
		if n == len(data) && !final || n >= statusAt && n < len(data) && isLetter(data[n]) {
			return n - statusAt, false
		}
		return n, false
	}
	for n < len(data) && data[n] != ' ' && isPadding(data[n]) {
		n++
	}
	return n, false
}

func paddingFollows(next []byte) bool {
	for len(next) > 0 && (next[0] == '\n' || next[0] == '\r') {
		next = next[1:]
	}
	return len(next) > 0 && isPadding(next[0])
}

func isPadding(c byte) bool {
	const endOfFileInDOS = 0x1a
	return c == 0 || c == ' ' || c == '\t' || c == endOfFileInDOS || c == recordEnd || c == fieldEnd || c == 0xff
}
