// Package coded says which fields of a record count, and reads the characters
// of one subfield. Describing, caching and explaining
// share these rules.
package coded

import (
	"encoding/binary"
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
		Tags: []string{"001", "008", AuthorityContent, Content, Media, Carrier, Area0Text, CarrierText,
			MARC21Content, MARC21Media, MARC21Carrier},
		Presence: []string{"200", "231", "232", "241", "242", "245"},
	}
}

// A Class is all that the label and the other fields of a record say about how
// to read its coded fields.
type Class struct {
	Type        byte // label position 6, in lower case
	Deleted     bool
	MARC21      bool
	Authority   bool
	Mislabelled bool // the label says authority, and the fields say otherwise
	Work        bool
	Expression  bool
}

// Classify returns the Class of a record.
func Classify(r *marc.Record) Class {
	var has struct{ long008, f145, f181or182, f183, f200, f245, work, expression bool }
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
		case "231", "241":
			has.work = true
		case "232", "242":
			has.expression = true
		}
	}
	class := Class{Deleted: r.Deleted}
	if len(r.Label) > typeAt && strings.TrimSpace(r.Label) != "" {
		class.Type = Lower(r.Label[typeAt])
		class.Deleted = class.Deleted || Lower(r.Label[statusAt]) == 'd'
		class.Authority = class.Type >= 'x' && class.Type <= 'z'
	} else {
		class.Authority = has.f145 && !has.f181or182 && !has.f200
	}
	class.MARC21 = has.long008 || !class.Authority && has.f245 && !has.f200
	if !class.MARC21 && class.Authority && class.Type != 0 && (has.f181or182 || has.f183) {
		class.Authority, class.Mislabelled = false, true
	}
	class.Expression = class.Authority && has.expression
	class.Work = class.Authority && has.work && !has.expression
	return class
}

// Counts reports whether a field with that tag is read in such a record.
func (c Class) Counts(tag string) bool {
	switch tag {
	case AuthorityContent:
		return !c.MARC21 && c.Authority
	case Content, Media, Carrier, Area0Text, CarrierText:
		return !c.MARC21 && !c.Authority
	case MARC21Content:
		return c.MARC21
	case MARC21Media, MARC21Carrier:
		return c.MARC21 && !c.Authority
	}
	return false
}

// AppendKey appends bytes that are equal for two records only if they have the
// same Class, repairs and fields that count. The identifier is no part of it.
func (c Class) AppendKey(key []byte, r *marc.Record) []byte {
	var flags byte
	for i, set := range [...]bool{c.Deleted, c.MARC21, c.Authority, c.Mislabelled, c.Work, c.Expression} {
		if set {
			flags |= 1 << i
		}
	}
	key = binary.AppendUvarint(append(key, flags, c.Type), uint64(len(r.Repairs)))
	for _, repair := range r.Repairs {
		key = appendText(appendText(key, repair.English), repair.French)
	}
	for i := range r.Fields {
		field := &r.Fields[i]
		if !c.Counts(field.Tag) {
			continue
		}
		key = append(key, field.Tag[0], field.Tag[1], field.Tag[2], field.Ind1, field.Ind2)
		key = binary.AppendUvarint(key, uint64(len(field.Subfields)))
		for j := range field.Subfields {
			key = appendText(append(key, field.Subfields[j].Code), field.Subfields[j].Value)
		}
	}
	return key
}

func appendText(key []byte, value string) []byte {
	return append(binary.AppendUvarint(key, uint64(len(value))), value...)
}

// Lower returns an ASCII letter in lower case, and any other byte as it is.
func Lower(c byte) byte {
	if c-'A' < 26 {
		return c + 'a' - 'A'
	}
	return c
}
