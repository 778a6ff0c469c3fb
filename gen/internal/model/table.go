package model

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// A Table is a table of rules, with a row for each rule and a column for each
// list that the rules test or give.
type Table struct {
	*vocab.Table
	GoName              string   // the type of a rule
	Sources             []string // the YAML file that it is made from
	Conditions, Results []Column
}

// A Column holds what the rules say of one list.
type Column struct {
	List  *List
	Cells []Cell // only of the rules that name the list
}

// A Cell holds the terms that a rule accepts, or the one that it gives.
type Cell struct {
	Row      int // from 0
	Terms    []*Term
	NotCoded bool // the rule also accepts the absence of a term
}

func (b *builder) table(source *vocab.Table) *Table {
	t := &Table{
		Table:   source,
		GoName:  source.Name + "Rule",
		Sources: []string{sourceOf(source.Builtin, source.Position)},
	}
	for row, rule := range source.Rules {
		for _, condition := range rule.When {
			list := b.list(condition.List)
			cell := Cell{Row: row, NotCoded: condition.NotCoded}
			for _, term := range condition.Terms {
				cell.Terms = append(cell.Terms, b.terms[term])
			}
			cell.Terms = collect.Unique(cell.Terms)
			t.Conditions = addCell(t.Conditions, list, cell)
		}
		for _, term := range rule.Then {
			list := b.list(term.List)
			t.Results = addCell(t.Results, list, Cell{Row: row, Terms: []*Term{b.terms[term]}})
		}
	}
	return t
}

func addCell(columns []Column, list *List, cell Cell) []Column {
	i := slices.IndexFunc(columns, func(column Column) bool { return column.List == list })
	if i < 0 {
		return append(columns, Column{List: list, Cells: []Cell{cell}})
	}
	columns[i].Cells = append(columns[i].Cells, cell)
	return columns
}
