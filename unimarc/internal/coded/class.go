package coded

import (
	"cmp"
	"strings"

	"github.com/area0-project/area0/marc"
)

// Positions in the record label.
const (
	statusAt     = 5
	RecordTypeAt = 6
)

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
	Titled      bool // it has a 200 or a 245

	// Language is the MARC code of the language of cataloguing. In UNIMARC it is
	// only read if the record has terms to recognise.
	Language string
}

// signs is the fields of a record that show its kind.
type signs struct {
	long008    bool
	f145       bool
	f181or182  bool
	f18X       bool
	f200       bool
	f245       bool
	f203or283  bool
	listIn33X  bool // a $2 names a list of RDA or ISBD
	holdings   bool // a 004 or a 252
	work       bool
	expression bool
}

// find fills the signs in place, which is faster than returning them.
func (has *signs) find(r *marc.Record) {
	// MARC 21's 008 has 40 characters. The Sudoc has an 008 too, of four.
	const shortestMARC21008 = 30
	for i := range r.Fields {
		switch field := &r.Fields[i]; field.Tag {
		case "008":
			has.long008 = has.long008 || len(field.Value) >= shortestMARC21008
		case AuthorityContent:
			has.f145 = true
		case Content, Media:
			has.f181or182 = true
			has.f18X = true
		case Carrier:
			has.f18X = true
		case "200":
			has.f200 = true
		case "245":
			has.f245 = true
		case MARC21Content, MARC21Media, MARC21Carrier:
			// Reading $2 is slow, and needless once the format is clear.
			if !has.listIn33X && !has.f200 && !has.long008 {
				has.listIn33X = namesList(field)
			}
		case Area0Text, CarrierText:
			has.f203or283 = true
		case "004", "252":
			has.holdings = true
		case "231", "241":
			has.work = true
		case "232", "242":
			has.expression = true
		}
	}
}

// Classify returns the Class of a record.
func Classify(r *marc.Record) Class {
	var has signs
	has.find(r)
	var class Class
	var status byte
	if len(r.Label) > RecordTypeAt && strings.TrimSpace(r.Label) != "" {
		status = Lower(r.Label[statusAt])
		class.Type = Lower(r.Label[RecordTypeAt])
		class.Authority = class.Type >= 'x' && class.Type <= 'z'
	} else {
		class.Authority = has.f145 && !has.f181or182 && !has.f200
	}
	if r.Kind != 0 {
		class.Authority = r.Kind == marc.Authority
	}
	class.MARC21 = isMARC21(r, &has, class.Authority)
	class.Deleted = r.Deleted || status == 'd'

	isDeclared := class.Type != 0 || r.Kind != 0
	switch {
	case class.MARC21 && (r.Kind == marc.Holdings || isMARC21HoldingsType(class.Type)):
		class.Authority = false
		class.Holdings = true
	case !class.MARC21 && isUNIMARCHoldings(class.Type, &has):
		class.Authority = false
		class.Holdings = true
	case class.MARC21 && class.Authority:
		// A heading that was split or replaced is as good as deleted.
		class.Deleted = class.Deleted || status == 's' || status == 'x'
	case class.Authority && isDeclared && has.f18X:
		class.Authority = false
		class.Mislabelled = true
	}
	class.Expression = class.Authority && has.expression
	class.Work = class.Authority && has.work && !has.expression
	class.Titled = has.f200 || has.f245
	if class.MARC21 {
		class.Language = marc21Language(r)
	}
	if !class.MARC21 && has.f203or283 {
		class.Language = unimarcLanguage(r)
	}
	return class
}

func isMARC21(r *marc.Record, has *signs, isAuthority bool) bool {
	switch {
	case r.Flavour != 0:
		return r.Flavour == marc.MARC21
	case has.f200 && !has.f245:
		return false
	case has.long008:
		return true
	case has.f245 && !has.f200 && !isAuthority:
		return true
	}
	return has.listIn33X && !has.f18X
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

func isMARC21HoldingsType(recordType byte) bool {
	return strings.IndexByte("uvxy", recordType) >= 0
}

// isUNIMARCHoldings needs the fields, since the format gives holdings the types of a book or a score.
func isUNIMARCHoldings(recordType byte, has *signs) bool {
	return strings.IndexByte("abc", recordType) >= 0 && has.holdings && !has.f200
}

// marc21Language prefers the suffix of a source, which is that of the terms themselves.
func marc21Language(r *marc.Record) string { return cmp.Or(SourceSuffix(r), r.Text("040", 'b')) }

// SourceSuffix returns the "ger" of the first source such as "rdacontent/ger" in a 336, 337 or 338.
func SourceSuffix(r *marc.Record) string {
	for i := range r.Fields {
		switch field := &r.Fields[i]; field.Tag {
		case MARC21Content, MARC21Media, MARC21Carrier:
			_, suffix, _ := strings.Cut(field.Subfield('2'), "/")
			// A source may also be an address, whose slashes are no suffix.
			if suffix = strings.TrimRight(suffix, ". "); len(suffix) == len("en") || len(suffix) == len("eng") {
				return suffix
			}
		}
	}
	return ""
}

// unimarcLanguage returns 100 $a/22-24, or as much of it as there is.
func unimarcLanguage(r *marc.Record) string {
	const from, to = 22, 25
	general := r.Field("100").Subfield('a')
	return general[min(from, len(general)):min(to, len(general))]
}
