package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A verdict is the clues that decide one part of a resource. Any may be nil.
type verdict struct{ content, media, carrier *evidence.Clue }

// known is what a record says itself, which inference must fit.
type known struct {
	contents []codes.RDAContent
	media    []codes.RDAMedia
}

func (r *reading) known() (k known) {
	k.contents = distinct(codesOf(r.RDAContents))
	for _, content := range r.Contents {
		if len(r.RDAContents) == 0 {
			k.contents = collect.AppendNew(k.contents, content.rdaContent())
		}
	}
	if slices.Contains(distinct(codesOf(r.Media)), codes.MediaTypeMultiple) {
		return k
	}
	k.media = distinct(codesOf(r.RDAMedia))
	for _, media := range r.Media {
		k.media = collect.AppendNew(k.media, media.Code.RDAMedia())
	}
	if len(k.media) == 0 {
		k.media = distinct(codesOf(slices.Concat(equivalents(r.RDACarriers, codes.RDACarrier.RDAMedia), equivalents(r.RDAFRCarriers, codes.RDAFRCarrier.RDAMedia))))
	}
	k.media = slices.DeleteFunc(k.media, func(media codes.RDAMedia) bool { return media == codes.RDAMediaUnspecified })
	return k
}

func isPlayable(content codes.RDAContent, media codes.RDAMedia) bool {
	for rule := range codes.UnplayableRules() {
		if rule.AcceptsRDAContent(content) && rule.AcceptsRDAMedia(media) {
			return false
		}
	}
	return true
}

func (k known) allows(media codes.RDAMedia) bool {
	if len(k.media) > 0 {
		return slices.Contains(k.media, media)
	}
	return len(k.contents) == 0 || slices.ContainsFunc(k.contents, func(c codes.RDAContent) bool { return isPlayable(c, media) })
}

// decide gives a verdict for each part of the resource.
func (k known) decide(clues []evidence.Clue) (verdicts []verdict) {
	for len(clues) > 0 {
		size := 1
		for size < len(clues) && clues[size].Part == clues[0].Part {
			size++
		}
		verdicts, clues = append(verdicts, k.decidePart(clues[:size])), clues[size:]
	}
	return verdicts
}

// decidePart lets the first clue decide each element, of those that fit what is
// decided so far. The content comes last, since a copy keeps its original's.
func (k known) decidePart(clues []evidence.Clue) (v verdict) {
	first := func(fits func(*evidence.Clue) bool) *evidence.Clue {
		for i := range clues {
			if fits(&clues[i]) {
				return &clues[i]
			}
		}
		return nil
	}
	v.media = first(func(c *evidence.Clue) bool { return c.Media != 0 && !c.Refines && k.allows(c.Media) })
	media := k.media
	if v.media != nil {
		media = []codes.RDAMedia{v.media.Media}
	}
	v.carrier = first(func(c *evidence.Clue) bool { return c.Carrier != 0 && slices.Contains(media, c.Media) })
	if v.media == nil && v.carrier != nil {
		v.media, media = v.carrier, []codes.RDAMedia{v.carrier.Media}
	}
	v.content = first(func(c *evidence.Clue) bool {
		return len(c.Contents) > 0 && (len(media) == 0 || slices.ContainsFunc(media, func(m codes.RDAMedia) bool { return isPlayable(c.Contents[0], m) }))
	})
	return v
}

// infer supplies each element that the record has no value for.
func (r *reading) infer(clues []evidence.Clue) {
	r.checkEvidence(clues)
	missing := map[coded.Element]bool{
		coded.ContentElement: len(r.Contents)+len(r.RDAContents) == 0,
		coded.MediaElement:   len(r.Media)+len(r.RDAMedia) == 0,
		coded.CarrierElement: len(r.RDACarriers)+len(r.RDAFRCarriers) == 0,
	}
	verdicts, before := r.known().decide(clues), *r.Description
	if r.addInferred(verdicts, missing); !missing[coded.ContentElement] && !missing[coded.MediaElement] || r.linksHold() {
		return
	}
	// Silence is better than a content on a media type that it does not belong to.
	*r.Description = before
	r.addInferred(verdicts, map[coded.Element]bool{coded.CarrierElement: missing[coded.CarrierElement] && !missing[coded.MediaElement]})
}

func (r *reading) addInferred(verdicts []verdict, wanted map[coded.Element]bool) {
	links := r.inferredLinks(verdicts, wanted)
	for _, v := range verdicts {
		var own []int
		if v.media != nil {
			own = links[v.media.Media]
		}
		if v.content != nil && wanted[coded.ContentElement] {
			for _, content := range v.content.Contents {
				r.RDAContents = appendInferred(r.RDAContents, content, own, v.content)
			}
		}
		if v.media != nil && wanted[coded.MediaElement] {
			r.RDAMedia = appendInferred(r.RDAMedia, v.media.Media, own, v.media)
		}
		if v.carrier != nil && wanted[coded.CarrierElement] {
			r.RDACarriers = appendInferred(r.RDACarriers, v.carrier.Carrier, own, v.carrier)
			if french := v.carrier.FrenchCarrier; french != 0 {
				r.specific = collect.AppendNew(r.specific, french)
			}
		}
	}
	r.derive()
}

func appendInferred[T listed](values []Value[T], code T, links []int, clue *evidence.Clue) []Value[T] {
	if slices.ContainsFunc(values, func(v Value[T]) bool { return v.Code == code && slices.Equal(v.Links, links) }) {
		return values
	}
	return append(values, Value[T]{Code: code, Links: links, Origin: Inferred, Evidence: evidenceOf(clue)})
}

// inferredLinks returns the links of what is inferred with each media type:
// those of the record's own media types, else of the contents that it can
// convey, else a number of its own if there are several.
func (r *reading) inferredLinks(verdicts []verdict, wanted map[coded.Element]bool) map[codes.RDAMedia][]int {
	links := map[codes.RDAMedia][]int{}
	join := func(media codes.RDAMedia, more []int) {
		for _, link := range more {
			links[media] = collect.AppendNew(links[media], link)
		}
	}
	if !wanted[coded.MediaElement] {
		for _, value := range slices.Concat(equivalents(r.Media, codes.MediaType.RDAMedia), r.RDAMedia) {
			join(value.Code, value.Links)
		}
		return links
	}
	var all []codes.RDAMedia
	for _, v := range verdicts {
		if v.media != nil {
			all = collect.AppendNew(all, v.media.Media)
		}
	}
	for i, media := range all {
		for _, content := range r.Contents {
			if isPlayable(content.rdaContent(), media) {
				join(media, content.Links)
			}
		}
		for _, content := range r.RDAContents {
			if isPlayable(content.Code, media) {
				join(media, content.Links)
			}
		}
		if wanted[coded.ContentElement] && len(all) > 1 {
			links[media] = []int{i + 1}
		}
	}
	return links
}

// linksHold reports whether each content gets media types, and only such as can convey it.
func (r *reading) linksHold() bool {
	trial := Description{Contents: slices.Clone(r.Contents), Media: r.Media}
	trial.assignMedia()
	return len(r.Media) == 0 || !slices.ContainsFunc(trial.Contents, func(c Content) bool {
		return len(c.Media) == 0 || slices.ContainsFunc(c.Media, func(m codes.MediaType) bool { return !isPlayable(c.rdaContent(), m.RDAMedia()) })
	})
}

// checkEvidence holds what the record says against the strong clues alone.
func (r *reading) checkEvidence(clues []evidence.Clue) {
	if r.IsEmpty() {
		return
	}
	recorded, verdicts := r.known(), known{}.decide(clues)
	if len(verdicts) == 0 || verdicts[0].carrier == nil || !verdicts[0].carrier.Strong {
		return
	}
	clue, carriers := verdicts[0].carrier, distinct(codesOf(slices.Concat(r.RDACarriers, equivalents(r.RDAFRCarriers, codes.RDAFRCarrier.RDACarrier))))
	agrees := func(fits func(*evidence.Clue) bool) bool {
		return slices.ContainsFunc(verdicts, func(v verdict) bool { return v.carrier == nil || fits(v.carrier) })
	}
	// A reproduction is described by the extent of its original.
	isCopy := slices.Contains(recorded.media, codes.RDAMediaComputer) && (clue.Media != codes.RDAMediaComputer) ||
		clue.Media == codes.RDAMediaUnmediated && slices.Contains(recorded.media, codes.RDAMediaMicroform)
	report := func(element coded.Element, found, expected Term) {
		r.report(EvidenceMismatch, inField(r.class.TagOf(element)).found(found.Code()), "finding.against-evidence", found, evidenceOf(clue).String(), expected)
	}
	switch {
	case isCopy:
	case len(carriers) > 0 && !slices.Contains(carriers, codes.RDACarrierUnspecified) &&
		!agrees(func(c *evidence.Clue) bool { return slices.Contains(carriers, c.Carrier) }):
		report(coded.CarrierElement, carriers[0], clue.Carrier)
	case len(recorded.media) > 0 && !agrees(func(c *evidence.Clue) bool { return slices.Contains(recorded.media, c.Media) }):
		report(coded.MediaElement, recorded.media[0], clue.Media)
	case !agrees(func(c *evidence.Clue) bool { return known{contents: recorded.contents}.allows(c.Media) }):
		report(coded.ContentElement, recorded.contents[0], clue.Carrier)
	}
}

// HasInferred reports whether some value is inferred.
func (d *Description) HasInferred() bool {
	return hasInferred(d.RDAContents) || hasInferred(d.RDAMedia) || hasInferred(d.RDACarriers)
}

func isInferred[T any](v Value[T]) bool { return v.Origin == Inferred }

func hasInferred[T any](values []Value[T]) bool { return slices.ContainsFunc(values, isInferred[T]) }

// WithoutInferred returns the values of d that the record itself gives.
func (d *Description) WithoutInferred() *Description {
	own := *d
	own.Contents = slices.DeleteFunc(slices.Clone(d.Contents), func(c Content) bool { return c.Origin == Inferred })
	for i := range own.Contents {
		if hasInferred(d.Media) {
			own.Contents[i].Media = nil
		}
	}
	own.Media, own.RDAMedia = withoutInferred(d.Media), withoutInferred(d.RDAMedia)
	own.RDAContents, own.RDACarriers, own.specific = withoutInferred(d.RDAContents), withoutInferred(d.RDACarriers), nil
	return &own
}

func withoutInferred[T any](values []Value[T]) []Value[T] {
	return slices.DeleteFunc(slices.Clone(values), isInferred[T])
}
