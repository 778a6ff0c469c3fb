package evidence

import (
	"math/bits"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// witnesses is a set of kinds of witness.
type witnesses uint8

func only(witness rule.Witness) witnesses { return 1 << witness }

func (w witnesses) count() int { return bits.OnesCount8(uint8(w)) }

// A candidate is one value of an element, and all that speaks for it.
type candidate struct {
	term   terms.Term
	clue   *Clue // the heaviest that proposes it; nil if its clues only refine
	weight rule.Weight

	// Type a supports "unmediated", and so confirms "1 vol.", but has no vote against "1 DVD".
	votes   witnesses // those that count in a disagreement
	support witnesses // those that count to confirm it
}

// An element says how the clues speak of the content, the media type or the carrier.
type element struct {
	termOf        func(*Clue) terms.Term // nil if the clue says nothing of it
	typicalWeight rule.Weight            // what rule.Typical is worth for it
	needsProposal bool                   // a clue that only refines cannot propose it
}

// candidates gathers the values that the clues give the element.
func (e element) candidates(clues []Clue) []candidate {
	var all []candidate
	for i := range clues {
		clue := &clues[i]
		term := e.termOf(clue)
		if term == nil || e.isShadowed(clue, clues[:i]) {
			continue
		}
		at := slices.IndexFunc(all, func(c candidate) bool { return c.term == term })
		if at < 0 {
			at = len(all)
			all = append(all, candidate{term: term})
		}
		e.add(&all[at], clue)
	}
	return all
}

// isShadowed reports whether an earlier rule has read the same words or code, as this
// element or as another media type. So the special rules come before the general ones.
func (e element) isShadowed(clue *Clue, earlier []Clue) bool {
	for i := range earlier {
		other := &earlier[i]
		if other.Place != clue.Place || other.Text != clue.Text || other.witness != clue.witness {
			continue
		}
		if other.Refines && e.needsProposal {
			continue
		}
		isOtherMedia := other.Media != 0 && clue.Media != 0 && other.Media != clue.Media
		if e.termOf(other) != nil || isOtherMedia {
			return true
		}
	}
	return false
}

func (e element) add(c *candidate, clue *Clue) {
	weight := clue.weight
	if weight == rule.Typical {
		weight = e.typicalWeight
	}
	if weight >= rule.Secondary {
		c.votes |= only(clue.witness)
	}
	// Pages in brackets say nothing of what holds them, as a disc in brackets does.
	isPageCount := weight == rule.Subunit && clue.Media == codes.RDAMediaUnmediated
	if weight != rule.Hint && !isPageCount {
		c.support |= only(clue.witness)
	}
	proposes := !clue.Refines || !e.needsProposal
	if proposes && (c.clue == nil || weight > c.weight) {
		c.clue = clue
		c.weight = weight
	}
}

// An outcome is the result of weighing the candidates for one element.
type outcome struct {
	winner   candidate // it has no clue if nothing won
	disputed bool      // a witness is left against the winner
	conflict *Conflict // why nothing won, if the witnesses are tied
}

// leader returns the heaviest candidate. Of several that are more than a
// default, it returns the one with the most votes, and else the first.
func leader(candidates []candidate) candidate {
	var best candidate
	for _, c := range candidates {
		switch {
		case c.clue == nil:
		case best.clue == nil, c.weight > best.weight:
			best = c
		case c.weight < best.weight:
		case canBeContested(c.weight) && c.votes.count() != best.votes.count():
			if c.votes.count() > best.votes.count() {
				best = c
			}
		case c.clue.index < best.clue.index:
			best = c
		}
	}
	return best
}

// canBeContested reports whether two rules of a weight can conflict. Among
// defaults, and among a library's own rules, the first one decides.
func canBeContested(weight rule.Weight) bool { return weight >= rule.Secondary && weight < rule.Final }

// contest lets the lighter candidates yield. Among the heaviest, more kinds of
// witness beat fewer, and as many are a conflict.
func contest(candidates []candidate) outcome {
	result := outcome{winner: leader(candidates)}
	winner := result.winner
	if winner.clue == nil || !canBeContested(winner.weight) {
		return result
	}
	for _, rival := range candidates {
		switch {
		case rival.clue == nil, rival.term == winner.term, rival.weight < winner.weight:
		case rival.votes.count() == winner.votes.count():
			return outcome{conflict: &Conflict{winner.side(), rival.side()}}
		case rival.votes&^winner.votes != 0:
			// A kind that speaks for both is not against: it is the second 007, of an accompanying disc.
			result.disputed = true
		}
	}
	return result
}

func (c candidate) side() Side { return Side{Clue: c.clue, Term: c.term} }
