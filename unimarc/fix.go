package unimarc

import (
	"context"
	"io"
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// FixOptions adjust [Fix]. The zero value only repairs.
type FixOptions struct {
	Describe    Options
	Style       Style // of the fields that are added to a UNIMARC record
	ChangedOnly bool  // leave out the records that need nothing

	// These are optional, and are called in input order.
	Changed  func(Fixed)
	Report   func(Finding) // for those that are not mended
	Review   func(Leftover)
	Progress func(Summary)
}

// A Leftover is something that Fix leaves to a cataloguer: an error that remains,
// a record that cannot be rewritten, a conflict, a code whose list is in doubt,
// or an inferred value that is not added.
type Leftover struct {
	Finding
	Title string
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
	Changed   int
	NotFixed  int // readable, but copied unchanged since they cannot be rewritten safely
	WithoutID int // the changed records that have no 001 and no 999 $c, which a reload cannot match
}

// Fix copies ISO 2709, MARCXML or MarcXchange from a reader that has not been
// read from, with the [Changes] of each record, using every core. Every other
// byte stays as it is: see [marc.Reader.Rewrite]. A record that cannot be
// rewritten is copied unchanged, with a NotFixed or UnreadableRecord finding.
//
// The changes depend only on the record, Describe and Style, though the rest of
// the input may settle the character set of new text. To keep the originals of
// the changed records, set [marc.Reader.Originals].
func Fix(ctx context.Context, reader *marc.Reader, output io.Writer, options FixOptions) (FixSummary, error) {
	if err := options.Style.check(); err != nil {
		return FixSummary{}, err
	}
	reader.Select = options.selection()
	var total FixSummary
	err := reader.Rewrite(ctx, output, options.ChangedOnly, func(apply func([]marc.Edit) error) marc.Worker {
		return &fixWorker{
			options: &options,
			apply:   apply,
			plans: cache[plan]{
				inputReader: inputReader{options: options.Describe},
				compute:     options.plan,
				findings:    func(p *plan) int { return len(p.before.findings) },
			},
			total: &total,
		}
	})
	return total, err
}

func (o *FixOptions) selection() marc.Selection {
	selection := o.Describe.Selection()
	selection.Shown = []string{rule.KohaKey.Selector()}
	if o.Changed != nil || o.Review != nil {
		selection.Shown = append(selection.Shown, TitleFields()...)
	}
	if o.Describe.Infers() {
		selection.Whole = func(record *marc.Record) bool {
			if !coded.MayBeMARC21(record) {
				return false
			}
			reader := borrowReader(record, o.Describe)
			defer inputReaders.Put(reader)
			return reader.needsFreeLinks()
		}
	}
	return selection
}

// A plan is what to do with the records that have the same input.
type plan struct {
	changes       []Change
	edits         []marc.Edit
	before, after outcome // without the changes, and with them
}

// An outcome is the findings of a record, and its part of the summary.
type outcome struct {
	findings []Finding
	left     []Finding // to a cataloguer
	counts   Summary
}

func outcomeOf(d *Description, left ...Finding) outcome {
	needsCataloguer := func(f Finding) bool { return f.Severity() == Error || f.Rule == ConflictingEvidence }
	return outcome{
		findings: d.Findings,
		left:     append(collect.Filter(d.Findings, needsCataloguer), left...),
		counts:   d.summary(),
	}
}

func (o *FixOptions) plan(in *input) *plan {
	d := in.describe(o.Describe)
	decided := newPlanner(in, o.Describe, o.Style).decide()
	if o.Describe.ConfirmedOnly && o.Review != nil {
		unlimited := o.Describe
		unlimited.Infer = true
		unlimited.ConfirmedOnly = false
		all := in.describe(unlimited)
		decided.left = append(decided.left, leftOut(UnconfirmedValue, "finding.unconfirmed", all, d)...)
	}
	p := &plan{changes: decided.changes, before: outcomeOf(d, decided.left...)}
	d.Findings = slices.Clone(d.Findings)
	for _, change := range p.changes {
		p.edits = append(p.edits, change.Edit)
		d.Findings = slices.DeleteFunc(d.Findings, change.Mends)
	}
	p.after = outcomeOf(d, decided.left...)
	return p
}
