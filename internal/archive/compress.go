package archive

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

// A compression is one way to compress a stream.
type compression struct {
	name  string
	magic string // the bytes that a stream starts with

	// open returns the data of one stream, and reads nothing past its end. It is
	// nil for a compression that is refused.
	open func(input *bufio.Reader) (io.ReadCloser, error)
}

var compressions = []compression{
	{name: "gzip", magic: "\x1f\x8b", open: openGzip},
	{name: "bzip2", magic: bzip2Magic, open: openBzip2},
	{name: "xz", magic: "\xfd7zXZ", open: openXZ},
	{name: "zstd", magic: "\x28\xb5\x2f\xfd", open: openZstd},
	{name: "zstd", magic: "\x50" + zstdSkippableMagic, open: openZstd},
	{name: "LZ4", magic: "\x04\x22\x4d\x18"},
	{name: "LZ4", magic: "\x02\x21\x4c\x18"},
	{name: "lzip", magic: "LZIP\x01"},
	{name: "LZMA", magic: "\x5d\x00\x00"},
	{name: "lzop", magic: "\x89LZO"},
	{name: "compress (.Z)", magic: "\x1f\x9d"},
}

const (
	bzip2Magic = "BZh"

	// zstdSkippableMagic follows a byte from 0x50 to 0x5f in a frame of metadata.
	zstdSkippableMagic = "\x2a\x4d\x18"
)

// compressionOf returns nil if head does not start compressed data.
func compressionOf(head []byte) *compression {
	if hasPrefix(head, bzip2Magic) && !isBzip2(head) {
		return nil
	}
	if len(head) > 0 && head[0]&0xf0 == 0x50 && hasPrefix(head[1:], zstdSkippableMagic) {
		head = []byte("\x50" + zstdSkippableMagic)
	}
	for i := range compressions {
		if hasPrefix(head, compressions[i].magic) {
			return &compressions[i]
		}
	}
	return nil
}

func hasPrefix(head []byte, magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }

// isBzip2 looks past "BZh" and the block size, since text could start with those.
func isBzip2(head []byte) bool {
	const startOfBlock, endOfStream = 0x31, 0x17
	return len(head) <= 4 || head[4] == startOfBlock || head[4] == endOfStream
}

func (w *Walker) decompress(c *compression, input io.Reader) (io.Reader, error) {
	if c.open == nil {
		return nil, unsupported("input.compression", c.name)
	}
	const bufferSize = 16 << 10
	r := &damageReader{input: &watchedReader{Reader: input}}
	all := &streams{walker: w, input: bufio.NewReaderSize(r.input, bufferSize)}
	if err := all.open(c); err != nil {
		return nil, r.fail(err)
	}
	w.closers = append(w.closers, all)
	r.decoded = all
	return r, nil
}

// streams reads compressed streams that follow each other as one.
type streams struct {
	walker  *Walker
	input   *bufio.Reader
	name    string // of the current stream's compression
	current io.ReadCloser
	err     error // that has ended the last stream
}

func (s *streams) open(c *compression) error {
	stream, err := c.open(s.input)
	if err != nil {
		return noEOF(err)
	}
	s.name = c.name
	s.current = stream
	return nil
}

func (s *streams) Read(p []byte) (n int, err error) {
	for n == 0 && s.err == nil && len(p) > 0 {
		n, s.err = s.current.Read(p)
		if errors.Is(s.err, io.EOF) {
			s.err = s.openNext()
		}
	}
	return n, s.err
}

// openNext returns io.EOF if no stream follows.
func (s *streams) openNext() error {
	_ = s.Close() // nothing was written
	var next *compression
	startsStream := func(head []byte) bool {
		next = compressionOf(head)
		return next != nil && next.open != nil
	}
	if err := s.walker.findFollowing(s.input, s.name, startsStream); err != nil {
		return err
	}
	return s.open(next)
}

func (s *streams) Close() error { return s.current.Close() }

// noEOF is for a place where the input must not end.
func noEOF(err error) error {
	if errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}
