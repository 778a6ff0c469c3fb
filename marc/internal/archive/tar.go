package archive

import (
	"archive/tar"
	"bytes"
	"errors"
	"io"
)

// isTar looks for the signature in the first header. Text might have that word
// there too, but not the zeros that pad the fields before it.
func isTar(head []byte) bool {
	const (
		magic    = "ustar"
		magicAt  = 257
		magicEnd = magicAt + len(magic)
	)
	return len(head) > magicEnd && string(head[magicAt:magicEnd]) == magic && bytes.IndexByte(head[:magicAt], 0) >= 0
}

func tarEntries(input io.Reader) nextEntry {
	watched := &watchedReader{Reader: input}
	entries := tar.NewReader(watched)
	content := &damageReader{decoded: entries, input: watched}
	return func() (string, io.Reader, error) {
		// A failure is reported once, and no entry can be found after it.
		for !content.failed {
			header, err := entries.Next()
			if errors.Is(err, io.EOF) {
				// The compression around the archive verifies its checksum only at the very end.
				_, err = io.Copy(io.Discard, watched)
				if err == nil {
					break
				}
			}
			if err != nil {
				return "", nil, content.fail(err)
			}
			if header.Typeflag == tar.TypeReg {
				return header.Name, content, nil
			}
		}
		return "", nil, io.EOF
	}
}
