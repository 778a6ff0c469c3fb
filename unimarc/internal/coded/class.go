// Package coded says which fields of a record count, and reads the characters
// of one subfield. Describing, caching and explaining
// share these rules.
package coded

import (
	"cmp"
	"slices"
	"strings"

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

// Positions in the record label.
const (
	statusAt = 5
	typeAt   = 6
)

// Selection returns the fields that Classify and the description depend on.
func Selection() marc.Selection {
	return marc.Selection{
		Tags: []string{"001", "008", "040$b", AuthorityContent, Content, Media, Carrier, Area0Text, CarrierText,
			MARC21Content, MARC21Media, MARC21Carrier},
		Presence: []string{"200", "231", "232", "241", "242", "245"},
		Further:  []marc.Further{{If: hasTypedTerms, Tags: []string{"100$a"}}},
	}
}

// MayBeMARC21 is a quick test, which every MARC 21 record passes.
func MayBeMARC21(r *marc.Record) bool {
	has200 := false
	for i := range r.Fields {
		switch r.Fields[i].Tag {
		case "200":
			has200 = true
		case "245":
			return true
		}
	}
	return !has200 || r.Flavour == marc.MARC21
}

func hasTypedTerms(r *marc.Record) bool {
	for i := range r.Fields {
		if tag := r.Fields[i].Tag; tag == Area0Text || tag == CarrierText {
			return true
		}
	}
	return false
}

// A Class is all that the container, the label and the other fields of a
// record say about how to read its coded fields.
type Class struct {
	Type        byte // label position 6, in lower case
	Deleted     bool
	MARC21      bool
	Authority   bool
	Holdings    bool
	Mislabelled bool // the label says authority, and the fields say otherwise
	Work        bool
	Expression  bool

	// Language is the MARC code of the language of cataloguing, if the record
	// has terms to recognise.
	Language string
}

// signs is what the fields of a record show of its kind.
type signs struct{ long008, f145, f181or182, f183, f200, f245, terms, f33X, rdaIn33X, work, expression bool }

func signsOf(r *marc.Record) (has signs) {
	for i := range r.Fields {
		switch field := &r.Fields[i]; field.Tag {
		case "008":
			// The Sudoc has an 008 too, of four characters.
			has.long008 = has.long008 || len(field.Value) >= 30
		case AuthorityContent:
			has.f145 = true
		case Content, Media:
			has.f181or182 = true
		case Carrier:
			has.f183 = true
		case "200":
			has.f200 = true
		case "245":
			has.f245 = true
		case MARC21Content, MARC21Media, MARC21Carrier:
			has.f33X = true
			has.rdaIn33X = has.rdaIn33X || !has.f200 && !has.long008 && namesList(field)
		case Area0Text, CarrierText:
			has.terms = true
		case "231", "241":
			has.work = true
		case "232", "242":
			has.expression = true
		}
	}
	return has
}

func namesList(field *marc.Field) bool {
	return slices.ContainsFunc(field.Subfields, func(subfield marc.Subfield) bool {
		if subfield.Code != '2' {
			return false
		}
		source := ReadSource(subfield.Value)
		return source.RDA || source.ISBD
	})
}

// Classify returns the Class of a record.
func Classify(r *marc.Record) Class {
	has, class := signsOf(r), Class{Deleted: r.Deleted}
	var status byte
	if len(r.Label) > typeAt && strings.TrimSpace(r.Label) != "" {
		status, class.Type = Lower(r.Label[statusAt]), Lower(r.Label[typeAt])
		class.Authority = class.Type >= 'x' && class.Type <= 'z'
	} else {
		class.Authority = has.f145 && !has.f181or182 && !has.f200
	}
	if r.Kind != 0 {
		class.Authority = r.Kind == marc.Authority
	}
	has18X := has.f181or182 || has.f183
	if class.MARC21 = r.Flavour == marc.MARC21; r.Flavour == 0 && (!has.f200 || has.f245) {
		class.MARC21 = has.long008 || !class.Authority && has.f245 && !has.f200 || has.rdaIn33X && !has18X
	}
	switch {
	case class.MARC21 && (r.Kind == marc.Holdings || strings.IndexByte("uvxy", class.Type) >= 0):
		class.Authority, class.Holdings = false, true
	case class.MARC21 && class.Authority:
		// A heading that was split or replaced is as good as deleted.
		class.Deleted = class.Deleted || status == 's' || status == 'x'
	case class.Authority && (class.Type != 0 || r.Kind != 0) && has18X:
		class.Authority, class.Mislabelled = false, true
	}
	class.Deleted = class.Deleted || status == 'd'
	class.Expression = class.Authority && has.expression
	class.Work = class.Authority && has.work && !has.expression
	if class.MARC21 && has.f33X || !class.MARC21 && has.terms {
		class.Language = class.languageOf(r)
	}
	return class
}

func (c Class) languageOf(r *marc.Record) string {
	const at, size = 22, 3 // in UNIMARC 100 $a
	if c.MARC21 {
		// As in "$2rdacontent/ger".
		_, suffix, _ := strings.Cut(r.Text(MARC21Content, '2'), "/")
		return cmp.Or(suffix, r.Text("040", 'b'))
	}
	general := r.Field("100").Subfield('a')
	return general[min(at, len(general)):min(at+size, len(general))]
}

// Counts reports whether a field with that tag is read in such a record.
func (c Class) Counts(tag string) bool {
	switch tag {
	case AuthorityContent:
		return !c.MARC21 && c.Authority
	case Content, Media, Carrier, Area0Text, CarrierText:
		return !c.MARC21 && !c.Authority
	case MARC21Content:
		return c.MARC21 && !c.Holdings
	case MARC21Media, MARC21Carrier:
		return c.MARC21 && !c.Authority && !c.Holdings
	}
	return false
}

// HasCode reports whether a field is a 181, 182, 183, 336, 337 or 338 with a
// code in it, whether or not it counts.
func (c Class) HasCode(field *marc.Field) bool {
	switch field.Tag {
	case Content, Media, Carrier:
		return slices.ContainsFunc(field.Subfields, func(s marc.Subfield) bool { return Lower(s.Code)-'a' < 3 && Code(s.Value) != "" })
	case MARC21Content, MARC21Media, MARC21Carrier:
		// In UNIMARC these tags are notes, whose $b is no code.
		listed := c.MARC21 || namesList(field)
		return slices.ContainsFunc(field.Subfields, func(s marc.Subfield) bool {
			code := Lower(s.Code)
			return listed && strings.IndexByte("ab01", code) >= 0 && Code(s.Value) != "" || code == 'b' && isRDACode(Code(s.Value)) || (code == '0' || code == '1') && isRDAIRI(s.Value)
		})
	}
	return false
}

// Lower returns an ASCII letter in lower case, and any other byte as it is.
func Lower(c byte) byte {
	if c-'A' < 26 {
		return c + 'a' - 'A'
	}
	return c
}
