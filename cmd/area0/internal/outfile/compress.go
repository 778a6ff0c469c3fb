package outfile

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

type compressor func(io.Writer) (io.WriteCloser, error)

var compressors = map[string]compressor{
	".gz": func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriter(w), nil },
	".xz": func(w io.Writer) (io.WriteCloser, error) { return xz.NewWriter(w) },
	".zst": func(w io.Writer) (io.WriteCloser, error) {
		return zstd.NewWriter(w,
			// One encoder and a window of 1 MiB keep the memory small.
			zstd.WithEncoderConcurrency(1),
			zstd.WithWindowSize(1<<20),
			// An empty output is still a valid file.
			zstd.WithZeroFrames(true))
	},
}

// compressorFor returns the compressor that the extension of a name asks for, or nil.
func compressorFor(name string) compressor {
	return compressors[strings.ToLower(filepath.Ext(name))]
}

// Uncompressed returns a name without the extension that asks for compression.
func Uncompressed(name string) string {
	if compressorFor(name) == nil {
		return name
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}
