package container

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/scan"
)

// maxRepairs limits the repairs of one record, and its notes. More would say nothing new.
const maxRepairs = 20

// A Field is a control field or a data field.
type Field struct {
	Tag, Value string
	First      int // its subfields run from this index in Decoder.Subfields to the next field's
	Ind1, Ind2 byte
}

// A Subfield is one part of a data field.
type Subfield struct {
	Code  byte
	Value string
}

// A Decoder gathers one record at a time. A format calls Begin for each field
// and AddSubfield for each subfield, and Repair or Fail when it meets damage.
// The Decoder applies the selection, the character set and the limits, and
// reuses its memory from one record to the next.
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

	wantedCodes *codeSet // of the current field; nil for all
	frameLabel  string   // Frame.Label

	noteAbout func(tag [3]byte) message.Text // the function of that name, cached
}

// Decode replaces the record with the wanted part of a frame's record.
func (d *Decoder) Decode(f *Frame, needs *Needs) {
	d.Needs = needs
	d.Position = f.Position
	d.Failure = f.Failure
	d.LettersUsual = false
	d.Recoded = false
	d.InDoubt = false
	d.frameLabel = f.Label
	d.Restart(0)
	if f.Repair != "" {
		d.Repair(f.Repair)
	}
	if f.Decode != nil {
		f.Decode(d, f.Data)
	}
}

// Restart forgets the record so far, but keeps the given number of its repairs.
func (d *Decoder) Restart(repairs int) {
	d.Label = ""
	d.Fields = d.Fields[:0]
	d.Subfields = d.Subfields[:0]
	d.Repairs = d.Repairs[:repairs]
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

// Repair records damage that was mended. The same message is recorded only once.
func (d *Decoder) Repair(what message.Key, args ...any) {
	if len(d.Repairs) == maxRepairs {
		return
	}
	if text := what.Text(args...); !slices.Contains(d.Repairs, text) {
		d.Repairs = append(d.Repairs, text)
	}
}

// Begin adds a field if it is wanted, and reports whether its content is wanted too.
func (d *Decoder) Begin(tag []byte) bool {
	var level need
	var name string
	var codes *codeSet
	if i, ok := numericTag(tag); ok {
		level = d.Needs.numeric[i]
		if level == needNothing {
			return false
		}
		name = tagNames[3*i:][:3]
		codes = d.Needs.codeSets[d.Needs.numericCodes[i]]
	} else {
		d.checkOtherTag(tag)
		level = d.Needs.ofOtherTag(tag)
		if level == needNothing {
			return false
		}
		name = d.Keep(tag)
		codes = d.Needs.otherCodes[name]
	}
	if !d.hasRoom() {
		return false
	}
	d.Fields = append(d.Fields, Field{Tag: name, First: len(d.Subfields)})
	d.wantedCodes = nil
	if level == needSubfields {
		d.wantedCodes = codes
	}
	return level >= needSubfields
}

// checkOtherTag reports a tag that is not three digits. Letters get only a
// note, since ISO 2709 allows them and library systems use them for their own
// fields, in nearly every record.
func (d *Decoder) checkOtherTag(tag []byte) {
	switch {
	case !IsTag(tag):
		d.Repair("marc.odd-tag", Excerpt(tag))
	case !d.LettersUsual && len(d.Notes) < maxRepairs:
		if d.noteAbout == nil {
			d.noteAbout = collect.Cached(noteAbout)
		}
		d.Notes = collect.AppendNew(d.Notes, d.noteAbout([3]byte(tag)))
	}
}

func noteAbout(tag [3]byte) message.Text {
	return message.Key("marc.lettered-tag").Text(string(tag[:]))
}

// EnsureLabel ends a record in a format where each should have a label.
func (d *Decoder) EnsureLabel() {
	d.Label = cmp.Or(d.Label, d.frameLabel)
	if d.Label == "" {
		d.Repair("marc.no-label")
	}
}

// hasRoom reports whether the record may have another part. If not, the record fails.
func (d *Decoder) hasRoom() bool {
	if len(d.Fields)+len(d.Subfields) >= MaxParts {
		d.Fail("marc.too-many-parts")
		return false
	}
	return true
}

// Field returns the field that was begun last.
func (d *Decoder) Field() *Field { return &d.Fields[len(d.Fields)-1] }

// WantsAll reports whether every subfield of the current field is wanted.
func (d *Decoder) WantsAll() bool { return d.wantedCodes == nil }

// Wants reports whether a subfield of the current field is wanted.
func (d *Decoder) Wants(code byte) bool { return d.wantedCodes == nil || d.wantedCodes[code] }

// AddSubfield adds a subfield to the field that was begun last.
func (d *Decoder) AddSubfield(code byte, value string) {
	if d.Wants(code) && d.hasRoom() {
		d.Subfields = append(d.Subfields, Subfield{Code: code, Value: value})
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
