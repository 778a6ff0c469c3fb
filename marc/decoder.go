package marc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// A decoder builds records from frames.
type decoder struct {
	parts     container.Decoder
	record    Record
	subfields []Subfield // of all the fields, in order

	selection     Selection
	selected      map[choice]*container.Needs
	all, claiming *container.Needs // made when first needed

	// A record is most often like the one before, so that is tried first.
	last    choice
	needs   *container.Needs // of last
	foreign bool             // it was not UTF-8
}

// A choice has a bit for each Further that a record needs.
type choice uint64

func newDecoder(selection Selection) *decoder {
	d := &decoder{selection: selection, selected: map[choice]*container.Needs{}}
	d.choose(0)
	return d
}

func (d *decoder) choose(c choice) {
	if d.last, d.needs = c, d.selected[c]; d.needs != nil {
		return
	}
	tags := d.selection.Tags
	for i, further := range d.selection.Further {
		if c>>i&1 != 0 {
			tags = slices.Concat(tags, further.Tags)
		}
	}
	d.needs = container.NewNeeds(tags, d.selection.Presence)
	d.selected[c] = d.needs
}

// decode returns a record that is valid until the next call.
func (d *decoder) decode(b *batch, f *container.Frame) (*Record, *RecordError) {
	d.parts.Forced, d.parts.Charset, d.record.Position.Member = b.forced, f.Declared, b.member
	if d.decodeText(f, d.needs); !d.needs.All {
		d.decodeMore(f)
	}
	if d.parts.Failed() {
		return nil, &RecordError{d.record.Position, Message(*d.parts.Failure)}
	}
	return &d.record, nil
}

// decodeMore gives the same record whichever choice was tried first.
func (d *decoder) decodeMore(f *container.Frame) {
	if d.parts.Failed() && d.last != 0 {
		d.choose(0)
		d.decodeText(f, d.needs)
	}
	if d.parts.Failed() {
		return
	}
	var needed choice
	for i := range d.selection.Further {
		if d.selection.Further[i].If(&d.record) {
			needed |= 1 << i
		}
	}
	if needed != d.last {
		d.choose(needed)
		d.decodeText(f, d.needs)
	}
	if whole := d.selection.Whole; whole != nil && !d.parts.Failed() && whole(&d.record) {
		if d.all == nil {
			d.all = container.NewNeeds(nil, nil)
		}
		d.decodeText(f, d.all)
	}
}

// decodeText looks for the character set only if a wanted value needs one, or
// if one did in the record before.
func (d *decoder) decodeText(f *container.Frame, needs *container.Needs) {
	if !d.foreign || d.parts.Charset != nil {
		if d.pass(f, needs); !d.parts.Foreign || d.parts.Charset != nil || d.parts.Failed() {
			return
		}
	}
	if d.claiming == nil {
		d.claiming = container.NewNeeds([]string{"008", "100$a"}, []string{"200", "245", "336"})
	}
	d.pass(f, d.claiming)
	d.parts.Charset = charset.Choose(claimsOf(&d.record), f.Data)
	d.pass(f, needs)
	d.foreign = d.parts.Foreign
}

// claimsOf reads UNIMARC's 100 $a, or MARC 21's leader.
func claimsOf(r *Record) charset.Claims {
	const schemeAt, shortest008 = 9, 30
	isMARC21 := r.Field("200") == nil && (r.Field("245") != nil || r.Field("336") != nil || len(r.Text("008", 0)) >= shortest008)
	if r.Flavour == MARC21 || r.Flavour == 0 && isMARC21 {
		return charset.Claims{MARC8: len(r.Label) <= schemeAt || r.Label[schemeAt] != 'a'}
	}
	general, setsAt, scriptAt := r.Field("100").Subfield('a'), 26, 34
	// An authority's 100 $a has 24 characters; some exports mislabel their books.
	if len(general) < setsAt+2 {
		setsAt, scriptAt = 13, 21
	}
	from := func(at, size int) string { return general[min(at, len(general)):min(at+size, len(general))] }
	return charset.Claims{Sets: from(setsAt, 8), Cyrillic: from(scriptAt, 2) == "ca"}
}

func declaredFlavour(format string) Flavour {
	switch {
	case format == "":
	case strings.Contains(format, "unimarc"), strings.Contains(format, "rusmarc"):
		return UNIMARC
	case strings.Contains(format, "marc21"), strings.Contains(format, "usmarc"):
		return MARC21
	}
	return 0
}

func declaredKind(name string) Kind {
	switch name {
	case "bibliographic":
		return Bibliographic
	case "authority", "authorities":
		return Authority
	case "holdings":
		return Holdings
	}
	return 0
}

func (d *decoder) pass(f *container.Frame, needs *container.Needs) {
	parts, record := &d.parts, &d.record
	parts.Decode(f, needs)
	record.Label, record.Deleted = parts.Label, f.Deleted
	record.Position.Record, record.Position.Offset, record.Position.Line = f.Position.Record, f.Position.Offset, f.Position.Line
	record.Flavour, record.Kind = declaredFlavour(f.Format), declaredKind(f.Type)
	record.Notes = record.Notes[:0]
	for _, note := range parts.Notes {
		record.Notes = append(record.Notes, Message(note))
	}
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
