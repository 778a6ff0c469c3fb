package display

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc"
)

// separator divides the values in a cell. They are in the same order in every column of a part:
// "b|i" in form_code goes with "image|text" in form_label_en.
const separator = "|"

type column struct{ name, value string }

// columns returns those that follow the record's number and identifier. Their names are the same for any description.
func (p *Printer) columns(d *unimarc.Description) []column {
	columns := []column{{"kind", d.Kind.String()}}
	for _, lang := range p.Languages {
		columns = append(columns, column{"area0_" + lang, p.area0(d, lang)})
	}
	columns = append(columns, column{"notation", join(d.Contents, unimarc.Content.Notation)})

	columns = append(columns, p.partColumns(parts(d), d.Wording)...)
	if p.All {
		columns = append(columns, column{"deleted", strconv.FormatBool(d.Deleted)})
	}
	return append(columns, p.partColumns([]part{typePart(d)}, d.Wording)...)
}

func (p *Printer) partColumns(parts []part, wording *unimarc.Wording) []column {
	var columns []column
	for _, part := range parts {
		columns = append(columns, part.column("code", value.Code))
		for _, lang := range p.Languages {
			label := func(v value) string { return wording.Label(v.Term, lang) }
			columns = append(columns, part.column("label_"+lang, label))
		}
		columns = append(columns,
			part.column("iri", value.IRI),
			part.column("derived", func(v value) string { return strconv.FormatBool(v.origin == unimarc.Derived) }))
	}

	// These come after, so that those columns are in the same places with and without inference.
	if p.Infer {
		for _, part := range parts {
			columns = append(columns,
				part.column("origin", func(v value) string { return v.origin.String() }),
				part.column("evidence", func(v value) string { return v.evidence.String() }))
		}
		for _, part := range parts {
			columns = append(columns, part.column("confirmed", value.confirmation))
		}
	}
	return columns
}

func (p part) column(suffix string, textOf func(value) string) column {
	return column{name: p.name + "_" + suffix, value: join(p.values, textOf)}
}

func join[T any](values []T, textOf func(T) string) string {
	return strings.Join(collect.Map(values, textOf), separator)
}
