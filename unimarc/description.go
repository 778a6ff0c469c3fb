// Package unimarc says what a catalogue record's resource is: its content
// forms, media types and carriers, in both ISBD and RDA.
//
// [Describe] reads fields 181, 182, 183, 203 and 283 of a bibliographic record,
// 145 of an authority record, or 336, 337 and 338 of a MARC 21 record. It
// follows their links, derives the vocabulary that the record lacks, and
// reports each departure from the format as a [Finding].
// [Description.Area0] gives the ISBD display. With [Options.Infer], what a record
// lacks comes from its older fields.
//
// The other way, [Compose] and [ParseArea0] make a Description of terms,
// [Description.Fields] codes it, and [Fix] writes codes into a catalogue file.
package unimarc

import (
	"fmt"
	"strconv"

	"github.com/area0-project/area0/generated/codes"
)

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

	typed    []typedStatement     // the 203s, if they are the display
	specific []codes.RDAFRCarrier // what the evidence shows of the inferred RDA carriers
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

	Media    []codes.MediaType // the media types that it belongs to
	Links    []int             // the link numbers of its field; negative for a link such as $6a01 or $3
	Origin   Origin
	Evidence Evidence `json:",omitzero"`  // if it is inferred
	Hidden   bool     `json:",omitempty"` // its 181 asks not to be displayed, and another asks to be

	incomplete bool // a qualification could not be read, so nothing is derived from it
}

// A Value is one code of a Description.
type Value[T any] struct {
	Code     T
	Links    []int // the link numbers of its field
	Origin   Origin
	Evidence Evidence `json:",omitzero"` // if it is inferred
}

// An Origin says where a value comes from.
type Origin int

// The origins.
const (
	Recorded Origin = iota // a code in the record
	FromText               // a term in the record
	Derived                // the equivalent of another value
	Inferred               // from the older fields, or derived from what is
)

// String returns "recorded", "text", "derived" or "inferred".
func (o Origin) String() string { return nameOf(o, "recorded", "text", "derived", "inferred") }

// MarshalText returns the same text as String.
func (o Origin) MarshalText() ([]byte, error) { return []byte(o.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (o *Origin) UnmarshalText(name []byte) error { return parseName(o, Inferred, name) }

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
