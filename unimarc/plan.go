package unimarc

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
)

// A plan is what to do with the records that have the same input.
type plan struct {
	changes       []Change
	edits         []marc.Edit
	before, after outcome // without the changes, and with them
}

func (p *plan) extraCost() int {
	const changeCost = 600
	return findingCost*(len(p.before.findings)+len(p.after.findings)+len(p.after.left)) + changeCost*len(p.changes)
}

// An outcome is the findings of a record, and its part of the summary.
type outcome struct {
	findings []Finding
	left     []Finding // to a cataloguer
	newRules []Rule    // those among left that only the changes have raised
	counts   Summary
}

// plan plans for the input that a reader has.
func (o *FixOptions) plan(reader *inputReader) *plan {
	planner := newPlanner(reader, o.Describe, o.Style)
	decided := planner.decide()
	left := decided.left
	if o.Describe.ConfirmedOnly && o.Review != nil {
		unlimited := planner.options
		unlimited.Infer = true
		unlimited.ConfirmedOnly = false
		all := reader.describe(unlimited)
		left = append(left, leftOut(UnconfirmedValue, "finding.unconfirmed", all, decided.before)...)
	}
	if o.Describe != planner.options {
		decided.before = reader.describe(o.Describe)
		decided.after = decided.fixed.describe(o.Describe)
	}

	p := &plan{changes: decided.changes}
	p.edits = collect.Map(p.changes, func(change Change) marc.Edit { return change.Edit })
	p.before = o.outcomeOf(&reader.input, decided.before, left)
	p.after = p.before
	if len(p.changes) > 0 {
		// The fixed record would seem to have had the codes that go against a rule.
		unapplied := collect.Filter(decided.before.Findings, func(f Finding) bool { return f.Rule == RuleNotApplied })
		wasUnapplied := func(f Finding) bool {
			return slices.ContainsFunc(unapplied, func(old Finding) bool { return old.Rule == f.Rule && old.Value == f.Value })
		}
		decided.after.Findings = append(slices.DeleteFunc(decided.after.Findings, wasUnapplied), unapplied...)
		p.after = o.outcomeOf(&decided.fixed, decided.after, left)
		for _, finding := range p.after.left {
			isOld := slices.ContainsFunc(p.before.left, func(old Finding) bool { return old.Rule == finding.Rule })
			if !isOld {
				p.after.newRules = append(p.after.newRules, finding.Rule)
			}
		}
		// The summary says what was inferred, and the fixed record has that as its own.
		p.after.counts.Inferred = p.before.counts.Inferred
	}
	return p
}

// outcomeOf takes an input, its description, and what the planner has left.
func (o *FixOptions) outcomeOf(in *input, d *Description, left []Finding) outcome {
	result := outcome{findings: d.Findings, counts: d.summary()}
	if o.Review == nil {
		return result
	}
	found := d.Findings
	if d.HasInferred() {
		// A value that is inferred and not written hides a gap that a check of the file would report.
		for _, finding := range in.describeRecorded(o.Describe).Findings {
			found = collect.AppendNew(slices.Clip(found), finding)
		}
	}
	needsCataloguer := func(f Finding) bool {
		saysMore := func(doubt Finding) bool { return doubt.Rule == f.Rule && doubt.Tag == f.Tag && doubt.Value == f.Value }
		return f.Severity() > Note && !slices.ContainsFunc(left, saysMore)
	}
	result.left = append(collect.Filter(found, needsCataloguer), left...)

	isBibliographic := d.Kind == Bibliographic && !in.class.Holdings
	if isBibliographic && result.counts.NotCoded > 0 && len(left) == 0 {
		result.left = append(result.left, leftover(NotCoded, "finding.nothing-known"))
	}
	return result
}
