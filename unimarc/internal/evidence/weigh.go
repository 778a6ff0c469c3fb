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

func setOf(witness rule.Witness) witnesses { return 1 << witness }

func (w witnesses) count() int { return bits.OnesCount8(uint8(w)) }

// A candidate is one possible value of an element, with the evidence for it.
type candidate struct {
	term   terms.Term
	clue   *Clue // the heaviest that proposes it; nil if its clues only refine
	weight rule.Weight

	// Weak evidence can confirm a value, but cannot oppose another. Type of record a
	// confirms that "1 vol." is unmediated, but does not conflict with "1 DVD".
	votes   witnesses // those that count in a disagreement
	support witnesses // those that count to confirm it
}

// An element says how to weigh the clues for the content, the media type or the carrier.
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
		if term == nil || e.isOverridden(clue, clues[:i]) {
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

// isOverridden reports whether an earlier rule matched the same text in the same place,
// and gave this element or another media type. Only the first such rule counts, so a
// specific rule must come before a general one.
func (e element) isOverridden(clue *Clue, earlier []Clue) bool {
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
		c.votes |= setOf(clue.witness)
	}
	// In "1 unknown unit (120 p.)", the pages may be on paper or in a file, so they confirm nothing.
	isPageCount := weight == rule.Subunit && clue.Media == codes.RDAMediaUnmediated
	if weight != rule.Hint && !isPageCount {
		c.support |= setOf(clue.witness)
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
	disputed bool      // some kind of witness disagrees with the winner
	conflict *Conflict // why nothing won, if the witnesses are tied
}

// heaviest returns the candidate with the greatest weight. A tie goes to the one with
// the most votes if that weight can conflict, and otherwise to the earliest rule.
func heaviest(candidates []candidate) candidate {
	var best candidate
	for _, c := range candidates {
		switch {
		case c.clue == nil:
		case best.clue == nil, c.weight > best.weight:
			best = c
		case c.weight < best.weight:
		case canConflict(c.weight) && c.votes.count() != best.votes.count():
			if c.votes.count() > best.votes.count() {
				best = c
			}
		case c.clue.index < best.clue.index:
			best = c
		}
	}
	return best
}

// canConflict reports whether two rules of a weight can conflict. Among
// defaults, and among a library's own rules, the first one decides.
func canConflict(weight rule.Weight) bool { return weight >= rule.Secondary && weight < rule.Final }

// choose ignores all but the heaviest candidates. Of those, the one with the most
// kinds of witness wins. A tie is a conflict.
func choose(candidates []candidate) outcome {
	result := outcome{winner: heaviest(candidates)}
	winner := result.winner
	if winner.clue == nil || !canConflict(winner.weight) {
		return result
	}
	for _, other := range candidates {
		switch {
		case other.clue == nil, other.term == winner.term, other.weight < winner.weight:
		case other.votes.count() == winner.votes.count():
			return outcome{conflict: &Conflict{winner.side(), other.side()}}
		case other.votes&^winner.votes != 0:
			// Only a kind of witness that the winner lacks disputes it. A record with two 007s,
			// one for an accompanying disc, has the same kind on both sides.
			result.disputed = true
		}
	}
	return result
}

func (c candidate) side() Side { return Side{Clue: c.clue, Term: c.term} }
