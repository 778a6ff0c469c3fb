package marc

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
)

// More workers than this only wait for the one that is reading.
const maxWorkers = 8

// A Worker handles batches of consecutive records for [Reader.Process].
type Worker interface {
	// Record receives each record of a batch, while other workers receive
	// theirs. The record and its slices are reused; its strings stay valid.
	Record(*Record)
	// Unreadable takes the place of Record for a record that cannot be read.
	Unreadable(*RecordError)
	// Flush ends a batch. Batches are flushed one at a time, in input order.
	Flush() error
}

// Process reads the remaining records on every core, with one Worker for each.
// It returns nil at the end of the input, or else the first error from the
// input, from Flush or from ctx. No Worker is called after it returns, even if
// a read of the input is still blocked; the Reader cannot be used again.
func (r *Reader) Process(ctx context.Context, newWorker func() Worker) error {
	r.start()
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	crew := &crew{reader: r, ctx: ctx, stop: stop, newWorker: newWorker, turn: make(chan struct{})}
	crew.idle = min(runtime.GOMAXPROCS(0), maxWorkers) - 1
	close(crew.turn)
	go crew.work()
	<-ctx.Done()

	crew.calling.Lock()
	defer crew.calling.Unlock()
	if errors.Is(context.Cause(ctx), errFinished) {
		return nil
	}
	return context.Cause(ctx)
}

var errFinished = errors.New("finished")

// A crew is the goroutines of one Process. Each reads a batch and then decodes
// it itself, so that the bytes stay in the cache of one core.
type crew struct {
	reader *Reader
	ctx    context.Context
	stop   context.CancelCauseFunc

	reading sync.Mutex
	turn    chan struct{} // closed when the batch read last is flushed
	idle    int           // goroutines not started yet

	hiring    sync.Mutex
	newWorker func() Worker

	calling sync.RWMutex // held for reading around calls to workers
}

func (c *crew) work() {
	var (
		batch   batch
		worker  Worker
		decoder *decoder
	)
	for c.ctx.Err() == nil {
		myTurn, nextTurn, err := c.read(&batch)
		if err == nil {
			c.call(func() {
				if worker == nil {
					worker, decoder = c.hire(), newDecoder(c.reader.Select)
				}
				decoder.decodeAll(&batch, worker)
			})
		}
		select {
		case <-myTurn:
		case <-c.ctx.Done():
			return
		}
		switch {
		case err == nil:
			c.call(func() { err = worker.Flush() })
		case errors.Is(err, io.EOF):
			err = errFinished
		}
		if err != nil {
			c.stop(err)
			return
		}
		close(nextTurn)
	}
}

func (c *crew) read(b *batch) (myTurn, nextTurn chan struct{}, err error) {
	c.reading.Lock()
	defer c.reading.Unlock()
	myTurn, c.turn = c.turn, make(chan struct{})
	r := c.reader
	switch {
	case c.ctx.Err() != nil:
		err = context.Cause(c.ctx)
	case r.next < len(r.batch.Frames):
		*b, r.batch = r.batch, batch{}
		b.Frames, r.next = b.Frames[r.next:], 0
	default:
		err = r.source.fill(b)
	}
	// A small input never pays for a second goroutine and its buffer.
	if err == nil && c.idle > 0 && r.source.at.Offset > chunkSize/2 {
		c.idle--
		go c.work()
	}
	return myTurn, c.turn, err
}

func (c *crew) hire() Worker {
	c.hiring.Lock()
	defer c.hiring.Unlock()
	return c.newWorker()
}

func (c *crew) call(f func()) {
	c.calling.RLock()
	defer c.calling.RUnlock()
	if c.ctx.Err() == nil {
		f()
	}
}

func (d *decoder) decodeAll(b *batch, worker Worker) {
	for i := range b.Frames {
		if record, failure := d.decode(b, &b.Frames[i]); failure != nil {
			worker.Unreadable(failure)
		} else {
			worker.Record(record)
		}
	}
}
