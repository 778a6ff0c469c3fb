package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/unimarc/internal/agency"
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

var styles = [...]*agency.Style{
	StyleUNIMARC: agency.UNIMARC,
	StyleBnF:     agency.BnF,
	StyleSudoc:   agency.Sudoc,
	StyleSBN:     agency.SBN,
	StyleRUSMARC: agency.RUSMARC,
	StyleMARC21:  agency.MARC21,
}

// Styles returns every Style.
func Styles() []Style {
	all := make([]Style, len(styles))
	for i := range all {
		all[i] = Style(i)
	}
	return all
}

func styleNames() []string {
	return collect.Map(styles[:], func(style *agency.Style) string { return style.Name })
}

// ParseStyle returns the Style for a name such as "sudoc".
func ParseStyle(name string) (Style, error) {
	if i := slices.Index(styleNames(), strings.ToLower(name)); i >= 0 {
		return Style(i), nil
	}
	err := message.Key("encode.unknown-style").Err(name, suggest.Hint(name, styleNames()))
	return 0, message.Mark(err, ErrUnknownStyle)
}

// String returns the name of the style.
func (s Style) String() string { return nameOf(s, styleNames()...) }

func (s Style) check() error {
	_, err := ParseStyle(s.String())
	return err
}
