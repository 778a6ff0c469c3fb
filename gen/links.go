package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// writeLinks writes the methods that lead to each list that this one links to,
// and back. Both directions go into the file of the list that has the links, so
// that the file of a built-in list does not depend on who links to it.
func writeLinks(e *enum) {
	for _, target := range linkedLists(e.list) {
		writeLink(e, e.list, target)
		if needsReverse(e.list, target) {
			writeLink(e, target, e.list)
		}
		if hasEquivalents(e.list, target) {
			writeValuesFor(e, target)
		}
	}
}

// writeLink writes the method that leads from a term to one term of another list:
//
//	func (v From) To() To {
//		switch v {
//		case FromFirst:
//			return ToThird
//		}
//		return 0
//	}
func writeLink(e *enum, from, to *vocab.List) {
	counterpart := counterparts(from, to)
	var cases []jen.Code
	for _, term := range from.Terms {
		if other, ok := counterpart[term]; ok {
			cases = append(cases, caseReturn(e.constant(term), e.constant(other)))
		}
	}
	relation := "related"
	if hasEquivalents(from, to) || hasEquivalents(to, from) {
		relation = "equivalent"
	}
	doc := "returns the " + relation + " " + to.Name + ", or the zero value if there is no single one."
	declareLink(e, from, to.Name, doc).Add(e.typeOf(to)).Block(
		switchOn(receiver, cases),
		jen.Return(zero),
	)
}

// writeValuesFor writes the method that yields every term whose equivalent is a given one:
//
//	func (v Target) TValues() iter.Seq[T] {
//		var terms []T
//		switch v {
//		case TargetFirst:
//			terms = []T{TSecond, TThird}
//		}
//		return slices.Values(terms)
//	}
func writeValuesFor(e *enum, target *vocab.List) {
	terms := id("terms")
	linkedTo := groupByLink(e.list, target, vocab.Exact, vocab.Close, vocab.Broad)
	var cases []jen.Code
	for _, term := range target.Terms {
		if group := linkedTo[term]; len(group) > 0 {
			setTerms := assign(terms, literal(sliceOf(e.typ), e.constants(group)...))
			cases = append(cases, jen.Case(e.constant(term)).Block(setTerms))
		}
	}
	doc := "yields every " + e.list.Name + " that has v as its equivalent, narrower ones included."
	declareLink(e, target, e.list.Name+"Values", doc).Add(seq(e.typ)).Block(
		jen.Var().Add(typed(terms, sliceOf(e.typ))),
		switchOn(receiver, cases),
		jen.Return(callStd("slices", "Values", terms)),
	)
}

// declareLink starts "func (v From) name()". A type of another package can get
// no method, so for that it starts "func nameForFrom(v codes.From)".
func declareLink(e *enum, from *vocab.List, name, doc string) *jen.Statement {
	term := typed(receiver, e.typeOf(from))
	if e.imports(from) {
		return declareFunc(e.file, functionFor(from, name), doc).Params(term)
	}
	return declareMethod(e.file, term, name, doc).Params()
}

// functionFor names the function that stands for a method of an imported list.
func functionFor(list *vocab.List, method string) string { return method + "For" + list.Name }

// counterparts returns the one term of to that each term of from leads to. That
// is the term it links to; or else the only one that links to it as exact; or
// else, if none does, the only one that links to it as close.
func counterparts(from, to *vocab.List) map[*vocab.Term]*vocab.Term {
	exact := groupByLink(to, from, vocab.Exact)
	near := groupByLink(to, from, vocab.Close)
	counterpart := map[*vocab.Term]*vocab.Term{}
	for _, term := range from.Terms {
		link, hasLink := linkTo(term, to)
		switch {
		case hasLink:
			counterpart[term] = link.To
		case len(exact[term]) == 1:
			counterpart[term] = exact[term][0]
		case len(exact[term]) == 0 && len(near[term]) == 1:
			counterpart[term] = near[term][0]
		}
	}
	return counterpart
}

// groupByLink groups the terms of list by the term of target that they link to
// with one of the matches.
func groupByLink(list, target *vocab.List, matches ...vocab.Match) map[*vocab.Term][]*vocab.Term {
	groups := map[*vocab.Term][]*vocab.Term{}
	for _, term := range list.Terms {
		if link, ok := linkTo(term, target); ok && slices.Contains(matches, link.Match) {
			groups[link.To] = append(groups[link.To], term)
		}
	}
	return groups
}

// linkedLists returns the lists that the terms of list link to.
func linkedLists(list *vocab.List) []*vocab.List {
	var targets []*vocab.List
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

// needsReverse reports whether the file of list has the method that leads back
// from target. If target has links to list, its own file has that method.
func needsReverse(list, target *vocab.List) bool {
	return hasEquivalents(list, target) && !slices.Contains(linkedLists(target), list)
}
