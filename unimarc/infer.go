package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/evidence"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// known returns what the description says, in RDA's terms even if nothing is derived.
func (d *Description) known() evidence.Known {
	known := evidence.Known{Contents: distinctCodes(d.RDAContents)}
	if len(known.Contents) == 0 {
		for i := range d.Contents {
			known.Contents = collect.AppendNew(known.Contents, d.Contents[i].isbd().RDA())
		}
	}
	if hasCode(d.Media, codes.MediaTypeMultiple) {
		return known
	}
	known.Media = distinctCodes(d.RDAMedia)
	for _, media := range d.Media {
		known.Media = collect.AppendNew(known.Media, media.Code.RDAMedia())
	}
	if len(known.Media) == 0 {
		known.Media = distinctCodes(d.mediaOfCarriers())
	}
	known.Media = slices.DeleteFunc(known.Media, func(m codes.RDAMedia) bool { return m == codes.RDAMediaUnspecified })
	return known
}

// elements is a choice among the three things that can be inferred.
type elements struct{ content, media, carrier bool }

// infer supplies each element that the record has no value for. It reports the
// conflicts that leave one without.
func (d *Description) infer(in *input, recorded *recorded, options Options, found *findings) {
	missing := elements{
		content: !d.hasContent() && !options.notInferred.content,
		media:   !d.hasMedia() && !options.notInferred.media,
		carrier: !d.hasCarrier() && !recorded.hasOtherCarrier && !options.notInferred.carrier,
	}
	verdicts := evidence.Decide(in.clues, d.known())
	if options.ConfirmedOnly {
		for i := range verdicts {
			verdicts[i] = verdicts[i].OnlyConfirmed()
		}
	}
	inferred := d.withInferred(verdicts, missing, options)
	// Silence is better than a content on a media type that it does not belong to.
	isUnsound := func() bool { return (missing.content || missing.media) && !inferred.linksHold() }
	if isUnsound() {
		withMedia := collect.Filter(verdicts, func(v evidence.Verdict) bool { return v.Media.Clue != nil })
		inferred = d.withInferred(withMedia, missing, options)
	}
	if isUnsound() {
		inferred = d.withInferred(verdicts, elements{carrier: missing.carrier && !missing.media}, options)
	}
	*d = inferred
	found.addConflicts(verdicts, missing, in.class)
	found.addUnappliedRules(d, in)
}

// withInferred returns the description with the wanted elements of the verdicts.
func (d Description) withInferred(verdicts []evidence.Verdict, wanted elements, options Options) Description {
	linksOf := d.inferredLinks(verdicts, wanted)
	for _, v := range verdicts {
		var links []int
		if v.Media.Clue != nil {
			links = linksOf[v.Media.Media]
		}
		if wanted.content {
			for _, content := range v.Contents {
				choice := evidence.Choice{Clue: v.Content.Clue, Confirmed: content.Confirmed}
				d.RDAContents = appendInferred(d.RDAContents, content.Code, links, choice)
			}
		}
		if v.Media.Clue != nil && wanted.media {
			d.RDAMedia = appendInferred(d.RDAMedia, v.Media.Media, links, v.Media)
		}
		if v.Carrier.Clue != nil && wanted.carrier {
			d.RDACarriers = appendInferred(d.RDACarriers, v.Carrier.Carrier, links, v.Carrier)
			if french := v.Carrier.FrenchCarrier; french != 0 {
				d.likelyCarriers = collect.AppendNew(d.likelyCarriers, french)
			}
		}
	}
	options.deriveIfAllowed(&d)
	return d
}

// appendInferred adds a value once, however many parts have it. One part is enough to confirm it.
func appendInferred[T terms.Enum](values []Value[T], code T, links []int, choice evidence.Choice) []Value[T] {
	value := Value[T]{
		Code:      code,
		Links:     links,
		Origin:    Inferred,
		Evidence:  evidenceOf(choice.Clue),
		Confirmed: choice.Confirmed,
	}
	i := slices.IndexFunc(values, func(v Value[T]) bool { return v.Code == code && slices.Equal(v.Links, links) })
	if i < 0 {
		return append(values, value)
	}
	if value.Confirmed && !values[i].Confirmed {
		values[i] = value
	}
	return values
}

// inferredLinks returns the links of what is inferred with each media type:
// those of the record's own media types, else of the contents that it can
// convey, else a number of its own if there are several.
func (d *Description) inferredLinks(verdicts []evidence.Verdict, wanted elements) map[codes.RDAMedia][]int {
	links := map[codes.RDAMedia][]int{}
	join := func(media codes.RDAMedia, more []int) {
		for _, link := range more {
			links[media] = collect.AppendNew(links[media], link)
		}
	}
	if !wanted.media {
		for _, value := range slices.Concat(equivalents(d.Media, codes.MediaType.RDAMedia), d.RDAMedia) {
			join(value.Code, value.Links)
		}
		return links
	}
	var all []codes.RDAMedia
	for _, v := range verdicts {
		if v.Media.Clue != nil {
			all = collect.AppendNew(all, v.Media.Media)
		}
	}
	for i, media := range all {
		for _, content := range d.Contents {
			if evidence.IsPlayable(content.isbd().RDA(), media) {
				join(media, content.Links)
			}
		}
		for _, content := range d.RDAContents {
			if evidence.IsPlayable(content.Code, media) {
				join(media, content.Links)
			}
		}
		if wanted.content && len(all) > 1 {
			links[media] = []int{i + 1}
		}
	}
	return links
}

// linksHold reports whether each content would get media types, and only such as can convey it.
func (d *Description) linksHold() bool {
	if len(d.Media) == 0 {
		return true
	}
	trial := Description{Contents: slices.Clone(d.Contents), Media: d.Media}
	trial.assignMedia()
	for _, content := range trial.Contents {
		if len(content.Media) == 0 || unplayableMedia(&content) != 0 {
			return false
		}
	}
	return true
}

// HasInferred reports whether some value is inferred.
func (d *Description) HasInferred() bool {
	return hasInferred(d.RDAContents) || hasInferred(d.RDAMedia) || hasInferred(d.RDACarriers)
}

// hasOwnValue reports whether the record itself gives a value or a display.
func (d *Description) hasOwnValue() bool {
	if d.HasInferred() {
		return !d.WithoutInferred().IsEmpty()
	}
	return !d.IsEmpty()
}

func isInferred[T any](v Value[T]) bool { return v.Origin == Inferred }

func hasInferred[T any](values []Value[T]) bool { return slices.ContainsFunc(values, isInferred[T]) }

// WithoutInferred returns the values of d that the record itself gives.
func (d *Description) WithoutInferred() *Description {
	own := *d
	own.Contents = slices.DeleteFunc(slices.Clone(d.Contents), func(c Content) bool { return c.Origin == Inferred })
	if hasInferred(d.Media) {
		for i := range own.Contents {
			own.Contents[i].Media = nil
		}
	}
	own.Media = withoutInferred(d.Media)
	own.RDAMedia = withoutInferred(d.RDAMedia)
	own.RDAContents = withoutInferred(d.RDAContents)
	own.RDACarriers = withoutInferred(d.RDACarriers)
	own.ResourceTypes = withoutInferred(d.ResourceTypes)
	own.likelyCarriers = nil
	return &own
}

func withoutInferred[T any](values []Value[T]) []Value[T] {
	return slices.DeleteFunc(slices.Clone(values), isInferred[T])
}
