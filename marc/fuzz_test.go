package marc_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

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
		// Past the head, which is always read whole.
		data = append(bytes.Repeat([]byte{'\n'}, 512), data...)
		results := make([]outcome, 2)
		for i, input := range []io.Reader{bytes.NewReader(data), chunks{bytes.NewReader(data), int(size) + 1}} {
			reader := marc.NewReader(input)
			reader.Format = format
			results[i] = drain(reader)
		}
		require.Equal(t, results[0], results[1])
		numbers := map[int]bool{}
		for _, record := range results[0].records {
			numbers[record.Position.Record] = true
			require.Contains(t, []int{0, 24}, len(record.Label))
		}
		for _, failure := range results[0].unreadable {
			numbers[failure.Position.Record] = true
		}
		for number := range len(results[0].records) + len(results[0].unreadable) {
			require.True(t, numbers[number+1])
		}
		selective := marc.NewReader(bytes.NewReader(data[512:]))
		selective.Select.Tags = []string{"001", "182"}
		for _, record := range drain(selective).records {
			for _, field := range record.Fields {
				require.Contains(t, selective.Select.Tags, field.Tag)
			}
		}
	})
}

func FuzzISO2709(f *testing.F) {
	one := iso(book("one"))
	fuzzFormat(f, marc.ISO2709, one+"  \x00"+overwrite(one, 0, "     "), one[:len(one)-1]+one[:50]+one)
}

func FuzzXML(f *testing.F) {
	fuzzFormat(f, marc.XML, sru(element("one"), diagnostic("1/130", "x"), "&lt;record>&lt;leader/>&lt;/record>"),
		`<!DOCTYPE a [<!ENTITY b "c">]><OAI-PMH><record><header status="deleted"/></record><error code="x"><![CDATA[y]]></error></OAI-PMH>`,
		`<r><record><!-- </record> --><leader>&#x41;</leader><?pi ?><datafield tag='182'><embeddeddata/></datafield></record></r>`)
}

func FuzzJSON(f *testing.F) {
	fuzzFormat(f, marc.JSON, `[{"leader":"x","fields":[{"001":7},{"182":{"ind1":null,"subfields":[{"a":"\u00e9\""}]}}]},{"fields":[]}]`)
}

func FuzzLines(f *testing.F) {
	fuzzFormat(f, marc.Lines, "=LDR  00000nam\\\r\n=182  \\1$a{dollar}\r\r\n", "000000001 182 1 L $$an\n000000002 FMT   L BK\n",
		"SET: PPN: 123456789\n\n001 7\n\n181 #0 |ag||b|||a||\n\n336    text|btxt\n       more\n\n337 a| x b| n\n",
		"00100nam0 2200061   450 \n001     7\n182  1 _an\n       _cn\n182\u00a0.1 ‡a n\nwrapped\n330    $a x\n\nprose\n801  1 $a FR\n")
}

// A stylist writes well-formed MARCXML, taking each choice of style from fuzz data.
type stylist struct {
	strings.Builder
	choices []byte
	prefix  string
}

func (s *stylist) pick(options ...string) string {
	if len(s.choices) == 0 {
		return options[0]
	}
	choice := s.choices[0]
	s.choices = s.choices[1:]
	return options[int(choice)%len(options)]
}

func (s *stylist) gap() {
	s.WriteString(s.pick("\n  ", "", "\r\n\t", "<!-- </record> <datafield tag='182'> -->", "<?pi </datafield>?>", "<![CDATA[ ]]>"))
}

func (s *stylist) element(name string, attributes [][2]string, content func()) {
	s.WriteString("<" + s.prefix + name)
	first := len(s.pick("", "x", "xx"))
	for i := range attributes {
		attribute, quote := attributes[(first+i)%len(attributes)], s.pick(`"`, `'`)
		value := s.pick(attribute[1], attribute[1], fmt.Sprintf("&#%d;%s", attribute[1][0], attribute[1][1:]))
		s.WriteString(s.pick(" ", "\n", "  ") + attribute[0] + s.pick("=", " = ") + quote + value + quote)
	}
	s.WriteString(s.pick("", "", " ", ` id="a>b/"`, ` note='tag="999"'`) + ">")
	content()
	s.WriteString("</" + s.prefix + name + s.pick("", "", " ", "\n") + ">")
}

func (s *stylist) text(value string) func() {
	return func() {
		var escaped strings.Builder
		_ = xml.EscapeText(&escaped, []byte(value))
		s.WriteString(s.pick("", "", "<![CDATA[</record>&amp;\r\n]]>", "<!--c-->", "&#xE9;&#233;", "record datafield>", "x\r\n\r") + escaped.String())
	}
}

func (s *stylist) record(text string) {
	s.element("record", nil, func() {
		s.gap()
		s.element("leader", nil, func() { s.WriteString(sample.Label) })
		s.gap()
		s.element("controlfield", [][2]string{{"tag", "001"}}, s.text(text))
		for _, tag := range []string{"100", "182", "200", "300", "182"} {
			s.gap()
			s.element("datafield", [][2]string{{"tag", tag}, {"ind1", " "}, {"ind2", "1"}}, func() {
				for _, code := range []string{"a", "6"} {
					s.gap()
					s.element("subfield", [][2]string{{"code", code}}, s.text(text))
				}
				s.gap()
			})
		}
		s.gap()
	})
}

// decodeWithStandardLibrary is the independent reading.
func decodeWithStandardLibrary(t *testing.T, document string, wanted func(tag string) bool) (records []*marc.Record) {
	type field struct {
		Tag       string `xml:"tag,attr"`
		Ind1      string `xml:"ind1,attr"`
		Ind2      string `xml:"ind2,attr"`
		Value     string `xml:",chardata"`
		Subfields []struct {
			Code  string `xml:"code,attr"`
			Value string `xml:",chardata"`
		} `xml:"subfield"`
	}
	var collection struct {
		Records []struct {
			Control []field `xml:"controlfield"`
			Data    []field `xml:"datafield"`
		} `xml:"record"`
	}
	if err := xml.Unmarshal([]byte(document), &collection); !errors.Is(err, io.EOF) {
		require.NoError(t, err)
	}
	for _, decoded := range collection.Records {
		record := &marc.Record{Fields: []marc.Field{{Tag: decoded.Control[0].Tag, Value: norm.NFC.String(decoded.Control[0].Value)}}}
		for _, data := range decoded.Data {
			next := marc.Field{Tag: data.Tag, Ind1: data.Ind1[0], Ind2: data.Ind2[0]}
			for _, subfield := range data.Subfields {
				next.Subfields = append(next.Subfields, marc.Subfield{Code: subfield.Code[0], Value: norm.NFC.String(subfield.Value)})
			}
			if wanted(data.Tag) {
				record.Fields = append(record.Fields, next)
			}
		}
		records = append(records, record)
	}
	return records
}

func FuzzXMLAgainstEncodingXML(f *testing.F) {
	f.Add([]byte{}, "n", uint8(0))
	f.Add(bytes.Repeat([]byte{1, 2, 3, 4, 5, 6, 7}, 200), "<a & 'b'> ]]>", uint8(3))
	f.Add(bytes.Repeat([]byte{1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2}, 100), "e\u0301\t", uint8(200))
	f.Fuzz(func(t *testing.T, choices []byte, text string, size uint8) {
		// A value on a line of its own loses its indentation, which other tests show.
		text = "[" + text + "]"
		s := &stylist{choices: choices}
		s.prefix = s.pick("", "marc:", "record:", "datafield.x:")
		s.element("collection", nil, func() {
			for range 2 {
				s.gap()
				s.record(text)
			}
		})
		for _, tags := range [][]string{nil, {"001", "182"}} {
			reader := marc.NewReader(chunks{strings.NewReader(s.String()), int(size) + 1})
			reader.Select.Tags = tags
			drain(reader).requireClean(t, decodeWithStandardLibrary(t, s.String(), func(tag string) bool { return tags == nil || tag == "182" })...)
		}
	})
}
