package evidence

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
)

// A Verdict is the clues that decide one part of a resource. Any may be nil.
type Verdict struct{ Content, Media, Carrier *Clue }

// Known is what a record says itself, which inference must fit.
type Known struct {
	Contents []codes.RDAContent
	Media    []codes.RDAMedia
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

// Allows reports whether a media type is a known one or, if none is known, can
// convey a known content.
func (k Known) Allows(media codes.RDAMedia) bool {
	if len(k.Media) > 0 {
		return slices.Contains(k.Media, media)
	}
	isPlayable := func(content codes.RDAContent) bool { return IsPlayable(content, media) }
	return len(k.Contents) == 0 || slices.ContainsFunc(k.Contents, isPlayable)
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
	return verdicts
}

// decidePart lets the first clue decide each element, of those that fit what is
// decided so far. The content comes last, since a copy keeps its original's.
func decidePart(clues []Clue, known Known) Verdict {
	var v Verdict
	v.Media = first(clues, func(c *Clue) bool { return c.Media != 0 && !c.Refines && known.Allows(c.Media) })
	media := known.Media
	if v.Media != nil {
		media = []codes.RDAMedia{v.Media.Media}
	}
	v.Carrier = first(clues, func(c *Clue) bool { return c.Carrier != 0 && slices.Contains(media, c.Media) })
	if v.Media == nil && v.Carrier != nil {
		v.Media = v.Carrier
		media = []codes.RDAMedia{v.Carrier.Media}
	}
	v.Content = first(clues, func(c *Clue) bool {
		conveys := func(media codes.RDAMedia) bool { return IsPlayable(c.Contents[0], media) }
		return len(c.Contents) > 0 && (len(media) == 0 || slices.ContainsFunc(media, conveys))
	})
	return v
}

func first(clues []Clue, fits func(*Clue) bool) *Clue {
	for i := range clues {
		if fits(&clues[i]) {
			return &clues[i]
		}
	}
	return nil
}
