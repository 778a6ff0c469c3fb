// Package display writes the Area 0 of each record as text, CSV or JSON Lines.
package display

import (
	"strconv"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// A Printer makes the lines of one format. A record with no Area 0 has none.
type Printer struct {
	Format    text.Format
	Languages []string
}

// Header returns what goes before the first line.
func (p *Printer) Header() string {
	if p.Format != text.CSV {
		return ""
	}
	names := []string{"record", "id"}
	for _, column := range p.columns(&unimarc.Description{}) {
		names = append(names, column.name)
	}
	return text.CSVHeader(names...)
}

// Prepare returns the part of a line that follows the record's identity.
func (p *Printer) Prepare(d *unimarc.Description) []byte {
	first := d.Area0(p.Languages[0])
	if first == "" {
		return nil
	}
	var line []byte
	switch p.Format {
	case text.CSV:
		for _, column := range p.columns(d) {
			line = text.AppendCSV(append(line, ','), column.value)
		}
	case text.JSONLines:
		line = p.appendJSON(line, d)
	case text.Plain:
		line = append(append(line, '\t'), text.Line(first)...)
		for _, lang := range p.Languages[1:] {
			line = append(append(line, '\t'), text.Line(d.Area0(lang))...)
		}
	}
	return append(line, '\n')
}

// Append appends the line of a record.
func (p *Printer) Append(out []byte, item *unimarc.Item[[]byte]) []byte {
	if item.Prepared == nil {
		return out
	}
	number := int64(item.Position.Record)
	switch {
	case p.Format == text.CSV:
		out = text.AppendCSV(append(strconv.AppendInt(out, number, 10), ','), item.ID)
	case p.Format == text.JSONLines:
		out = strconv.AppendInt(append(out, `{"record":`...), number, 10)
		out = text.AppendJSON(append(out, `,"id":`...), item.ID)
	case item.ID == "":
		out = strconv.AppendInt(append(out, '#'), number, 10)
	default:
		out = append(out, text.Line(item.ID)...)
	}
	return append(out, item.Prepared...)
}

// A value is a term and where it comes from.
type value struct {
	unimarc.Term
	origin unimarc.Origin
}

// A part is the distinct values of one element, as a search facet wants them.
type part struct {
	name   string
	values []value
}

func parts(d *unimarc.Description) []part {
	var forms, qualifications []value
	for _, content := range d.Contents {
		forms = addValue(forms, content.Form, content.Origin)
		for _, term := range content.Qualifications() {
			qualifications = addValue(qualifications, term, content.Origin)
		}
	}
	return []part{
		{"form", forms},
		{"qualification", qualifications},
		{"media", valuesOf(d.Media)},
		{"rda_content", valuesOf(d.RDAContents)},
		{"rda_media", valuesOf(d.RDAMedia)},
		{"carrier", valuesOf(d.RDACarriers)},
		{"rdafr_carrier", valuesOf(d.RDAFRCarriers)},
	}
}

func valuesOf[T unimarc.Term](all []unimarc.Value[T]) []value {
	var values []value
	for _, v := range all {
		values = addValue(values, v.Code, v.Origin)
	}
	return values
}

func addValue(values []value, term unimarc.Term, origin unimarc.Origin) []value {
	for _, known := range values {
		if known.Term == term {
			return values
		}
	}
	return append(values, value{term, origin})
}
