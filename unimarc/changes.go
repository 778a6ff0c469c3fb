package unimarc

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
	"github.com/area0-project/area0/unimarc/internal/repair"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Change is one edit of a record, and the reason for it.
type Change struct {
	marc.Edit
	Rules    []Rule     // of the findings that it mends; none for a field that is added
	Evidence []Evidence // for a field that is added
}

// Mends reports whether the change does away with a finding of its record.
func (c Change) Mends(f Finding) bool {
	if c.Old == nil {
		return f.Rule == NotCoded
	}
	isAboutField := f.Tag == c.Old.Tag && f.Occurrence == c.Occurrence
	return isAboutField && (c.New == nil || slices.Contains(c.Rules, f.Rule))
}

// Changes returns the repairs of a record that have one reading: a missing or
// wrong $2, a shifted $b and an empty field. If the options infer, it adds the
// missing fields in a style, or as 336, 337 and 338 to a MARC 21 record.
//
// After them the record says what it said before, with what was inferred.
func Changes(record *marc.Record, options Options, in Style) []Change {
	class := coded.Classify(record)
	scanner := options.borrowScanner(record, class)
	defer scanners.Put(scanner)
	return newPlanner(class, scanner.Clues, options, in).plan(record)
}

// A planner decides the changes of the records that share a class and clues.
type planner struct {
	class   coded.Class
	clues   []evidence.Clue
	options Options
	style   Style
}

func newPlanner(class coded.Class, clues []evidence.Clue, options Options, style Style) planner {
	options.Notes = false
	options.NoDerive = false
	switch {
	case class.MARC21:
		style = StyleMARC21
	case style == StyleMARC21 || style.check() != nil:
		style = StyleUNIMARC
	}
	return planner{class: class, clues: clues, options: options, style: style}
}

// plan returns the most changes that keep the record's meaning: the repairs and
// the additions, or else the repairs alone, or else those that remove no field.
func (p planner) plan(record *marc.Record) []Change {
	d := describe(record, p.class, p.clues, p.options)
	repairs := p.repairs(record, d.Findings)
	if additions := p.additions(record, d); len(additions) > 0 {
		if all := slices.Concat(repairs, additions); p.keepsMeaning(record, all, d) {
			return all
		}
	}
	if len(repairs) == 0 {
		return nil
	}
	p.clues = nil
	recorded := describe(record, p.class, nil, p.options)
	if p.keepsMeaning(record, repairs, recorded) {
		return repairs
	}
	// An empty 181 may be all that shows a mislabelled record to be bibliographic.
	rewrites := collect.Filter(repairs, func(c Change) bool { return c.New != nil })
	if len(rewrites) > 0 && p.keepsMeaning(record, rewrites, recorded) {
		return rewrites
	}
	return nil
}

// keepsMeaning reads the record as it would be after the changes. It must be of
// the same kind, say what is wanted, have no more errors, and need nothing more.
func (p planner) keepsMeaning(record *marc.Record, changes []Change, want *Description) bool {
	after := changed(record, changes)
	class := coded.Classify(after)
	if class.MARC21 != p.class.MARC21 || class.Authority != p.class.Authority {
		return false
	}
	got := describe(after, class, nil, p.options)
	if !p.sameValues(got, want) || got.summary().Errors > want.summary().Errors {
		return false
	}
	return len(p.additions(after, describe(after, class, p.clues, p.options))) == 0
}

// changed returns a copy of the record with the changes. Added fields come last.
func changed(record *marc.Record, changes []Change) *marc.Record {
	after := &marc.Record{Label: record.Label, Flavour: record.Flavour, Kind: record.Kind}
	occurrences := map[string]int{}
	for _, field := range record.Fields {
		occurrences[field.Tag]++
		i := slices.IndexFunc(changes, func(c Change) bool {
			return c.Old != nil && c.Old.Tag == field.Tag && c.Occurrence == occurrences[field.Tag]
		})
		switch {
		case i < 0:
			after.Fields = append(after.Fields, field)
		case changes[i].New != nil:
			after.Fields = append(after.Fields, *changes[i].New)
		}
	}
	for _, change := range changes {
		if change.Old == nil {
			after.Fields = append(after.Fields, *change.New)
		}
	}
	return after
}

// sameValues reports whether two descriptions have the same codes and display.
// The carriers count only if the style writes them.
func (p planner) sameValues(a, b *Description) bool {
	if styles[p.style].WritesCarriers() && !sameCodes(a.RDACarriers, b.RDACarriers) {
		return false
	}
	return sameCodes(a.RDAContents, b.RDAContents) &&
		sameCodes(a.RDAMedia, b.RDAMedia) &&
		sameCodes(a.Media, b.Media) &&
		a.Area0(lang.English) == b.Area0(lang.English)
}

// sameCodes ignores order and repeats.
func sameCodes[T terms.Enum](a, b []Value[T]) bool {
	first := slices.Compact(slices.Sorted(codesOf(a)))
	second := slices.Compact(slices.Sorted(codesOf(b)))
	return slices.Equal(first, second)
}

// repairs returns a change for each field that has a finding which can be mended.
func (p planner) repairs(record *marc.Record, findings []Finding) []Change {
	var changes []Change
	// The findings of one field stand together.
	for len(findings) > 0 {
		first := findings[0]
		var raised []Rule
		for len(findings) > 0 && findings[0].Tag == first.Tag && findings[0].Occurrence == first.Occurrence {
			raised = append(raised, findings[0].Rule)
			findings = findings[1:]
		}
		if first.Occurrence == 0 {
			continue
		}
		change := p.repair(record.Occurrence(first.Tag, first.Occurrence).Clone(), raised)
		if len(change.Rules) > 0 {
			change.Occurrence = first.Occurrence
			changes = append(changes, change)
		}
	}
	return changes
}

// repair returns a change with no rules if it can mend none of those raised.
func (p planner) repair(old *marc.Field, raised []Rule) Change {
	if slices.Contains(raised, EmptyField) {
		if !repair.IsEmpty(old) {
			return Change{}
		}
		return Change{Edit: marc.Edit{Old: old}, Rules: []Rule{EmptyField}}
	}
	change := Change{Edit: marc.Edit{Old: old, New: old.Clone()}}
	try := func(rule Rule, mend func(*marc.Field) bool) {
		if slices.Contains(raised, rule) && mend(change.New) {
			change.Rules = append(change.Rules, rule)
		}
	}
	sources := repair.Sources{MARC21: p.class.MARC21, Finder: p.options.Wording.labels().Finder(p.class.Language)}
	try(ShiftedCode, repair.Unshift)
	try(MissingSource, sources.Add)
	try(WrongSource, sources.Correct)
	return change
}
