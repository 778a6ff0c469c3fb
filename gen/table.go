package gen

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// tableFile returns the file of a table of rules. A rule is an opaque row
// number, with a method for each list that the table tests or gives. How these
// combine is left to the caller.
func tableFile(s *selection, table *vocab.Table) *jen.File {
	w := tableWriter{selection: s, table: table, file: s.newFile(), typ: id(ruleType(table))}
	w.writeType()
	w.writeRules()
	for _, list := range conditionLists(table) {
		w.writeAccepts(list)
	}
	for _, list := range resultLists(table) {
		w.writeResult(list)
	}
	return w.file
}

type tableWriter struct {
	*selection
	table *vocab.Table
	file  *jen.File
	typ   jen.Code // TRule, for a table named T
}

// writeType writes type TRule struct{ row int }.
func (w tableWriter) writeType() {
	declare(w.file,
		fmt.Sprintf("%s is one rule of the table %s.", ruleType(w.table), w.table.Name),
		sentence("Scope: ", w.table.Description),
		sentence("Source: ", w.table.Source),
	).Type().Add(w.typ).Struct(jen.Id("row").Int())
}

// writeRules writes the iterator TRules.
func (w tableWriter) writeRules() {
	row := id("row")
	declareFunc(w.file, ruleType(w.table)+"s", "yields the rules in order.").Params().Add(seq(w.typ)).Block(
		returnIterator(w.typ,
			forRange(row, lit(len(w.table.Rules)), yield(literal(w.typ, row))),
		),
	)
}

// writeAccepts writes
//
//	func (r TRule) AcceptsSense(v Sense) bool {
//		switch r.row {
//		case 3:
//			return v == SenseVisual || v == 0
//		}
//		return true
//	}
func (w tableWriter) writeAccepts(list *vocab.List) {
	const doc = "reports whether the rule accepts v. The zero value stands for no code."
	var cases []jen.Code
	for row, rule := range w.table.Rules {
		for _, condition := range rule.When {
			if condition.List == list {
				cases = append(cases, caseReturn(lit(row), w.isAccepted(condition)))
			}
		}
	}
	w.method("Accepts"+list.Name, doc).Params(typed(receiver, w.typeOf(list))).Bool().Block(
		switchOnRow(cases),
		jen.Return(jen.True()),
	)
}

// isAccepted returns the test of whether v meets a condition.
func (w tableWriter) isAccepted(condition vocab.Condition) jen.Code {
	var terms []*vocab.Term
	for _, term := range condition.Terms {
		terms = collect.AppendNew(terms, term)
	}
	var tests []jen.Code
	for _, term := range terms {
		tests = append(tests, equal(receiver, w.constant(term)))
	}
	if condition.NotCoded {
		tests = append(tests, equal(receiver, zero))
	}
	if len(tests) == 0 {
		return jen.False()
	}
	return or(tests[0], tests[1:]...)
}

// writeResult writes the method that returns the term which a rule gives in a list.
func (w tableWriter) writeResult(list *vocab.List) {
	var cases []jen.Code
	for row, rule := range w.table.Rules {
		for _, term := range rule.Then {
			if term.List == list {
				cases = append(cases, caseReturn(lit(row), w.constant(term)))
			}
		}
	}
	doc := "returns the " + list.Name + " that the rule gives, or the zero value."
	w.method(list.Name, doc).Params().Add(w.typeOf(list)).Block(
		switchOnRow(cases),
		jen.Return(zero),
	)
}

// method starts "func (r TRule) name".
func (w tableWriter) method(name, doc string) *jen.Statement {
	return declareMethod(w.file, typed(id("r"), w.typ), name, doc)
}

func switchOnRow(cases []jen.Code) jen.Code { return switchOn(dot(id("r"), "row"), cases) }

// conditionLists returns the lists that a table's rules test.
func conditionLists(table *vocab.Table) []*vocab.List {
	var lists []*vocab.List
	for _, rule := range table.Rules {
		for _, condition := range rule.When {
			lists = collect.AppendNew(lists, condition.List)
		}
	}
	return lists
}

// resultLists returns the lists whose terms a table's rules give.
func resultLists(table *vocab.Table) []*vocab.List {
	var lists []*vocab.List
	for _, rule := range table.Rules {
		for _, term := range rule.Then {
			lists = collect.AppendNew(lists, term.List)
		}
	}
	return lists
}
