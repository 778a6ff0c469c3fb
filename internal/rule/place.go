package rule

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// The tags of the places that are not fields.
const (
	Label    = "label"    // the record label
	Material = "material" // the materials that rules have given the record
)

// Indicator2 stands for the second indicator, in place of the code of a subfield.
const Indicator2 = 2

// A Place is a field, a subfield, or some positions of either.
type Place struct {
	Tag        string
	Subfield   byte
	From, Size int // Size is 0 for the whole value
}

// KohaKey is where Koha numbers its MARC 21 records. Their 001 may be missing, or shared with another.
var KohaKey = Place{Tag: "999", Subfield: 'c'}

// Selector returns the field or subfield of the place as a marc.Selection names it: "999$c".
func (p Place) Selector() string {
	if p.Subfield == 0 || p.Subfield == Indicator2 {
		return p.Tag
	}
	return p.Tag + "$" + string(rune(p.Subfield))
}

var placeSyntax = sync.OnceValue(func() *regexp.Regexp {
	const (
		tag       = `(label|leader|LDR|[0-9]{3}|[A-Z][A-Z0-9]{2})`
		subfield  = `(?:\$([a-zA-Z0-9]))?`
		positions = `(?:/([0-9]{1,3})(?:-([0-9]{1,3}))?)?`
	)
	return regexp.MustCompile("^" + tag + " ?" + subfield + positions + "$")
})

// ParsePlace reads "label/06", "099$t", "115$a/15", "008/24-27" or "856/ind2".
func ParsePlace(text string) (p Place, ok bool) {
	if tag, found := strings.CutSuffix(text, "/ind2"); found {
		p, ok = ParsePlace(tag)
		isField := ok && p == Place{Tag: p.Tag}
		p.Subfield = Indicator2
		return p, isField
	}
	parts := placeSyntax().FindStringSubmatch(text)
	if parts == nil {
		return p, false
	}
	p.Tag = parts[1]
	if p.Tag == "leader" || p.Tag == "LDR" {
		p.Tag = Label
	}
	if subfield := parts[2]; subfield != "" {
		p.Subfield = subfield[0]
	}
	if parts[3] == "" {
		return p, true
	}
	p.From, _ = strconv.Atoi(parts[3])
	last, _ := strconv.Atoi(cmp.Or(parts[4], parts[3]))
	p.Size = last - p.From + 1
	return p, p.Size > 0
}

// IsControl reports whether the place has no subfields.
func (p Place) IsControl() bool { return p.Tag == Label || p.Tag == Material || p.Tag[:2] == "00" }

// String returns the place as cataloguers write it: "215 $a", "008/23".
func (p Place) String() string {
	if p.Subfield == Indicator2 {
		return p.Tag + "/ind2"
	}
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
