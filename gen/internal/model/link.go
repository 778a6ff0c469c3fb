package model

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// A Link leads from a list to one that its terms name, and back. Both ways belong
// to the first list, so that a built-in list does not depend on who links to it.
type Link struct {
	Forward *Mapping
	Back    *Mapping // nil without equivalents, or if the other list has a Link of its own
	AllBack *Mapping // to every term that has the equivalent; nil without equivalents
}

// A Mapping gives terms of one list for the terms of another.
type Mapping struct {
	From, To     *List
	Terms        map[*Term][]*Term
	IsMany       bool // a term may give several
	IsEquivalent bool // some of the terms are equivalents, and not just related
}

// GoName returns the name of the mapping's method. A type of another package
// can get no method, so if From is imported it is the name of a function.
func (m *Mapping) GoName() string {
	name := m.To.Name
	if m.IsMany {
		name += "Values"
	}
	if m.From.ImportPath != "" {
		name += "For" + m.From.Name
	}
	return name
}

func (b *builder) link(list, target *List) Link {
	link := Link{Forward: b.counterparts(list, target)}
	if !hasEquivalents(list, target) {
		return link
	}
	if !slices.Contains(linkedLists(target.List), list.List) {
		link.Back = b.counterparts(target, list)
	}
	groups := b.groupByLink(list, target, vocab.Exact, vocab.Close, vocab.Broad)
	link.AllBack = &Mapping{From: target, To: list, Terms: groups, IsMany: true, IsEquivalent: true}
	return link
}

// counterparts maps each term of from to one term of to. That is the term it
// links to; or else the only one that links to it as exact; or else, if none
// does, the only one that links to it as close.
func (b *builder) counterparts(from, to *List) *Mapping {
	exact := b.groupByLink(to, from, vocab.Exact)
	near := b.groupByLink(to, from, vocab.Close)
	terms := map[*Term][]*Term{}
	for _, term := range from.Terms {
		link, hasLink := linkTo(term, to)
		switch {
		case hasLink:
			terms[term] = []*Term{b.terms[link.To]}
		case len(exact[term]) == 1:
			terms[term] = exact[term]
		case len(exact[term]) == 0 && len(near[term]) == 1:
			terms[term] = near[term]
		}
	}
	isEquivalent := hasEquivalents(from, to) || hasEquivalents(to, from)
	return &Mapping{From: from, To: to, Terms: terms, IsEquivalent: isEquivalent}
}

// groupByLink groups the terms of list by the term of target that they link to
// with one of the matches.
func (b *builder) groupByLink(list, target *List, matches ...vocab.Match) map[*Term][]*Term {
	groups := map[*Term][]*Term{}
	for _, term := range list.Terms {
		if link, ok := linkTo(term, target); ok && slices.Contains(matches, link.Match) {
			linked := b.terms[link.To]
			groups[linked] = append(groups[linked], term)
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

func linkTo(term *Term, target *List) (vocab.Link, bool) {
	for _, link := range term.Links {
		if link.To.List == target.List {
			return link, true
		}
	}
	return vocab.Link{}, false
}

func hasEquivalents(list, target *List) bool {
	return slices.ContainsFunc(list.Terms, func(term *Term) bool {
		link, ok := linkTo(term, target)
		return ok && link.Match != vocab.Related
	})
}
