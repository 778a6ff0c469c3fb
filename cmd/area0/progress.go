package main

import (
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

const (
	progressDelay    = 500 * time.Millisecond // a shorter run shows no bar
	progressInterval = 100 * time.Millisecond
	progressWidth    = 20

	unknownSize = -1 // gives a spinner in place of the bar
)

// A progressBar shows a long run on standard error. Until it is started it does nothing.
type progressBar struct {
	language message.Language
	started  time.Time

	// How much the inputs hold, and how much of it is read: in bytes, or for a lone harvest in records.
	size, read atomic.Int64

	drawing sync.Mutex // a harvest prints from a goroutine of its own
	drawn   time.Time
	bar     *progressbar.ProgressBar // nil until it is first drawn
	barSize int64
}

func (p *progressBar) start(size int64) {
	p.started = time.Now()
	p.size.Store(size)
}

// watchURL returns a function by which a URL moves the bar. Only a lone input can give the bar its size.
func (p *progressBar) watchURL(isLone bool) func(done, total int64) {
	return func(done, total int64) {
		if isLone && total > 0 {
			p.size.Store(total)
			p.read.Store(done)
		}
	}
}

// watch returns a reader of file that moves the bar. It counts bytes as they are stored, before any decompression,
// so that they add up to the size of the file.
func (p *progressBar) watch(file *os.File) io.Reader {
	if p.started.IsZero() {
		return file
	}
	return countingReader{file: file, total: &p.read}
}

// Update draws the bar, if it is due.
func (p *progressBar) Update(summary unimarc.Summary) {
	if p.started.IsZero() || time.Since(p.started) < progressDelay {
		return
	}
	p.drawing.Lock()
	defer p.drawing.Unlock()
	if time.Since(p.drawn) < progressInterval {
		return
	}
	size := p.size.Load()
	if p.bar == nil || size != p.barSize {
		p.clear()
		p.barSize = size
		p.bar = progressbar.NewOptions64(size,
			progressbar.OptionSetWriter(os.Stderr),
			progressbar.OptionSetWidth(progressWidth),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false))
	}
	p.drawn = time.Now()

	elapsed := time.Since(p.started)
	read := p.read.Load()
	description := p.language.Say("progress.rate", summary.Records(), float64(summary.Records())/elapsed.Seconds())
	if size > 0 && read > 0 {
		// The bar is never full: it would then end itself, and the input may still be growing.
		read = min(read, size-1)
		left := time.Duration(float64(elapsed) * float64(size-read) / float64(max(read, 1)))
		description = p.language.Say("progress.left", description, left.Round(time.Second))
	}
	p.bar.Describe(description)
	_ = p.bar.Set64(read)
}

// Clear erases the bar until the next Update.
func (p *progressBar) Clear() { p.interrupt(func() {}) }

// interrupt erases the bar, and keeps it away while something else is printed.
func (p *progressBar) interrupt(printLine func()) {
	p.drawing.Lock()
	defer p.drawing.Unlock()
	p.clear()
	printLine()
}

func (p *progressBar) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

// A countingReader adds up the bytes read from a file. ReadAt and Seek let a zip be read in place.
type countingReader struct {
	file  *os.File
	total *atomic.Int64
}

func (c countingReader) Read(data []byte) (int, error) {
	n, err := c.file.Read(data)
	c.total.Add(int64(n))
	return n, err
}

func (c countingReader) ReadAt(data []byte, offset int64) (int, error) {
	n, err := c.file.ReadAt(data, offset)
	c.total.Add(int64(n))
	return n, err
}

func (c countingReader) Seek(offset int64, whence int) (int64, error) {
	return c.file.Seek(offset, whence)
}
