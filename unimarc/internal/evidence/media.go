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

// A limit is a witness that rules out some media types, and names none: what the
// record says itself, or a type of record whose content needs a player.
type limit struct {
	side    Side
	witness rule.Witness
	allows  func(codes.RDAMedia) bool
	// lightest is the weight that an objection needs in order to be heard.
	lightest rule.Weight
}

// limitsOf returns the limits on the media type, the firmest first.
func limitsOf(clues []Clue, known Known) []limit {
	var limits []limit
	if term := known.term(); term != nil {
		recorded := limit{side: Side{Term: term}, witness: rule.Recorded, allows: known.Allows, lightest: rule.Firm}
		if known.IsCopy() {
			recorded.lightest = rule.Decisive
		}
		limits = append(limits, recorded)
	}
	for i := range clues {
		clue := &clues[i]
		if len(clue.Contents) == 0 || clue.weight != rule.Final && clue.weight != rule.Typical {
			continue
		}
		conveys := func(media codes.RDAMedia) bool { return IsPlayable(clue.Contents[0], media) }
		firm := limit{side: Side{Clue: clue, Term: termOrNil(clue.Media)}, witness: clue.witness, allows: conveys}
		firm.lightest = max(clue.weight, rule.Firm)
		// What is recorded makes a limit from the content needless.
		if len(known.Contents) == 0 {
			limits = append(limits, firm)
		}
		break
	}
	return limits
}

// weighMedia weighs the media types, within the limits.
func weighMedia(clues []Clue, known Known) outcome {
	candidates := mediaElement.candidates(clues)
	disputed := false
	for _, l := range limitsOf(clues, known) {
		isAllowed := func(c candidate) bool { return l.allows(c.term.(codes.RDAMedia)) }
		allowed := collect.Filter(candidates, isAllowed)
		defender := leader(allowed)
		objector := leader(slices.DeleteFunc(slices.Clone(candidates), isAllowed))

		isHeard := objector.clue != nil && objector.weight >= l.lightest
		if isHeard && (defender.clue == nil || objector.weight >= defender.weight) {
			disputed = true
			defence := (defender.votes | only(l.witness)).count()
			isOverruled := objector.votes.count() > defence || objector.weight == rule.Final
			if isOverruled && l.witness != rule.Recorded {
				continue
			}
			if objector.votes.count() >= defence {
				return outcome{conflict: &Conflict{l.side, objector.side()}}
			}
		}
		candidates = allowed
	}
	result := contest(candidates)
	result.disputed = result.disputed || disputed
	return result
}
