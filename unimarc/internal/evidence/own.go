package evidence

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Demands returns each term that a library's own rules ask for, with the clue that gives it.
// In each part, only the first rule that gives an element counts.
func Demands(clues []Clue) []Side {
	var demands []Side
	var given Rule // by the rules of the part so far
	part := 0
	for i := range clues {
		clue := &clues[i]
		if clue.Part != part {
			part = clue.Part
			given = Rule{}
		}
		if clue.witness != rule.Own || clue.Refines {
			continue
		}
		for _, term := range given.take(clue.Rule) {
			if !slices.ContainsFunc(demands, func(earlier Side) bool { return earlier.Term == term }) {
				demands = append(demands, Side{Clue: clue, Term: term})
			}
		}
	}
	return demands
}

// take gives r the elements of another rule that it lacks, and returns their terms.
func (r *Rule) take(other *Rule) (taken []terms.Term) {
	if len(r.Contents) == 0 {
		r.Contents = other.Contents
		taken = collect.Map(other.Contents, func(content codes.RDAContent) terms.Term { return content })
	}
	hasCarrier := r.Carrier != 0 || r.FrenchCarrier != 0
	if other.Media == 0 || hasCarrier {
		return taken
	}
	// The narrowest term stands for those that it implies.
	switch {
	case other.Carrier != 0:
		taken = append(taken, other.Carrier)
	case other.FrenchCarrier != 0:
		taken = append(taken, other.FrenchCarrier)
	case r.Media == 0:
		taken = append(taken, other.Media)
	}
	r.Media = cmp.Or(r.Media, other.Media)
	r.Carrier = other.Carrier
	r.FrenchCarrier = other.FrenchCarrier
	return taken
}
