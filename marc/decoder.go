package marc

import (
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// A decoder builds records from frames.
type decoder struct {
	parts     container.Decoder
	record    Record
	subfields []Subfield // of all the fields, in order

	whole    func(*Record) bool
	selected *container.Needs
	all      *container.Needs // made when first needed, like only100
	only100  *container.Needs
}

func newDecoder(selection Selection) *decoder {
	return &decoder{whole: selection.Whole, selected: container.NewNeeds(selection.Tags, selection.Presence)}
}

// decode returns a record that is valid until the next call.
func (d *decoder) decode(b *batch, f *container.Frame) (*Record, *RecordError) {
	d.parts.Forced, d.parts.Charset = b.forced, f.Declared
	d.decodeText(f, d.selected)
	if !d.parts.Failed() && d.whole != nil && !d.selected.All && d.whole(&d.record) {
		if d.all == nil {
			d.all = container.NewNeeds(nil, nil)
		}
		d.decodeText(f, d.all)
	}
	if d.parts.Failed() {
		return nil, &RecordError{d.record.Position, Message(*d.parts.Failure)}
	}
	return &d.record, nil
}

// decodeText looks for the character set only if a wanted value needs one.
func (d *decoder) decodeText(f *container.Frame, needs *container.Needs) {
	if d.pass(f, needs); !d.parts.Foreign || d.parts.Failed() {
		return
	}
	if d.only100 == nil {
		d.only100 = container.NewNeeds([]string{"100"}, nil)
	}
	d.pass(f, d.only100)
	d.parts.Charset = charset.Choose(declaredCharsets(&d.record), f.Data)
	d.pass(f, needs)
}

// declaredCharsets returns the two codes in UNIMARC 100 $a.
func declaredCharsets(r *Record) string {
	const bibliographicAt, authorityAt = 26, 13
	general, at := r.Field("100").Subfield('a'), bibliographicAt
	// An authority's 100 $a has 24 characters; some exports mislabel their books.
	if len(general) < bibliographicAt+4 {
		at = authorityAt
	}
	return general[min(at, len(general)):min(at+4, len(general))]
}

func (d *decoder) pass(f *container.Frame, needs *container.Needs) {
	parts, record := &d.parts, &d.record
	parts.Decode(f, needs)
	record.Label, record.Deleted = parts.Label, f.Deleted
	record.Position = Position(f.Position)
	record.Repairs = record.Repairs[:0]
	for _, repair := range parts.Repairs {
		record.Repairs = append(record.Repairs, Message(repair))
	}
	subfields := resize(d.subfields, len(parts.Subfields))
	for i := range subfields {
		subfields[i] = Subfield(parts.Subfields[i])
	}
	fields, end := resize(record.Fields, len(parts.Fields)), len(subfields)
	for i := len(fields) - 1; i >= 0; i-- {
		from, to := &parts.Fields[i], &fields[i]
		to.Tag, to.Value, to.Ind1, to.Ind2, to.Subfields = from.Tag, from.Value, from.Ind1, from.Ind2, nil
		if from.First < end {
			to.Subfields, end = subfields[from.First:end:end], from.First
		}
	}
	record.Fields, d.subfields = fields, subfields
}

func resize[T any](reused []T, length int) []T {
	if length > cap(reused) {
		return make([]T, length, length+length/4)
	}
	return reused[:length]
}
