package evidence

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

var mediaElement = element{
	termOf:        func(c *Clue) terms.Term { return termOrNil(c.Media) },
	typicalWeight: rule.Default,
	needsProposal: true,
}

func termOrNil[T terms.Enum](term T) terms.Term {
	if term == 0 {
		return nil
	}
	return term
}

// IsPlayable reports whether a media type can convey a content.
func IsPlayable(content codes.RDAContent, media codes.RDAMedia) bool {
	for rule := range codes.UnplayableRules() {
		if rule.AcceptsRDAContent(content) && rule.AcceptsRDAMedia(media) {
			return false
		}
	}
	return true
}

// A constraint is a witness that rules out some media types without proposing
// one. A record that says "text" rules out audio, and a film rules out paper.
type constraint struct {
	side      Side
	witness   rule.Witness
	allows    func(codes.RDAMedia) bool
	minWeight rule.Weight // a lighter clue that it rules out is dropped without a conflict
}

// constraintsOf returns the constraints on the media type, starting with the record's own codes.
func constraintsOf(clues []Clue, known Known) []constraint {
	var constraints []constraint
	if term := known.term(); term != nil {
		c := constraint{side: Side{Term: term}, witness: rule.Recorded, allows: known.Allows, minWeight: rule.Firm}
		if known.IsCopy() {
			c.minWeight = rule.Decisive
		}
		constraints = append(constraints, c)
	}
	i := slices.IndexFunc(clues, Clue.settlesContent)
	if i < 0 || len(known.Contents) > 0 {
		return constraints
	}
	clue := &clues[i]
	return append(constraints, constraint{
		side:      Side{Clue: clue, Term: termOrNil(clue.Media)},
		witness:   clue.witness,
		allows:    Known{Contents: clue.Contents}.Allows,
		minWeight: max(clue.weight, rule.Firm),
	})
}

// settlesContent reports whether the media type must suit the clue's content:
// that of a library's own rule, or of a type of record other than the default.
func (c Clue) settlesContent() bool {
	isFirm := c.weight == rule.Final || c.weight == rule.Typical
	return isFirm && len(c.Contents) > 0 && !c.Refines && c.scope == ownPart
}

// weighMedia chooses among the media types that the constraints allow. If a constraint
// rules out a heavy clue, the votes decide between them. The constraint has one vote,
// and those of the best media type that it allows.
func weighMedia(clues []Clue, known Known) outcome {
	candidates := mediaElement.candidates(clues)
	disputed := false
	for _, c := range constraintsOf(clues, known) {
		isAllowed := func(one candidate) bool { return c.allows(one.term.(codes.RDAMedia)) }
		allowed := collect.Filter(candidates, isAllowed)
		bestAllowed := heaviest(allowed)
		bestExcluded := heaviest(slices.DeleteFunc(slices.Clone(candidates), isAllowed))

		isHeavy := bestExcluded.clue != nil && bestExcluded.weight >= c.minWeight
		if isHeavy && (bestAllowed.clue == nil || bestExcluded.weight >= bestAllowed.weight) {
			disputed = true
			votesFor := (bestAllowed.votes | setOf(c.witness)).count()
			votesAgainst := bestExcluded.votes.count()
			// The record's own codes are never outvoted. At worst the result is a conflict.
			loses := c.witness != rule.Recorded && (votesAgainst > votesFor || bestExcluded.weight == rule.Final)
			if loses {
				continue
			}
			if votesAgainst >= votesFor {
				return outcome{conflict: &Conflict{c.side, bestExcluded.side()}}
			}
		}
		candidates = allowed
	}
	result := choose(candidates)
	result.disputed = result.disputed || disputed
	return result
}
