//go:build js && wasm

package main

import (
	"io"
	"sync"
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

	mutex  sync.Mutex // fix reads a file in two places at once
	window []byte
	start  int64 // of the window in the file
}

// ReadAt implements [io.ReaderAt].
func (r *fileReader) ReadAt(buffer []byte, offset int64) (int, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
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
	given := make(chan js.Value, 1)
	give := js.FuncOf(func(_ js.Value, args []js.Value) any {
		given <- args[0]
		return nil
	})
	defer give.Release()
	r.host.Call("read", r.file, start, start+size, give)
	bytes := <-given
	if bytes.IsNull() || int64(bytes.Length()) != size {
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
