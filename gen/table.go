package gen

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

func conditionLists(table *vocab.Table) (lists []*vocab.List) {
	for _, rule := range table.Rules {
		for _, condition := range rule.When {
			lists = collect.AppendNew(lists, condition.List)
		}
	}
	return lists
}

func resultLists(table *vocab.Table) (lists []*vocab.List) {
	for _, rule := range table.Rules {
		for _, term := range rule.Then {
			lists = collect.AppendNew(lists, term.List)
		}
	}
	return lists
}

// tableFile writes a table as an opaque rule type with one method a column.
// How the columns combine is the caller's business.
func (s *selection) tableFile(pkg string, table *vocab.Table) *jen.File {
	f, name := newFile(pkg), ruleType(table)
	row := jen.Id("r").Dot("row")
	method := func(methodName, doc string) *jen.Statement {
		return declare(f, "%s %s", methodName, doc).Func().Params(jen.Id("r").Id(name)).Id(methodName)
	}

	f.Add(comment(
		fmt.Sprintf("%s is one rule of the table %s.", name, table.Name),
		sentence("Scope: ", table.Description),
		sentence("Source: ", table.Source),
	)).Type().Id(name).Struct(jen.Id("row").Int())

	declare(f, "%ss yields the rules in order.", name).Func().Id(name + "s").Params().Add(seq(jen.Id(name))).Block(
		jen.Return(yielder(jen.Id(name)).Block(
			jen.For(jen.Id("row").Op(":=").Range().Lit(len(table.Rules))).Block(yield(jen.Id(name).Values(jen.Id("row")))),
		)),
	)
	for _, list := range conditionLists(table) {
		var cases []jen.Code
		for i, rule := range table.Rules {
			for _, condition := range rule.When {
				if condition.List == list {
					cases = append(cases, jen.Case(jen.Lit(i)).Block(jen.Return(s.accepts(condition))))
				}
			}
		}
		method("Accepts"+list.Name, "reports whether the rule accepts v. The zero value stands for no code.").
			Params(jen.Id("v").Add(s.typeOf(list))).Bool().Block(switchOr(row, cases, jen.Return(jen.True()))...)
	}
	for _, list := range resultLists(table) {
		var cases []jen.Code
		for i, rule := range table.Rules {
			for _, term := range rule.Then {
				if term.List == list {
					cases = append(cases, jen.Case(jen.Lit(i)).Block(jen.Return(s.constant(term))))
				}
			}
		}
		method(list.Name, "returns the "+list.Name+" that the rule gives, or the zero value.").
			Params().Add(s.typeOf(list)).Block(switchOr(row, cases, jen.Return(jen.Lit(0)))...)
	}
	return f
}

func (s *selection) accepts(condition vocab.Condition) jen.Code {
	var terms []*vocab.Term
	for _, term := range condition.Terms {
		terms = collect.AppendNew(terms, term)
	}
	values := s.constantsOf(terms)
	if condition.NotCoded {
		values = append(values, jen.Lit(0))
	}
	if len(values) == 0 {
		return jen.False()
	}
	test := jen.Id("v").Op("==").Add(values[0])
	for _, value := range values[1:] {
		test.Op("||").Id("v").Op("==").Add(value)
	}
	return test
}
