// Package pipeline describes the records of a file on every core, and writes
// what a job makes of them in input order.
//
// A catalogue has few distinct sets of coded fields, so the work that depends
// only on them is done once for each set.
package pipeline

import (
	"context"
	"io"

	"github.com/area0-project/area0/internal/coded"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Job says what to make of each record. T is the part that depends only on
// the coded fields.
type Job[T any] struct {
	Options unimarc.Options
	Output  io.Writer

	// Prepare and Append are called on several goroutines.
	Prepare func(*unimarc.Description) T
	Append  func(out []byte, item *Item[T]) []byte

	// These are optional, and are called in input order.
	Report   func(unimarc.Finding)
	Observe  func(*Item[T]) // for every record
	Progress func(unimarc.Summary)

	NoCache bool

	Summary unimarc.Summary // of all runs so far
}

// A Result is shared by the records that have the same coded fields, so its
// Description has no identifier and its findings no record.
type Result[T any] struct {
	Description *unimarc.Description
	Prepared    T

	counts unimarc.Summary
}

// An Item is one record on its way through a Job.
type Item[T any] struct {
	*Result[T]
	Record   *marc.Record // only during Append, and nil if it is unreadable
	Position marc.Position
	ID       string
	Extra    *unimarc.Finding // a warning that Append adds
	Scratch  []byte           // for Append, which gets it back with the next record
}

// Findings calls visit for each finding of the record.
func (item *Item[T]) Findings(visit func(unimarc.Finding)) {
	locate := func(finding unimarc.Finding) {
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

// Run takes every record of reader through the job. The caller has set the
// reader's Selection.
func (j *Job[T]) Run(ctx context.Context, reader *marc.Reader) error {
	return reader.Process(ctx, j.NewWorker)
}

// NewWorker returns a worker with a cache of its own, which needs no lock.
func (j *Job[T]) NewWorker() marc.Worker { return &worker[T]{job: j} }

type worker[T any] struct {
	job   *Job[T]
	cache cache[T]
	key   []byte
	item  Item[T]

	// The batch so far.
	out    []byte
	items  []Item[T]
	counts unimarc.Summary
}

func (w *worker[T]) Record(record *marc.Record) {
	w.item = Item[T]{Record: record, Position: record.Position, ID: coded.ID(record), Scratch: w.item.Scratch}
	if w.job.NoCache {
		w.item.Result = w.describe(record)
		w.add()
		return
	}
	w.key = coded.Classify(record).AppendKey(w.key[:0], record)
	if w.item.ID != "" {
		w.key = append(w.key, 0)
	}
	if w.item.Result = w.cache.get(w.key); w.item.Result == nil {
		w.item.Result = w.describe(record)
		w.cache.put(w.key, w.item.Result)
	}
	w.add()
}

func (w *worker[T]) Unreadable(failure *marc.RecordError) {
	finding := unimarc.Finding{Rule: unimarc.UnreadableRecord, Position: -1, Message: failure.Reason}
	result := w.prepare(&unimarc.Description{Findings: []unimarc.Finding{finding}})
	result.counts.NotCoded, result.counts.Unreadable = 0, 1
	w.item = Item[T]{Result: result, Position: failure.Position}
	w.add()
}

func (w *worker[T]) describe(record *marc.Record) *Result[T] {
	description := unimarc.Describe(record, w.job.Options)
	description.ID = ""
	for i := range description.Findings {
		description.Findings[i].Record, description.Findings[i].ID = marc.Position{}, ""
	}
	return w.prepare(description)
}

func (w *worker[T]) prepare(description *unimarc.Description) *Result[T] {
	result := &Result[T]{Description: description, Prepared: w.job.Prepare(description)}
	switch {
	case description.Deleted:
		result.counts.Deleted = 1
	case description.IsEmpty():
		result.counts.NotCoded = 1
	default:
		result.counts.Described = 1
	}
	for _, finding := range description.Findings {
		switch finding.Rule.Severity() {
		case unimarc.Error:
			result.counts.Errors++
		case unimarc.Warning:
			result.counts.Warnings++
		case unimarc.Note:
		}
	}
	return result
}

func (w *worker[T]) add() {
	w.out = w.job.Append(w.out, &w.item)
	w.item.Record = nil
	add(&w.counts, &w.item.counts)
	if w.item.Extra != nil {
		w.counts.Warnings++
	}
	if w.job.Observe != nil || w.job.Report != nil && (len(w.item.Description.Findings) > 0 || w.item.Extra != nil) {
		w.items = append(w.items, w.item)
	}
}

func (w *worker[T]) Flush() error {
	job := w.job
	var err error
	if len(w.out) > 0 {
		_, err = job.Output.Write(w.out)
	}
	for i := range w.items {
		if job.Observe != nil {
			job.Observe(&w.items[i])
		}
		if job.Report != nil {
			w.items[i].Findings(job.Report)
		}
	}
	add(&job.Summary, &w.counts)
	if job.Progress != nil {
		job.Progress(job.Summary)
	}
	clear(w.items)
	w.out, w.items, w.counts = w.out[:0], w.items[:0], unimarc.Summary{}
	return err
}

func add(total, more *unimarc.Summary) {
	total.Described += more.Described
	total.NotCoded += more.NotCoded
	total.Deleted += more.Deleted
	total.Unreadable += more.Unreadable
	total.Errors += more.Errors
	total.Warnings += more.Warnings
}
