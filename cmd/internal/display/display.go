// Package display writes the Area 0 of each record as text, CSV or JSON Lines.
package display

import (
	"slices"
	"strconv"
	"sync"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// A Printer makes the lines of one format. A record with no Area 0 has none.
type Printer struct {
	Format    text.Format
	Languages []string
	inEnglish sync.Map // the languages that lacked a word of some display
	Infer     bool     // add the columns that trace each value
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
	first := p.area0(d, p.Languages[0])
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
			line = append(append(line, '\t'), text.Line(p.area0(d, lang))...)
		}
	}
	return append(line, '\n')
}

func (p *Printer) area0(d *unimarc.Description, lang string) string {
	display, whole := d.Area0In(lang)
	if !whole {
		p.inEnglish.Store(lang, true)
	}
	return display
}

// InEnglish returns the languages in whose place some display was in English.
func (p *Printer) InEnglish() []string {
	return slices.DeleteFunc(slices.Clone(p.Languages), func(lang string) bool {
		_, fellBack := p.inEnglish.Load(lang)
		return !fellBack
	})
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
	origin   unimarc.Origin
	evidence unimarc.Evidence
}

// A part is the distinct values of one element, as a search facet wants them.
type part struct {
	name   string
	values []value
}

func parts(d *unimarc.Description) []part {
	var forms, qualifications []value
	for _, content := range d.Contents {
		forms = addValue(forms, value{content.Form, content.Origin, content.Evidence})
		for _, term := range content.Qualifications() {
			qualifications = addValue(qualifications, value{term, content.Origin, content.Evidence})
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
		values = addValue(values, value{v.Code, v.Origin, v.Evidence})
	}
	return values
}

func addValue(values []value, v value) []value {
	for _, known := range values {
		if known.Term == v.Term {
			return values
		}
	}
	return append(values, v)
}
