package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// longestSwitch is the most keys that are found with a switch, which is the
// fastest way. A switch of 10,000 takes a minute to compile, so a longer list
// gets sorted tables.
const longestSwitch = 400

// search returns the statement that returns the term which has subject among
// its keys, and then found. For a long list it also declares a table.
func (e enum) search(table string, subject, found jen.Code, keys func(*vocab.Term) []string) jen.Code {
	terms := map[string]*vocab.Term{}
	var cases []jen.Code
	for _, term := range e.Terms {
		var literals []jen.Code
		for _, key := range keys(term) {
			terms[key], literals = term, append(literals, jen.Lit(key))
		}
		if len(literals) > 0 {
			cases = append(cases, jen.Case(literals...).Block(jen.Return(e.constant(term), found)))
		}
	}
	switch {
	case len(cases) == 0:
		return jen.Null()
	case len(terms) <= longestSwitch:
		return jen.Switch(subject).Block(cases...)
	}
	*e.sorted = true
	e.file.Line().Var().Add(e.private(table)).Op("=").Index().Add(e.private("key")).ValuesFunc(func(g *jen.Group) {
		for _, key := range collect.SortedKeys(terms) {
			g.Line().Values(jen.Lit(key), e.constant(terms[key]))
		}
		g.Line()
	})
	position := jen.Qual("slices", "BinarySearchFunc").Call(e.private(table), subject, e.private("key").Dot("compare"))
	return jen.If(jen.List(jen.Id("i"), jen.Id("ok")).Op(":=").Add(position), jen.Id("ok")).
		Block(jen.Return(e.private(table).Index(jen.Id("i")).Dot("term"), found))
}

// searchKey declares the row of a long list's sorted tables.
func (e enum) searchKey() {
	if !*e.sorted {
		return
	}
	e.file.Line().Type().Add(e.private("key")).Struct(jen.Id("text").String(), jen.Id("term").Add(e.typ()))
	e.file.Line().Func().Params(jen.Id("k").Add(e.private("key"))).Id("compare").Params(jen.Id("text").String()).Int().
		Block(jen.Return(jen.Qual("strings", "Compare").Call(jen.Id("k").Dot("text"), jen.Id("text"))))
}

// switchOr returns a switch, if there are cases, and the statement after it.
func switchOr(subject jen.Code, cases []jen.Code, otherwise jen.Code) []jen.Code {
	if len(cases) == 0 {
		return []jen.Code{otherwise}
	}
	return []jen.Code{jen.Switch(subject).Block(cases...), otherwise}
}
