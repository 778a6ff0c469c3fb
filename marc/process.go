package marc

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
	"time"

	"github.com/area0-project/area0/marc/internal/container"
)

// More workers than this only wait for the one that is reading.
const maxWorkers = 8

// A Worker handles batches of consecutive records for [Reader.Process]. If it
// also has a method Full() bool, it can ask for a Flush before its batch ends.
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
	return r.process(ctx, func(*hand) Worker { return newWorker() }, nil)
}

// process calls done, if it is set, for each batch in its turn, before its last Flush.
func (r *Reader) process(ctx context.Context, newWorker func(*hand) Worker, done func(*hand) error) error {
	r.start()
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	crew := &crew{reader: r, ctx: ctx, stop: stop, newWorker: newWorker, done: done, turn: make(chan struct{})}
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
	newWorker func(*hand) Worker
	done      func(*hand) error

	calling sync.RWMutex // held for reading around calls to workers
}

func (c *crew) work() {
	var h hand
	for c.ctx.Err() == nil {
		myTurn, nextTurn, err := c.read(&h.batch)
		finished := errors.Is(err, io.EOF)
		for rest := h.batch.Frames; ; {
			if err == nil {
				c.call(func() { rest = c.handle(&h, rest) })
			}
			spin(func() bool { return isClosed(myTurn) })
			select {
			case <-myTurn:
			case <-c.ctx.Done():
				return
			}
			c.call(func() {
				if c.reader.announce(&h.batch); err == nil && len(rest) == 0 && c.done != nil {
					err = c.done(&h)
				}
				if err == nil {
					err = h.worker.Flush()
				}
			})
			if err != nil || len(rest) == 0 || c.ctx.Err() != nil {
				break
			}
		}
		if finished {
			err = errFinished
		}
		if err != nil {
			c.stop(err)
			return
		}
		close(nextTurn)
	}
}

// A hand is what one goroutine of a crew works with.
type hand struct {
	batch   batch
	worker  Worker
	decoder *decoder
	frame   *container.Frame // that the worker is handling

	// What Rewrite has made of the batch so far.
	editor  editor
	edited  []byte
	splices []splice
}

// handle gives frames to the worker until it is full, and returns the rest.
func (c *crew) handle(h *hand, frames []container.Frame) []container.Frame {
	if h.worker == nil {
		h.worker, h.decoder = c.hire(h), newDecoder(c.reader.Select)
	}
	limited, _ := h.worker.(interface{ Full() bool })
	for i := range frames {
		h.frame = &frames[i]
		if record, failure := h.decoder.decode(&h.batch, h.frame); failure != nil {
			h.worker.Unreadable(failure)
		} else {
			h.worker.Record(record)
		}
		if limited != nil && limited.Full() {
			return frames[i+1:]
		}
	}
	return nil
}

func (c *crew) read(b *batch) (myTurn, nextTurn chan struct{}, err error) {
	if !spin(c.reading.TryLock) {
		c.reading.Lock()
	}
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
	if err == nil && c.idle > 0 && r.source.isLarge() {
		c.idle--
		go c.work()
	}
	return myTurn, c.turn, err
}

// spin tries for about as long as a batch takes. To sleep and be woken costs
// a virtual machine as much again.
func spin(succeeds func() bool) bool {
	const patience = 200 * time.Microsecond
	for start := time.Now(); time.Since(start) < patience; runtime.Gosched() {
		if succeeds() {
			return true
		}
	}
	return false
}

func isClosed(turn chan struct{}) bool {
	select {
	case <-turn:
		return true
	default:
		return false
	}
}

func (c *crew) hire(h *hand) Worker {
	c.hiring.Lock()
	defer c.hiring.Unlock()
	return c.newWorker(h)
}

func (c *crew) call(f func()) {
	c.calling.RLock()
	defer c.calling.RUnlock()
	if c.ctx.Err() == nil {
		f()
	}
}
