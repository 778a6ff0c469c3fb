// Package containertest lets each format be tested without the Reader.
package containertest

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc/internal/container"
)

// Read returns each record of an input as a line, such as "001 7|182 $an". The
// line of a repaired record starts with "~", and an unreadable record is "!".
// If tags are given, only those fields are decoded.
func Read(t *testing.T, format container.Format, input string, tags ...string) (records []string) {
	t.Helper()
	frames, err := container.SplitAll(format.NewSplitter(), []byte(input))
	require.NoError(t, err)
	for _, frame := range frames {
		var d container.Decoder
		d.Decode(&frame, container.NewNeeds(tags, nil))
		switch {
		case d.Failed():
			records = append(records, "!")
		case len(d.Repairs) > 0:
			records = append(records, "~"+line(&d))
		default:
			records = append(records, line(&d))
		}
	}
	return records
}

func line(d *container.Decoder) string {
	var fields []string
	for i, field := range d.Fields {
		end := len(d.Subfields)
		if i+1 < len(d.Fields) {
			end = d.Fields[i+1].First
		}
		text := field.Tag + " " + field.Value
		for _, subfield := range d.Subfields[field.First:end] {
			text += "$" + string(rune(subfield.Code)) + subfield.Value
		}
		fields = append(fields, text)
	}
	return strings.Join(fields, "|")
}
