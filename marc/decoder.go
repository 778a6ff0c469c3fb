package marc

import (
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// A decoder builds Records from frames, and reuses their memory.
//
// Which fields a record needs shows only once it is decoded. So a frame may be
// decoded several times. Most records are like the one before, so the decoder
// starts with what that one needed, and usually decodes once.
type decoder struct {
	parts     container.Decoder // what the format fills
	record    Record
	subfields []Subfield // of all the fields, in order

	selection *Selection
	shown     []string                        // selection.Shown, unless this is a withoutShown
	needsOf   map[furtherSet]*container.Needs // for each set met so far

	frame *container.Frame // that is being decoded

	// These are made when first needed.
	withoutShown *decoder // for a damaged record
	ofClaims     *decoder // for a record that is not in UTF-8

	// What the record before needed.
	further furtherSet
	needs   *container.Needs // for further
}

// A furtherSet has a bit for each entry of Selection.Further that a record needs.
type furtherSet uint64

func newDecoder(selection *Selection) *decoder { return newDecoderShowing(selection, selection.Shown) }

func newDecoderShowing(selection *Selection, shown []string) *decoder {
	d := &decoder{selection: selection, shown: shown, needsOf: map[furtherSet]*container.Needs{}}
	// Room for a usual record costs less than growing to it.
	const usualFields, usualSubfields = 40, 100
	d.parts.Fields = make([]container.Field, 0, usualFields)
	d.parts.Subfields = make([]container.Subfield, 0, usualSubfields)
	d.parts.Choose = func() charset.Decoder {
		claims := d.claims()
		d.parts.InDoubt = charset.IsInDoubt(claims, d.frame.Data)
		return charset.Choose(claims, d.frame.Data).Decoder()
	}
	d.setFurther(0)
	return d
}

func (d *decoder) setFurther(set furtherSet) {
	d.further = set
	d.needs = d.needsOf[set]
	if d.needs != nil {
		return
	}
	tags := d.selection.Tags
	if !d.selection.isAll() {
		tags = append(slices.Clip(tags), d.shown...)
	}
	for i, further := range d.selection.Further {
		if set&(1<<i) != 0 {
			tags = slices.Concat(tags, further.Tags)
		}
	}
	d.needs = container.NewNeeds(tags, d.selection.Presence)
	d.needsOf[set] = d.needs
}

// decodeSelected is decode, except that damage counts in the shown fields too.
func (d *decoder) decodeSelected(b *batch, f *container.Frame) (*Record, *RecordError) {
	d.frame = f
	d.parts.Forced = b.forced
	d.parts.Charset = f.Declared
	d.record.Position.Member = b.member
	d.decodeOnce(f, d.needs)
	if !d.needs.All {
		d.decodeFurther(f)
		d.decodeWhole(f)
	}
	if d.parts.Failed() {
		return nil, &RecordError{Position: d.record.Position, Reason: withSource(*d.parts.Failure, f), damaged: f.Damaged}
	}
	return &d.record, nil
}

// withSource adds to a reason the OAI identifier, which is all that an unreadable record can be found by.
func withSource(reason message.Text, f *container.Frame) Message {
	const longest = 200
	if f.Source == "" {
		return Message(reason)
	}
	return Message(message.Key("marc.with-source").Text(reason, text.Clip(f.Source, longest)))
}

// decodeFurther decodes again if the record needs other fields than the one
// before did. The result does not depend on that one.
func (d *decoder) decodeFurther(f *container.Frame) {
	if d.parts.Failed() && d.further != 0 {
		// The failure may lie in a field that this record does not need.
		d.setFurther(0)
		d.decodeOnce(f, d.needs)
	}
	if d.parts.Failed() {
		return
	}
	var needed furtherSet
	for i := range d.selection.Further {
		if d.selection.Further[i].If(&d.record) {
			needed |= 1 << i
		}
	}
	if needed != d.further {
		d.setFurther(needed)
		d.decodeOnce(f, d.needs)
	}
}

// decodeWhole decodes every field, if Selection.Whole asks for that.
func (d *decoder) decodeWhole(f *container.Frame) {
	if d.selection.Whole == nil || d.parts.Failed() || !d.selection.Whole(&d.record) {
		return
	}
	d.decodeOnce(f, container.NewNeeds(nil, nil))
}

// claims returns what the current record says of its character set.
func (d *decoder) claims() charset.Claims {
	if d.ofClaims == nil {
		d.ofClaims = newClaimsDecoder()
	}
	return d.ofClaims.decodeClaims(d.frame)
}

// decodeOnce has the format decode a frame, and copies the result into the record.
func (d *decoder) decodeOnce(f *container.Frame, needs *container.Needs) {
	d.parts.Decode(f, needs)
	r := &d.record
	r.Label = d.parts.Label
	r.selection = d.selection
	if needs.All {
		r.selection = nil
	}
	r.recoded = d.parts.Recoded
	r.inDoubt = d.parts.InDoubt
	r.Deleted = f.Deleted
	r.Source = f.Source
	r.inResponse = f.IsHarvested
	r.Position.Record = f.Position.Record
	r.Position.Offset = f.Position.Offset
	r.Position.Line = f.Position.Line
	r.Flavour = declaredFlavour(f.Format)
	r.Kind = declaredKind(f.Type)
	r.Notes = appendMessages(r.Notes[:0], d.parts.Notes)
	r.Repairs = appendMessages(r.Repairs[:0], d.parts.Repairs)
	d.copyFields()
}

func (d *decoder) copyFields() {
	parts := &d.parts
	subfields := resize(d.subfields, len(parts.Subfields))
	for i, subfield := range parts.Subfields {
		subfields[i] = Subfield(subfield)
	}
	// A field's subfields end where those of the next start, so this goes backwards.
	fields := resize(d.record.Fields, len(parts.Fields))
	end := len(subfields)
	for i := len(fields) - 1; i >= 0; i-- {
		from := &parts.Fields[i]
		to := &fields[i]
		to.Tag = from.Tag
		to.Value = from.Value
		to.Ind1 = from.Ind1
		to.Ind2 = from.Ind2
		to.Subfields = nil
		if from.First < end {
			// The capacity is limited so that a caller's append cannot reach the next field.
			to.Subfields = subfields[from.First:end:end]
			end = from.First
		}
	}
	d.record.Fields = fields
	d.subfields = subfields
}

func appendMessages(messages []Message, texts []message.Text) []Message {
	for _, text := range texts {
		messages = append(messages, Message(text))
	}
	return messages
}

// resize returns a slice of a length, in the same memory if it fits. The contents are undefined.
func resize[T any](reused []T, length int) []T {
	return slices.Grow(reused[:0], length)[:length]
}
