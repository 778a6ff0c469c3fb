package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
)

// A Style is the way in which an agency writes the coded fields.
type Style int

// The styles.
const (
	StyleUNIMARC Style = iota // as in the format's examples, with the ISBD codes
	StyleBnF
	StyleSudoc
	StyleSBN
	StyleRUSMARC
	StyleMARC21 // 336, 337 and 338
)

// A layer is the fields of one vocabulary.
type layer int

const (
	isbdLayer layer = iota
	rdaLayer
)

// A linking says what has a link number of its own.
type linking int

const (
	eachMedia        linking = iota
	eachContent              // and a media type has the numbers of all its contents
	eachMediaInLayer         // and the contents of a media type share a field
)

// A carrierList says which list a style prefers its carriers from.
type carrierList int

const (
	noCarriers carrierList = iota
	asDescribed
	rdaOnly
	rdaFRFirst
)

type style struct {
	name string

	layers    []layer // in the order of their fields
	indicator byte    // the second, of a field with ISBD codes
	uncoded   string  // for a type, a motion or a dimensionality

	linking     linking
	linkCode    byte
	linkFormat  string
	alwaysLinks bool // also with a single media type

	carriers         carrierList
	carrierIndicator byte
	carrierSource    string

	textLanguage string // of a 203
}

var styles = [...]style{
	StyleUNIMARC: {name: "unimarc", layers: []layer{isbdLayer}, indicator: '1', uncoded: "x",
		linkCode: '6', linkFormat: "z%02d", carriers: asDescribed, carrierIndicator: '1', carrierSource: "rdacarrier"},
	StyleBnF: {name: "bnf", layers: []layer{isbdLayer, rdaLayer}, indicator: '0', uncoded: "x",
		linking: eachMediaInLayer, linkCode: '6', linkFormat: "%02d", alwaysLinks: true},
	StyleSudoc: {name: "sudoc", layers: []layer{rdaLayer, isbdLayer}, indicator: '1', uncoded: "x",
		linking: eachContent, linkCode: '6', linkFormat: "z%02d", alwaysLinks: true, carriers: rdaFRFirst, carrierIndicator: ' ', carrierSource: "rdacarrier"},
	StyleSBN: {name: "sbn", layers: []layer{isbdLayer}, indicator: '1', uncoded: "x",
		linkCode: '6', linkFormat: "z%02d", alwaysLinks: true, carriers: rdaOnly, carrierIndicator: '1', carrierSource: "RDAcarrier"},
	StyleRUSMARC: {name: "rusmarc", layers: []layer{isbdLayer}, indicator: '0', uncoded: " ",
		linkCode: '6', linkFormat: "z%02d", textLanguage: "ru"},
	StyleMARC21: {name: "marc21", layers: []layer{rdaLayer},
		linkCode: '8', linkFormat: `%d\c`, carriers: rdaOnly, carrierIndicator: ' ', carrierSource: "rdacarrier"},
}

// Styles returns every Style.
func Styles() []Style {
	all := make([]Style, len(styles))
	for i := range all {
		all[i] = Style(i)
	}
	return all
}

func styleNames() (names []string) {
	for i := range styles {
		names = append(names, styles[i].name)
	}
	return names
}

// ParseStyle returns the Style for a name such as "sudoc".
func ParseStyle(name string) (Style, error) {
	if i := slices.Index(styleNames(), strings.ToLower(name)); i >= 0 {
		return Style(i), nil
	}
	return 0, message.Key("encode.unknown-style").Err(name, suggest.Hint(name, styleNames()))
}

// String returns the name of the style.
func (s Style) String() string { return nameOf(s, styleNames()...) }

func (s Style) check() error {
	_, err := ParseStyle(s.String())
	return err
}
