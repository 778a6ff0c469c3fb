//go:build js && wasm

// Area0-page is area0 in a web page: one HTML file that checks, explains and fixes records with no server.
// Build it with "make page".
//
// This program is the page's WebAssembly. It runs in a worker, and joins web/worker.js to package app, which does
// the jobs. The rest of web is the page itself, and build.go puts it all into one file.
package main

import (
	"context"
	"encoding/json"
	"runtime/debug"
	"syscall/js"

	"github.com/area0-project/area0/cmd/area0-page/internal/app"
	"github.com/area0-project/area0/unimarc"
)

// The garbage collector has no thread of its own here, so it is run rarely while the heap is small.
const (
	gcPercent       = 400
	softMemoryLimit = 256 << 20
)

func main() {
	debug.SetGCPercent(gcPercent)
	debug.SetMemoryLimit(softMemoryLimit)
	js.Global().Set("area0", js.FuncOf(func(_ js.Value, args []js.Value) any {
		// A function that JavaScript calls must not block.
		go serve(args[0].String(), host{args[1]})
		return nil
	}))
	select {}
}

// serve does one job. The request and the reply are JSON.
func serve(requestJSON string, h host) {
	var request app.Request
	if err := json.Unmarshal([]byte(requestJSON), &request); err != nil {
		panic(err) // The page made it, and reports a worker that ends.
	}
	jobs := app.App{Output: h, Progress: h, LargestDownload: app.LargestDownload}
	reply, err := json.Marshal(jobs.Do(context.Background(), request, h.files()))
	if err != nil {
		panic(err)
	}
	h.Call("reply", string(reply))
}

// A host is what worker.js gives a job: its files, and the way to the page.
type host struct{ js.Value }

func (h host) files() []app.File {
	var files []app.File
	list := h.Get("files")
	for i := range list.Length() {
		file := list.Index(i)
		size := int64(file.Get("size").Float())
		data := &fileReader{host: h, file: file, size: size}
		files = append(files, app.File{Name: file.Get("name").String(), Size: size, Data: data})
	}
	return files
}

// Write sends a piece of a download.
func (h host) Write(data []byte) (int, error) {
	piece := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(piece, data)
	h.Call("write", piece)
	return len(data), nil
}

// Update tells how many records have been read.
func (h host) Update(summary unimarc.Summary) { h.Call("progress", summary.Records()) }

// Clear has nothing to do, since the progress bar has a place of its own.
func (host) Clear() {}
