package marc

import (
	"slices"

	"github.com/area0-project/area0/marc/internal/container"
)

// decode returns a record that is valid until the next call.
//
// More fields can only bring more damage to light. So a record that is sound
// with the fields of Selection.Shown is sound without them, and is decoded once.
// Any other is decoded again without them, and that result stands.
func (d *decoder) decode(b *batch, f *container.Frame) (*Record, *RecordError) {
	shown, shownFailure := d.decodeSelected(b, f)
	sound := shownFailure == nil && len(shown.Repairs) == 0
	if sound || len(d.shown) == 0 {
		return shown, shownFailure
	}
	if d.withoutShown == nil {
		d.withoutShown = newDecoderShowing(d.selection, nil)
	}
	record, failure := d.withoutShown.decodeSelected(b, f)
	if failure != nil || shownFailure != nil || !includesFields(shown.Fields, record.Fields) {
		return record, failure
	}
	shown.Label = record.Label
	shown.Repairs = append(shown.Repairs[:0], record.Repairs...)
	shown.Notes = append(shown.Notes[:0], record.Notes...)
	return shown, nil
}

// includesFields reports whether more has all that fields has, in the same
// order. It may not, if damage to a shown field has changed how others are read.
func includesFields(more, fields []Field) bool {
	for _, field := range fields {
		i := slices.IndexFunc(more, func(other Field) bool { return other.Tag == field.Tag })
		if i < 0 || !includesField(&more[i], &field) {
			return false
		}
		more = more[i+1:]
	}
	return true
}

func includesField(more, field *Field) bool {
	onlyPresent := field.Value == "" && field.Ind1 == 0
	if onlyPresent {
		return true
	}
	rest := more.Subfields
	for _, subfield := range field.Subfields {
		i := slices.Index(rest, subfield)
		if i < 0 {
			return false
		}
		rest = rest[i+1:]
	}
	return more.Value == field.Value && more.Ind1 == field.Ind1 && more.Ind2 == field.Ind2
}
