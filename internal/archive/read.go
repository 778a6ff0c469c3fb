package archive

import (
	"bytes"
	"io"
)

// ReadAtLeast is like io.ReadAtLeast, with two differences. It returns the
// reader's own error, even along with enough bytes. And it gives up on a reader
// that keeps returning nothing.
func ReadAtLeast(input io.Reader, buffer []byte, least int) (n int, err error) {
	const maxEmptyReads = 100
	emptyReads := 0
	for n < least && err == nil {
		var more int
		more, err = input.Read(buffer[n:])
		n += more
		if more > 0 {
			emptyReads = 0
			continue
		}
		emptyReads++
		if emptyReads > maxEmptyReads {
			return n, io.ErrNoProgress
		}
	}
	return n, err
}

// Unread returns an input as it was before head was read from it. If that read
// ended with an error, the error comes again after head.
func Unread(head []byte, input io.Reader, err error) io.Reader {
	if err != nil {
		input = failingReader{err}
	}
	return io.MultiReader(bytes.NewReader(head), input)
}

type failingReader struct{ err error }

func (r failingReader) Read([]byte) (int, error) { return 0, r.err }

// A File is an input that can be read at any offset.
type File interface {
	io.ReaderAt
	io.Seeker
}

// RandomAccess returns an input as a File, with the offset that it has reached, if it is one.
func RandomAccess(input io.Reader) (file File, at int64, ok bool) {
	file, ok = input.(File)
	if !ok {
		return nil, 0, false
	}
	// A pipe has the methods too, and cannot seek.
	at, err := file.Seek(0, io.SeekCurrent)
	return file, at, err == nil
}
