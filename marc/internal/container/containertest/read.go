// Package containertest lets each format be tested without the Reader.
package containertest

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc/internal/container"
)

// Read returns each record of an input on a line, such as "001 7|182 $an". A
// repaired one starts with "~", and an unreadable one is "!". With tags, it decodes no others.
func Read(t *testing.T, format container.Format, input string, tags ...string) (records []string) {
	t.Helper()
	frames, err := container.SplitAll(format.NewSplitter(), []byte(input))
	require.NoError(t, err)
	for _, frame := range frames {
		var d container.Decoder
		if d.Decode(&frame, container.NewNeeds(tags, nil)); d.Failed() {
			records = append(records, "!")
			continue
		}
		fields, subfields := make([]string, len(d.Fields)), d.Subfields
		for i := len(fields) - 1; i >= 0; i-- {
			fields[i] = d.Fields[i].Tag + " " + d.Fields[i].Value
			for _, subfield := range subfields[d.Fields[i].First:] {
				fields[i] += "$" + string(rune(subfield.Code)) + subfield.Value
			}
			subfields = subfields[:d.Fields[i].First]
		}
		records = append(records, strings.Repeat("~", min(len(d.Repairs), 1))+strings.Join(fields, "|"))
	}
	return records
}
