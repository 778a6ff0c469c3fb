// Package rule is the plain form of a rule of inference. Package vocab reads
// it from YAML, gen writes it as Go, and unimarc applies it.
package rule

import (
	"fmt"
	"regexp"
	"strconv"
	"sync"
)

// A Flavour indexes what differs between the MARC formats.
type Flavour int

// The flavours.
const (
	UNIMARC Flavour = iota
	MARC21
	Flavours
)

// A Rule gives terms to a record that meets all of When and none of Unless.
// The terms are named by their codes.
type Rule struct {
	When, Unless []Condition

	Contents                      []string
	Media, Carrier, FrenchCarrier string

	Strong  bool // it may contradict a cataloguer
	Refines bool // it names a carrier only of a media type that is already known
	Parts   bool // the record is a kit, and every unit in it is a part
	Reason  string
}

// A Condition is a test of one place.
type Condition struct {
	Places [Flavours]Place // the zero Place is never met
	Test   Test
	Values []string
}

// A Test is a way to compare a place with values.
type Test int

// The tests.
const (
	Is      Test = iota // the whole place is a value, or one of its positions is
	Words               // it has a value among its words
	Unit                // a value is the first unit of extent in it
	Present             // it exists
)

// Label is the tag of the record label.
const Label = "label"

// A Place is a field, a subfield, or some positions of either.
type Place struct {
	Tag        string
	Subfield   byte
	From, Size int // Size is 0 for the whole value
}

var placeSyntax = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(label|leader|LDR|[0-9]{3}|[A-Z][A-Z0-9]{2}) ?(?:\$([a-zA-Z0-9]))?(?:/([0-9]{1,3})(?:-([0-9]{1,3}))?)?$`)
})

// ParsePlace reads "label/06", "099$t", "115$a/15" or "008/24-27".
func ParsePlace(text string) (p Place, ok bool) {
	parts := placeSyntax().FindStringSubmatch(text)
	if parts == nil {
		return p, false
	}
	if p.Tag = parts[1]; len(p.Tag) > 3 || p.Tag == "LDR" {
		p.Tag = Label
	}
	if parts[2] != "" {
		p.Subfield = parts[2][0]
	}
	if parts[3] != "" {
		p.From, _ = strconv.Atoi(parts[3])
		p.Size = 1
	}
	if parts[4] != "" {
		to, _ := strconv.Atoi(parts[4])
		p.Size = to - p.From + 1
	}
	return p, p.Size > 0 || parts[3] == ""
}

// IsControl reports whether the place is in the label or a control field.
func (p Place) IsControl() bool { return p.Tag == Label || p.Tag[:2] == "00" }

// String returns the place as cataloguers write it: "215 $a", "008/23".
func (p Place) String() string {
	text := p.Tag
	if p.Subfield != 0 {
		text += " $" + string(rune(p.Subfield))
	}
	if p.Size > 0 {
		text += fmt.Sprintf("/%02d", p.From)
	}
	if p.Size > 1 {
		text += fmt.Sprintf("-%02d", p.From+p.Size-1)
	}
	return text
}
