package unimarc

import (
	"context"
	"io"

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

// A Leftover is something that Fix leaves to a cataloguer: an error or a warning of the fixed record,
// a record that cannot be rewritten or of which nothing is known, or an inferred value that is not added.
type Leftover struct {
	Finding
	Title string
	IsNew bool // the record did not have a finding of this Rule before it was changed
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
		w := &fixWorker{options: &options, apply: apply, total: &total}
		w.plans = cache[plan]{
			inputReader: inputReader{options: options.Describe, plansChanges: true},
			compute:     func(*input) *plan { return options.plan(&w.plans.inputReader) },
			extraCost:   (*plan).extraCost,
		}
		return w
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
		rules := o.Describe.rules()
		selection.Whole = func(record *marc.Record) bool {
			if !coded.MayBeMARC21(record) || !rules.MayHaveParts(record, rule.MARC21) {
				return false
			}
			reader := borrowReader(record, o.Describe)
			defer inputReaders.Put(reader)
			return reader.needsFreeLinks()
		}
	}
	return selection
}
