package archive

import (
	"bufio"
	"compress/bzip2"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"strings"
	"sync"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// Left to themselves, the decompressors read on after a stream, and cannot tell
// a line end there from damage. This file makes each stop at the end of one stream.

func openGzip(input *bufio.Reader) (io.ReadCloser, error) {
	stream, err := gzip.NewReader(input)
	if err != nil {
		return nil, err
	}
	stream.Multistream(false)
	return stream, nil
}

func openBzip2(input *bufio.Reader) (io.ReadCloser, error) {
	return io.NopCloser(bzip2.NewReader(&bzip2Input{input: input})), nil
}

// A bzip2Input ends with its stream. That has a mark of 48 bits, which may start
// at any bit, and then a checksum.
type bzip2Input struct {
	input  *bufio.Reader
	recent uint64 // the last eight bytes
	marked bool   // the mark has been read
	left   int    // of the checksum
}

func (b *bzip2Input) ReadByte() (byte, error) {
	const mark, markBits, checksumSize = 0x177245385090, 1<<48 - 1, 4
	if b.marked && b.left == 0 {
		return 0, io.EOF
	}
	c, err := b.input.ReadByte()
	if b.marked {
		b.left--
		return c, err
	}
	b.recent = b.recent<<8 | uint64(c)
	for shift := range 8 {
		if b.recent>>shift&markBits == mark {
			b.marked = true
			b.left = checksumSize
		}
	}
	return c, err
}

// Read is there for the type only: package bzip2 uses ReadByte.
func (b *bzip2Input) Read(p []byte) (n int, err error) {
	for ; n < len(p); n++ {
		p[n], err = b.ReadByte()
		if err != nil {
			break
		}
	}
	return n, err
}

func openXZ(input *bufio.Reader) (io.ReadCloser, error) {
	if hasXZFilters(input) {
		return nil, unsupported("input.xz-filter")
	}
	stream := &xzStream{input: xzInput{Reader: input}}
	decoder, err := xz.ReaderConfig{SingleStream: true}.NewReader(&stream.input)
	stream.decoder = decoder
	return io.NopCloser(stream), err
}

// hasXZFilters reports whether the first block has a sound header that names a filter
// besides LZMA2 (The .xz File Format, section 3.1). Package xz has no other.
func hasXZFilters(input *bufio.Reader) bool {
	const streamHeaderSize, longestBlockHeader, moreFilters = 12, 1024, 0b11
	start, _ := input.Peek(streamHeaderSize + longestBlockHeader)
	block := start[min(len(start), streamHeaderSize):]
	if len(block) == 0 || block[0] == 0 {
		return false
	}
	checksumAt := int(block[0]) * 4
	isSound := len(block) >= checksumAt+crc32.Size &&
		crc32.ChecksumIEEE(block[:checksumAt]) == binary.LittleEndian.Uint32(block[checksumAt:])
	return isSound && block[1]&moreFilters != 0
}

// An xzInput never gives io.EOF, which package xz takes for a proper end even
// between two blocks.
type xzInput struct {
	*bufio.Reader
	err error // of the last Read
}

func (x *xzInput) Read(p []byte) (n int, err error) {
	n, x.err = x.Reader.Read(p)
	return n, noEOF(x.err)
}

// An xzStream finds the end of a stream by an error of package xz, which reads
// one more byte after the footer, and complains of anything but io.EOF.
type xzStream struct {
	input   xzInput
	decoder *xz.Reader
}

// errAfterXZ returns that error. It is not exported, so an empty stream is read to get it.
var errAfterXZ = sync.OnceValue(func() error {
	const emptyStream = "\xfd7zXZ\x00\x00\x04\xe6\xd6\xb4F\x00\x00\x00\x00\x1c\xdfD!\x1f\xb6\xf3}\x01\x00\x00\x00\x00\x04YZ"
	decoder, err := xz.ReaderConfig{SingleStream: true}.NewReader(strings.NewReader(emptyStream + "more"))
	if err == nil {
		_, err = io.ReadAll(decoder)
	}
	return err
})

func (x *xzStream) Read(p []byte) (int, error) {
	n, err := x.decoder.Read(p)
	switch {
	case !errors.Is(err, errAfterXZ()):
		return n, noEOF(err)
	case x.input.err != nil:
		return n, x.input.err
	}
	_ = x.input.UnreadByte() // it has just been read
	return n, io.EOF
}

// zstdDecoders saves making a decoder and its window for each of many small frames.
var zstdDecoders sync.Pool

func openZstd(input *bufio.Reader) (io.ReadCloser, error) {
	const largestWindow = 128 << 20 // the default limit of the zstd command
	start, _ := input.Peek(zstd.HeaderMaxSize)
	var header zstd.Header
	if err := header.Decode(start); err != nil {
		return nil, err
	}
	if header.WindowSize > largestWindow || header.SingleSegment && header.FrameContentSize > largestWindow {
		return nil, unsupported("input.zstd-window", largestWindow>>20)
	}
	frame := &zstdFrame{
		input:       input,
		left:        int64(header.HeaderSize) + int64(header.SkippableSize),
		last:        header.Skippable,
		hasChecksum: header.HasCheckSum,
	}
	if header.Skippable {
		_, err := io.Copy(io.Discard, frame)
		return io.NopCloser(frame), err
	}
	if decoder, ok := zstdDecoders.Get().(*zstd.Decoder); ok {
		return &zstdStream{decoder}, decoder.Reset(frame)
	}
	decoder, err := zstd.NewReader(frame, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(largestWindow))
	return &zstdStream{decoder}, err
}

// A zstdStream gives its decoder back when it is first closed.
type zstdStream struct{ decoder *zstd.Decoder }

func (z *zstdStream) Read(p []byte) (int, error) {
	if z.decoder == nil {
		return 0, zstd.ErrDecoderClosed
	}
	return z.decoder.Read(p)
}

func (z *zstdStream) Close() error {
	if z.decoder != nil {
		_ = z.decoder.Reset(nil) // to let go of the input
		zstdDecoders.Put(z.decoder)
		z.decoder = nil
	}
	return nil
}

// A zstdFrame is the bytes of one frame: a header, blocks that each give their
// size, and perhaps a checksum (RFC 8878, section 3.1.1).
type zstdFrame struct {
	input       *bufio.Reader
	left        int64 // of the header or of the current block
	last        bool  // no block follows
	hasChecksum bool
}

func (f *zstdFrame) Read(p []byte) (int, error) {
	if f.left == 0 {
		if err := f.startBlock(); err != nil {
			return 0, err
		}
	}
	n, err := f.input.Read(p[:min(int64(len(p)), f.left)])
	f.left -= int64(n)
	return n, noEOF(err)
}

func (f *zstdFrame) startBlock() error {
	const headerSize, checksumSize, oneByteRepeated = 3, 4, 1
	if f.last {
		return io.EOF
	}
	header, err := f.input.Peek(headerSize)
	if err != nil {
		return noEOF(err)
	}
	bits := int64(header[0]) | int64(header[1])<<8 | int64(header[2])<<16
	f.last = bits&1 == 1
	f.left = headerSize + bits>>3
	if kind := bits >> 1 & 3; kind == oneByteRepeated {
		f.left = headerSize + 1
	}
	if f.last && f.hasChecksum {
		f.left += checksumSize
	}
	return nil
}
