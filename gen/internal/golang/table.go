package golang

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
)

// tableFile returns the file of a table of rules. A rule is an opaque row
// number, with a method for each list that the table tests or gives. How these
// combine is left to the caller.
func (p *Package) tableFile(table *model.Table) *File {
	f := p.newFile(fileName(table.GoName), table.GoName, table.Sources)
	doc := comment(
		fmt.Sprintf("%s is one rule of the table %s.", table.GoName, table.Name),
		sentence("Scope: ", table.Description),
		sentence("Source: ", table.Source),
	)
	f.write(`
		$1
		type $T struct {
			row int
		}

		// $Ts yields the rules in order.
		func $Ts() iter.Seq[$T] {
			return func(yield func($T) bool) {
				for row := range $2 {
					if !yield($T{row}) {
						return
					}
				}
			}
		}`, doc, jen.Lit(len(table.Rules)))
	for _, column := range table.Conditions {
		writeAccepts(f, column)
	}
	for _, column := range table.Results {
		writeResult(f, column)
	}
	return f
}

func writeAccepts(f *File, column model.Column) {
	name := "Accepts" + column.List.Name
	doc := comment(name + " reports whether the rule accepts v. The zero value stands for no code.")
	test := switchOnRow(column, func(cell model.Cell) jen.Code { return isAccepted(f, cell) })
	f.write(`
		$1
		func (r $T) $2(v $3) bool {
			$4
			return true
		}`, doc, jen.Id(name), f.typeOf(column.List), test)
}

// isAccepted returns a test such as v == SenseVisual || v == 0.
func isAccepted(f *File, cell model.Cell) jen.Code {
	const mostComparisons = 100 // gofmt takes quadratic time over a chain of them
	var tests []jen.Code
	if len(cell.Terms) > mostComparisons {
		tests = append(tests, f.code(`slices.Contains([]$1{$2}, v)`, f.typeOf(cell.Terms[0].List), f.constants(cell.Terms)))
	} else {
		for _, term := range cell.Terms {
			tests = append(tests, jen.Id("v").Op("==").Add(f.constant(term)))
		}
	}
	if cell.NotCoded {
		tests = append(tests, f.code(`v == 0`))
	}
	if len(tests) == 0 {
		return jen.False()
	}
	return jen.Custom(jen.Options{Separator: "||"}, tests...)
}

func writeResult(f *File, column model.Column) {
	name := column.List.Name
	doc := comment(name + " returns the " + name + " that the rule gives, or the zero value.")
	find := switchOnRow(column, func(cell model.Cell) jen.Code { return f.constants(cell.Terms) })
	f.write(`
		$1
		func (r $T) $2() $3 {
			$4
			return 0
		}`, doc, jen.Id(name), f.typeOf(column.List), find)
}

// switchOnRow returns a switch with a case for each cell, which returns a value made from it.
func switchOnRow(column model.Column, value func(model.Cell) jen.Code) jen.Code {
	var cases []jen.Code
	for _, cell := range column.Cells {
		cases = append(cases, caseReturn(jen.Lit(cell.Row), value(cell)))
	}
	return switchOn(jen.Id("r").Dot("row"), cases)
}
