package unimarc

import (
	"context"
	"io"

	"github.com/area0-project/area0/marc"
)

// A Job describes whole files on every core, and writes what it makes of each
// record in input order.
//
// A catalogue has few distinct sets of coded fields. Prepare makes T, the part
// of the output that depends only on them, once for each set; Append adds the
// rest for each record.
type Job[T any] struct {
	Options Options
	Output  io.Writer

	// Prepare, which is optional, and Append are called on several goroutines.
	Prepare func(*Description) T
	Append  func(out []byte, item *Item[T]) []byte

	// IsSuppressed, if set, makes a record count as deleted. It is called on several goroutines too.
	IsSuppressed func(*marc.Record) bool

	// These are optional, and are called in input order.
	Report   func(Finding)
	Progress func(Summary)

	NoCache bool // describe and prepare every record anew

	Summary Summary // of all runs so far
}

// A Shared is common to the records that have the same coded fields, so its
// findings name no record: see [Item.Findings]. During Append, its Description has
// the identifier of the current record, and must not be read on another goroutine.
// At any other time it has none, so keep [Item.ID] for Later and Stream.
type Shared[T any] struct {
	Description *Description
	Prepared    T // Append may change it: one goroutine has all the records that share it

	counts Summary
}

// An Item is one record on its way through a Job.
type Item[T any] struct {
	*Shared[T]
	Record   *marc.Record // only during Append, and nil if it is unreadable
	Position marc.Position
	ID       string
	Extra    *Finding // a warning that Append adds
	Later    func()   // Append may set it, to be called in input order
	Scratch  []byte   // for Append, which gets it back with the next record

	// Append may set Stream for a record whose output is too large to hold. It is
	// called in input order, and what it writes follows what Append has appended.
	Stream func(io.Writer) error
}

// Findings calls visit for each finding of the record.
func (item *Item[T]) Findings(visit func(Finding)) {
	for _, finding := range item.Description.Findings {
		visit(finding.of(item.Position, item.ID))
	}
	if item.Extra != nil {
		visit(item.Extra.of(item.Position, item.ID))
	}
}

// Run takes every record of a reader through the job. An unreadable record is
// a finding, not an error. It is fastest if the reader selects [Options.Selection].
// If the reader selects less than inference needs, Run adds the rest.
func (j *Job[T]) Run(ctx context.Context, reader *marc.Reader) error {
	if j.Append == nil {
		return ErrIncompleteJob
	}
	selectsAll := reader.Select.Tags == nil && reader.Select.Presence == nil
	if j.Options.Infers() && !selectsAll && !j.Options.rules().AreCoveredBy(new(reader.Select)) {
		reader.Select = j.Options.widen(reader.Select)
	}
	return reader.Process(ctx, j.NewWorker)
}

// NewWorker returns a worker for records that come from elsewhere. It has a
// cache of its own, which needs no lock.
func (j *Job[T]) NewWorker() marc.Worker {
	options := j.Options // a copy, since the cache is right only while they stay the same
	return &jobWorker[T]{job: j, cache: cache[Shared[T]]{
		inputReader: inputReader{options: options},
		compute:     func(in *input) *Shared[T] { return j.prepare(in.describe(options)) },
		extraCost:   j.extraCost,
		disabled:    j.NoCache,
	}}
}

func (j *Job[T]) extraCost(shared *Shared[T]) int {
	if j.Prepare != nil {
		return shared.Description.extraCost() + preparedCost
	}
	return shared.Description.extraCost()
}

func (j *Job[T]) prepare(d *Description) *Shared[T] {
	shared := &Shared[T]{Description: d}
	if j.Prepare != nil {
		shared.Prepared = j.Prepare(d)
	}
	shared.counts = d.summary()
	return shared
}

// describeUnreadable returns a Description with nothing but the reason.
func describeUnreadable(failure *marc.RecordError) *Description {
	return &Description{Findings: []Finding{{Rule: UnreadableRecord, Position: -1, Message: failure.Reason}}}
}

// A batch is flushed early if it grows past one of these, which only records
// near the limits make it do.
const (
	mostBatchBytes  = 1 << 20
	mostBatchValues = 10_000
)

// A jobWorker takes batches of records through a Job, on one goroutine.
type jobWorker[T any] struct {
	job   *Job[T]
	cache cache[Shared[T]]
	item  Item[T] // the current record

	// The batch so far.
	out     []byte
	streams []stream
	pending []Item[T] // those with something to do in input order
	held    int       // the findings and contents that they keep alive
	counts  Summary
}

// A stream is an Item.Stream, and its place in the output of its batch.
type stream struct {
	at    int
	write func(io.Writer) error
}

func (w *jobWorker[T]) Record(record *marc.Record) {
	if w.job.IsSuppressed != nil && w.job.IsSuppressed(record) {
		record = new(*record)
		record.Deleted = true
	}
	w.item = Item[T]{Record: record, Position: record.Position, ID: record.ID(), Scratch: w.item.Scratch}
	w.item.Shared = w.cache.get(record, w.item.ID != "")
	w.addItem()
}

func (w *jobWorker[T]) Unreadable(failure *marc.RecordError) {
	w.item = Item[T]{Shared: w.job.prepare(describeUnreadable(failure)), Position: failure.Position}
	w.addItem()
}

func (w *jobWorker[T]) addItem() {
	item := &w.item
	if w.job.Append != nil {
		d := item.Description
		d.ID = item.ID
		w.out = w.job.Append(w.out, item)
		d.ID = ""
	}
	item.Record = nil
	if item.Stream != nil {
		w.streams = append(w.streams, stream{at: len(w.out), write: item.Stream})
	}
	w.counts.add(&item.counts)
	if item.Extra != nil {
		w.counts.Warnings++
	}
	hasFindings := len(item.Description.Findings) > 0 || item.Extra != nil
	if item.Later != nil || hasFindings && w.job.Report != nil {
		w.pending = append(w.pending, *item)
		w.held += len(item.Description.Findings) + len(item.Description.Contents)
	}
}

// Full asks for a flush before the batch ends.
func (w *jobWorker[T]) Full() bool {
	return len(w.out) > mostBatchBytes || w.held > mostBatchValues || len(w.streams) > 0
}

func (w *jobWorker[T]) Flush() error {
	job := w.job
	err := w.write()
	for i := range w.pending {
		if later := w.pending[i].Later; later != nil {
			later()
		}
		if job.Report != nil {
			w.pending[i].Findings(job.Report)
		}
	}
	job.Summary.add(&w.counts)
	if job.Progress != nil {
		job.Progress(job.Summary)
	}
	clear(w.pending)
	w.pending = w.pending[:0]
	w.out = w.out[:0]
	w.streams = nil
	w.held = 0
	w.counts = Summary{}
	return err
}

// write writes the batch, with each stream in its place.
func (w *jobWorker[T]) write() error {
	output := w.job.Output
	hasOutput := len(w.out) > 0 || len(w.streams) > 0
	if w.job.Append == nil || output == nil && hasOutput {
		return ErrIncompleteJob
	}
	from := 0
	for _, s := range w.streams {
		if err := writeIfAny(output, w.out[from:s.at]); err != nil {
			return err
		}
		if err := s.write(output); err != nil {
			return err
		}
		from = s.at
	}
	return writeIfAny(output, w.out[from:])
}

func writeIfAny(output io.Writer, data []byte) error {
	if len(data) == 0 {
		return nil
	}
	_, err := output.Write(data)
	return err
}
