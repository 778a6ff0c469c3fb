package vocab

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
)

// An OutsideMatch ties a term to a concept that is known only by its IRI.
type OutsideMatch struct {
	Match Match
	IRI   string
}

func readMatches(term *Term, matches node) {
	fields := matches.fields(matchKeys)
	for _, kind := range matchKeys {
		if iris, ok := fields[kind]; ok {
			for _, iri := range iris.oneOrMore() {
				term.Matches = collect.AppendNew(term.Matches, OutsideMatch{Match(kind), iri.iri()})
			}
		}
	}
}

func readBroader(term *Term, keys node) {
	for _, key := range keys.oneOrMore() {
		switch broader := findTerm(term.List, key); {
		case broader == nil:
		case broader.isWithin(term, map[*Term]bool{}):
			key.fail("%q cannot be broader than %q, since it is that term or is under it", broader.Key(), term.Key())
		default:
			term.Broader = collect.AppendNew(term.Broader, broader)
		}
	}
}

func (t *Term) isWithin(other *Term, seen map[*Term]bool) bool {
	if t == other || seen[t] {
		return t == other
	}
	seen[t] = true
	return slices.ContainsFunc(t.Broader, func(broader *Term) bool { return broader.isWithin(other, seen) })
}
