package vocab

import (
	"slices"

	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// An unlinkedTerm has been read, but for the keys that name other terms. These
// wait until all terms exist.
type unlinkedTerm struct {
	term   *Term
	fields yamlnode.Fields
}

// linkTerms reads the keys that lead from one term to another.
func (b *builder) linkTerms() {
	for _, u := range b.unlinked {
		b.readRelations(u.term, u.fields)
		// The links of an imported list are its package's affair, and may lead to further packages.
		if b.goPackage == "" {
			b.addLinks(u, "equivalents", readEquivalent)
			b.addLinks(u, "related", readRelated)
		}
	}
	b.unlinked = nil
}

// A linkReader reads a link, all but its To. It returns the value that names that term.
type linkReader func(target yamlnode.Node) (link Link, code yamlnode.Node, ok bool)

// addLinks reads a key whose value gives one or more terms by the name of their
// list. They replace the term's earlier links to that list.
func (b *builder) addLinks(u unlinkedTerm, key string, read linkReader) {
	byList, ok := u.fields[key]
	if !ok {
		return
	}
	for name, targets := range byList.Pairs() {
		list := b.findLinkedList(name)
		if list == u.term.List {
			name.Errorf("%s must be in another list than the term's own", key)
			continue
		}
		u.term.Links = slices.DeleteFunc(u.term.Links, func(old Link) bool { return old.To.List == list })
		isLinked := map[*Term]bool{}
		for _, target := range targets.Flatten() {
			link, code, ok := read(target)
			if list == nil || !ok {
				continue
			}
			link.To = findTerm(list, code)
			if link.To != nil && !isLinked[link.To] {
				isLinked[link.To] = true
				u.term.Links = append(u.term.Links, link)
			}
		}
	}
}

func readRelated(target yamlnode.Node) (link Link, code yamlnode.Node, ok bool) {
	return Link{Match: Related}, target, true
}

// readEquivalent reads a code alone, or {code: nc, match: broad, source: …}.
func readEquivalent(target yamlnode.Node) (link Link, code yamlnode.Node, ok bool) {
	link.Match = Close
	if !target.IsMapping() {
		return link, target, true
	}
	fields := target.Fields(linkKeys)
	if match, ok := fields["match"]; ok {
		link.Match = Match(match.Text())
		if link.Match != Exact && link.Match != Close && link.Match != Broad {
			match.Errorf("unknown match %q; use exact, close or broad", link.Match)
		}
	}
	link.Source = optionalLabel(fields, "source")
	code, ok = fields["code"]
	if !ok {
		target.Errorf("the equivalent needs a code")
	}
	return link, code, ok
}

// readMatches reads the IRIs of outside concepts, by kind of match.
func readMatches(term *Term, matches yamlnode.Node) {
	fields := matches.Fields(matchKeys)
	for _, kind := range matchKeys {
		iris, ok := fields[kind]
		if !ok {
			continue
		}
		for _, iri := range iris.OneOrMore() {
			term.Matches = append(term.Matches, OutsideMatch{Match: Match(kind), IRI: readIRI(iri)})
		}
	}
}
