package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
)

// Title returns the title proper of a UNIMARC or MARC 21 record, or the title in
// the heading of an authority record.
func Title(record *marc.Record) string {
	for _, place := range TitleFields() {
		tag, subfield, _ := strings.Cut(place, "$")
		if title := record.Text(tag, subfield[0]); title != "" {
			return strings.TrimRight(title, " /:;=")
		}
	}
	return ""
}

// TitleFields returns what [Title] needs, for the Shown of a [marc.Selection].
func TitleFields() []string {
	return []string{"200$a", "245$a", "231$a", "232$a", "241$t", "242$t", "230$a", "240$t", "130$a"}
}
