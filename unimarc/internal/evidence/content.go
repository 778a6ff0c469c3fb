package evidence

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A contentOutcome is the outcome for a part's content, with what it takes to confirm it.
type contentOutcome struct {
	outcome
	clues  []Clue
	rivals []candidate // all that were proposed, even those that do not fit
	fits   func(codes.RDAContent) bool
}

// weighContent weighs the contents that fit, on the media types that are possible.
func weighContent(clues []Clue, media []codes.RDAMedia, fits func(codes.RDAContent) bool) contentOutcome {
	e := element{typicalWeight: rule.Firm}
	// Of "text and spoken word", a book has the first and its disc the second.
	e.termOf = func(c *Clue) terms.Term {
		if len(c.Contents) == 0 {
			return nil
		}
		if c.witness == rule.Own {
			return c.Contents[max(slices.IndexFunc(c.Contents, fits), 0)]
		}
		return c.Contents[0]
	}
	// The type of record counts for less on an unusual media type. Type j means performed
	// music, but on a DVD the content is more likely a moving image.
	isAtypical := func(c Clue) bool { return c.weight == rule.Typical && !slices.Contains(media, c.Media) }
	if len(media) > 0 && slices.ContainsFunc(clues, isAtypical) {
		e.typicalWeight = rule.Loose
	}
	all := e.candidates(clues)
	fitting := collect.Filter(all, func(c candidate) bool { return fits(c.term.(codes.RDAContent)) })
	return contentOutcome{outcome: choose(fitting), clues: clues, rivals: all, fits: fits}
}

// choices returns the choice, and each of its contents. A content does not borrow the
// confirmation of its part: two kinds of witness must speak for the content itself.
func (o contentOutcome) choices(isPartConfirmed bool, media *Clue, known Known) (Choice, []Content) {
	if o.winner.clue == nil {
		return o.choice(false), nil
	}
	support := o.winner.support | o.supportByMedia(media, known)
	choice := o.choice(isPartConfirmed && support.count() >= 2 && !o.typeAndExtentDiffer())
	var contents []Content
	for _, code := range collect.Filter(o.winner.clue.Contents, o.fits) {
		isFurther := code != o.winner.term && o.winner.weight != rule.Final
		isBorneOut := !isFurther || o.witnessesOf(code).count() >= 2
		contents = append(contents, Content{Code: code, Confirmed: choice.Confirmed && isBorneOut})
	}
	return choice, contents
}

// supportByMedia returns the witnesses that name no content, but a media type that is made for
// one kind of content: "1 CD" speaks for a recording's music. Paper and files can hold anything.
func (o contentOutcome) supportByMedia(media *Clue, known Known) (support witnesses) {
	holdAnything := []codes.RDAMedia{codes.RDAMediaUnmediated, codes.RDAMediaComputer, codes.RDAMediaMicroform}
	if media == nil || slices.Contains(holdAnything, media.Media) {
		return 0
	}
	for _, clue := range o.clues {
		if clue.Media == media.Media && len(clue.Contents) == 0 && clue.weight != rule.Hint {
			support |= setOf(clue.witness)
		}
	}
	if slices.Contains(known.Media, media.Media) {
		support |= setOf(rule.Recorded)
	}
	return support
}

// typeAndExtentDiffer reports whether the type of record or the extent gives another content than
// the winner. A decisive winner only narrows theirs down, as braille does text.
func (o contentOutcome) typeAndExtentDiffer() bool {
	return o.winner.weight < rule.Decisive && slices.ContainsFunc(o.rivals, func(rival candidate) bool {
		isOfEither := rival.support&setOf(rule.Type) != 0 || rival.votes&setOf(rule.Extent) != 0
		return rival.term != o.winner.term && isOfEither
	})
}

func (o contentOutcome) witnessesOf(content codes.RDAContent) (all witnesses) {
	for _, clue := range o.clues {
		if slices.Contains(clue.Contents, content) && clue.weight != rule.Hint {
			all |= setOf(clue.witness)
		}
	}
	return all
}
