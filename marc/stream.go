package marc

import (
	"bytes"
	"errors"
	"io"

	"golang.org/x/text/encoding"

	"github.com/area0-project/area0/marc/internal/archive"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

const (
	chunkSize   = 256 << 10 // fits in a core's own cache
	batchFrames = 512       // bounds the output of a batch of tiny records
)

// A batch is consecutive frames and the buffer that they usually lie in.
type batch struct {
	container.Batch
	buffer []byte
	forced charset.Decoder
	member string
	format Format
	wide   encoding.Encoding

	// For Rewrite, all the input that the batch has consumed, and where it starts.
	verbatim []byte
	offset   int64
}

// A stream turns one member of the input into batches.
type stream struct {
	verbatim bool // every byte goes into a batch
	name     string
	wide     encoding.Encoding // what the member was converted from
	input    io.Reader
	format   Format
	encoding Encoding

	splitter  container.Splitter
	lineEnd   []byte // nil in a format that has no lines
	window    container.Window
	pending   []byte
	oversized bool // pending lies in a buffer of its own, which is never written again
	at        container.Position
	inputErr  error
	err       error
}

// fill adds at least one frame or verbatim byte to b, which has none, or returns an error.
func (s *stream) fill(b *batch) error {
	b.member = s.name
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
	b.forced, b.format, b.wide, b.offset = s.encoding.narrow, s.format, s.wide, s.at.Offset
	unsplit := s.pending
	consumed := func() bool { return s.verbatim && len(s.pending) < len(unsplit) }
	for s.err == nil && len(b.Frames) < batchFrames {
		if s.step(b) {
			continue
		}
		if len(b.Frames) > 0 || consumed() {
			break
		}
		if s.inputErr != nil {
			s.err, s.pending = s.inputErr, nil
		} else {
			s.readMore(b)
			unsplit = s.pending
		}
	}
	if consumed() {
		b.verbatim = unsplit[:len(unsplit)-len(s.pending)]
	}
	if len(b.Frames)+len(b.verbatim) > 0 {
		return nil
	}
	return s.err
}

// endsCleanly reports whether err comes after all the data.
func endsCleanly(err error) bool {
	if damage, ok := errors.AsType[*archive.DamageError](err); ok {
		return damage.After
	}
	return errors.Is(err, io.EOF)
}

// step reports whether the splitter could do anything with the pending bytes.
func (s *stream) step(b *batch) bool {
	size := min(len(s.pending), container.MaxRecordSize)
	s.window = container.Window{Data: s.pending[:size], At: s.at, Full: size == container.MaxRecordSize}
	s.window.Final = !s.window.Full && s.inputErr != nil && endsCleanly(s.inputErr)
	before := len(b.Frames)
	n, err := s.splitter.Split(&s.window, &b.Batch)
	for i := before; i < len(b.Frames); i++ {
		s.at.Record++
		b.Frames[i].Position.Record = s.at.Record
	}
	s.at.Offset += int64(n)
	if s.lineEnd != nil {
		s.at.Line += bytes.Count(s.pending[:n], s.lineEnd)
	}
	s.pending, s.err = s.pending[n:], err
	return n > 0 || len(b.Frames) > before || err != nil
}

// readMore extends the pending bytes, which no frame of b refers to.
func (s *stream) readMore(b *batch) {
	have, buffer := len(s.pending), b.buffer
	if s.oversized = have > chunkSize/2; s.oversized {
		size := 2 * have
		if size > container.MaxRecordSize/2 {
			// Room to spare, or each small step through a full window would copy it all.
			size = container.MaxRecordSize + container.MaxRecordSize/4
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
