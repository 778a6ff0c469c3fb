package vocab

import (
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// A hierarchy reads the links to broader terms, and then looks for cycles in
// one walk. To look at each link would take minutes for a long chain.
type hierarchy struct {
	keys    map[broaderLink]yamlnode.Node // where each link was read
	visited map[*Term]bool
	onPath  map[*Term]bool
}

type broaderLink struct{ term, broader *Term }

func newHierarchy() hierarchy {
	return hierarchy{keys: map[broaderLink]yamlnode.Node{}, visited: map[*Term]bool{}, onPath: map[*Term]bool{}}
}

// readBroader reads the terms above a term.
func (h hierarchy) readBroader(term *Term, keys yamlnode.Node) {
	for _, key := range keys.OneOrMore() {
		link := broaderLink{term: term, broader: findTerm(term.List, key)}
		if _, repeated := h.keys[link]; link.broader != nil && !repeated {
			h.keys[link] = key
			term.Broader = append(term.Broader, link.broader)
		}
	}
}

// refuseCycles logs and removes each link, at or above a term, that leads back to where the walk has been.
func (h hierarchy) refuseCycles(term *Term) {
	if h.visited[term] || len(term.Broader) == 0 {
		return
	}
	h.visited[term] = true
	h.onPath[term] = true
	var kept []*Term
	for _, broader := range term.Broader {
		key, isRead := h.keys[broaderLink{term: term, broader: broader}]
		if isRead && h.onPath[broader] {
			key.Errorf("%q cannot be broader than %q, since it is that term or is under it", broader.Key(), term.Key())
			continue
		}
		h.refuseCycles(broader)
		kept = append(kept, broader)
	}
	term.Broader = kept
	delete(h.onPath, term)
}
