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
	LevelAt      = 7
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

	// Language is the MARC code of the language of cataloguing. In UNIMARC it is
	// only read if the record has terms to recognise.
	Language string

	header header
	has    signs
}

// A header is what the container and the label say of a record.
type header struct {
	flavour    marc.Flavour
	kind       marc.Kind
	hasLabel   bool
	isReplaced bool // its status is that of a MARC 21 heading that was split or replaced
}

// IsTitled reports whether the record has a 200 or a 245.
func (c Class) IsTitled() bool { return c.has.f200 || c.has.f245 }

// signs is the fields of a record that show its kind.
type signs struct {
	codedSigns
	long008    bool
	f200       bool
	f245       bool
	holdings   bool // a 004 or a 252
	work       bool
	expression bool
}

// codedSigns is those that change when a coded field is added or removed.
type codedSigns struct {
	f145      bool
	f181or182 bool
	f18X      bool
	f203or283 bool
	listIn33X bool // a $2 names a list of RDA or ISBD
}

// find notes the signs among some fields, and appends the coded ones to a slice.
func (has *signs) find(fields, coded []marc.Field) []marc.Field {
	// MARC 21's 008 has 40 characters. The Sudoc has an 008 too, of four.
	const shortestMARC21008 = 30
	for i := range fields {
		switch field := &fields[i]; field.Tag {
		case "008":
			has.long008 = has.long008 || len(field.Value) >= shortestMARC21008
		case "200":
			has.f200 = true
		case "245":
			has.f245 = true
		case "004", "252":
			has.holdings = true
		case "231", "241":
			has.work = true
		case "232", "242":
			has.expression = true
		case AuthorityContent:
			has.f145 = true
			coded = append(coded, *field)
		case Content, Media:
			has.f181or182 = true
			has.f18X = true
			coded = append(coded, *field)
		case Carrier:
			has.f18X = true
			coded = append(coded, *field)
		case Area0Text, CarrierText:
			has.f203or283 = true
			coded = append(coded, *field)
		case MARC21Content, MARC21Media, MARC21Carrier:
			// Reading $2 is slow, and needless once the format is clear.
			if !has.listIn33X && !has.f200 && !has.long008 {
				has.listIn33X = namesList(field)
			}
			coded = append(coded, *field)
		}
	}
	return coded
}

// Classify returns the Class of a record.
func Classify(r *marc.Record) Class {
	var c Class
	var room [8]marc.Field // on the stack
	c.Read(r, room[:0])
	return c
}

// Read sets c to the Class of a record, and appends the record's coded fields to a
// slice, whether or not they count.
func (c *Class) Read(r *marc.Record, coded []marc.Field) []marc.Field {
	*c = Class{Deleted: r.Deleted, header: header{flavour: r.Flavour, kind: r.Kind}}
	if len(r.Label) > RecordTypeAt && strings.TrimSpace(r.Label) != "" {
		status := Lower(r.Label[statusAt])
		c.Type = Lower(r.Label[RecordTypeAt])
		c.Deleted = c.Deleted || status == 'd'
		c.header.hasLabel = true
		c.header.isReplaced = status == 's' || status == 'x'
	}
	coded = c.has.find(r.Fields, coded)
	c.decideKind()
	switch {
	case c.MARC21:
		// The suffix of a source is the language of the terms themselves.
		c.Language = cmp.Or(SourceSuffix(coded), r.Text("040", 'b'))
	case c.has.f203or283:
		c.Language = unimarcLanguage(r)
	}
	return coded
}

// WithCoded returns the Class that the record would have with other coded fields.
// Its language stays.
func (c Class) WithCoded(fields []marc.Field) Class {
	changed := Class{Type: c.Type, Deleted: c.Deleted, Language: c.Language, header: c.header, has: c.has}
	changed.has.codedSigns = codedSigns{}
	changed.has.find(fields, nil)
	changed.decideKind()
	return changed
}

// decideKind fills in what follows from the type, the header and the signs.
func (c *Class) decideKind() {
	switch {
	case c.header.kind != 0:
		c.Authority = c.header.kind == marc.Authority
	case c.header.hasLabel:
		c.Authority = c.Type >= 'x' && c.Type <= 'z'
	default:
		c.Authority = c.has.f145 && !c.has.f181or182 && !c.has.f200
	}
	c.MARC21 = isMARC21(c.header.flavour, &c.has, c.Authority)

	isDeclared := c.Type != 0 || c.header.kind != 0
	switch {
	case c.MARC21 && (c.header.kind == marc.Holdings || isMARC21HoldingsType(c.Type)),
		!c.MARC21 && isUNIMARCHoldings(c.Type, &c.has):
		c.Authority = false
		c.Holdings = true
	case c.MARC21 && c.Authority:
		// A heading that was split or replaced is as good as deleted.
		c.Deleted = c.Deleted || c.header.isReplaced
	case c.Authority && isDeclared && c.has.f18X:
		c.Authority = false
		c.Mislabelled = true
	}
	c.Expression = c.Authority && c.has.expression
	c.Work = c.Authority && c.has.work && !c.has.expression
}

func isMARC21(flavour marc.Flavour, has *signs, isAuthority bool) bool {
	switch {
	case flavour != 0:
		return flavour == marc.MARC21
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

// SourceSuffix returns the "ger" of the first source such as "rdacontent/ger" in a 336, 337 or 338.
func SourceSuffix(fields []marc.Field) string {
	for i := range fields {
		switch field := &fields[i]; field.Tag {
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
