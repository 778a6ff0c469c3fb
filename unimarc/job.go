package unimarc

import (
	"context"
	"io"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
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

	// These are optional, and are called in input order.
	Report   func(Finding)
	Progress func(Summary)

	NoCache bool // describe and prepare every record anew

	Summary Summary // of all runs so far
}

// A Shared is common to the records that have the same coded fields, so its
// Description has no identifier and its findings no record.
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
}

// Findings calls visit for each finding of the record.
func (item *Item[T]) Findings(visit func(Finding)) {
	locate := func(finding Finding) {
		finding.Record, finding.ID = item.Position, item.ID
		visit(finding)
	}
	for _, finding := range item.Description.Findings {
		locate(finding)
	}
	if item.Extra != nil {
		locate(*item.Extra)
	}
}

// Run takes every record of a reader through the job. An unreadable record is
// a finding, not an error. It is fastest if the reader selects [Options.Selection].
func (j *Job[T]) Run(ctx context.Context, reader *marc.Reader) error {
	return reader.Process(ctx, j.NewWorker)
}

// NewWorker returns a worker for records that come from elsewhere. It has a
// cache of its own, which needs no lock.
func (j *Job[T]) NewWorker() marc.Worker { return &worker[T]{job: j} }

type worker[T any] struct {
	job     *Job[T]
	cache   cache[T]
	key     []byte
	class   coded.Class // of the current record
	scanner evidence.Scanner
	item    Item[T]

	// The batch so far.
	out    []byte
	items  []Item[T]
	held   int // the findings and contents that items keep alive
	counts Summary
}

func (w *worker[T]) Record(record *marc.Record) {
	w.item = Item[T]{Record: record, Position: record.Position, ID: record.ID(), Scratch: w.item.Scratch}
	class := coded.Classify(record)
	w.class = class
	w.job.Options.scan(&w.scanner, record, class)
	if w.job.NoCache {
		w.item.Shared = w.describe(record, class)
		w.add()
		return
	}
	w.key = append(w.key[:0], byte(min(len(w.item.ID), 1)))
	if w.job.Options.Notes {
		w.key = coded.AppendNotes(w.key, record)
	}
	w.key = class.AppendKey(w.scanner.AppendKey(w.key), record)
	if w.item.Shared = w.cache.get(w.key); w.item.Shared == nil {
		w.item.Shared = w.describe(record, class)
		w.cache.put(w.key, w.item.Shared)
	}
	w.add()
}

func (w *worker[T]) Unreadable(failure *marc.RecordError) {
	finding := Finding{Rule: UnreadableRecord, Position: -1, Message: failure.Reason}
	result := w.prepare(&Description{Findings: []Finding{finding}})
	w.item = Item[T]{Shared: result, Position: failure.Position}
	w.add()
}

func (w *worker[T]) describe(record *marc.Record, class coded.Class) *Shared[T] {
	description := describe(record, class, w.scanner.Clues, w.job.Options)
	description.ID = ""
	for i := range description.Findings {
		description.Findings[i].Record, description.Findings[i].ID = marc.Position{}, ""
	}
	return w.prepare(description)
}

func (w *worker[T]) prepare(description *Description) *Shared[T] {
	result := &Shared[T]{Description: description}
	if w.job.Prepare != nil {
		result.Prepared = w.job.Prepare(description)
	}
	switch {
	case description.Deleted:
		result.counts.Deleted = 1
	case len(description.Findings) > 0 && description.Findings[0].Rule == UnreadableRecord:
		result.counts.Unreadable = 1
	case description.IsEmpty():
		result.counts.NotCoded = 1
	default:
		result.counts.Described = 1
	}
	if description.HasInferred() {
		result.counts.Inferred = 1
	}
	for _, finding := range description.Findings {
		switch finding.Severity() {
		case Error:
			result.counts.Errors++
		case Warning:
			result.counts.Warnings++
		case Note:
		}
	}
	return result
}

func (w *worker[T]) add() {
	w.out = w.job.Append(w.out, &w.item)
	w.item.Record = nil
	w.counts.add(&w.item.counts)
	if w.item.Extra != nil {
		w.counts.Warnings++
	}
	if w.item.Later != nil || w.job.Report != nil && (len(w.item.Description.Findings) > 0 || w.item.Extra != nil) {
		w.items = append(w.items, w.item)
		w.held += len(w.item.Description.Findings) + len(w.item.Description.Contents)
	}
}

// Full asks for a flush before the batch ends, if records that are all near
// the limits have swollen it.
func (w *worker[T]) Full() bool {
	const mostOutput, mostValues = 1 << 20, 10_000
	return len(w.out) > mostOutput || w.held > mostValues
}

func (w *worker[T]) Flush() error {
	job := w.job
	var err error
	if len(w.out) > 0 {
		_, err = job.Output.Write(w.out)
	}
	for i := range w.items {
		if later := w.items[i].Later; later != nil {
			later()
		}
		if job.Report != nil {
			w.items[i].Findings(job.Report)
		}
	}
	job.Summary.add(&w.counts)
	if job.Progress != nil {
		job.Progress(job.Summary)
	}
	clear(w.items)
	w.out, w.items, w.held, w.counts = w.out[:0], w.items[:0], 0, Summary{}
	return err
}

func (s *Summary) add(more *Summary) {
	s.Described += more.Described
	s.Inferred += more.Inferred
	s.NotCoded += more.NotCoded
	s.Deleted += more.Deleted
	s.Unreadable += more.Unreadable
	s.Errors += more.Errors
	s.Warnings += more.Warnings
}
