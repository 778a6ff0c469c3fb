package unimarc

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Description is what one record says its resource is. Its slices keep the
// order of the record, and repeat a value as often as the record does.
type Description struct {
	ID      string // the 001
	Kind    Kind
	Deleted bool // if so, there are no values

	// Representative says that the contents are those of a work's representative
	// expression: a 145 has the first indicator 0. An Expression is then that expression.
	Representative bool `json:",omitempty"`

	Contents      []Content
	Media         []Value[codes.MediaType]
	RDAContents   []Value[codes.RDAContent]
	RDAMedia      []Value[codes.RDAMedia]
	RDACarriers   []Value[codes.RDACarrier]
	RDAFRCarriers []Value[codes.RDAFRCarrier]

	// ResourceTypes is what readers call the resource, such as "book". Each type is
	// there once, and is followed by those above it. Describe fills it only if
	// [Options.ResourceTypes] is set.
	ResourceTypes []Value[codes.ResourceType] `json:",omitempty"`

	Findings []Finding
	Wording  *Wording // what Area0 uses; nil for the built-in labels

	typed           []isbd.Statement     // the 203s, if they are the display
	likelyCarriers  []codes.RDAFRCarrier // narrower than the inferred RDA carriers, as the evidence shows
	contentCarriers [][]terms.Term       // the carriers of each content that comes from a resource type
}

// A Value is one code of a Description.
type Value[T any] struct {
	Code     T
	Links    []int // the link numbers of its field
	Origin   Origin
	Evidence Evidence `json:",omitzero"` // if it is inferred
	// Confirmed says of an inferred value that a library's own rule gives it, or
	// that two kinds of evidence agree and none is against.
	Confirmed bool `json:",omitempty"`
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

// isOwn reports whether the record itself has the value, as a code or as a term.
func (o Origin) isOwn() bool { return o == Recorded || o == FromText }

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
	return !d.hasContent() && !d.hasMedia() && !d.hasCarrier() && len(d.typed) == 0
}

func (d *Description) hasContent() bool { return len(d.Contents)+len(d.RDAContents) > 0 }
func (d *Description) hasMedia() bool   { return len(d.Media)+len(d.RDAMedia) > 0 }
func (d *Description) hasCarrier() bool { return len(d.RDACarriers)+len(d.RDAFRCarriers) > 0 }

// distinctCodes returns the codes of values, each once.
func distinctCodes[T terms.Enum](values []Value[T]) terms.List[T] {
	var distinct []T
	for i := range values {
		distinct = collect.AppendNew(distinct, values[i].Code)
	}
	return distinct
}

func hasCode[T terms.Enum](values []Value[T], code T) bool {
	return slices.ContainsFunc(values, func(value Value[T]) bool { return value.Code == code })
}

// forms returns the content forms, each once.
func (d *Description) forms() terms.List[codes.ContentForm] {
	var forms []codes.ContentForm
	for i := range d.Contents {
		forms = collect.AppendNew(forms, d.Contents[i].Form)
	}
	return forms
}
