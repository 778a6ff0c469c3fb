package unimarc

import (
	"context"
	"io"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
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
	if reader.Select = options.Describe.Selection(); options.Changed != nil {
		reader.Select.Tags = append(reader.Select.Tags, TitleFields()...)
	}
	f := fixer{options: options}
	err := reader.Rewrite(ctx, output, options.ChangedOnly, f.newWorker)
	return f.summary, err
}

type fixer struct {
	options FixOptions
	summary FixSummary
}

// A plan is made from the first of the records that share it.
type plan struct {
	made    bool
	changes []Change
	edits   []marc.Edit
	mended  *Shared[*plan] // with the findings that the changes leave
}

func (p *plan) make(w *worker[*plan], item *Item[*plan], options *FixOptions) {
	p.made, p.changes = true, newPlanner(w.class, w.scanner.Clues, options.Describe, options.Style).plan(item.Record)
	left := *item.Description
	left.Findings = slices.Clone(left.Findings)
	for _, change := range p.changes {
		p.edits, left.Findings = append(p.edits, change.Edit), slices.DeleteFunc(left.Findings, change.Mends)
	}
	p.mended = w.prepare(&left)
}

func (f *fixer) newWorker(apply func([]marc.Edit) error) marc.Worker {
	var batch FixSummary
	w := &worker[*plan]{job: &Job[*plan]{Options: f.options.Describe, Report: f.options.Report}}
	w.job.Prepare = func(*Description) *plan { return new(plan) }
	w.job.Append = func(out []byte, item *Item[*plan]) []byte {
		if item.Record == nil {
			return out
		}
		p := item.Prepared
		if !p.made {
			p.make(w, item, &f.options)
		}
		switch err := apply(p.edits); {
		case err != nil:
			batch.NotFixed++
			item.Extra = &Finding{Rule: NotFixed, Position: -1, Message: marc.Message(message.Key("finding.not-fixed").Text(err))}
		case len(p.edits) > 0:
			item.Shared = p.mended
			if batch.Changed++; f.options.Changed != nil {
				fixed := Fixed{item.Position, item.ID, Title(item.Record), p.changes}
				item.Later = func() { f.options.Changed(fixed) }
			}
		}
		return out
	}
	w.job.Progress = func(read Summary) {
		f.summary.add(&read)
		f.summary.Changed, f.summary.NotFixed = f.summary.Changed+batch.Changed, f.summary.NotFixed+batch.NotFixed
		if w.job.Summary, batch = (Summary{}), (FixSummary{}); f.options.Progress != nil {
			f.options.Progress(f.summary.Summary)
		}
	}
	return w
}
