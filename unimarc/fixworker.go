package unimarc

import (
	"slices"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// A fixWorker applies plans to batches of records, on one goroutine.
type fixWorker struct {
	options *FixOptions
	apply   func([]marc.Edit) error // edits the current record
	plans   cache[plan]
	total   *FixSummary // of all workers; only Flush touches it

	// The batch so far.
	counts  FixSummary
	pending []func() // the calls to make in input order
}

func (w *fixWorker) Record(record *marc.Record) {
	at := Fixed{Record: record.Position, ID: record.ID()}
	p := w.plans.get(record, at.ID != "")
	if w.options.Changed != nil || w.options.Review != nil {
		at.Title = Title(record)
	}
	if err := w.apply(p.edits); err != nil {
		refusal := []Finding{leftover(NotFixed, "finding.not-fixed", err)}
		w.counts.NotFixed++
		w.add(&p.before, at)
		w.add(&outcome{findings: refusal, left: refusal, counts: Summary{Warnings: 1}}, at)
		return
	}
	if len(p.edits) > 0 {
		w.addChanged(p.changes, at)
		if at.ID == "" && record.Text(rule.KohaKey.Tag, rule.KohaKey.Subfield) == "" {
			w.counts.WithoutID++
		}
	}
	w.add(&p.after, at)
}

func (w *fixWorker) Unreadable(failure *marc.RecordError) {
	d := describeUnreadable(failure)
	w.add(&outcome{findings: d.Findings, left: d.Findings, counts: d.summary()}, Fixed{Record: failure.Position})
}

func (w *fixWorker) addChanged(changes []Change, at Fixed) {
	w.counts.Changed++
	if w.options.Changed == nil {
		return
	}
	fixed := Fixed{Record: at.Record, ID: at.ID, Title: at.Title, Changes: changes}
	w.pending = append(w.pending, func() { w.options.Changed(fixed) })
}

// add counts an outcome, and queues its findings as those of a record.
func (w *fixWorker) add(o *outcome, at Fixed) {
	w.counts.add(&o.counts)
	if w.options.Report != nil {
		for _, finding := range o.findings {
			located := finding.of(at.Record, at.ID)
			w.pending = append(w.pending, func() { w.options.Report(located) })
		}
	}
	if w.options.Review != nil {
		for _, finding := range o.left {
			left := Leftover{Finding: finding.of(at.Record, at.ID), Title: at.Title, IsNew: slices.Contains(o.newRules, finding.Rule)}
			w.pending = append(w.pending, func() { w.options.Review(left) })
		}
	}
}

// Full asks for a flush before the batch ends.
func (w *fixWorker) Full() bool { return len(w.pending) > mostBatchValues }

func (w *fixWorker) Flush() error {
	for _, call := range w.pending {
		call()
	}
	w.total.add(&w.counts.Summary)
	w.total.Changed += w.counts.Changed
	w.total.NotFixed += w.counts.NotFixed
	w.total.WithoutID += w.counts.WithoutID
	if w.options.Progress != nil {
		w.options.Progress(w.total.Summary)
	}
	clear(w.pending)
	w.pending = w.pending[:0]
	w.counts = FixSummary{}
	return nil
}
