package archive

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/area0-project/area0/internal/message"
)

// A gzipReader reads gzip streams that follow each other. Unlike gzip.Reader,
// it passes over what a transfer or a tape has added after them.
type gzipReader struct {
	walker *Walker // for its Notice
	input  *bufio.Reader
	stream *gzip.Reader
}

func (w *Walker) openGzip(input *bufio.Reader) (io.Reader, error) {
	stream, err := gzip.NewReader(input)
	if err != nil {
		return nil, err
	}
	stream.Multistream(false)
	return &gzipReader{walker: w, input: input, stream: stream}, nil
}

func (r *gzipReader) Read(p []byte) (n int, err error) {
	for n == 0 && err == nil && len(p) > 0 {
		n, err = r.stream.Read(p)
		if !errors.Is(err, io.EOF) {
			break
		}
		err = r.nextStream()
	}
	return n, err
}

// nextStream starts on the next stream, or returns io.EOF if there is none.
func (r *gzipReader) nextStream() error {
	const padding = "\x00\x1a \t\r\n"
	for {
		next, err := r.input.Peek(len(gzipMagic))
		switch {
		case len(next) == 0:
			return err
		case string(next) == gzipMagic:
			err = r.stream.Reset(r.input)
			r.stream.Multistream(false)
			return err
		case strings.IndexByte(padding, next[0]) < 0:
			return r.endAtTail()
		}
		_, _ = r.input.Discard(1) // it has been peeked at
	}
}

// endAtTail ends the input at bytes that are neither gzip nor padding. That is
// damage if records may be lost with them, and otherwise worth only a notice.
func (r *gzipReader) endAtTail() error {
	tail, _ := r.input.Peek(r.input.Size())
	if mayHoldRecords(tail) {
		return &DamageError{Cause: gzip.ErrHeader, After: true}
	}
	r.walker.Notice(message.Key("input.after-gzip").Text())
	return io.EOF
}

// mayHoldRecords recognises a stream whose start is damaged, and records that
// were joined to the file without being compressed.
func mayHoldRecords(tail []byte) bool {
	const header = gzipMagic + "\x08" // with the code of the deflate method
	if len(tail) >= len(header) && (tail[0] == header[0] || tail[1] == header[1]) && tail[2] == header[2] {
		return true
	}
	for _, sign := range []string{header, "\x1e\x1d", "datafield", "subfield", " $a"} {
		if bytes.Contains(tail, []byte(sign)) {
			return true
		}
	}
	return false
}
