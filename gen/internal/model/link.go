package model

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// A Link leads from a list to one that its terms name, and back. Both ways belong
// to the first list, so that a built-in list does not depend on who links to it.
type Link struct {
	Forward    *Mapping
	AllForward *Mapping // to every term that it names; nil if each names at most one, or if the other list declares that method
	Back       *Mapping // nil without equivalents, or if the other list has a Link of its own
	AllBack    *Mapping // to every term that has the equivalent; nil without equivalents
}

// Mappings returns those that the link has.
func (l Link) Mappings() []*Mapping {
	all := []*Mapping{l.Forward, l.AllForward, l.Back, l.AllBack}
	return collect.Filter(all, func(m *Mapping) bool { return m != nil })
}

// A Mapping gives terms of one list for the terms of another.
type Mapping struct {
	From, To     *List
	Terms        map[*Term][]*Term
	IsMany       bool // a term may give several
	IsReversed   bool // the YAML of To names the terms of From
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
	hasAllBackOfTarget := target.ImportPath == "" && hasEquivalents(target, list)
	if namesSeveral(list, target) && !hasAllBackOfTarget {
		link.AllForward = &Mapping{From: list, To: target, Terms: b.named(list, target), IsMany: true}
		link.AllForward.IsEquivalent = hasEquivalents(list, target)
	}
	if !hasEquivalents(list, target) {
		return link
	}
	if !slices.Contains(linkedLists(target.List), list.List) {
		link.Back = b.counterparts(target, list)
	}
	groups := b.groupByLink(list, target, vocab.Exact, vocab.Close, vocab.Broad)
	if namesSeveral(target, list) {
		// The lists name each other, and one method has to yield the terms that either gives.
		for term, named := range b.named(target, list) {
			groups[term] = collect.Unique(append(named, groups[term]...))
		}
	}
	link.AllBack = &Mapping{From: target, To: list, Terms: groups, IsMany: true, IsReversed: true, IsEquivalent: true}
	return link
}

// named maps each term of from to the terms of to that it links to.
func (b *builder) named(from, to *List) map[*Term][]*Term {
	terms := map[*Term][]*Term{}
	for _, term := range from.Terms {
		for _, link := range linksTo(term, to) {
			terms[term] = append(terms[term], b.terms[link.To])
		}
	}
	return terms
}

// counterparts maps each term of from to one term of to. That is the first that it
// links to; or else the only one that links to it as exact; or else, if none
// does, the only one that links to it as close.
func (b *builder) counterparts(from, to *List) *Mapping {
	named := b.named(from, to)
	exact := b.groupByLink(to, from, vocab.Exact)
	near := b.groupByLink(to, from, vocab.Close)
	terms := map[*Term][]*Term{}
	for _, term := range from.Terms {
		switch {
		case len(named[term]) > 0:
			terms[term] = named[term][:1]
		case len(exact[term]) == 1:
			terms[term] = exact[term]
		case len(exact[term]) == 0 && len(near[term]) == 1:
			terms[term] = near[term]
		}
	}
	isEquivalent := hasEquivalents(from, to) || hasEquivalents(to, from)
	return &Mapping{From: from, To: to, Terms: terms, IsEquivalent: isEquivalent}
}

// groupByLink groups the terms of list by the terms of target that they link to
// with one of the matches.
func (b *builder) groupByLink(list, target *List, matches ...vocab.Match) map[*Term][]*Term {
	groups := map[*Term][]*Term{}
	for _, term := range list.Terms {
		for _, link := range linksTo(term, target) {
			if linked := b.terms[link.To]; slices.Contains(matches, link.Match) {
				groups[linked] = append(groups[linked], term)
			}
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

func linksTo(term *Term, target *List) []vocab.Link {
	return collect.Filter(term.Links, func(link vocab.Link) bool { return link.To.List == target.List })
}

func namesSeveral(list, target *List) bool {
	return slices.ContainsFunc(list.Terms, func(term *Term) bool { return len(linksTo(term, target)) > 1 })
}

func hasEquivalents(list, target *List) bool {
	return slices.ContainsFunc(list.Terms, func(term *Term) bool {
		// A term's links to one list are all equivalents, or all related.
		links := linksTo(term, target)
		return len(links) > 0 && links[0].Match != vocab.Related
	})
}
