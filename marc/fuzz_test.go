package marc_test

import (
	"bytes"
	"io"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// fuzzFormat checks that a reader ends, numbers its records in order, and gives
// the same result wherever its buffer happens to end.
func fuzzFormat(f *testing.F, format marc.Format, seeds ...string) {
	for _, seed := range append(seeds, string(sample.Encoders[format](books()...))) {
		f.Add([]byte(seed), uint8(7))
	}
	for _, dialect := range sample.Dialects {
		if dialect.Format == format {
			f.Add(dialect.Encode(books()[:2]...), uint8(3))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, size uint8) {
		// The first 512 bytes are always read at once, so the data is put after them.
		padded := append(bytes.Repeat([]byte{'\n'}, 512), data...)
		whole := readAs(format, bytes.NewReader(padded))
		inChunks := readAs(format, chunks{bytes.NewReader(padded), int(size) + 1})
		require.Equal(t, whole, inChunks)
		for _, record := range whole.records {
			require.Contains(t, []int{0, 24}, len(record.Label))
		}
		requireNumberedFromOne(t, whole)
		requireOnlySelectedFields(t, data)
	})
}

func readAs(format marc.Format, input io.Reader) outcome {
	reader := marc.NewReader(input)
	reader.Format = format
	return drain(reader)
}

func requireNumberedFromOne(t *testing.T, got outcome) {
	numbers := map[int]bool{}
	for _, record := range got.records {
		numbers[record.Position.Record] = true
	}
	for _, failure := range got.unreadable {
		numbers[failure.Position.Record] = true
	}
	for number := range len(got.records) + len(got.unreadable) {
		require.True(t, numbers[number+1])
	}
}

func requireOnlySelectedFields(t *testing.T, data []byte) {
	reader := marc.NewReader(bytes.NewReader(data))
	reader.Select.Tags = []string{"001", "182"}
	for _, record := range drain(reader).records {
		for _, field := range record.Fields {
			require.Contains(t, reader.Select.Tags, field.Tag)
		}
	}
}

func FuzzISO2709(f *testing.F) {
	one := iso(book("one"))
	fuzzFormat(f, marc.ISO2709, one+"  \x00"+overwrite(one, 0, "     "), one[:len(one)-1]+one[:50]+one)
}

func FuzzXML(f *testing.F) {
	fuzzFormat(f, marc.XML,
		sru(element("one"), diagnostic("1/130", "x"), "&lt;record>&lt;leader/>&lt;/record>"),
		`<!DOCTYPE a [<!ENTITY b "c">]><OAI-PMH><record><header status="deleted"/></record>`+
			`<error code="x"><![CDATA[y]]></error></OAI-PMH>`,
		`<r><record><!-- </record> --><leader>&#x41;</leader><?pi ?>`+
			`<datafield tag='182'><embeddeddata/></datafield></record></r>`,
	)
}

func FuzzJSON(f *testing.F) {
	fuzzFormat(f, marc.JSON,
		`[{"leader":"x","fields":[{"001":7},{"182":{"ind1":null,"subfields":[{"a":"\u00e9\""}]}}]},{"fields":[]}]`,
	)
}

func FuzzLines(f *testing.F) {
	fuzzFormat(f, marc.Lines,
		"=LDR  00000nam\\\r\n=182  \\1$a{dollar}\r\r\n",
		"000000001 182 1 L $$an\n000000002 FMT   L BK\n",
		"SET: PPN: 123456789\n\n001 7\n\n181 #0 |ag||b|||a||\n\n336    text|btxt\n       more\n\n337 a| x b| n\n",
		"00100nam0 2200061   450 \n001     7\n182  1 _an\n       _cn\n"+
			"182\u00a0.1 ‡a n\nwrapped\n330    $a x\n\nprose\n801  1 $a FR\n",
	)
}
