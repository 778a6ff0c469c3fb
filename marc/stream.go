package marc

import (
	"bytes"
	"errors"
	"io"

	"golang.org/x/text/encoding"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

const (
	bufferSize  = 512 << 10 // of a batch; with less, the cores would often wait for each other
	batchFrames = 1024      // the most in a batch, which bounds the output for tiny records

	// smallBufferSize serves until the input proves larger, as one record seldom is.
	smallBufferSize = 12 << 10
)

// A batch is consecutive frames of one member, and what is needed to decode them.
type batch struct {
	container.Batch
	buffer []byte // holds the data of the frames, unless a record is too large for it

	member string
	format Format
	forced charset.Decoder   // the character set that the caller has set, if any
	wide   encoding.Encoding // the UTF-16 that the member was converted from, if any

	// For Rewrite, all the input that the batch has consumed, and where that starts.
	verbatim []byte
	offset   int64
}

// reset empties the batch, and keeps its memory.
func (b *batch) reset() {
	b.Frames = b.Frames[:0]
	b.Notices = b.Notices[:0]
	b.Pages = b.Pages[:0]
	b.Records = b.Records[:0]
	b.verbatim = nil
}

func (b *batch) isEmpty() bool { return len(b.Frames) == 0 && len(b.verbatim) == 0 }

// A stream turns one member of the input into batches. It reads straight into
// the buffer of each batch, so only the unfinished record at its end is copied.
type stream struct {
	name     string // empty unless the member is in an archive or a folder
	input    io.Reader
	format   Format
	encoding Encoding
	verbatim bool // every byte goes into a batch

	xmlSplitter container.Splitter // if set, takes the place of the usual one

	// These are set by open.
	splitter container.Splitter
	wide     encoding.Encoding // the UTF-16 that input is converted from, if any
	lineEnd  []byte            // nil in a format that has no lines

	pending   []byte             // read, but not yet consumed by the splitter
	oversized bool               // pending lies in a buffer of its own, which is never written again
	at        container.Position // of pending; its Record counts the records so far
	window    container.Window   // kept here so that passing it to the splitter allocates nothing

	inputErr error // what the input has returned after pending
	err      error // what fill returns once there are no more frames
}

// fill adds at least one frame or verbatim byte to an empty batch, or returns an error.
func (s *stream) fill(b *batch) error {
	b.member = s.name
	if s.err != nil {
		return s.err
	}
	s.provideBuffer(b)
	if !s.oversized {
		// The pending bytes lie in the buffer of the batch before, which will be reused.
		n := copy(b.buffer, s.pending)
		s.pending = b.buffer[:n]
	}
	if s.splitter == nil {
		s.err = s.open(b)
	}
	b.format = s.format
	b.forced = s.encoding.narrow
	b.wide = s.wide
	b.offset = s.at.Offset

	s.split(b)
	if b.isEmpty() {
		return s.err
	}
	return nil
}

// provideBuffer gives b a buffer that suits the size of the input so far.
func (s *stream) provideBuffer(b *batch) {
	size := bufferSize
	if s.at.Offset+int64(len(s.pending)) < smallBufferSize {
		size = smallBufferSize
	}
	if len(b.buffer) < size {
		b.buffer = make([]byte, size)
	}
}

// split runs the splitter until b is full or the pending bytes run out. It reads
// more only while b is empty, since reading moves the bytes that b refers to.
func (s *stream) split(b *batch) {
	unsplit := s.pending
	for s.err == nil && len(b.Frames) < batchFrames {
		if s.step(b) {
			continue
		}
		hasVerbatim := s.verbatim && len(s.pending) < len(unsplit)
		if len(b.Frames) > 0 || hasVerbatim {
			break
		}
		if s.inputErr != nil {
			s.err = s.inputErr
			s.pending = nil
			break
		}
		s.readMore(b)
		unsplit = s.pending
	}
	if consumed := len(unsplit) - len(s.pending); s.verbatim && consumed > 0 {
		b.verbatim = unsplit[:consumed]
	}
}

// step calls the splitter once, and reports whether it could do anything with the pending bytes.
func (s *stream) step(b *batch) bool {
	size := min(len(s.pending), container.MaxRecordSize)
	full := size == container.MaxRecordSize
	final := !full && s.inputErr != nil && endsCleanly(s.inputErr)
	s.window = container.Window{Data: s.pending[:size], At: s.at, Full: full, Final: final}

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
	s.pending = s.pending[n:]
	s.err = err
	return n > 0 || len(b.Frames) > before || err != nil
}

// endsCleanly reports whether an error of the input comes after all the data.
func endsCleanly(err error) bool {
	if damage, ok := errors.AsType[*archive.DamageError](err); ok {
		return damage.After
	}
	return errors.Is(err, io.EOF)
}

// readMore extends the pending bytes. No frame of b may refer to them.
//
// A splitter starts again at the beginning of a record each time that it gets
// more. So the pending bytes of a long record are doubled, which keeps the total
// work linear. For a short record, whatever the input has ready will do.
func (s *stream) readMore(b *batch) {
	s.provideBuffer(b)
	have := len(s.pending)
	buffer := b.buffer
	goal := have + 1
	s.oversized = have > bufferSize/2
	switch {
	case s.oversized:
		buffer = make([]byte, oversizedBufferSize(have))
		goal = len(buffer)
	case have > bufferSize/16:
		goal = 2 * have
	}
	copy(buffer, s.pending)
	n, err := archive.ReadAtLeast(s.input, buffer[have:], goal-have)
	s.pending = buffer[:have+n]
	s.inputErr = err
}

func oversizedBufferSize(pending int) int {
	if 2*pending <= container.MaxRecordSize/2 {
		return 2 * pending
	}
	// Without room to spare, each small step through a full window would copy it all.
	return container.MaxRecordSize + container.MaxRecordSize/4
}

// withName puts the name of the member, if it has one, before a notice.
func (s *stream) withName(notice message.Text) message.Text {
	if s.name == "" {
		return notice
	}
	return message.Key("common.colon").Text(s.name, notice)
}
