package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

var goTypes = map[vocab.PropertyType]string{vocab.Text: "string", vocab.Integer: "int"}

// writeProperties writes a method for each property, and ReplacedBy.
func writeProperties(e *enum) {
	for _, name := range collect.SortedKeys(e.list.Properties) {
		if e.pkg.declared[e.list.Name+"."+name] {
			continue
		}
		doc := comment(name + " returns that property of the term, or the zero value if it has none.")
		e.write(`
			$1
			func (v $T) $2() $3 {
				return v.entry().$4
			}`, doc, jen.Id(name), jen.Id(goTypes[e.list.Properties[name]]), jen.Id(propertyColumn(name)))
	}
	if !e.pkg.isFree(e.list.Name + ".ReplacedBy") {
		return
	}
	replacement := jen.Code(jen.Lit(0))
	if e.list.HasReplacements {
		replacement = e.code(`v.entry().replacedBy`)
	}
	e.write(`
		// ReplacedBy returns the term to use in place of v, or the zero value if there is none.
		func (v $T) ReplacedBy() $T {
			return $1
		}`, replacement)
}

func propertyColumn(name string) string { return "property" + name }

// propertyColumns returns the declarations of the properties in the table of terms, or nil.
func propertyColumns(list *model.List) jen.Code {
	var columns []jen.Code
	for _, name := range collect.SortedKeys(list.Properties) {
		columns = append(columns, jen.Id(propertyColumn(name)).Id(goTypes[list.Properties[name]]))
	}
	if len(columns) == 0 {
		return nil
	}
	return jen.Custom(jen.Options{Separator: ";"}, columns...)
}

func addProperties(row *fields, term *model.Term) {
	for _, name := range collect.SortedKeys(term.Properties) {
		if term.List.Properties[name] == vocab.Integer {
			row.add(propertyColumn(name), term.Properties[name])
		} else {
			row.addText(propertyColumn(name), term.Properties[name])
		}
	}
	if term.ReplacedBy != nil {
		row.add("replacedBy", term.ReplacedBy.GoName)
	}
}
