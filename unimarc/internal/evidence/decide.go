package evidence

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Verdict is the values that are inferred for one part of a resource.
type Verdict struct {
	Content, Media, Carrier Choice
	// Contents is those of the Content's clue that the part can have. Each is confirmed on its own.
	Contents []Content
	// Disputed says that some kind of witness disagrees with one of the values.
	Disputed bool
}

// A Content is one of those of a Verdict.
type Content struct {
	Code      codes.RDAContent
	Confirmed bool
}

// A Choice is what is decided of one element.
type Choice struct {
	*Clue               // that gives the value; nil if there is none
	Confirmed bool      // by a library's own rule, or by two kinds of witness with none against
	Conflict  *Conflict // why there is no value, if that is the reason
}

// OnlyConfirmed returns the verdict without the values that are not confirmed.
func (v Verdict) OnlyConfirmed() Verdict {
	for _, choice := range []*Choice{&v.Content, &v.Media, &v.Carrier} {
		if !choice.Confirmed {
			choice.Clue = nil
		}
	}
	v.Contents = collect.Filter(v.Contents, func(content Content) bool { return content.Confirmed })
	return v
}

// A Conflict is two sides that disagree, and are as strong as each other.
type Conflict [2]Side

// A Side is a clue and the term that it gives. The clue is nil for a term
// that the record has itself.
type Side struct {
	Clue *Clue
	Term terms.Term
}

// Known is what a record says itself, which inference must fit.
type Known struct {
	Contents []codes.RDAContent
	Media    []codes.RDAMedia
}

// Allows reports whether a media type is a known one or, if none is known, can
// convey a known content.
func (k Known) Allows(media codes.RDAMedia) bool {
	if len(k.Media) > 0 {
		return slices.Contains(k.Media, media)
	}
	isPlayable := func(content codes.RDAContent) bool { return IsPlayable(content, media) }
	return len(k.Contents) == 0 || slices.ContainsFunc(k.Contents, isPlayable)
}

// IsCopy reports whether the record may be that of a reproduction, whose extent is its original's.
func (k Known) IsCopy() bool {
	return slices.Contains(k.Media, codes.RDAMediaComputer) || slices.Contains(k.Media, codes.RDAMediaMicroform)
}

// term returns the known term that limits the media type, or nil.
func (k Known) term() terms.Term {
	switch {
	case len(k.Media) > 0:
		return k.Media[0]
	case len(k.Contents) > 0:
		return termOrNil(k.Contents[0])
	}
	return nil
}

// Decide gives a verdict for each part of the resource.
func Decide(clues []Clue, known Known) []Verdict {
	var verdicts []Verdict
	for len(clues) > 0 {
		size := 1
		for size < len(clues) && clues[size].Part == clues[0].Part {
			size++
		}
		verdicts = append(verdicts, decidePart(clues[:size], known))
		clues = clues[size:]
	}
	// A book with a DVD may be coded as a book alone. So if one part fits what is
	// recorded, a part that does not is dropped, and is no conflict.
	if slices.ContainsFunc(verdicts, func(v Verdict) bool { return v.Media.Clue != nil }) {
		verdicts = slices.DeleteFunc(verdicts, Verdict.conflictsWithRecord)
	}
	return verdicts
}

func (v Verdict) conflictsWithRecord() bool {
	return v.Media.Conflict != nil && v.Media.Conflict[0].Clue == nil
}

// decidePart weighs the media type first, since it says what the part is. The
// carrier must then be of that media type, and the content one that it can convey.
func decidePart(clues []Clue, known Known) Verdict {
	media := weighMedia(clues, known)
	if media.conflict != nil {
		return decideContentOnly(clues, media.conflict)
	}
	possible := known.Media
	if media.winner.clue != nil {
		possible = []codes.RDAMedia{media.winner.clue.Media}
	}
	carrier := weighCarrier(clues, possible)
	if media.winner.clue == nil && carrier.winner.clue != nil {
		// No clue proposed a media type, but the record has one, and a clue names a carrier of it.
		media.winner = carrier.winner
		possible = []codes.RDAMedia{carrier.winner.clue.Media}
	}
	content := weighContent(clues, possible, func(content codes.RDAContent) bool {
		conveys := func(media codes.RDAMedia) bool { return IsPlayable(content, media) }
		return len(possible) == 0 || slices.ContainsFunc(possible, conveys)
	})

	var v Verdict
	for _, o := range []outcome{media, carrier, content.outcome} {
		v.Disputed = v.Disputed || o.disputed || o.conflict != nil
	}
	support := media.winner.support
	if known.agreesWith(media.winner.clue) {
		support |= setOf(rule.Recorded)
	}
	if overridesDefault(content.winner, clues) {
		support &^= setOf(rule.Type)
	}
	isConfirmed := (support.count() >= 2 || media.winner.weight == rule.Final) && !v.Disputed
	v.Media = media.choice(isConfirmed)
	// A carrier that is only the usual one for a type of record has no witness of its own.
	v.Carrier = carrier.choice(isConfirmed && carrier.winner.weight > rule.Default)
	v.Content, v.Contents = content.choices(isConfirmed, media.winner.clue, known)
	return v
}

// overridesDefault reports whether a unit has replaced the default content, as
// "1 map" replaces the text of type a. Both say "unmediated", but they disagree about
// the content, so the type does not count towards confirming it.
func overridesDefault(content candidate, clues []Clue) bool {
	if content.clue == nil || content.clue.Media == 0 {
		return false
	}
	return slices.ContainsFunc(clues, func(c Clue) bool {
		isDefault := c.witness == rule.Type && c.Rule.weight == rule.Default
		return isDefault && len(c.Contents) > 0 && c.Contents[0] != content.term
	})
}

// agreesWith reports whether the record's own codes support a clue. They do if they give
// a media type, or the clue's content, as a coded moving image supports "1 DVD".
func (k Known) agreesWith(clue *Clue) bool {
	if clue == nil {
		return false
	}
	return len(k.Media) > 0 || clue.weight > rule.Default && len(clue.Contents) > 0 &&
		slices.Contains(k.Contents, clue.Contents[0])
}

func (o outcome) choice(isPartConfirmed bool) Choice {
	if o.winner.clue == nil {
		return Choice{Conflict: o.conflict}
	}
	isConfirmed := o.winner.weight == rule.Final || isPartConfirmed && o.winner.weight != rule.Hint
	return Choice{Clue: o.winner.clue, Confirmed: isConfirmed}
}

// decideContentOnly is for a part whose media type is in conflict. It has no carrier
// either, but may have a content that fits both sides.
func decideContentOnly(clues []Clue, conflict *Conflict) Verdict {
	content := weighContent(clues, nil, func(content codes.RDAContent) bool {
		for _, side := range conflict {
			switch term := side.Term.(type) {
			case codes.RDAMedia:
				if !IsPlayable(content, term) {
					return false
				}
			case codes.RDAContent:
				if content != term {
					return false
				}
			}
		}
		return true
	})
	v := Verdict{Media: Choice{Conflict: conflict}, Carrier: Choice{Conflict: conflict}, Disputed: true}
	v.Content, v.Contents = content.choices(false, nil, Known{})
	if v.Content.Clue == nil {
		v.Content.Conflict = conflict
	}
	return v
}

var carrierElement = element{
	termOf:        func(c *Clue) terms.Term { return termOrNil(c.Carrier) },
	typicalWeight: rule.Default,
}

func weighCarrier(clues []Clue, media []codes.RDAMedia) outcome {
	result := choose(collect.Filter(carrierElement.candidates(clues), func(c candidate) bool {
		return slices.Contains(media, c.clue.Media)
	}))
	// If the unit could be a sheet, a card or a volume, the default carrier would be a guess.
	if result.winner.clue != nil && result.winner.weight <= rule.Default && hasVagueUnit(clues, result.winner.clue.Media) {
		return outcome{}
	}
	return result
}

// hasVagueUnit reports whether the extent gives a media type, and no carrier.
func hasVagueUnit(clues []Clue, media codes.RDAMedia) bool {
	return slices.ContainsFunc(clues, func(c Clue) bool {
		return c.witness == rule.Extent && c.Media == media && c.Carrier == 0 && media == codes.RDAMediaUnmediated
	})
}
