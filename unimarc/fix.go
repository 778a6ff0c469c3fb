package unimarc

import (
	"cmp"
	"context"
	"io"
	"strings"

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
	Report   func(Finding)
	Progress func(Summary)
}

// Fixed is a record that was changed.
type Fixed struct {
	Record    marc.Position
	ID, Title string
	Changes   []Change // shared with other records: do not modify
}

// A FixSummary accounts for the records as they were read, and for what was done to them.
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

// Title returns the title proper of a UNIMARC or MARC 21 record.
func Title(record *marc.Record) string {
	return strings.TrimRight(cmp.Or(record.Text("200", 'a'), record.Text("245", 'a')), " /:;=")
}

// TitleFields returns what [Title] needs, for the Tags of a [marc.Selection].
func TitleFields() []string { return []string{"200$a", "245$a"} }

type fixer struct {
	options FixOptions
	summary FixSummary
}

// A plan is made from the first of the records that share it.
type plan struct {
	made    bool
	changes []Change
	edits   []marc.Edit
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
			p.made, p.changes = true, planner{w.class, w.scanner.Clues, f.options.Describe, f.options.Style}.plan(item.Record)
			for _, change := range p.changes {
				p.edits = append(p.edits, change.Edit)
			}
		}
		switch err := apply(p.edits); {
		case err != nil:
			batch.NotFixed++
			item.Extra = &Finding{Rule: NotFixed, Position: -1, Message: marc.Message(message.Key("finding.not-fixed").Text(err))}
		case len(p.edits) > 0:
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
