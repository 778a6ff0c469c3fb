package main

import (
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/area0-project/area0/unimarc"
)

const (
	progressDelay    = 500 * time.Millisecond // a shorter run shows no bar
	progressInterval = 100 * time.Millisecond
)

// A progress is the bar of a long run. Until it is started it does nothing.
type progress struct {
	started, drawn time.Time
	size           int64 // of all the input; -1 if it is not known
	read           atomic.Int64
	bar            *progressbar.ProgressBar
}

func (p *progress) start(files []string) {
	p.started = time.Now()
	for _, name := range files {
		info, err := os.Stat(name)
		if name == "-" {
			info, err = os.Stdin.Stat()
		}
		if err != nil || !info.Mode().IsRegular() {
			p.size = -1
			return
		}
		p.size += info.Size()
	}
}

// watch counts the bytes as they are stored, so that gzip does not skew the bar.
func (p *progress) watch(input *os.File) io.Reader {
	if p.started.IsZero() {
		return input
	}
	return countingReader{input, input, &p.read}
}

type countingReader struct {
	io.Seeker
	file  *os.File
	total *atomic.Int64
}

func (c countingReader) Read(data []byte) (int, error) {
	n, err := c.file.Read(data)
	c.total.Add(int64(n))
	return n, err
}

// ReadAt lets a zip be read in place.
func (c countingReader) ReadAt(data []byte, offset int64) (int, error) {
	n, err := c.file.ReadAt(data, offset)
	c.total.Add(int64(n))
	return n, err
}

func (p *progress) update(summary unimarc.Summary) {
	if p.started.IsZero() || time.Since(p.started) < progressDelay || time.Since(p.drawn) < progressInterval {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions64(p.size, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetWidth(20),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
	}
	p.drawn = time.Now()
	elapsed, read := time.Since(p.started), p.read.Load()
	description := say("progress.rate", summary.Records(), float64(summary.Records())/elapsed.Seconds())
	if p.size > 0 && read > 0 {
		// A full bar would end itself, and the input may grow.
		read = min(read, p.size-1)
		left := time.Duration(float64(elapsed) * float64(p.size-read) / float64(max(read, 1)))
		description = say("progress.left", description, left.Round(time.Second))
	}
	p.bar.Describe(description)
	_ = p.bar.Set64(read)
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
