package marc

import (
	"fmt"
	"strings"
)

// A Record is a UNIMARC or MARC 21 record. It is a plain value: a program that
// reads records with another library needs to fill in only Label and Fields.
type Record struct {
	Label    string // the 24 characters also called the leader; empty if there is none
	Fields   []Field
	Deleted  bool      // its container, such as OAI-PMH, says that it is deleted
	Position Position  // where it was read
	Repairs  []Message // the damage that was mended to read it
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
	text := []byte(f.Tag + " ## ")
	for i, indicator := range []byte{f.Ind1, f.Ind2} {
		if indicator > ' ' {
			text[len(f.Tag)+1+i] = indicator
		}
	}
	for _, subfield := range f.Subfields {
		text = append(append(text, '$', subfield.Code), subfield.Value...)
	}
	return string(text)
}

// A Position is the place of a record in its input.
type Position struct {
	Record int   // counts from 1, unreadable records included
	Offset int64 // in bytes, after decompression and conversion from UTF-16
	Line   int   // counts from 1; 0 in ISO 2709, which has no lines
}

// String returns "record 3, line 52", or "record 3, byte 4096" if there are no lines.
func (p Position) String() string {
	if p.Line > 0 {
		return fmt.Sprintf("record %d, line %d", p.Record, p.Line)
	}
	return fmt.Sprintf("record %d, byte %d", p.Record, p.Offset)
}

// A Message is a sentence for a cataloguer.
type Message struct {
	English, French string
}

// In returns the French text for a language such as "fr" or "fr-CA", and the
// English text for any other.
func (m Message) In(lang string) string {
	if end := strings.IndexAny(lang, "-_."); end >= 0 {
		lang = lang[:end]
	}
	if strings.EqualFold(lang, "fr") {
		return m.French
	}
	return m.English
}

// A RecordError reports one unreadable record. Reading can go on after it.
type RecordError struct {
	Position Position
	Reason   Message
}

// Error returns the position and the reason in English.
func (e *RecordError) Error() string { return e.Position.String() + ": " + e.Reason.English }
