package iso2709

import (
	"bytes"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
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

type splitter struct {
	skipping bool // through a record that is too large
	padded   bool // before the first record
}

func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	data := w.Data
	if len(data) < container.LabelSize && !w.Final || len(data) == 0 {
		return 0, nil
	}
	if s.skipping {
		return s.skip(w), nil
	}
	if n, ordinary := paddingLength(data, w.Final); n > 0 {
		s.padded = s.padded || !ordinary && w.At.Record == 0
		return n, nil
	}
	if n, sure := w.RemarkSize(); n > 0 || !sure {
		return n, nil
	}
	size := s.recordSize(w)
	switch {
	case size > 0 && (size+lookAhead <= len(data) || w.Final || w.Full):
	case w.Full:
		b.Add(container.Failed(message.Key("marc.too-large").Text(), w.At))
		s.skipping = true
		return len(data) - longestDirectory, nil
	default:
		return 0, nil
	}
	found := container.Frame{Data: data[:size], Position: w.At, Decode: decode, Edit: edit, Offset: w.At.Offset}
	if s.padded || paddingFollows(data[size:min(size+lookAhead, len(data))]) {
		found.Repair, s.padded = "marc.padding-skipped", false
	}
	b.Add(found)
	return size, nil
}

// recordSize returns 0 if the record's end is not in the window.
func (s *splitter) recordSize(w *container.Window) int {
	data := w.Data
	stated := scan.Number(data[:min(container.StatusAt, len(data))])
	if stated > len(data) && !w.Final {
		return 0
	}
	plausible := stated > container.LabelSize && stated <= len(data)
	if plausible && bytes.IndexByte(data[:stated], recordEnd) == stated-1 {
		return stated
	}
	start, end := nextBoundary(data, 1)
	size := max(start, end)
	if size < 0 {
		if !w.Final {
			return 0
		}
		size = len(data)
	}
	// A whole record that lost its terminator does not take in what follows.
	if plausible && size > stated+container.LabelSize && data[stated-2] == fieldEnd && isWhole(data[:stated-1]) {
		return stated - 1
	}
	return size
}

func (s *splitter) skip(w *container.Window) int {
	start, end := nextBoundary(w.Data, 1)
	switch {
	case start > 0 || end > 0:
		s.skipping = false
		return max(start, end)
	case w.Final:
		return len(w.Data)
	}
	return max(len(w.Data)-longestDirectory, 0)
}

// isWhole reports whether a record has as many fields as its directory lists.
func isWhole(record []byte) bool {
	entries := (bytes.IndexByte(record, fieldEnd) - container.LabelSize) / entrySize
	return entries > 0 && bytes.Count(record, []byte{fieldEnd}) == entries+1
}

// nextBoundary finds whichever comes first: the start of a record at or
// after from, or the end of one. The other result, or both, is -1.
func nextBoundary(data []byte, from int) (start, end int) {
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
	for entry := directoryEnd - entrySize; entry >= container.LabelSize && scan.AllDigits(data[entry+3:entry+entrySize]); entry -= entrySize {
		label := data[entry-container.LabelSize : entry]
		if scan.Number(label[container.BaseAt:container.BaseAt+5]) == directoryEnd+1-(entry-container.LabelSize) && !scan.AllDigits(label[container.StatusAt:container.CountsAt]) {
			// A character of two bytes has pushed the label's start out of these 24.
			if extra := container.LabelSize - utf8.RuneCount(label); extra <= entry-container.LabelSize {
				return entry - container.LabelSize - extra
			}
			return entry - container.LabelSize
		}
	}
	return -1
}

// paddingLength measures the filler before a record. Line ends and byte-order
// marks are ordinary there.
func paddingLength(data []byte, final bool) (n int, ordinary bool) {
	switch c := data[0]; {
	case c == '\n' || c == '\r':
		return len(data) - len(bytes.TrimLeft(data, "\r\n")), true
	case c == scan.BOM[0] && bytes.HasPrefix(data, []byte(scan.BOM)):
		return len(scan.BOM), true
	case c == ' ':
		n = len(data) - len(bytes.TrimLeft(data, " "))
		// A label may start with blanks in place of its length.
		if n == len(data) && !final || n >= container.StatusAt && n < len(data) && scan.IsLetter(data[n]) {
			return n - container.StatusAt, false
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
