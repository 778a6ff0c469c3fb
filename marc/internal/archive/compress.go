package archive

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"io"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// The bytes that each compression starts with.
const (
	gzipMagic          = "\x1f\x8b"
	xzMagic            = "\xfd7zXZ"
	zstdMagic          = "\x28\xb5\x2f\xfd"
	zstdSkippableMagic = "\x50\x2a\x4d\x18" // a frame of metadata, which pzstd writes first
)

// A decompressor returns a reader of the data that input holds.
type decompressor func(w *Walker, input *bufio.Reader) (io.Reader, error)

// compressionOf returns nil if head does not start compressed data.
func compressionOf(head []byte) decompressor {
	switch {
	case hasPrefix(head, gzipMagic):
		return (*Walker).openGzip
	case isBzip2(head):
		return (*Walker).openBzip2
	case hasPrefix(head, xzMagic):
		return (*Walker).openXZ
	case hasPrefix(head, zstdMagic), hasPrefix(head, zstdSkippableMagic):
		return (*Walker).openZstd
	}
	return nil
}

func hasPrefix(head []byte, magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }

// isBzip2 looks past "BZh" and the block size, since text could start with those.
func isBzip2(head []byte) bool {
	const startOfBlock, endOfStream = 0x31, 0x17
	return hasPrefix(head, "BZh") && len(head) > 4 && (head[4] == startOfBlock || head[4] == endOfStream)
}

func (w *Walker) decompress(open decompressor, input io.Reader) (io.Reader, error) {
	const bufferSize = 64 << 10
	r := &damageReader{input: &watchedReader{Reader: input}}
	decoded, err := open(w, bufio.NewReaderSize(r.input, bufferSize))
	if err != nil {
		return nil, r.fail(err)
	}
	r.decoded = decoded
	return r, nil
}

func (*Walker) openBzip2(input *bufio.Reader) (io.Reader, error) { return bzip2.NewReader(input), nil }

func (*Walker) openXZ(input *bufio.Reader) (io.Reader, error) { return xz.NewReader(input) }

func (w *Walker) openZstd(input *bufio.Reader) (io.Reader, error) {
	const largestWindow = 128 << 20 // the default limit of the zstd command
	decoder, err := zstd.NewReader(input, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(largestWindow))
	if err != nil {
		return nil, err
	}
	closable := decoder.IOReadCloser()
	w.closers = append(w.closers, closable)
	return closable, nil
}
