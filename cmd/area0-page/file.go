//go:build js && wasm

package main

import (
	"io"
	"syscall/js"

	"github.com/area0-project/area0/internal/message"
)

// windowSize is how much of a file is fetched at once. Each fetch is a slow call to the browser.
const windowSize = 4 << 20

// A fileReader reads one of the browser's files, a window at a time.
type fileReader struct {
	host host
	file js.Value
	size int64

	window []byte
	start  int64 // of the window in the file
}

// ReadAt implements [io.ReaderAt], for one goroutine.
func (r *fileReader) ReadAt(buffer []byte, offset int64) (int, error) {
	copied := 0
	for copied < len(buffer) {
		at := offset + int64(copied)
		if at >= r.size {
			return copied, io.EOF
		}
		if at < r.start || at >= r.start+int64(len(r.window)) {
			if err := r.fetch(at); err != nil {
				return copied, err
			}
		}
		copied += copy(buffer[copied:], r.window[at-r.start:])
	}
	return copied, nil
}

func (r *fileReader) fetch(start int64) error {
	size := min(windowSize, r.size-start)
	bytes := r.host.Call("read", r.file, start, start+size)
	if bytes.IsNull() {
		return message.Key("page.cannot-read").Err()
	}
	if int64(cap(r.window)) < size {
		r.window = make([]byte, size)
	}
	r.window = r.window[:size]
	js.CopyBytesToGo(r.window, bytes)
	r.start = start
	return nil
}
