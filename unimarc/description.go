// Package unimarc says what a catalogue record's resource is: its content
// forms, media types and carriers, in both ISBD and RDA.
//
// [Describe] reads fields 181, 182, 183, 203 and 283 of a bibliographic record,
// 145 of an authority record, or 336, 337 and 338 of a MARC 21 record. It
// follows their links, derives the vocabulary that the record lacks, and
// reports each departure from the format as a [Finding].
// [Description.Area0] gives the ISBD display in English or French.
package unimarc

import (
	"fmt"
	"strconv"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Options adjust [Describe]. The zero value is the usual choice.
type Options struct {
	NoDerive bool     // keep to the vocabularies that the record uses
	Notes    bool     // also report findings of severity Note
	Wording  *Wording // local labels, for the display and for reading 203 and 283
}

// A Description is what one record says its resource is. Its slices keep the
// order of the record, and repeat a value as often as the record does.
type Description struct {
	ID      string // the 001
	Kind    Kind
	Deleted bool // if so, there are no values

	Contents      []Content
	Media         []Value[codes.MediaType]
	RDAContents   []Value[codes.RDAContent]
	RDAMedia      []Value[codes.RDAMedia]
	RDACarriers   []Value[codes.RDACarrier]
	RDAFRCarriers []Value[codes.RDAFRCarrier]

	Findings []Finding
	Wording  *Wording // what Area0 uses; nil for the built-in labels

	typed []typedStatement // the 203s, if they are the display
}

// A Content is an ISBD content form with its qualifications. The zero value of
// a code means that it is not coded.
type Content struct {
	Form           codes.ContentForm
	Extent         codes.Extent
	Type           codes.TypeSpecification
	Motion         codes.Motion
	Dimensionality codes.Dimensionality
	Senses         []codes.Sense

	Media  []codes.MediaType // the media types that it belongs to
	Links  []int             // the link numbers of its field; negative for a link such as $6a01 or $3
	Origin Origin
	Hidden bool `json:",omitempty"` // its 181 asks not to be displayed, and another asks to be

	incomplete bool // a qualification could not be read, so nothing is derived from it
}

// A Value is one code of a Description.
type Value[T any] struct {
	Code   T
	Links  []int // the link numbers of its field
	Origin Origin
}

// An Origin says where a value comes from.
type Origin int

// The origins.
const (
	Recorded Origin = iota // a code in the record
	FromText               // a term in the record
	Derived                // the equivalent of another value
)

// String returns "recorded", "text" or "derived".
func (o Origin) String() string { return nameOf(o, "recorded", "text", "derived") }

// MarshalText returns the same text as String.
func (o Origin) MarshalText() ([]byte, error) { return []byte(o.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (o *Origin) UnmarshalText(name []byte) error { return parseName(o, Derived, name) }

// A Kind says what a record is about.
type Kind int

// The kinds. All but the first are authority records.
const (
	Bibliographic Kind = iota
	Work
	Expression
	OtherAuthority
)

// String returns "bibliographic", "work", "expression" or "authority".
func (k Kind) String() string { return nameOf(k, "bibliographic", "work", "expression", "authority") }

// MarshalText returns the same text as String.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (k *Kind) UnmarshalText(name []byte) error { return parseName(k, OtherAuthority, name) }

func nameOf[T ~int](value T, names ...string) string {
	if value < 0 || int(value) >= len(names) {
		return strconv.Itoa(int(value))
	}
	return names[value]
}

func parseName[T interface {
	~int
	fmt.Stringer
}](into *T, last T, name []byte) error {
	for value := range last + 1 {
		if value.String() == string(name) {
			*into = value
			return nil
		}
	}
	return fmt.Errorf("invalid %T %q", last, name)
}

// IsEmpty reports whether the record gave neither a value nor a display.
func (d *Description) IsEmpty() bool {
	return len(d.Contents)+len(d.Media)+len(d.RDAContents)+len(d.RDAMedia)+
		len(d.RDACarriers)+len(d.RDAFRCarriers)+len(d.typed) == 0
}

// Selection returns the fields that Describe needs, for [marc.Reader.Select].
func Selection() marc.Selection { return coded.Selection() }

// Selection is like the function [Selection], for these options.
func (o Options) Selection() marc.Selection { return coded.Selection() }

// Describe returns what a record says its resource is. A fault in the record
// costs only the value that it is in, and is among the Findings. A record with
// more than 2,000 subfields in its coded fields gives only an UnreadableRecord.
func Describe(record *marc.Record, options Options) *Description {
	r := reading{options: options, record: record, class: coded.Classify(record)}
	r.Description = &Description{ID: record.ID(), Kind: kindOf(r.class), Deleted: r.class.Deleted, Wording: options.Wording}
	if r.Deleted {
		return r.Description
	}
	if r.isOversized() {
		r.report(UnreadableRecord, inField(""), "finding.too-many-codes")
		return r.Description
	}
	r.readFields()
	r.resolveOtherCarriers()
	r.compareVocabularies()
	r.derive()
	r.compareText()
	r.adoptText()
	r.derive()
	r.assignMedia()
	if r.class.MARC21 && len(r.typed) > 0 {
		r.joinTypedMedia()
	}
	r.checkWhole()
	return r.Description
}

// A reading is the state of one call to Describe.
type reading struct {
	*Description
	options Options
	record  *marc.Record
	class   coded.Class

	counted        bool // the record has a field that counts
	codesDisplayed bool // a 181 asks to generate the display
	statements     []typedStatement
	carrierTerms   []carrierTerm
	otherCarriers  []carrierTerm // each "338 $aother"
	linkNames      map[string]int
	termsKnown     map[*marc.Field]int // in each 203, once counted
	chooses        *bool               // what choosesDisplay found
}

// maxSubfields bounds the work on one record, since each content may go with
// each media type. An empty field counts as one.
const maxSubfields = 2000

func (r *reading) isOversized() bool {
	subfields := 0
	for i := range r.record.Fields {
		if field := &r.record.Fields[i]; r.class.Counts(field.Tag) {
			subfields += max(len(field.Subfields), 1)
		}
	}
	return subfields > maxSubfields
}

func kindOf(class coded.Class) Kind {
	switch {
	case class.Expression:
		return Expression
	case class.Work:
		return Work
	case class.Authority:
		return OtherAuthority
	}
	return Bibliographic
}
