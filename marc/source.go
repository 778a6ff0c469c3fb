package marc

import (
	"bytes"
	"errors"
	"io"

	"github.com/area0-project/area0/internal/charset"
)

const (
	maxRecordSize = 16 << 20
	maxParts      = 500_000
	maxNesting    = 1000

	chunkSize   = 256 << 10 // fits in a core's own cache
	batchFrames = 512       // bounds the output of a batch of tiny records
)

// A frame is the bytes of one record, found but not yet decoded. Finding
// records is sequential and cheap; decoding them can be shared among cores.
type frame struct {
	data     []byte
	position Position
	failure  *Message        // why there is no record
	repair   *Message        // damage around the record
	declared charset.Decoder // what the container says of the encoding
	deleted  bool
	plain    bool // XML with no comment, CDATA section or instruction
}

func failed(reason Message, at Position) frame { return frame{failure: &reason, position: at} }

// A window is the input that a splitter has yet to consume.
type window struct {
	data  []byte
	at    Position // of data[0]
	final bool     // nothing follows
	full  bool     // it has the size of the largest record, and will not grow
}

// remarkSize measures a complaint that yaz-marcdump has put between records, in
// any format. It is 0 if there is none; sure is false if the window is too short.
func (w *window) remarkSize() (size int, sure bool) {
	const longest = 256
	if !bytes.HasPrefix(w.data, []byte("<!--")) {
		return 0, true
	}
	remark, _, closed := bytes.Cut(w.data[:min(len(w.data), longest)], []byte("-->"))
	if closed && bytes.IndexByte(remark, '\n') < 0 {
		return len(remark) + len("-->"), true
	}
	return 0, w.final || len(w.data) >= longest
}

// A splitter finds the records of one format. The frames do not depend on how
// the input was cut into windows.
type splitter interface {
	// split consumes n bytes and appends the frames that they complete. With
	// neither, it asks for a larger window, or has finished if w is final.
	split(w *window, b *batch) (n int, err error)
}

// A batch is consecutive frames and the buffer that they usually lie in.
type batch struct {
	buffer []byte
	frames []frame
}

func (b *batch) add(f frame) { b.frames = append(b.frames, f) }

// A source turns an input into batches.
type source struct {
	input    io.Reader
	format   Format
	encoding Encoding

	splitter  splitter
	lineEnd   []byte // nil in a format that has no lines
	window    window
	pending   []byte
	oversized bool // pending lies in a buffer of its own, which is never written again
	at        Position
	inputErr  error
	err       error
}

// fill replaces the frames of b with at least one more, or returns an error.
func (s *source) fill(b *batch) error {
	b.frames = b.frames[:0]
	if s.err != nil {
		return s.err
	}
	if b.buffer == nil {
		b.buffer = make([]byte, chunkSize)
	}
	if !s.oversized {
		// The tail lies in the buffer of the batch before, which will be reused.
		s.pending = b.buffer[:copy(b.buffer, s.pending)]
	}
	if s.splitter == nil {
		s.err = s.open(b)
	}
	for s.err == nil && len(b.frames) < batchFrames {
		if s.step(b) {
			continue
		}
		if len(b.frames) > 0 {
			break
		}
		if s.inputErr != nil {
			s.finish(b)
		} else {
			s.readMore(b)
		}
	}
	if len(b.frames) > 0 {
		return nil
	}
	return s.err
}

// step reports whether the splitter could do anything with the pending bytes.
func (s *source) step(b *batch) bool {
	size := min(len(s.pending), maxRecordSize)
	s.window = window{data: s.pending[:size], at: s.at, full: size == maxRecordSize}
	s.window.final = !s.window.full && s.inputErr != nil && endsCleanly(s.inputErr)
	before := len(b.frames)
	n, err := s.splitter.split(&s.window, b)
	for i := before; i < len(b.frames); i++ {
		s.at.Record++
		b.frames[i].position.Record = s.at.Record
	}
	s.at.Offset += int64(n)
	if s.lineEnd != nil {
		s.at.Line += bytes.Count(s.pending[:n], s.lineEnd)
	}
	s.pending, s.err = s.pending[n:], err
	return n > 0 || len(b.frames) > before || err != nil
}

func (s *source) finish(b *batch) {
	s.err = s.inputErr
	if damage, ok := errors.AsType[*compressionError](s.inputErr); ok {
		s.at.Record++
		b.add(failed(badCompression.with(damage.cause), s.at))
		s.err = io.EOF
	}
}

// readMore extends the pending bytes, which no frame of b refers to.
func (s *source) readMore(b *batch) {
	have, buffer := len(s.pending), b.buffer
	if s.oversized = have > chunkSize/2; s.oversized {
		size := 2 * have
		if size > maxRecordSize/2 {
			// Room to spare, or each small step through a full window would copy it all.
			size = maxRecordSize + maxRecordSize/4
		}
		buffer = make([]byte, size)
	}
	copy(buffer, s.pending)
	// The splitter starts again each time, so doubling keeps a long record linear.
	goal := have + 1
	if s.oversized {
		goal = len(buffer)
	} else if have > chunkSize/16 {
		goal = 2 * have
	}
	for emptyReads := 0; have < goal && s.inputErr == nil; {
		var n int
		n, s.inputErr = s.input.Read(buffer[have:])
		have += n
		if n > 0 {
			emptyReads = 0
		} else if emptyReads++; emptyReads > 100 {
			s.inputErr = io.ErrNoProgress
		}
	}
	s.pending = buffer[:have]
}
