package display

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/unimarc"
)

// separator divides the values in a cell, which line up across a part's columns.
const separator = "|"

type column struct{ name, value string }

func (p *Printer) columns(d *unimarc.Description) []column {
	columns := []column{{"kind", d.Kind.String()}}
	for _, lang := range p.Languages {
		columns = append(columns, column{"area0_" + lang, d.Area0(lang)})
	}
	notations := make([]string, len(d.Contents))
	for i, content := range d.Contents {
		notations[i] = content.Notation()
	}
	columns = append(columns, column{"notation", strings.Join(notations, separator)})

	for _, part := range parts(d) {
		add := func(suffix string, cell func(value) string) {
			cells := make([]string, len(part.values))
			for i, v := range part.values {
				cells[i] = cell(v)
			}
			columns = append(columns, column{part.name + "_" + suffix, strings.Join(cells, separator)})
		}
		add("code", value.Code)
		for _, lang := range p.Languages {
			add("label_"+lang, func(v value) string { return d.Wording.Label(v.Term, lang) })
		}
		add("iri", value.IRI)
		add("derived", func(v value) string { return strconv.FormatBool(v.origin == unimarc.Derived) })
	}
	return columns
}
