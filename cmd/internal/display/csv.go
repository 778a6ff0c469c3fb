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
		columns = append(columns, column{"area0_" + lang, p.area0(d, lang)})
	}
	notations := make([]string, len(d.Contents))
	for i, content := range d.Contents {
		notations[i] = content.Notation()
	}
	columns = append(columns, column{"notation", strings.Join(notations, separator)})

	var last []column
	for _, part := range parts(d) {
		of := func(suffix string, cell func(value) string) column {
			cells := make([]string, len(part.values))
			for i, v := range part.values {
				cells[i] = cell(v)
			}
			return column{part.name + "_" + suffix, strings.Join(cells, separator)}
		}
		add := func(suffix string, cell func(value) string) { columns = append(columns, of(suffix, cell)) }
		add("code", value.Code)
		for _, lang := range p.Languages {
			add("label_"+lang, func(v value) string { return d.Wording.Label(v.Term, lang) })
		}
		add("iri", value.IRI)
		add("derived", func(v value) string { return strconv.FormatBool(v.origin == unimarc.Derived) })
		if p.Infer {
			last = append(last, of("origin", func(v value) string { return v.origin.String() }), of("evidence", func(v value) string { return v.evidence.String() }))
		}
	}
	return append(columns, last...)
}
