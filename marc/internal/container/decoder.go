package container

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/scan"
)

const maxRepairs = 20 // for one record; more would say nothing new

// A Field is a control field, or a data field whose subfields run from First
// to those of the next field.
type Field struct {
	Tag, Value string
	First      int
	Ind1, Ind2 byte
}

// A Subfield is one part of a data field.
type Subfield struct {
	Code  byte
	Value string
}

// A Decoder gathers one record at a time. It holds what the formats share: the
// selection, the character set, the limits and the memory.
type Decoder struct {
	Strings

	Needs     *Needs
	Position  Position
	Label     string
	Fields    []Field
	Subfields []Subfield // of all the fields, in order
	Repairs   []message.Text
	Notes     []message.Text
	Failure   *message.Text

	LettersUsual bool   // tags such as FMT and CAT are ordinary in the format
	Scratch      []byte // for a value being unescaped

	only     *[256]bool              // the wanted subfields of the current field; nil for all
	given    string                  // the frame's label
	lettered map[string]message.Text // the note about each tag seen
	tags     [1 << 12]string         // by tagIndex, once seen
}

// Decode replaces the record with the wanted part of a frame's.
func (d *Decoder) Decode(f *Frame, needs *Needs) {
	d.Needs, d.Position, d.Failure, d.Foreign, d.LettersUsual = needs, f.Position, f.Failure, false, false
	d.given = f.Label
	d.Restart(0)
	if f.Repair != "" {
		d.Repair(f.Repair)
	}
	if f.Decode != nil {
		f.Decode(d, f.Data)
	}
}

// Restart forgets the record so far, but for its first repairs.
func (d *Decoder) Restart(repairs int) {
	d.Label, d.Fields, d.Subfields, d.Repairs = "", d.Fields[:0], d.Subfields[:0], d.Repairs[:repairs]
	d.Notes = d.Notes[:0]
}

// Fail makes the record unreadable. The first reason stands.
func (d *Decoder) Fail(reason message.Key, args ...any) {
	if d.Failure == nil {
		d.Failure = new(reason.Text(args...))
	}
}

// Failed reports whether the record is unreadable.
func (d *Decoder) Failed() bool { return d.Failure != nil }

// Repair notes mended damage.
func (d *Decoder) Repair(what message.Key, args ...any) {
	if len(d.Repairs) == maxRepairs {
		return
	}
	if text := what.Text(args...); !slices.Contains(d.Repairs, text) {
		d.Repairs = append(d.Repairs, text)
	}
}

// Begin adds a field if it is wanted, and reports whether its content is.
func (d *Decoder) Begin(tag []byte) bool {
	var level need
	var name string
	if i, ok := numericTag(tag); ok {
		if level = d.Needs.numeric[i]; level == needNothing {
			return false
		}
		if name = d.tags[i]; name == "" {
			name = string(tag)
			d.tags[i] = name
		}
	} else {
		d.noteTag(tag)
		if level = d.Needs.other[string(tag)]; d.Needs.All {
			level = needContent
		}
		if level == needNothing {
			return false
		}
		name = d.Keep(tag)
	}
	if !d.hasRoom() {
		return false
	}
	d.Fields = append(d.Fields, Field{})
	field := d.Field()
	field.Tag, field.First = name, len(d.Subfields)
	if d.only = nil; level == needSubfields {
		d.only = d.Needs.subfieldsOf(name)
	}
	return level >= needSubfields
}

// noteTag accepts letters, as ISO 2709 does. Library systems use them for
// their own fields, in nearly every record.
func (d *Decoder) noteTag(tag []byte) {
	const mostKept = 1000
	switch {
	case len(tag) != 3 || slices.ContainsFunc(tag, func(c byte) bool { return !scan.IsLetter(c) && !scan.IsDigit(c) }):
		d.Repair("marc.odd-tag", Excerpt(tag))
	case !d.LettersUsual && len(d.Notes) < maxRepairs:
		note, known := d.lettered[string(tag)]
		if !known {
			if d.lettered == nil || len(d.lettered) == mostKept {
				d.lettered = map[string]message.Text{}
			}
			note = message.Key("marc.lettered-tag").Text(string(tag))
			d.lettered[string(tag)] = note
		}
		d.Notes = collect.AppendNew(d.Notes, note)
	}
}

// EnsureLabel ends a record in a format where each should have a label.
func (d *Decoder) EnsureLabel() {
	if d.Label = cmp.Or(d.Label, d.given); d.Label == "" {
		d.Repair("marc.no-label")
	}
}

func (d *Decoder) hasRoom() bool {
	if len(d.Fields)+len(d.Subfields) >= MaxParts {
		d.Fail("marc.too-many-parts")
		return false
	}
	return true
}

// Field returns the field that was begun last.
func (d *Decoder) Field() *Field { return &d.Fields[len(d.Fields)-1] }

// Wants reports whether a subfield of the current field is wanted.
func (d *Decoder) Wants(code byte) bool { return d.only == nil || d.only[code] }

// AddSubfield adds a subfield to the field that was begun last.
func (d *Decoder) AddSubfield(code byte, value string) {
	if d.Wants(code) && d.hasRoom() {
		d.Subfields = append(d.Subfields, Subfield{code, value})
	}
}

// Indicator reads an indicator of the current field in XML or JSON, where an
// empty string is a usual way to write a blank.
func (d *Decoder) Indicator(value []byte) byte {
	if len(value) == 1 && !scan.IsSpace(value[0]) {
		return value[0]
	}
	if !scan.IsBlank(value) {
		d.Repair("marc.bad-indicators", d.Field().Tag)
	}
	return ' '
}

// IsControlTag reports whether a tag starts with 00.
func IsControlTag(tag []byte) bool { return len(tag) == 3 && tag[0] == '0' && tag[1] == '0' }

// IsCapitals reports whether a tag is a capital, then two capitals or digits.
func IsCapitals(tag []byte) bool {
	return len(tag) == 3 && tag[0]-'A' < 26 && !slices.ContainsFunc(tag, func(c byte) bool { return c-'A' >= 26 && !scan.IsDigit(c) })
}
