// Package agency writes the coded fields as each cataloguing agency does.
//
// A [Style] is data: the vocabularies, indicators and links that an agency uses.
// A [Writer] applies one to a [Resource], and gives the fields of each element.
package agency

import (
	"fmt"

	"github.com/area0-project/area0/marc"
)

// A Style is the way in which an agency writes the coded fields.
type Style struct {
	Name string

	marc21       bool
	vocabularies []vocabulary // in the order of their fields
	indicator    byte         // the second one, in a field with ISBD codes
	uncoded      string       // for a type, a motion or a dimensionality that is not coded

	linking     linking
	linkCode    byte
	linkFormat  string
	alwaysLinks bool // also with a single media type

	carriers         carrierList
	carrierIndicator byte
	carrierSource    string // the $2 of an RDA carrier

	textLanguage string // of a 203; empty if it writes none
}

type vocabulary int

const (
	isbdCodes vocabulary = iota
	rdaCodes
)

// A linking says what has a link number of its own.
type linking int

const (
	eachMedia              linking = iota
	eachContent                    // and a media type has the numbers of all its contents
	eachMediaAndVocabulary         // and the contents of a media type share a field
)

// A carrierList says which list a style takes its carriers from.
type carrierList int

const (
	noCarriers carrierList = iota
	asDescribed
	rdaOnly
	rdaFRFirst
)

// The styles.
var (
	UNIMARC = &Style{
		Name:         "unimarc",
		vocabularies: []vocabulary{isbdCodes}, indicator: '1', uncoded: "x",
		linkCode: '6', linkFormat: "z%02d",
		carriers: asDescribed, carrierIndicator: '1', carrierSource: "rdacarrier",
	}
	BnF = &Style{
		Name:         "bnf",
		vocabularies: []vocabulary{isbdCodes, rdaCodes}, indicator: '0', uncoded: "x",
		linking: eachMediaAndVocabulary, linkCode: '6', linkFormat: "%02d", alwaysLinks: true,
	}
	Sudoc = &Style{
		Name:         "sudoc",
		vocabularies: []vocabulary{rdaCodes, isbdCodes}, indicator: '1', uncoded: "x",
		linking: eachContent, linkCode: '6', linkFormat: "z%02d", alwaysLinks: true,
		carriers: rdaFRFirst, carrierIndicator: ' ', carrierSource: "rdacarrier",
	}
	SBN = &Style{
		Name:         "sbn",
		vocabularies: []vocabulary{isbdCodes}, indicator: '1', uncoded: "x",
		linkCode: '6', linkFormat: "z%02d", alwaysLinks: true,
		carriers: rdaOnly, carrierIndicator: '1', carrierSource: "RDAcarrier",
	}
	RUSMARC = &Style{
		Name:         "rusmarc",
		vocabularies: []vocabulary{isbdCodes}, indicator: '0', uncoded: " ",
		linkCode: '6', linkFormat: "z%02d",
		textLanguage: "ru",
	}
	MARC21 = &Style{
		Name: "marc21", marc21: true,
		vocabularies: []vocabulary{rdaCodes},
		linkCode:     '8', linkFormat: `%d\c`,
		carriers: rdaOnly,
	}
)

// link returns the subfield that gives a field a link number.
func (s *Style) link(number int) marc.Subfield {
	return marc.Subfield{Code: s.linkCode, Value: fmt.Sprintf(s.linkFormat, number)}
}

// WritesCarriers reports whether the agency has a field for the carrier.
func (s *Style) WritesCarriers() bool { return s.carriers != noCarriers }
