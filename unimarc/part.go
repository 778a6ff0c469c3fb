package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A part is some contents, the one media type that conveys them, and their carriers.
type part struct {
	contents       []partContent
	media          codes.RDAMedia
	carriers       []codes.RDACarrier
	frenchCarriers []codes.RDAFRCarrier

	evidence    []Evidence // of its inferred values, from the content to the carrier
	unconfirmed bool       // one of these is not confirmed
}

// A partContent has no RDA type if its form lacks the qualifications that would give one.
type partContent struct {
	form codes.ContentForm
	Value[codes.RDAContent]
}

// parts returns one part for each media type that has a content, or several if links
// put its contents on different carriers. frenchCarriers, from a library's rules,
// serve a part that has no RDA-FR carrier of its own.
func (d Description) parts(frenchCarriers []codes.RDAFRCarrier) []part {
	d.fillVocabularies()
	contents := d.partContents()
	media := collect.Filter(d.RDAMedia, func(v Value[codes.RDAMedia]) bool { return v.Code != codes.RDAMediaUnspecified })
	if len(media) == 0 {
		media = d.mediaOfCarriers()
	}
	all := distinctCodes(media)
	if len(all) == 0 {
		all = append(all, 0)
	}
	var parts []part
	for _, code := range all {
		conveyed := collect.Filter(contents, func(c partContent) bool { return len(all) == 1 || c.isOn(code, media) })
		values := collect.Filter(media, func(v Value[codes.RDAMedia]) bool { return v.Code == code })
		for _, g := range d.groupByCarrier(code, conveyed) {
			p := part{media: code, contents: g.contents}
			for _, content := range g.contents {
				noteInferred(&p, content.Value)
			}
			for _, value := range values {
				noteInferred(&p, value)
			}
			p.addCarriers(g, frenchCarriers)
			if len(p.contents) > 0 {
				parts = append(parts, p)
			}
		}
	}
	return parts
}

// A carrierGroup is some contents and the carriers that hold them.
type carrierGroup struct {
	contents       []partContent
	carriers       []Value[codes.RDACarrier]
	frenchCarriers []Value[codes.RDAFRCarrier]
}

// groupByCarrier returns a group for each RDA carrier of a media type, with the contents that are
// linked to it. If the links leave out a content or a carrier, it returns one group of them all.
func (d *Description) groupByCarrier(media codes.RDAMedia, contents []partContent) []carrierGroup {
	whole := carrierGroup{
		contents: contents,
		carriers: collect.Filter(d.RDACarriers, func(v Value[codes.RDACarrier]) bool { return v.Code.RDAMedia() == media }),
		frenchCarriers: collect.Filter(d.RDAFRCarriers, func(v Value[codes.RDAFRCarrier]) bool {
			return v.Code.RDAMedia() == media
		}),
	}
	var groups []carrierGroup
	var linked []int
	for _, code := range distinctCodes(whole.carriers) {
		g := carrierGroup{
			carriers: collect.Filter(whole.carriers, func(v Value[codes.RDACarrier]) bool { return v.Code == code }),
			frenchCarriers: collect.Filter(whole.frenchCarriers, func(v Value[codes.RDAFRCarrier]) bool {
				return v.Code.RDACarrier() == code
			}),
		}
		var links []int
		for _, carrier := range g.carriers {
			links = append(links, carrier.Links...)
		}
		// A link that two carriers have does not tell which of them holds its content.
		isShared := sharesLink(links, linked)
		g.contents = collect.Filter(contents, func(c partContent) bool { return sharesLink(c.Links, links) })
		if isShared || len(g.contents) == 0 {
			return []carrierGroup{whole}
		}
		groups = append(groups, g)
		linked = append(linked, links...)
	}
	isLeftOut := func(c partContent) bool { return !sharesLink(c.Links, linked) }
	if len(groups) < 2 || slices.ContainsFunc(contents, isLeftOut) {
		return []carrierGroup{whole}
	}
	return groups
}

func (d *Description) partContents() []partContent {
	var contents []partContent
	for _, value := range d.RDAContents {
		if form := value.Code.ContentForm(); form != 0 {
			contents = append(contents, partContent{form: form, Value: value})
		}
	}
	for _, content := range d.Contents {
		hasForm := func(c partContent) bool { return c.form == content.Form }
		if content.isbd().RDA() == 0 && !slices.ContainsFunc(contents, hasForm) {
			contents = append(contents, partContent{form: content.Form, Value: Value[codes.RDAContent]{Links: content.Links}})
		}
	}
	return contents
}

// isOn reports whether a content goes with one of several media types. With no link
// to any, which is usual in MARC 21, it goes with each that can convey it.
func (c partContent) isOn(code codes.RDAMedia, media []Value[codes.RDAMedia]) bool {
	linked := collect.Filter(media, func(v Value[codes.RDAMedia]) bool { return sharesLink(v.Links, c.Links) })
	if len(linked) > 0 {
		return hasCode(linked, code)
	}
	return evidence.IsPlayable(c.Code, code)
}

func (p *part) addCarriers(g carrierGroup, frenchCarriers []codes.RDAFRCarrier) {
	for _, value := range g.carriers {
		noteInferred(p, value)
	}
	p.carriers = distinctCodes(g.carriers)
	p.frenchCarriers = distinctCodes(g.frenchCarriers)
	if len(p.frenchCarriers) == 0 {
		isOfPart := func(c codes.RDAFRCarrier) bool { return slices.Contains(p.carriers, c.RDACarrier()) }
		p.frenchCarriers = collect.Filter(frenchCarriers, isOfPart)
	}
}

func noteInferred[T any](p *part, value Value[T]) {
	if value.Origin == Inferred {
		p.evidence = append(p.evidence, value.Evidence)
		p.unconfirmed = p.unconfirmed || !value.Confirmed
	}
}

// limitedTo returns the part with only the contents that a type stands for, and
// only its carrier if the part has that one.
func (p part) limitedTo(t codes.ResourceType) part {
	contents := slices.Collect(t.RDAContentValues())
	p.contents = collect.Filter(p.contents, func(c partContent) bool {
		return slices.ContainsFunc(contents, func(content codes.RDAContent) bool { return content.ContentForm() == c.form })
	})
	if slices.Contains(p.carriers, t.RDACarrier()) {
		p.carriers = []codes.RDACarrier{t.RDACarrier()}
	}
	return p
}

// types applies the table PartToType, whose description says how. The narrowest types come first.
func (p part) types(suggested []codes.ResourceType) []codes.ResourceType {
	var narrower, broad, beside []codes.ResourceType
	for rule := range codes.PartToTypeRules() {
		if !p.fits(rule, suggested) {
			continue
		}
		switch t := rule.ResourceType(); {
		case !isBroad(t):
			narrower = append(narrower, t)
		case rule.AcceptsContentForm(0) && rule.AcceptsRDAContent(0):
			beside = append(beside, t)
		case len(broad) == 0:
			broad = append(broad, t)
		}
	}
	narrower = collect.Filter(narrower, func(t codes.ResourceType) bool { return slices.ContainsFunc(broad, t.IsA) })
	return slices.Concat(narrower, broad, beside)
}

func isBroad(t codes.ResourceType) bool { return len(slices.Collect(t.Broader())) == 0 }

func (p *part) fits(rule codes.PartToTypeRule, suggested []codes.ResourceType) bool {
	accepts := func(c partContent) bool { return rule.AcceptsContentForm(c.form) && rule.AcceptsRDAContent(c.Code) }
	refuses := func(c codes.RDACarrier) bool { return !rule.AcceptsRDACarrier(c) }
	return rule.AcceptsRDAMedia(p.media) &&
		slices.ContainsFunc(p.contents, accepts) &&
		!slices.ContainsFunc(orNotCoded(p.carriers), refuses) &&
		slices.ContainsFunc(orNotCoded(p.frenchCarriers), rule.AcceptsRDAFRCarrier) &&
		slices.ContainsFunc(orNotCoded(suggested), rule.AcceptsResourceType)
}

// orNotCoded returns the terms, or else the zero term alone.
func orNotCoded[T any](terms []T) []T {
	if len(terms) == 0 {
		return make([]T, 1)
	}
	return terms
}

// valueOf returns a type of the part as an inferred value. Its evidence is the clue that
// suggests it, or else that of the content for a broad type, and of the carrier for another.
// A part with no inferred value takes the clue of a type under this one.
func (p *part) valueOf(
	t codes.ResourceType, suggested []codes.ResourceType, choices map[codes.ResourceType]evidence.Choice,
) Value[codes.ResourceType] {
	value := Value[codes.ResourceType]{Code: t, Origin: Inferred, Confirmed: !p.unconfirmed}
	choice := choices[t]
	under := slices.IndexFunc(suggested, func(other codes.ResourceType) bool { return other.IsA(t) })
	if choice.Clue == nil && len(p.evidence) == 0 && under >= 0 {
		choice = choices[suggested[under]]
	}
	switch {
	case choice.Clue != nil:
		value.Evidence = evidenceOf(choice.Clue)
		value.Confirmed = value.Confirmed && choice.Confirmed
	case len(p.evidence) > 0 && isBroad(t):
		value.Evidence = p.evidence[0]
	case len(p.evidence) > 0:
		value.Evidence = p.evidence[len(p.evidence)-1]
	}
	return value
}
