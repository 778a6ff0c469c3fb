package archive

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"errors"
	"io"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"

	"github.com/area0-project/area0/internal/message"
)

// A DamageError is damage to compressed or archived data. What came before it stands.
type DamageError struct {
	Cause error
	After bool // the data is whole, and the damage follows it
}

func (e *DamageError) Error() string { return e.In("") }

// In returns the text of the error in a language.
func (e *DamageError) In(lang string) string {
	return message.Voice(lang).Say("marc.bad-compression", e.Cause)
}

type decompressor func(*Walker, *bufio.Reader) (io.Reader, error)

const gzipMagic = "\x1f\x8b"

func compressionOf(head []byte) decompressor {
	switch starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }; {
	case starts(gzipMagic):
		return (*Walker).gunzip
	case starts("BZh") && len(head) > 4 && (head[4] == 0x31 || head[4] == 0x17):
		return func(_ *Walker, r *bufio.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }
	case starts("\xfd7zXZ"):
		return func(_ *Walker, r *bufio.Reader) (io.Reader, error) { return xz.NewReader(r) }
	case starts("\x28\xb5\x2f\xfd"), starts("\x50\x2a\x4d\x18"):
		return (*Walker).unzstd
	}
	return nil
}

func (w *Walker) decompress(with decompressor, input io.Reader) (io.Reader, error) {
	const bufferSize = 64 << 10
	r := &damageReader{input: &watchedReader{Reader: input}}
	var err error
	if r.decoded, err = with(w, bufio.NewReaderSize(r.input, bufferSize)); err != nil {
		return nil, r.classify(err)
	}
	return r, nil
}

func (w *Walker) unzstd(input *bufio.Reader) (io.Reader, error) {
	const largestWindow = 128 << 20 // what the zstd command allows unasked
	decoder, err := zstd.NewReader(input, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(largestWindow))
	if err != nil {
		return nil, err
	}
	closable := decoder.IOReadCloser()
	w.closers = append(w.closers, closable)
	return closable, nil
}

// gunzip reads streams that follow each other, and passes over what a transfer
// or a tape has added after them.
func (w *Walker) gunzip(input *bufio.Reader) (io.Reader, error) {
	stream, err := gzip.NewReader(input)
	if err != nil {
		return nil, err
	}
	stream.Multistream(false)
	return readerFunc(func(p []byte) (n int, err error) {
		for n == 0 && err == nil && len(p) > 0 {
			if n, err = stream.Read(p); !errors.Is(err, io.EOF) {
				break
			}
			if err = w.skipToStream(input); err == nil {
				err = stream.Reset(input)
				stream.Multistream(false)
			}
		}
		return n, err
	}), nil
}

// skipToStream returns nil if another gzip stream follows.
func (w *Walker) skipToStream(input *bufio.Reader) error {
	for {
		next, err := input.Peek(len(gzipMagic))
		switch {
		case string(next) == gzipMagic:
			return nil
		case len(next) == 0:
			return err
		case bytes.IndexByte([]byte("\x00\x1a \t\r\n"), next[0]) >= 0:
			_, _ = input.Discard(1)
			continue
		}
		tail, _ := input.Peek(input.Size())
		if mayHoldRecords(tail) {
			return &DamageError{gzip.ErrHeader, true}
		}
		w.Notice(message.Key("input.after-gzip").Text())
		return io.EOF
	}
}

// mayHoldRecords recognises a stream whose start is damaged, and records that
// were joined to the file without being compressed.
func mayHoldRecords(tail []byte) bool {
	const deflate = 8
	if len(tail) > 2 && (tail[0] == gzipMagic[0] || tail[1] == gzipMagic[1]) && tail[2] == deflate {
		return true
	}
	for _, sign := range []string{gzipMagic + "\x08", "\x1e\x1d", "datafield", "subfield", " $a"} {
		if bytes.Contains(tail, []byte(sign)) {
			return true
		}
	}
	return false
}

// A damageReader tells damage to the data from a failure to read it.
type damageReader struct {
	decoded io.Reader
	input   *watchedReader
	failed  bool
}

func (r *damageReader) Read(p []byte) (int, error) {
	n, err := r.decoded.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = r.classify(err)
	}
	return n, err
}

func (r *damageReader) classify(err error) error {
	r.failed = true
	if _, known := errors.AsType[*DamageError](err); known {
		return err
	}
	if r.input.err != nil && !errors.Is(r.input.err, io.EOF) {
		return r.input.err
	}
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return &DamageError{Cause: err}
}

type watchedReader struct {
	io.Reader
	err error
}

func (w *watchedReader) Read(p []byte) (n int, err error) {
	n, w.err = w.Reader.Read(p)
	return n, w.err
}
