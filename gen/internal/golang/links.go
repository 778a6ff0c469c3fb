package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
)

// writeLinks writes the methods that lead to each list that this one links to, and back.
func writeLinks(e *enum) {
	for _, link := range e.list.Links {
		for _, m := range link.Mappings() {
			switch {
			case !m.IsMany:
				writeMappingToOne(e, m)
			case m.IsReversed:
				writeMappingToMany(e, m, "yields every "+m.To.Name+" that has v as its equivalent, narrower ones included.")
			case e.pkg.isFree(qualifiedName(m)):
				writeMappingToMany(e, m, "yields every "+m.To.Name+" that the list gives v, in order.")
			}
		}
	}
}

func writeMappingToOne(e *enum, m *model.Mapping) {
	relation := "related"
	if m.IsEquivalent {
		relation = "equivalent"
	}
	doc := "returns the " + relation + " " + m.To.Name + ", or the zero value if there is no single one."
	find := switchOnMapping(e, m, func(term jen.Code) jen.Code { return jen.Return(term) })
	e.write(`
		$1 $2 {
			$3
			return 0
		}`, signature(e, m, doc), e.typeOf(m.To), find)
}

func writeMappingToMany(e *enum, m *model.Mapping, doc string) {
	to := e.typeOf(m.To)
	find := switchOnMapping(e, m, func(terms jen.Code) jen.Code { return e.code(`terms = []$1{$2}`, to, terms) })
	e.write(`
		$1 iter.Seq[$2] {
			var terms []$2
			$3
			return slices.Values(terms)
		}`, signature(e, m, doc), to, find)
}

// switchOnMapping returns a switch on v. Each case has a statement made from the terms that v gives.
func switchOnMapping(e *enum, m *model.Mapping, statement func(terms jen.Code) jen.Code) jen.Code {
	var cases []jen.Code
	for _, term := range m.From.Terms {
		if terms, ok := m.Terms[term]; ok {
			cases = append(cases, jen.Case(e.constant(term)).Block(statement(e.constants(terms))))
		}
	}
	return switchOn(jen.Id("v"), cases)
}

// signature returns a mapping's method or function up to its result. The doc continues the name.
func signature(e *enum, m *model.Mapping, doc string) jen.Code {
	start := jen.Add(comment(m.GoName() + " " + doc)).Line().Func()
	term := jen.Id("v").Add(e.typeOf(m.From))
	if m.From.ImportPath != "" {
		return start.Id(m.GoName()).Params(term)
	}
	return start.Params(term).Id(m.GoName()).Params()
}
