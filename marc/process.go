package marc

import (
	"cmp"
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// maxWorkers limits the goroutines of Process. More would only wait for the one that is reading.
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
//
// If a Worker, a callback or the input panics, Process stops and panics on the
// caller's goroutine, with a [*PanicError].
func (r *Reader) Process(ctx context.Context, newWorker func() Worker) error {
	return r.process(ctx, func(*runner) Worker { return newWorker() }, nil)
}

// process runs a pool until it stops. endBatch may be nil.
func (r *Reader) process(ctx context.Context, newWorker func(*runner) Worker, endBatch func(*runner) error) error {
	r.start()
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	p := &pool{
		reader:      r,
		ctx:         ctx,
		stop:        stop,
		newWorker:   newWorker,
		endBatch:    endBatch,
		lastFlushed: make(chan struct{}),
		unstarted:   min(runtime.GOMAXPROCS(0), maxWorkers) - 1,
	}
	close(p.lastFlushed) // the first batch waits for no other
	p.running.Go(p.run)
	<-ctx.Done()

	// Wait for the calls to workers that are under way. No other starts after that.
	p.calling.Lock()
	panicked := p.panicked.Load()
	p.calling.Unlock()
	if panicked != nil {
		p.awaitEnd()
		panicked.raise()
	}
	if errors.Is(context.Cause(ctx), errFinished) {
		return nil
	}
	return context.Cause(ctx)
}

// errFinished stops a pool at the end of the input.
var errFinished = errors.New("finished")

// A pool is the goroutines of one Process. They take turns to read a batch, and
// each decodes the batch that it has read, so that the bytes stay in the cache
// of one core. Then each waits until the batch before its own is flushed.
type pool struct {
	reader *Reader
	ctx    context.Context
	stop   context.CancelCauseFunc

	newWorker func(*runner) Worker
	endBatch  func(*runner) error // if set, called in input order before the last Flush of each batch

	reading     sync.Mutex    // guards the reader's input and the next two fields
	lastFlushed chan struct{} // closed when the batch that was read last is flushed
	unstarted   int           // how many more goroutines may be started

	creating sync.Mutex   // held around newWorker
	calling  sync.RWMutex // held for reading around calls to the user's code

	running  sync.WaitGroup
	panicked atomic.Pointer[PanicError] // the first
}

// A runner is the state of one goroutine of a pool.
type runner struct {
	ctx     context.Context // of the pool
	batch   batch
	worker  Worker
	decoder *decoder
	frame   *container.Frame // of the record that the worker is handling

	// These are for Rewrite.
	checker   *decoder // of the fields that were edited last
	survey    func() *charset.Survey
	forced    *charset.Encoder           // for batch.forced; made when first needed
	edits     []container.Edit           // of the current record
	subfields []container.EditedSubfield // of all those edits, in order
	edited    []byte                     // the edited records of the batch, one after the other
	splices   []splice                   // where each of them goes
}

// A turn is the place of a batch in the order of flushing.
type turn struct {
	start <-chan struct{} // closed when the batch before is flushed
	end   chan<- struct{} // to be closed when this one is
}

// awaitEnd waits for the goroutines of a pool that has stopped. It gives up on
// one whose read of the input is blocked, which ends when that read returns.
func (p *pool) awaitEnd() {
	const patience = time.Second
	ended := make(chan struct{})
	go func() {
		p.running.Wait()
		close(ended)
	}()
	select {
	case <-ended:
	case <-time.After(patience):
	}
}

// stopWith stops the pool for a panic.
func (p *pool) stopWith(panicked *PanicError) {
	p.panicked.CompareAndSwap(nil, panicked)
	p.stop(panicked)
}

// run is the loop of one goroutine.
func (p *pool) run() {
	r := runner{ctx: p.ctx}
	for p.ctx.Err() == nil {
		turn, err := p.read(&r.batch)
		if err != nil {
			p.endInput(&r.batch, turn, err)
			return
		}
		if err := p.handleBatch(&r, turn); err != nil {
			p.stop(err)
			return
		}
		close(turn.end)
		// With every core busy, a collection would otherwise wait for its turn, and slow each write meanwhile.
		runtime.Gosched()
	}
}

// read fills b, and starts another goroutine if there is work for one.
func (p *pool) read(b *batch) (turn, error) {
	p.reading.Lock()
	defer p.reading.Unlock()
	flushed := make(chan struct{})
	t := turn{start: p.lastFlushed, end: flushed}
	p.lastFlushed = flushed

	if p.ctx.Err() != nil {
		return t, context.Cause(p.ctx)
	}
	var err error
	catch(func() { err = p.reader.nextBatch(b) }, p.stopWith)
	err = cmp.Or(err, context.Cause(p.ctx))
	if err != nil {
		return t, err
	}
	// A small input never pays for a second goroutine and its buffer.
	if p.unstarted > 0 && p.reader.source.isLarge() {
		p.unstarted--
		p.running.Go(p.run)
	}
	return t, nil
}

// endInput stops the pool after a read that failed, once the earlier batches are flushed.
func (p *pool) endInput(b *batch, t turn, err error) {
	p.await(t)
	p.call(func() { p.reader.announce(b) })
	if errors.Is(err, io.EOF) {
		err = errFinished
	}
	p.stop(err)
}

// handleBatch gives a batch to the worker and flushes it. It flushes more than
// once if the worker becomes full on the way.
func (p *pool) handleBatch(r *runner, t turn) (err error) {
	rest := r.batch.Frames
	for {
		p.call(func() { rest = p.handleFrames(r, rest) })
		p.await(t)
		last := len(rest) == 0
		p.call(func() { err = p.flush(r, last) })
		if err != nil || last {
			return err
		}
		if p.ctx.Err() != nil {
			return context.Cause(p.ctx)
		}
	}
}

// handleFrames gives frames to the worker until it is full, and returns the rest.
func (p *pool) handleFrames(r *runner, frames []container.Frame) []container.Frame {
	if r.worker == nil {
		r.worker = p.createWorker(r)
		r.decoder = newDecoder(p.reader.selection)
	}
	limited, _ := r.worker.(interface{ Full() bool })
	for i := range frames {
		r.frame = &frames[i]
		record, failure := r.decoder.decode(&r.batch, r.frame)
		if failure != nil {
			r.worker.Unreadable(failure)
		} else {
			r.worker.Record(record)
		}
		if limited != nil && limited.Full() {
			return frames[i+1:]
		}
	}
	return nil
}

func (p *pool) createWorker(r *runner) Worker {
	p.creating.Lock()
	defer p.creating.Unlock()
	return p.newWorker(r)
}

// flush is called only in the batch's turn. last says that no frame of it is left.
func (p *pool) flush(r *runner, last bool) error {
	p.reader.announce(&r.batch)
	if last && p.endBatch != nil {
		if err := p.endBatch(r); err != nil {
			return err
		}
	}
	return r.worker.Flush()
}

// call runs f unless the pool has stopped. Process does not return while f runs.
func (p *pool) call(f func()) {
	p.calling.RLock()
	defer p.calling.RUnlock()
	if p.ctx.Err() == nil {
		catch(f, p.stopWith)
	}
}

// await returns when a turn has come, or the pool has stopped.
func (p *pool) await(t turn) {
	select {
	case <-t.start:
	case <-p.ctx.Done():
	}
}
