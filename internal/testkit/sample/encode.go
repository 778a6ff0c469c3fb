// Package sample makes up catalogue records and encodes them, for tests and
// benchmarks.
package sample

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/area0-project/area0/marc"
)

// Label is the label of a book.
const Label = "00000nam0 2200000   450 "

// Record builds a record from fields written as in the specifications:
// "001 7", "182 #1 $an". A field "LDR …" replaces Label.
func Record(fields ...string) *marc.Record {
	record := &marc.Record{Label: Label}
	for _, typed := range fields {
		field := marc.Field{Tag: typed[:3]}
		switch {
		case field.Tag == "LDR":
			record.Label = typed[4:]
			continue
		case strings.HasPrefix(field.Tag, "00"):
			field.Value = typed[4:]
		default:
			indicators := strings.ReplaceAll(typed[4:6], "#", " ")
			field.Ind1, field.Ind2 = indicators[0], indicators[1]
			for _, subfield := range strings.Split(typed, "$")[1:] {
				field.Subfields = append(field.Subfields, marc.Subfield{Code: subfield[0], Value: subfield[1:]})
			}
		}
		record.Fields = append(record.Fields, field)
	}
	return record
}

// ISO2709 encodes records. Numbers too large for their place are written out.
func ISO2709(records ...*marc.Record) []byte {
	var out []byte
	for _, record := range records {
		var directory, data []byte
		for _, field := range record.Fields {
			start := len(data)
			if data = append(data, field.Value...); field.Ind1 != 0 {
				data = append(data, field.Ind1, field.Ind2)
			}
			for _, subfield := range field.Subfields {
				data = append(append(data, 0x1f, subfield.Code), subfield.Value...)
			}
			data = append(data, 0x1e)
			directory = fmt.Appendf(directory, "%s%04d%05d", field.Tag, len(data)-start, start)
		}
		base := len(Label) + len(directory) + 1
		out = fmt.Appendf(out, "%05d%s%05d%s%s\x1e%s\x1d",
			min(base+len(data)+1, 99999), record.Label[5:12], min(base, 99999), record.Label[17:], directory, data)
	}
	return out
}

// The ends of a MARCXML document.
const (
	XMLStart = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n"
	XMLEnd   = "</collection>\n"
)

// XML encodes records as a MARCXML document.
func XML(records ...*marc.Record) []byte {
	return []byte(XMLStart + string(XMLRecords(records...)) + XMLEnd)
}

// XMLRecords encodes records as record elements.
func XMLRecords(records ...*marc.Record) []byte {
	var out bytes.Buffer
	text := func(value, end string) {
		_ = xml.EscapeText(&out, []byte(value))
		out.WriteString(end)
	}
	for _, record := range records {
		fmt.Fprintf(&out, "<record>\n  <leader>%s</leader>\n", record.Label)
		for _, field := range record.Fields {
			if field.Ind1 == 0 {
				fmt.Fprintf(&out, `  <controlfield tag="%s">`, field.Tag)
				text(field.Value, "</controlfield>\n")
				continue
			}
			fmt.Fprintf(&out, "  <datafield tag=\"%s\" ind1=\"%c\" ind2=\"%c\">\n", field.Tag, field.Ind1, field.Ind2)
			for _, subfield := range field.Subfields {
				fmt.Fprintf(&out, `    <subfield code="%c">`, subfield.Code)
				text(subfield.Value, "</subfield>\n")
			}
			out.WriteString("  </datafield>\n")
		}
		out.WriteString("</record>\n")
	}
	return out.Bytes()
}

// JSON encodes records as MARC-in-JSON, one on each line.
func JSON(records ...*marc.Record) []byte {
	type object = map[string]any
	var out bytes.Buffer
	for _, record := range records {
		fields := []object{}
		for _, field := range record.Fields {
			var content any = field.Value
			if field.Ind1 != 0 {
				subfields := []object{}
				for _, subfield := range field.Subfields {
					subfields = append(subfields, object{string(rune(subfield.Code)): subfield.Value})
				}
				content = object{"ind1": string(rune(field.Ind1)), "ind2": string(rune(field.Ind2)), "subfields": subfields}
			}
			fields = append(fields, object{field.Tag: content})
		}
		_ = json.NewEncoder(&out).Encode(object{"leader": record.Label, "fields": fields})
	}
	return out.Bytes()
}

// Lines encodes records as typed fields.
func Lines(records ...*marc.Record) []byte {
	var out bytes.Buffer
	for _, record := range records {
		fmt.Fprintf(&out, "LDR %s\n", record.Label)
		for _, field := range record.Fields {
			fmt.Fprintln(&out, field)
		}
		out.WriteString("\n")
	}
	return out.Bytes()
}

// Encoders holds an encoder for each format.
var Encoders = map[marc.Format]func(...*marc.Record) []byte{marc.ISO2709: ISO2709, marc.XML: XML, marc.JSON: JSON, marc.Lines: Lines}
