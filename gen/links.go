package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// linkedLists returns the lists that the terms of list link to.
func linkedLists(list *vocab.List) (targets []*vocab.List) {
	for _, term := range list.Terms {
		for _, link := range term.Links {
			targets = collect.AppendNew(targets, link.To.List)
		}
	}
	return targets
}

func linkTo(term *vocab.Term, target *vocab.List) (vocab.Link, bool) {
	for _, link := range term.Links {
		if link.To.List == target {
			return link, true
		}
	}
	return vocab.Link{}, false
}

func hasEquivalents(list, target *vocab.List) bool {
	return slices.ContainsFunc(list.Terms, func(term *vocab.Term) bool {
		link, ok := linkTo(term, target)
		return ok && link.Match != vocab.Related
	})
}

// needsReverse reports whether target gets its way back from the file of list.
func needsReverse(list, target *vocab.List) bool {
	return hasEquivalents(list, target) && !slices.Contains(linkedLists(target), list)
}

// links writes both directions into the file of the list that declares them, so
// that the file of a built-in list does not depend on who links to it.
func (e enum) links() {
	for _, target := range linkedLists(e.List) {
		e.step(e.List, target)
		if needsReverse(e.List, target) {
			e.step(target, e.List)
		}
		if hasEquivalents(e.List, target) {
			e.sources(target)
		}
	}
}

// equivalentsByTarget groups the terms of list by their equivalent in target.
func equivalentsByTarget(list, target *vocab.List, matches ...vocab.Match) map[*vocab.Term][]*vocab.Term {
	groups := map[*vocab.Term][]*vocab.Term{}
	for _, term := range list.Terms {
		if link, ok := linkTo(term, target); ok && slices.Contains(matches, link.Match) {
			groups[link.To] = append(groups[link.To], term)
		}
	}
	return groups
}

// step writes the method that leads from a term to one term of another list:
// the one it names, else the only one that names it as exact, else as close.
func (e enum) step(from, to *vocab.List) {
	exact, near := equivalentsByTarget(to, from, vocab.Exact), equivalentsByTarget(to, from, vocab.Close)
	var cases []jen.Code
	for _, term := range from.Terms {
		candidates := exact[term]
		if link, ok := linkTo(term, to); ok {
			candidates = []*vocab.Term{link.To}
		} else if len(candidates) == 0 {
			candidates = near[term]
		}
		if len(candidates) == 1 {
			cases = append(cases, jen.Case(e.constant(term)).Block(jen.Return(e.constant(candidates[0]))))
		}
	}
	relation := "related"
	if hasEquivalents(from, to) || hasEquivalents(to, from) {
		relation = "equivalent"
	}
	e.linkMethod(from, to.Name, "returns the "+relation+" "+to.Name+", or the zero value if there is no single one.").
		Add(e.typeOf(to)).Block(switchOr(jen.Id("v"), cases, jen.Return(jen.Lit(0)))...)
}

// linkMethod declares a method with no argument, or else a function: a type of
// another package can get no method.
func (e enum) linkMethod(receiver *vocab.List, name, doc string) *jen.Statement {
	if e.imports(receiver) {
		return e.function(name+"For"+receiver.Name, doc).Params(jen.Id("v").Add(e.typeOf(receiver)))
	}
	return e.method(receiver, name, doc).Params()
}

// sources writes the method that yields every term whose equivalent is a given one.
func (e enum) sources(target *vocab.List) {
	groups := equivalentsByTarget(e.List, target, vocab.Exact, vocab.Close, vocab.Broad)
	e.linkMethod(target, e.Name+"Values", "yields every "+e.Name+" that has v as its equivalent, narrower ones included.").
		Add(seq(e.typ())).Block(
		jen.Var().Id("terms").Index().Add(e.typ()),
		jen.Switch(jen.Id("v")).BlockFunc(func(g *jen.Group) {
			for _, term := range target.Terms {
				if sources := groups[term]; len(sources) > 0 {
					g.Case(e.constant(term)).Block(jen.Id("terms").Op("=").Index().Add(e.typ()).Values(e.constantsOf(sources)...))
				}
			}
		}),
		jen.Return(jen.Qual("slices", "Values").Call(jen.Id("terms"))),
	)
}
