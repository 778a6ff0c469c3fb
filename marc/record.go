package marc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// A Record is a UNIMARC or MARC 21 record. It is a plain value: a program that
// reads records with another library needs to fill in only Label and Fields.
type Record struct {
	Label    string // the 24 characters also called the leader; empty if there is none
	Fields   []Field
	Deleted  bool      // its container, such as OAI-PMH, says that it is deleted
	Position Position  // where it was read
	Repairs  []Message // the damage that was mended to read it
	Notes    []Message // what is allowed but unusual, such as a tag of letters

	// What its container says that it is, as MarcXchange can.
	Flavour Flavour
	Kind    Kind

	// Source is the identifier in its header, if it came through OAI-PMH.
	Source string `json:",omitempty"`

	selection  *Selection
	recoded    bool // some text was not UTF-8, and its character set was declared or guessed
	inDoubt    bool // another set fits that text too
	inResponse bool
}

// IsHarvested reports whether the record came through SRU or OAI-PMH.
func (r *Record) IsHarvested() bool { return r.inResponse || r.Source != "" }

// MayBeMisread reports whether one of the record's values seems to have been read in the wrong
// character set. It is false if the record is in UTF-8, or if [Reader.Encoding] named the set.
func (r *Record) MayBeMisread(value string) bool {
	if !r.recoded || text.IsPrintableASCII(value) {
		return false
	}
	return r.inDoubt || text.LooksMisread(value)
}

// Selection returns the [Reader.Select] that the record was read with, or nil if
// it has all its fields or comes from no Reader. The records of one Reader give
// the same pointer, so what follows from it can be cached. Do not modify it.
func (r *Record) Selection() *Selection { return r.selection }

// A Flavour is a family of MARC formats. The zero value is not known.
type Flavour int

// The flavours.
const (
	UNIMARC Flavour = iota + 1
	MARC21
)

// String returns "UNIMARC", "MARC 21" or "unknown".
func (f Flavour) String() string { return nameOf(f, "Flavour", "unknown", "UNIMARC", "MARC 21") }

// A Kind is what a record is about. The zero value is not known.
type Kind int

// The kinds.
const (
	Bibliographic Kind = iota + 1
	Authority
	Holdings
)

// String returns "bibliographic", "authority", "holdings" or "unknown".
func (k Kind) String() string {
	return nameOf(k, "Kind", "unknown", "bibliographic", "authority", "holdings")
}

// nameOf takes the names of a type's values, from zero on.
func nameOf[T ~int](value T, typeName string, names ...string) string {
	if value < 0 || int(value) >= len(names) {
		return fmt.Sprintf("%s(%d)", typeName, int(value))
	}
	return names[value]
}

// A Field is a control field, which has a Value, or a data field, which has
// indicators and subfields. A Reader gives text in UTF-8 and in NFC.
type Field struct {
	Tag        string
	Value      string
	Ind1, Ind2 byte // a blank is a space
	Subfields  []Subfield
}

// A Subfield is one part of a data field.
type Subfield struct {
	Code  byte
	Value string
}

// Field returns the first field that has the tag, or nil.
func (r *Record) Field(tag string) *Field {
	for i := range r.Fields {
		if r.Fields[i].Tag == tag {
			return &r.Fields[i]
		}
	}
	return nil
}

// Occurrence returns the nth field that has the tag, counting from 1, or nil.
func (r *Record) Occurrence(tag string, n int) *Field {
	for i := range r.Fields {
		if r.Fields[i].Tag == tag {
			n--
			if n == 0 {
				return &r.Fields[i]
			}
		}
	}
	return nil
}

// clone returns a copy that shares only its strings with the record.
func (r *Record) clone() *Record {
	clone := *r
	// Unlike slices.Clone, these give nil for a slice that is empty.
	clone.Repairs = append([]Message(nil), r.Repairs...)
	clone.Notes = append([]Message(nil), r.Notes...)
	clone.Fields = append([]Field(nil), r.Fields...)
	for i := range clone.Fields {
		clone.Fields[i].Subfields = slices.Clone(clone.Fields[i].Subfields)
	}
	return &clone
}

// Clone returns a copy that shares no memory with the field or with its Reader.
func (f *Field) Clone() *Field {
	clone := &Field{
		Tag:       strings.Clone(f.Tag),
		Value:     strings.Clone(f.Value),
		Ind1:      f.Ind1,
		Ind2:      f.Ind2,
		Subfields: slices.Clone(f.Subfields),
	}
	for i, subfield := range clone.Subfields {
		clone.Subfields[i].Value = strings.Clone(subfield.Value)
	}
	return clone
}

// ID returns the record's identifier, which is its first 001 that is not blank.
func (r *Record) ID() string { return r.Text("001", 0) }

// Text returns the first [Field.Text] that is not empty among the fields with a tag.
func (r *Record) Text(tag string, code byte) string {
	for i := range r.Fields {
		if r.Fields[i].Tag == tag {
			if value := r.Fields[i].Text(code); value != "" {
				return value
			}
		}
	}
	return ""
}

// Text returns the value of the first subfield that has the code, without its
// outer white space and non-sorting marks. The code 0 stands for the value of a
// control field, or else for the first subfield.
func (f *Field) Text(code byte) string {
	switch {
	case code != 0:
		return text.Trim(f.Subfield(code))
	case f.Value == "" && len(f.Subfields) > 0:
		return text.Trim(f.Subfields[0].Value)
	}
	return text.Trim(f.Value)
}

// Subfield returns the value of the first subfield that has the code. It is
// empty if there is none, or if f is nil.
func (f *Field) Subfield(code byte) string {
	if f != nil {
		for _, subfield := range f.Subfields {
			if subfield.Code == code {
				return subfield.Value
			}
		}
	}
	return ""
}

// String returns the field as the specifications print it: "182 #1 $an".
func (f Field) String() string {
	if f.Value != "" && len(f.Subfields) == 0 {
		return f.Tag + " " + f.Value
	}
	line := []byte(f.Tag)
	line = append(line, ' ', printedIndicator(f.Ind1), printedIndicator(f.Ind2), ' ')
	for _, subfield := range f.Subfields {
		line = append(line, '$', subfield.Code)
		line = append(line, subfield.Value...)
	}
	return string(line)
}

func printedIndicator(indicator byte) byte {
	if indicator <= ' ' {
		return '#'
	}
	return indicator
}

// A Position is the place of a record in its input.
type Position struct {
	Record int   // counts from 1, unreadable records included
	Offset int64 // in bytes, after decompression and conversion from UTF-16
	Line   int   // counts from 1; 0 in ISO 2709, which has no lines

	// Member is the path of the file in its archive or folder, or is empty.
	// The numbers above count within it.
	Member string `json:",omitempty"`
}

// String returns "record 3, line 52", or "record 3, byte 4096" if there are no lines.
func (p Position) String() string { return p.in(lang.English) }

func (p Position) in(tag string) string {
	language := message.Language(tag)
	place := language.Say("place.byte", p.Record, p.Offset)
	if p.Line > 0 {
		place = language.Say("place.line", p.Record, p.Line)
	}
	if p.Member != "" {
		return language.Say("common.colon", p.Member, place)
	}
	return place
}

// A Message is a sentence for a cataloguer. It has the string fields English
// and French, and is comparable.
type Message message.Text

// In returns the text in a language such as "fr" or "fr-CA", or else in English.
func (m Message) In(lang string) string { return message.Text(m).In(lang) }

// A RecordError reports one unreadable record. Reading can go on after it.
type RecordError struct {
	Position Position
	Reason   Message

	damaged bool
}

// Is reports whether target is [ErrDamaged], and such damage has cost the record.
func (e *RecordError) Is(target error) bool { return e.damaged && target == ErrDamaged }

// Error returns the position and the reason in English.
func (e *RecordError) Error() string { return e.In(lang.English) }

// In is like Error, in a language.
func (e *RecordError) In(lang string) string {
	return message.Language(lang).Say("common.colon", e.Position.in(lang), e.Reason)
}
