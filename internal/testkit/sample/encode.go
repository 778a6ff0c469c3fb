// Package sample makes up catalogue records and encodes them, for tests and
// benchmarks.
//
// [Record] builds one record, and a [Catalogue] makes any number of realistic
// ones. [Encoders] and [Dialects] write them in every format that marc reads.
// They share no code with the readers that they test.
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

// The separators of ISO 2709.
const (
	recordEnd     = 0x1d
	fieldEnd      = 0x1e
	subfieldStart = 0x1f
)

// ISO2709 encodes records. It also writes those that are too large for the
// format: the label then has 99999, and the directory has more digits than it should.
func ISO2709(records ...*marc.Record) []byte {
	var out []byte
	for _, record := range records {
		out = appendISO2709(out, record)
	}
	return out
}

func appendISO2709(out []byte, record *marc.Record) []byte {
	const largest = 99999
	var directory, data []byte
	for _, field := range record.Fields {
		start := len(data)
		data = append(data, field.Value...)
		if !isControl(field) {
			data = append(data, field.Ind1, field.Ind2)
		}
		for _, subfield := range field.Subfields {
			data = append(data, subfieldStart, subfield.Code)
			data = append(data, subfield.Value...)
		}
		data = append(data, fieldEnd)
		directory = fmt.Appendf(directory, "%s%04d%05d", field.Tag, len(data)-start, start)
	}
	directory = append(directory, fieldEnd)
	data = append(data, recordEnd)

	// Positions 0-4 of the label hold the length, and 12-16 the base address of the data.
	base := len(Label) + len(directory)
	length := base + len(data)
	out = fmt.Appendf(out, "%05d%s%05d%s",
		min(length, largest), record.Label[5:12], min(base, largest), record.Label[17:])
	out = append(out, directory...)
	return append(out, data...)
}

func isControl(field marc.Field) bool { return field.Ind1 == 0 }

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
	writeText := func(value, endTag string) {
		_ = xml.EscapeText(&out, []byte(value))
		out.WriteString(endTag)
	}
	for _, record := range records {
		fmt.Fprintf(&out, "<record>\n  <leader>%s</leader>\n", record.Label)
		for _, field := range record.Fields {
			if isControl(field) {
				fmt.Fprintf(&out, `  <controlfield tag="%s">`, field.Tag)
				writeText(field.Value, "</controlfield>\n")
				continue
			}
			fmt.Fprintf(&out, "  <datafield tag=\"%s\" ind1=\"%c\" ind2=\"%c\">\n", field.Tag, field.Ind1, field.Ind2)
			for _, subfield := range field.Subfields {
				fmt.Fprintf(&out, `    <subfield code="%c">`, subfield.Code)
				writeText(subfield.Value, "</subfield>\n")
			}
			out.WriteString("  </datafield>\n")
		}
		out.WriteString("</record>\n")
	}
	return out.Bytes()
}

type jsonObject = map[string]any

// JSON encodes records as MARC-in-JSON, one on each line.
func JSON(records ...*marc.Record) []byte {
	var out bytes.Buffer
	for _, record := range records {
		fields := []jsonObject{}
		for _, field := range record.Fields {
			fields = append(fields, jsonField(field))
		}
		_ = json.NewEncoder(&out).Encode(jsonObject{"leader": record.Label, "fields": fields})
	}
	return out.Bytes()
}

func jsonField(field marc.Field) jsonObject {
	if isControl(field) {
		return jsonObject{field.Tag: field.Value}
	}
	subfields := []jsonObject{}
	for _, subfield := range field.Subfields {
		subfields = append(subfields, jsonObject{string(rune(subfield.Code)): subfield.Value})
	}
	return jsonObject{field.Tag: jsonObject{
		"ind1":      string(rune(field.Ind1)),
		"ind2":      string(rune(field.Ind2)),
		"subfields": subfields,
	}}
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
var Encoders = map[marc.Format]func(...*marc.Record) []byte{
	marc.ISO2709: ISO2709,
	marc.XML:     XML,
	marc.JSON:    JSON,
	marc.Lines:   Lines,
}
