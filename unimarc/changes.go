package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Change is one edit of a record, and the reason for it.
type Change struct {
	marc.Edit
	Rules []Rule // of the findings that it mends; none for a field that is added

	// These are for a field that is added. Its Origin is Inferred, Derived or
	// FromText. It is Confirmed if all its inferred values are.
	Evidence  []Evidence
	Origin    Origin
	Confirmed bool
}

// Mends reports whether the change does away with a finding of its record.
func (c Change) Mends(f Finding) bool {
	if c.Old == nil {
		return f.Rule == NotCoded
	}
	isAboutField := f.Tag == c.Old.Tag && f.Occurrence == c.Occurrence
	return isAboutField && (c.New == nil || slices.Contains(c.Rules, f.Rule))
}

// Changes returns the repairs of a record that can be made in only one way: a
// missing or wrong $2, a shifted $b and an empty field. If the options infer, it
// adds each field of a style that the record lacks, or 336, 337 and 338 to a
// MARC 21 record. Nothing is added beside a field of the same tag, nor to a
// record with no title.
//
// The changes keep the record's meaning, apart from the inferred values. Pass a
// whole record: nothing is inferred for one that lacks fields of
// [Options.Selection], and a new $8 avoids only the numbers that it can see.
//
// A Style that is not among [Styles] gives no changes, where [Fix] returns [ErrUnknownStyle].
func Changes(record *marc.Record, options Options, in Style) []Change {
	if in.check() != nil {
		return nil
	}
	reader := borrowReader(record, options)
	defer inputReaders.Put(reader)
	return newPlanner(reader, options, in).decide().changes
}

// A planner decides the changes of one record.
type planner struct {
	input
	options Options
	style   Style

	reader *inputReader // for the clues of the changed record
	runs   int          // how many runs would have come before this one
}

// newPlanner plans for the input that a reader has.
func newPlanner(reader *inputReader, options Options, style Style) planner {
	in := &reader.input
	options.Notes = false
	options.NoDerive = false
	switch {
	case in.class.MARC21:
		style = StyleMARC21
	case style == StyleMARC21:
		style = StyleUNIMARC
	}
	return planner{input: *in, options: options, style: style, reader: reader}
}

// A decision is the changes of a record, and what they leave to a cataloguer.
type decision struct {
	changes []Change
	left    []Finding

	before *Description
	after  *Description // with the changes
	fixed  input        // with the changes
}

// decide makes the repairs and, if the options infer, adds the missing fields.
func (p planner) decide() decision {
	want := p.describe(p.options)
	repairs, doubts := p.repairFields(want)
	result := decision{left: doubts, before: want, after: want, fixed: p.input}
	if p.options.Infers() && want.Kind == Bibliographic && !want.IsEmpty() {
		why := message.Key("finding.not-added-unsafe")
		switch {
		case !p.class.IsTitled():
			why = "finding.not-added-untitled"
		case len(doubts) > 0:
			why = "finding.not-added-doubt"
		default:
			changes, added, ok := p.withAdditions(repairs, want)
			if ok && p.settle(&result, changes) {
				result.left = leftOut(NotAdded, "finding.not-added-beside", want, added)
				return result
			}
			if ok {
				why = "finding.not-added-unstable"
			}
		}
		result.left = append(result.left, leftOut(NotAdded, why, want, &Description{})...)
	}
	// A repair that is not final is not made, and its finding stays.
	p.settle(&result, p.harmless(repairs))
	return result
}

// settle gives a decision some changes, unless a second run would make more. It
// might, since a field that is added becomes a witness itself.
func (p planner) settle(result *decision, changes []Change) bool {
	// Each run adds one of three elements at least, or only repairs, so this is never reached.
	const mostRuns = 6
	if len(changes) == 0 {
		return true
	}
	if p.runs == mostRuns {
		return false
	}
	next := p
	next.runs++
	next.input = p.changed(changes)
	next.clues = p.reader.cluesAfter(&next.input)
	second := next.decide()
	if len(second.changes) > 0 {
		return false
	}
	result.changes = changes
	result.after = second.before
	result.fixed = next.input
	return true
}

// keepsMeaning reads the record as it would be after the changes. It must be of
// the same kind, say what is wanted, and have no more errors.
func (p planner) keepsMeaning(changes []Change, want *Description) bool {
	after := p.changed(changes)
	if after.class.MARC21 != p.class.MARC21 || after.class.Authority != p.class.Authority {
		return false
	}
	got := after.describeRecorded(p.options)
	return p.sameValues(got, want) && got.summary().Errors <= want.summary().Errors
}

// describeRecorded describes the record without its clues, so that nothing is inferred.
func (in input) describeRecorded(options Options) *Description {
	in.clues = nil
	return in.describe(options)
}

// changed returns the input as it would be after the changes. Added fields come last.
func (in *input) changed(changes []Change) input {
	after := *in
	after.fields = make([]marc.Field, 0, len(in.fields)+len(changes))
	occurrences := map[string]int{}
	for _, field := range in.fields {
		occurrences[field.Tag]++
		i := slices.IndexFunc(changes, func(c Change) bool {
			return c.Old != nil && c.Old.Tag == field.Tag && c.Occurrence == occurrences[field.Tag]
		})
		switch {
		case i < 0:
			after.fields = append(after.fields, field)
		case changes[i].New != nil:
			after.fields = append(after.fields, *changes[i].New)
		}
	}
	for _, change := range changes {
		if change.Old == nil {
			after.fields = append(after.fields, *change.New)
		}
	}
	after.class = in.class.WithCoded(after.fields)
	return after
}

// sameValues reports whether two descriptions have the same codes and display.
// The carriers count only if the style writes them.
func (p planner) sameValues(a, b *Description) bool {
	if styles[p.style].WritesCarriers() && !sameCarriers(a, b) {
		return false
	}
	return sameCodes(a.RDAContents, b.RDAContents) &&
		sameCodes(a.RDAMedia, b.RDAMedia) &&
		sameCodes(a.Media, b.Media) &&
		a.Area0(lang.English) == b.Area0(lang.English)
}

// sameCarriers allows for a carrier that was written in RDA-FR, as a term for which RDA has no equivalent.
func sameCarriers(got, want *Description) bool {
	wanted := slices.DeleteFunc(slices.Clone(want.RDACarriers), func(carrier Value[codes.RDACarrier]) bool {
		standsForIt := func(french codes.RDAFRCarrier) bool {
			return french.RDACarrier() == 0 && french.RDAMedia() == carrier.Code.RDAMedia() && hasCode(got.RDAFRCarriers, french)
		}
		return !hasCode(got.RDACarriers, carrier.Code) && slices.ContainsFunc(want.likelyCarriers, standsForIt)
	})
	return sameCodes(got.RDACarriers, wanted)
}

// sameCodes ignores order and repeats.
func sameCodes[T terms.Enum](a, b []Value[T]) bool {
	first := slices.Sorted(slices.Values(distinctCodes(a)))
	second := slices.Sorted(slices.Values(distinctCodes(b)))
	return slices.Equal(first, second)
}

// leftover returns a finding about the whole record.
func leftover(rule Rule, what message.Key, args ...any) Finding {
	return Finding{Rule: rule, Position: -1, Message: marc.Message(what.Text(args...))}
}

// leftOut returns a finding that names the inferred values which one description
// has and another lacks, if there are any.
func leftOut(rule Rule, why message.Key, all, kept *Description) []Finding {
	missing := appendLeftOut(nil, all.RDAContents, kept.RDAContents)
	missing = appendLeftOut(missing, all.RDAMedia, kept.RDAMedia)
	missing = appendLeftOut(missing, all.RDACarriers, kept.RDACarriers)
	if len(missing) == 0 {
		return nil
	}
	list := missing[0]
	for _, next := range missing[1:] {
		list = message.Key("finding.and-term").Text(list, next)
	}
	return []Finding{leftover(rule, why, list)}
}

func appendLeftOut[T terms.Enum](names []message.Text, all, kept []Value[T]) []message.Text {
	for _, value := range all {
		if value.Origin == Inferred && !hasCode(kept, value.Code) {
			from := text.Clip(value.Evidence.String(), longestValue)
			names = collect.AppendNew(names, message.Key("finding.term-from").Text(value.Code, from))
		}
	}
	return names
}
