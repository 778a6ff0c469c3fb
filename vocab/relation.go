package vocab

import (
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// A relation leads from terms to others of their list, as "broader" does. It
// looks for cycles in one walk: to look at each step would take minutes for a long chain.
type relation struct {
	cycle string // the error, given the keys of a step's target and of its term
	steps map[*Term][]step
	read  map[[2]*Term]bool
}

type step struct {
	to *Term
	at yamlnode.Node
}

func newRelation(cycle string) relation {
	return relation{cycle: cycle, steps: map[*Term][]step{}, read: map[[2]*Term]bool{}}
}

// add reads the key of a term that another leads to.
func (r relation) add(term *Term, key yamlnode.Node) {
	to := findTerm(term.List, key)
	if pair := [2]*Term{term, to}; to != nil && !r.read[pair] {
		r.read[pair] = true
		r.steps[term] = append(r.steps[term], step{to: to, at: key})
	}
}

// remove forgets where a term leads.
func (r relation) remove(term *Term) {
	for _, s := range r.steps[term] {
		delete(r.read, [2]*Term{term, s.to})
	}
	delete(r.steps, term)
}

// walk calls keep for each step from some terms on. It logs, and leaves out, those that would close a cycle.
func (r relation) walk(terms []*Term, keep func(term, to *Term)) {
	visited := map[*Term]bool{}
	onPath := map[*Term]bool{}
	var visit func(*Term)
	visit = func(term *Term) {
		if visited[term] || len(r.steps[term]) == 0 {
			return
		}
		visited[term] = true
		onPath[term] = true
		for _, s := range r.steps[term] {
			if onPath[s.to] {
				s.at.Errorf(r.cycle, s.to.Key(), term.Key())
				continue
			}
			visit(s.to)
			keep(term, s.to)
		}
		delete(onPath, term)
	}
	for _, term := range terms {
		visit(term)
	}
}

// readRelations reads the keys that name terms of a term's own list.
func (b *builder) readRelations(term *Term, fields yamlnode.Fields) {
	if broader, ok := fields["broader"]; ok {
		for _, key := range broader.OneOrMore() {
			b.broader.add(term, key)
		}
	}
	replacement, isReplaced := fields["replaced_by"]
	isReplaced = isReplaced && !replacement.IsNull()
	deprecated, hasDeprecated := fields["deprecated"]
	isInUse := hasDeprecated && readDeprecation(deprecated.Quiet()) == ""
	if isReplaced && isInUse {
		deprecated.Errorf("a term with replaced_by is deprecated; remove one of the two")
	}
	if isReplaced || isInUse {
		// An overlay may name another replacement, or bring the term back.
		b.replacements.remove(term)
	}
	if isReplaced {
		b.replacements.add(term, replacement)
	}
}

// applyRelations sets Broader and ReplacedBy, once every file is read.
func (b *builder) applyRelations(list *List) {
	b.broader.walk(list.Terms, func(term, broader *Term) { term.Broader = append(term.Broader, broader) })
	b.replacements.walk(list.Terms, func(term, replacement *Term) {
		term.ReplacedBy = replacement
		if term.Deprecated == "" {
			term.Deprecated = NoLongerInUse
		}
	})
}
