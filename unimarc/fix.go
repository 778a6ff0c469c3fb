package unimarc

import (
	"context"
	"io"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// FixOptions adjust [Fix]. The zero value only repairs.
type FixOptions struct {
	Describe    Options
	Style       Style // of the fields that are added to a UNIMARC record
	ChangedOnly bool  // leave out the records that need nothing

	// These are optional, and are called in input order.
	Changed  func(Fixed)
	Report   func(Finding) // for those that are not mended
	Progress func(Summary)
}

// Fixed is a record that was changed.
type Fixed struct {
	Record    marc.Position
	ID, Title string
	Changes   []Change // shared with other records: do not modify
}

// A FixSummary accounts for the records, and for the findings that are left in them.
type FixSummary struct {
	Summary
	Changed  int
	NotFixed int // readable, but copied unchanged since they cannot be rewritten safely
}

// Fix copies ISO 2709, MARCXML or MarcXchange from a reader that has not been
// read from, with the [Changes] of each record, using every core. Every other
// byte stays as it is: see [marc.Reader.Rewrite]. A record that cannot be
// rewritten is copied unchanged, with a NotFixed or UnreadableRecord finding.
func Fix(ctx context.Context, reader *marc.Reader, output io.Writer, options FixOptions) (FixSummary, error) {
	if err := options.Style.check(); err != nil {
		return FixSummary{}, err
	}
	reader.Select = options.Describe.Selection()
	if options.Changed != nil {
		reader.Select.Tags = append(reader.Select.Tags, TitleFields()...)
	}
	var total FixSummary
	err := reader.Rewrite(ctx, output, options.ChangedOnly, func(apply func([]marc.Edit) error) marc.Worker {
		return &fixWorker{
			options: &options,
			apply:   apply,
			plans:   cache[plan]{options: &options.Describe, compute: options.plan},
			total:   &total,
		}
	})
	return total, err
}

// A plan is what to do with the records that share their coded fields and clues.
type plan struct {
	changes       []Change
	edits         []marc.Edit
	before, after outcome // without the changes, and with them
}

// An outcome is the findings of a record, and its part of the summary.
type outcome struct {
	findings []Finding
	counts   Summary
}

func outcomeOf(d *Description) outcome { return outcome{findings: d.Findings, counts: d.summary()} }

func (o *FixOptions) plan(record *marc.Record, class coded.Class, clues []evidence.Clue) *plan {
	d := describeShared(record, class, clues, o.Describe)
	p := &plan{changes: newPlanner(class, clues, o.Describe, o.Style).plan(record), before: outcomeOf(d)}
	d.Findings = slices.Clone(d.Findings)
	for _, change := range p.changes {
		p.edits = append(p.edits, change.Edit)
		d.Findings = slices.DeleteFunc(d.Findings, change.Mends)
	}
	p.after = outcomeOf(d)
	return p
}

// A fixWorker applies plans to batches of records, on one goroutine.
type fixWorker struct {
	options *FixOptions
	apply   func([]marc.Edit) error // edits the current record
	plans   cache[plan]
	total   *FixSummary // of all workers; only Flush touches it

	// The batch so far.
	counts  FixSummary
	pending []func() // the calls to make in input order
	held    int      // the findings and changes that they keep alive
}

func (w *fixWorker) Record(record *marc.Record) {
	id := record.ID()
	p := w.plans.get(record, id != "")
	if err := w.apply(p.edits); err != nil {
		why := marc.Message(message.Key("finding.not-fixed").Text(err))
		refusal := outcome{findings: []Finding{{Rule: NotFixed, Position: -1, Message: why}}, counts: Summary{Warnings: 1}}
		w.counts.NotFixed++
		w.add(&p.before, record.Position, id)
		w.add(&refusal, record.Position, id)
		return
	}
	if len(p.edits) > 0 {
		w.counts.Changed++
	}
	if len(p.edits) > 0 && w.options.Changed != nil {
		fixed := Fixed{Record: record.Position, ID: id, Title: Title(record), Changes: p.changes}
		w.pending = append(w.pending, func() { w.options.Changed(fixed) })
		w.held += len(p.changes)
	}
	w.add(&p.after, record.Position, id)
}

func (w *fixWorker) Unreadable(failure *marc.RecordError) {
	w.add(new(outcomeOf(describeUnreadable(failure))), failure.Position, "")
}

func (w *fixWorker) add(o *outcome, position marc.Position, id string) {
	w.counts.add(&o.counts)
	findings := o.findings
	if len(findings) == 0 || w.options.Report == nil {
		return
	}
	w.held += len(findings)
	w.pending = append(w.pending, func() {
		for _, finding := range findings {
			w.options.Report(finding.of(position, id))
		}
	})
}

// Full asks for a flush before the batch ends.
func (w *fixWorker) Full() bool { return w.held > mostBatchValues }

func (w *fixWorker) Flush() error {
	for _, call := range w.pending {
		call()
	}
	w.total.add(&w.counts.Summary)
	w.total.Changed += w.counts.Changed
	w.total.NotFixed += w.counts.NotFixed
	if w.options.Progress != nil {
		w.options.Progress(w.total.Summary)
	}
	clear(w.pending)
	w.pending = w.pending[:0]
	w.held = 0
	w.counts = FixSummary{}
	return nil
}
