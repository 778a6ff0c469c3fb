package iso2709

import (
	"bytes"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

const (
	// lookAhead is how far past a record to look for padding, which may be behind a line end.
	lookAhead = 8

	// longestDirectory is how much of a window is kept while a record is
	// skipped. A label is recognised only at the end of its directory, and must
	// still be in the window then.
	longestDirectory = 100_001
)

// A splitter finds the records of one input.
type splitter struct {
	skipping bool // it is inside a record that is too large
	padded   bool // there was padding before the first record, to be reported with it
}

// Split consumes one record, or one thing that lies between records.
func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	data := w.Data
	if len(data) == 0 || len(data) < labelSize && !w.Final {
		return 0, nil
	}
	if s.skipping {
		return s.skip(w), nil
	}
	if n, ordinary := paddingLength(data, w.Final); n > 0 {
		// Later padding is reported with the record before it.
		if !ordinary && w.At.Record == 0 {
			s.padded = true
		}
		return n, nil
	}
	if n, sure := w.RemarkSize(); n > 0 || !sure {
		return n, nil
	}

	size := recordSize(w)
	if size == 0 && w.Full {
		b.Add(container.Failed(message.Key("marc.too-large").Text(), w.At))
		s.skipping = true
		return len(data) - longestDirectory, nil
	}
	canLookAhead := size+lookAhead <= len(data) || w.Final || w.Full
	if size == 0 || !canLookAhead {
		return 0, nil
	}
	found := container.Frame{Data: data[:size], Position: w.At, Decode: decode, Edit: edit, Offset: w.At.Offset}
	if s.padded || startsWithPadding(data[size:min(size+lookAhead, len(data))]) {
		found.Repair = "marc.padding-skipped"
		s.padded = false
	}
	b.Add(found)
	return size, nil
}

// recordSize returns the size of the record that a window starts with, or 0 if
// its end is not in the window. It believes the label only if the first record
// terminator is where the label says.
func recordSize(w *container.Window) int {
	data := w.Data
	stated := scan.Number(data[:min(addressDigits, len(data))])
	if stated > len(data) && !w.Final {
		return 0
	}
	plausible := stated > labelSize && stated <= len(data)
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
	// A whole record that has only lost its terminator does not take in what follows.
	if plausible && size > stated+labelSize && data[stated-2] == fieldEnd && isWhole(data[:stated-1]) {
		return stated - 1
	}
	return size
}

// skip returns how much of a window belongs to the record that is too large.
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
	entries := (bytes.IndexByte(record, fieldEnd) - labelSize) / entrySize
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

// labelBefore returns the start of the label whose directory ends at the given
// index, or -1. It walks back over entries until the 24 bytes before them give
// the right base address, which other text does not do by chance.
func labelBefore(data []byte, directoryEnd int) int {
	for entry := directoryEnd - entrySize; entry >= labelSize; entry -= entrySize {
		if !scan.AllDigits(data[entry+tagSize : entry+entrySize]) {
			break
		}
		start := entry - labelSize
		label := data[start:entry]
		base := directoryEnd + 1 - start
		// Two more entries could give that number, but have no letters for the status and type.
		if statedBase(label) != base || scan.AllDigits(label[container.StatusAt:container.CountsAt]) {
			continue
		}
		// If the label has characters of several bytes, it starts that much earlier.
		if extra := labelSize - utf8.RuneCount(label); extra <= start {
			return start - extra
		}
		return start
	}
	return -1
}

// paddingLength measures the filler before a record. Line ends and byte-order
// marks are ordinary there, and anything else is damage.
func paddingLength(data []byte, final bool) (n int, ordinary bool) {
	switch c := data[0]; {
	case c == '\n' || c == '\r':
		return len(data) - len(bytes.TrimLeft(data, "\r\n")), true
	case c == scan.BOM[0] && bytes.HasPrefix(data, []byte(scan.BOM)):
		return len(scan.BOM), true
	case c == ' ':
		return blankPaddingLength(data, final), false
	}
	for n < len(data) && data[n] != ' ' && isPadding(data[n]) {
		n++
	}
	return n, false
}

// blankPaddingLength counts leading spaces. A label may have five of them in
// place of its length, so it leaves those if a status follows, or still may.
func blankPaddingLength(data []byte, final bool) int {
	n := len(data) - len(bytes.TrimLeft(data, " "))
	moreMayFollow := n == len(data) && !final
	statusFollows := n >= addressDigits && n < len(data) && scan.IsLetter(data[n])
	if moreMayFollow || statusFollows {
		return n - addressDigits
	}
	return n
}

// startsWithPadding looks at the first byte that is not a line end.
func startsWithPadding(data []byte) bool {
	for len(data) > 0 && (data[0] == '\n' || data[0] == '\r') {
		data = data[1:]
	}
	return len(data) > 0 && isPadding(data[0])
}

func isPadding(c byte) bool {
	const endOfFileInDOS = 0x1a
	return c == 0 || c == ' ' || c == '\t' || c == endOfFileInDOS || c == recordEnd || c == fieldEnd || c == 0xff
}
