package teach

import (
	"iter"
	"strings"

	"github.com/area0-project/area0/internal/message"
	inference "github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// kohaPlaces are where Koha keeps the type of a record and of its items, in UNIMARC and in MARC 21.
var kohaPlaces = []string{"099$t", "995$r", "942$c", "952$y"}

// parseSubfields reads a list as a user types it, such as "930 $j, 915$a", and returns "930$j" and "915$a".
func parseSubfields(list string) ([]string, error) {
	var places []string
	for typed := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ';' }) {
		unspaced := strings.Join(strings.Fields(typed), "")
		if unspaced == "" {
			continue
		}
		place, ok := inference.ParsePlace(unspaced)
		isSubfield := ok && place.Subfield != 0 && place.Subfield != inference.Indicator2 && !place.IsControl()
		if !isSubfield || place.Size > 0 {
			return nil, message.Key("page.no-subfield").Err(strings.TrimSpace(typed))
		}
		places = append(places, place.Tag+"$"+string(rune(place.Subfield)))
	}
	return places, nil
}

// valuesAt returns the values of a subfield such as "995$r", in every field of a record.
func valuesAt(record *marc.Record, place string) iter.Seq[string] {
	tag := place[:len("995")]
	code := place[len("995$")]
	return func(yield func(string) bool) {
		for i := range record.Fields {
			if record.Fields[i].Tag != tag {
				continue
			}
			for _, subfield := range record.Fields[i].Subfields {
				if subfield.Code == code && !yield(subfield.Value) {
					return
				}
			}
		}
	}
}
