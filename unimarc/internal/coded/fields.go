// Package coded is what the steps of unimarc share: which fields of a
// record count, and what the characters of one subfield mean.
//
// [Classify] tells the kind of a record, and its [Class] then says which tags are
// read. [ReadForm], [ReadQualification], [ReadLink] and [ReadSource] each read one
// subfield, and report nothing: that is for their callers.
package coded

import (
	"slices"

	"github.com/area0-project/area0/marc"
)

// The fields that are read.
const (
	AuthorityContent = "145"
	Content          = "181"
	Media            = "182"
	Carrier          = "183"
	Area0Text        = "203"
	CarrierText      = "283"
	MARC21Content    = "336"
	MARC21Media      = "337"
	MARC21Carrier    = "338"
)

// A Value is one code of a record, with the link numbers of its field.
type Value[T any] struct {
	Code  T
	Links []int
}

// Selection returns the fields that Classify and the description depend on.
func Selection() marc.Selection {
	return marc.Selection{
		Tags: []string{
			"001", "008", "040$b", AuthorityContent, Content, Media, Carrier, Area0Text, CarrierText,
			MARC21Content, MARC21Media, MARC21Carrier,
		},
		Presence: []string{"004", "200", "231", "232", "241", "242", "245", "252"},
		Further:  []marc.Further{{If: hasTypedTerms, Tags: []string{"100$a"}}},
	}
}

func hasTypedTerms(r *marc.Record) bool {
	for i := range r.Fields {
		if tag := r.Fields[i].Tag; tag == Area0Text || tag == CarrierText {
			return true
		}
	}
	return false
}

// IsCoded reports whether a tag is that of a coded field, in some kind of record.
func IsCoded(tag string) bool {
	return Class{}.Counts(tag) || Class{MARC21: true}.Counts(tag) || tag == AuthorityContent
}

// Counts reports whether a field with that tag is read in such a record.
func (c Class) Counts(tag string) bool {
	switch tag {
	case AuthorityContent:
		return !c.MARC21 && c.Authority
	case Content, Media, Carrier, Area0Text, CarrierText:
		return !c.MARC21 && !c.Authority && !c.Holdings
	case MARC21Content:
		return c.MARC21 && !c.Holdings
	case MARC21Media, MARC21Carrier:
		return c.MARC21 && !c.Authority && !c.Holdings
	}
	return false
}

// IsOversized reports whether a record has too many coded subfields to be read.
// The work grows with their square, since each content may go with each media type.
func (c Class) IsOversized(fields []marc.Field) bool {
	const mostSubfields = 2000
	subfields := 0
	for i := range fields {
		if field := &fields[i]; c.Counts(field.Tag) {
			subfields += max(len(field.Subfields), 1)
		}
	}
	return subfields > mostSubfields
}

// HasCode reports whether a field is a 181, 182, 183, 336, 337 or 338 with a
// code in it, whether or not it counts.
func (c Class) HasCode(field *marc.Field) bool {
	switch field.Tag {
	case Content, Media, Carrier:
		return slices.ContainsFunc(field.Subfields, hasUNIMARCCode)
	case MARC21Content, MARC21Media, MARC21Carrier:
		if c.MARC21 || namesList(field) {
			return slices.ContainsFunc(field.Subfields, hasMARC21Value)
		}
		// In UNIMARC these tags are notes, so only a real code shows MARC 21's use.
		return slices.ContainsFunc(field.Subfields, hasRDACode)
	}
	return false
}

func hasUNIMARCCode(s marc.Subfield) bool {
	switch Lower(s.Code) {
	case 'a', 'b', 'c':
		return Code(s.Value) != ""
	}
	return false
}

func hasMARC21Value(s marc.Subfield) bool {
	switch Lower(s.Code) {
	case 'a', 'b', '0', '1':
		return Code(s.Value) != ""
	}
	return false
}

func hasRDACode(s marc.Subfield) bool {
	switch Lower(s.Code) {
	case 'b':
		return isRDACode(Code(s.Value))
	case '0', '1':
		return isRDAIRI(s.Value)
	}
	return false
}

// namesList reports whether a field's $2 names a list of RDA or ISBD.
func namesList(field *marc.Field) bool {
	return slices.ContainsFunc(field.Subfields, func(subfield marc.Subfield) bool {
		if subfield.Code != '2' {
			return false
		}
		source := ReadSource(subfield.Value)
		return source.RDA || source.ISBD
	})
}

// Lower returns an ASCII letter in lower case, and any other byte as it is.
func Lower(c byte) byte {
	if c >= 'A' && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}
