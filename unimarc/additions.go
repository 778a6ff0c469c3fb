package unimarc

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/agency"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// gaps returns the elements that have no field once the record is repaired.
func (p planner) gaps(repairs []Change) elements {
	repaired := p.changed(repairs)
	lacks := func(element coded.Element) bool { return !repaired.hasField(p.class.TagOf(element)) }
	return elements{
		content: lacks(coded.ContentElement),
		media:   lacks(coded.MediaElement),
		carrier: lacks(coded.CarrierElement),
	}
}

// withAdditions returns the repairs with the fields that fill the gaps, what the
// record then says, and whether the changes keep that meaning.
func (p planner) withAdditions(repairs []Change, want *Description) (all []Change, added *Description, ok bool) {
	gaps := p.gaps(repairs)
	if careful := p.optionsFor(want, gaps); careful != p.options {
		p.options = careful
		want = p.describe(p.options)
	}
	fields, text := p.additions(gaps, want)
	if len(fields)+len(text) == 0 {
		return p.harmless(repairs), want, true
	}
	all = slices.Concat(repairs, fields, text)
	return all, want, p.keepsMeaning(all, want)
}

// optionsFor returns the options with which to infer what is added. They differ
// from the planner's if the record says something that could not be read, since
// that may well contradict the evidence.
func (p planner) optionsFor(d *Description, gaps elements) Options {
	options := p.options
	options.notInferred = elements{
		content: !gaps.content && hasInferred(d.RDAContents),
		media:   !gaps.media && hasInferred(d.RDAMedia),
		carrier: !gaps.carrier && hasInferred(d.RDACarriers),
	}
	for _, f := range d.Findings {
		namesMedia := f.Tag == coded.CarrierText || f.Tag == coded.Area0Text && f.Subfield == byte(terms.MediaRole)
		if f.Rule == UnknownTerm && namesMedia {
			options.notInferred.media = true
			options.notInferred.carrier = true
		}
		if f.Rule == UnknownTerm || f.Rule == UnknownSource || f.Rule == InvalidCode {
			options.ConfirmedOnly = true
		}
	}
	return options
}

// additions returns the coded fields that fill the gaps, and the 203s if the
// style has them and the record has none.
func (p planner) additions(gaps elements, d *Description) (changes, text []Change) {
	w := p.writerFor(d)
	// A value that cannot be written shows when the changed record is read again.
	if gaps.content {
		fields, _ := w.ContentFields()
		changes = appendAdditions(changes, fields, d.RDAContents, d)
	}
	if gaps.media {
		fields, _ := w.MediaFields()
		changes = appendAdditions(changes, fields, d.RDAMedia, d)
	}
	if gaps.carrier {
		fields, _ := w.CarrierFields()
		changes = appendAdditions(changes, fields, d.RDACarriers, d)
	}
	if !w.Beside203 {
		text = appendAdditions(nil, w.TextFields(), d.RDAContents, d)
	}
	return changes, text
}

// appendAdditions appends a change for each field of one element, with the origin of its values.
func appendAdditions[T any](changes []Change, fields []marc.Field, values []Value[T], d *Description) []Change {
	change := Change{Origin: Derived}
	if len(d.typed) > 0 || slices.ContainsFunc(values, func(v Value[T]) bool { return v.Origin == FromText }) {
		change.Origin = FromText
	}
	if inferred := collect.Filter(values, isInferred[T]); len(inferred) > 0 {
		change.Origin = Inferred
		change.Confirmed = !slices.ContainsFunc(inferred, func(v Value[T]) bool { return !v.Confirmed })
		for _, value := range inferred {
			change.Evidence = collect.AppendNew(change.Evidence, value.Evidence)
		}
	}
	for i := range fields {
		change.New = &fields[i]
		changes = append(changes, change)
	}
	return changes
}

// writerFor returns a writer whose fields fit those of the record.
func (p planner) writerFor(d *Description) *agency.Writer {
	w := d.writer(p.style)
	w.Beside203 = !p.class.MARC21 && p.hasField(coded.Area0Text)
	if p.class.MARC21 {
		w.Form = agency.FormOf(p.fields, p.class.Language)
		w.TakenLinks = p.takenLinks
	}
	written := linkSubfields(p.fields, p.class)
	hasCodes := slices.ContainsFunc(p.fields, func(field marc.Field) bool { return p.class.HasCode(&field) })
	// MARC 21 asks for no links, and a $3 would narrow what holds for the whole.
	needsNone := p.class.MARC21 && len(w.Media) <= 1
	if !needsNone && d.hasOwnValue() && (hasCodes || len(written) > 0) {
		w.RecordLinks = written
	}
	return w
}
