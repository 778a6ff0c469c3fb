package marc_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// FuzzXMLAgainstEncodingXML checks that well-formed MARCXML, in whatever style it
// is written, is read as package encoding/xml reads it.
func FuzzXMLAgainstEncodingXML(f *testing.F) {
	f.Add([]byte{}, "n", uint8(0))
	f.Add(bytes.Repeat([]byte{1, 2, 3, 4, 5, 6, 7}, 200), "<a & 'b'> ]]>", uint8(3))
	f.Add(bytes.Repeat([]byte{1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2}, 100), "e\u0301\t", uint8(200))
	f.Fuzz(func(t *testing.T, choices []byte, text string, size uint8) {
		// The brackets keep a value from being on a line of its own, where it would lose its indentation.
		document := variedXML(choices, "["+text+"]")
		for _, tags := range [][]string{nil, {"001", "182"}} {
			reader := marc.NewReader(chunks{strings.NewReader(document), int(size) + 1})
			reader.Select.Tags = tags
			drain(reader).requireClean(t, decodeWithStandardLibrary(t, document, tags)...)
		}
	})
}

// variedXML returns a collection of two records in which every value is text.
func variedXML(choices []byte, text string) string {
	w := &variedWriter{choices: choices}
	w.prefix = w.pick("", "marc:", "record:", "datafield.x:")
	w.element("collection", nil, func() {
		for range 2 {
			w.gap()
			w.record(text)
		}
	})
	return w.String()
}

// A variedWriter writes well-formed MARCXML, taking each choice of style from fuzz data.
type variedWriter struct {
	strings.Builder
	choices []byte
	prefix  string
}

type xmlAttribute struct{ name, value string }

func (w *variedWriter) pick(options ...string) string {
	if len(w.choices) == 0 {
		return options[0]
	}
	choice := w.choices[0]
	w.choices = w.choices[1:]
	return options[int(choice)%len(options)]
}

func (w *variedWriter) record(text string) {
	writeText := func() { w.text(text) }
	w.element("record", nil, func() {
		w.gap()
		w.element("leader", nil, func() { w.WriteString(sample.Label) })
		w.gap()
		w.element("controlfield", []xmlAttribute{{"tag", "001"}}, writeText)
		for _, tag := range []string{"100", "182", "200", "300", "182"} {
			w.gap()
			w.element("datafield", []xmlAttribute{{"tag", tag}, {"ind1", " "}, {"ind2", "1"}}, func() {
				for _, code := range []string{"a", "6"} {
					w.gap()
					w.element("subfield", []xmlAttribute{{"code", code}}, writeText)
				}
				w.gap()
			})
		}
		w.gap()
	})
}

// gap writes something that means nothing between elements.
func (w *variedWriter) gap() {
	const comment = "<!-- </record> <datafield tag='182'> -->"
	w.WriteString(w.pick("\n  ", "", "\r\n\t", comment, "<?pi </datafield>?>", "<![CDATA[ ]]>"))
}

func (w *variedWriter) element(name string, attributes []xmlAttribute, content func()) {
	w.WriteString("<" + w.prefix + name)
	rotation := len(w.pick("", "x", "xx")) // 0, 1 or 2
	for i := range attributes {
		w.attribute(attributes[(rotation+i)%len(attributes)])
	}
	w.WriteString(w.pick("", "", " ", ` id="a>b/"`, ` note='tag="999"'`) + ">")
	content()
	w.WriteString("</" + w.prefix + name + w.pick("", "", " ", "\n") + ">")
}

func (w *variedWriter) attribute(a xmlAttribute) {
	quote := w.pick(`"`, `'`)
	withReference := fmt.Sprintf("&#%d;%s", a.value[0], a.value[1:])
	value := w.pick(a.value, a.value, withReference)
	w.WriteString(w.pick(" ", "\n", "  ") + a.name + w.pick("=", " = ") + quote + value + quote)
}

func (w *variedWriter) text(value string) {
	const cdata = "<![CDATA[</record>&amp;\r\n]]>"
	w.WriteString(w.pick("", "", cdata, "<!--c-->", "&#xE9;&#233;", "record datafield>", "x\r\n\r"))
	_ = xml.EscapeText(w, []byte(value)) // a strings.Builder cannot fail
}

// An unmarshalledField is a controlfield or a datafield, for encoding/xml.
type unmarshalledField struct {
	Tag       string `xml:"tag,attr"`
	Ind1      string `xml:"ind1,attr"`
	Ind2      string `xml:"ind2,attr"`
	Value     string `xml:",chardata"`
	Subfields []struct {
		Code  string `xml:"code,attr"`
		Value string `xml:",chardata"`
	} `xml:"subfield"`
}

func (u unmarshalledField) dataField() marc.Field {
	field := marc.Field{Tag: u.Tag, Ind1: u.Ind1[0], Ind2: u.Ind2[0]}
	for _, subfield := range u.Subfields {
		value := norm.NFC.String(subfield.Value)
		field.Subfields = append(field.Subfields, marc.Subfield{Code: subfield.Code[0], Value: value})
	}
	return field
}

// decodeWithStandardLibrary is the independent reading. With tags, it keeps no other data fields.
func decodeWithStandardLibrary(t *testing.T, document string, tags []string) (records []*marc.Record) {
	var collection struct {
		Records []struct {
			Control unmarshalledField   `xml:"controlfield"`
			Data    []unmarshalledField `xml:"datafield"`
		} `xml:"record"`
	}
	if err := xml.Unmarshal([]byte(document), &collection); !errors.Is(err, io.EOF) {
		require.NoError(t, err)
	}
	for _, record := range collection.Records {
		fields := []marc.Field{{Tag: record.Control.Tag, Value: norm.NFC.String(record.Control.Value)}}
		for _, data := range record.Data {
			if tags == nil || slices.Contains(tags, data.Tag) {
				fields = append(fields, data.dataField())
			}
		}
		records = append(records, &marc.Record{Fields: fields})
	}
	return records
}
