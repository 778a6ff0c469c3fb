// Package display writes the Area 0 of each record as text, CSV or JSON Lines.
//
// A line of text has the record's identifier and its Area 0 in each language. CSV and JSON also give the parts of the
// description (forms, media types, carriers…) with their codes, labels and IRIs.
//
// A line starts with what identifies the record. The rest is the same for all records with the same coded fields,
// so [Printer.Prepare] makes it once, and [Printer.Append] adds the start for each record.
package display

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// A Printer makes the lines of one format.
type Printer struct {
	Format    text.Format
	Languages []string
	Infer     bool // add the CSV columns that give the origin and the evidence of each value
	All       bool // also make a line for a record that has no Area 0
	Types     bool // a line of text has the resource types in place of Area 0

	inEnglish sync.Map // its keys are the languages that lacked a word of some display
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

// Prepare returns the part of a line that follows the record's identity, or nil if there is to be none.
func (p *Printer) Prepare(d *unimarc.Description) []byte {
	label := p.area0
	if p.Types && p.Format == text.Plain {
		label = p.types
	}
	first := label(d, p.Languages[0])
	if first == "" && (!p.All || isUnreadable(d)) {
		return nil
	}
	var line []byte
	switch p.Format {
	case text.CSV:
		for _, column := range p.columns(d) {
			line = append(line, ',')
			line = text.AppendCSV(line, column.value)
		}
	case text.JSONLines:
		line = p.appendJSON(line, d)
	case text.Plain:
		line = appendTextCell(line, first)
		for _, lang := range p.Languages[1:] {
			line = appendTextCell(line, label(d, lang))
		}
	}
	return append(line, '\n')
}

func isUnreadable(d *unimarc.Description) bool {
	return len(d.Findings) > 0 && d.Findings[0].Rule == unimarc.UnreadableRecord
}

func appendTextCell(line []byte, cell string) []byte {
	line = append(line, '\t')
	return append(line, text.Line(cell)...)
}

// area0 returns the display in a language, and notes if it had to be in English.
func (p *Printer) area0(d *unimarc.Description, lang string) string {
	display, whole := d.Area0In(lang)
	if !whole {
		p.inEnglish.Store(lang, true)
	}
	return display
}

// types returns the labels of the narrowest resource types, and notes if one had to be in English.
func (p *Printer) types(d *unimarc.Description, lang string) string {
	var labels []string
	for _, t := range d.NarrowestTypes() {
		if !d.Wording.HasLabel(t, lang) {
			p.inEnglish.Store(lang, true)
		}
		labels = append(labels, d.Wording.Label(t, lang))
	}
	return strings.Join(labels, " + ")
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
		out = strconv.AppendInt(out, number, 10)
		out = append(out, ',')
		out = text.AppendCSV(out, item.ID)
	case p.Format == text.JSONLines:
		out = append(out, `{"record":`...)
		out = strconv.AppendInt(out, number, 10)
		out = text.AppendMember(out, `,"id":`, item.ID)
	case item.ID == "":
		out = append(out, '#')
		out = strconv.AppendInt(out, number, 10)
	default:
		out = append(out, text.Line(item.ID)...)
	}
	return append(out, item.Prepared...)
}
