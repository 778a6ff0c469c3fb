package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

func (o *Options) deriveIfAllowed(d *Description) {
	if !o.NoDerive {
		d.fillVocabularies()
	}
}

// fillVocabularies fills each vocabulary that has no value from the other one. What is
// there is never overridden.
func (d *Description) fillVocabularies() {
	if len(d.RDAContents) == 0 {
		d.RDAContents = rdaEquivalents(d.Contents)
	} else if len(d.Contents) == 0 {
		d.Contents = isbdEquivalents(d.RDAContents)
	}
	if !d.hasMedia() {
		d.RDAMedia = d.mediaOfCarriers()
	}
	if len(d.RDAMedia) == 0 {
		d.RDAMedia = equivalents(d.Media, codes.MediaType.RDAMedia)
	} else if len(d.Media) == 0 {
		d.Media = equivalents(d.RDAMedia, codes.RDAMedia.MediaType)
	}
	if len(d.RDACarriers) == 0 {
		d.RDACarriers = equivalents(d.RDAFRCarriers, codes.RDAFRCarrier.RDACarrier)
	}
}

func rdaEquivalents(contents []Content) []Value[codes.RDAContent] {
	var derived []Value[codes.RDAContent]
	for i := range contents {
		if rda := contents[i].isbd().RDA(); rda != 0 {
			links := slices.Clone(contents[i].Links)
			derived = append(derived, Value[codes.RDAContent]{Code: rda, Links: links, Origin: Derived})
		}
	}
	return derived
}

func isbdEquivalents(values []Value[codes.RDAContent]) []Content {
	var derived []Content
	for _, value := range values {
		content := contentOf(isbd.FromRDA(value.Code), derivedFrom(value.Origin))
		if content.Form == 0 {
			continue
		}
		content.Links = slices.Clone(value.Links)
		content.Evidence = value.Evidence
		content.Confirmed = value.Confirmed
		derived = append(derived, content)
	}
	return derived
}

// mediaOfCarriers leaves out an RDA carrier that only repeats an RDA-FR one.
func (d *Description) mediaOfCarriers() []Value[codes.RDAMedia] {
	own := collect.Filter(d.RDACarriers, func(v Value[codes.RDACarrier]) bool { return v.Origin != Derived })
	media := equivalents(d.RDAFRCarriers, codes.RDAFRCarrier.RDAMedia)
	return append(media, equivalents(own, codes.RDACarrier.RDAMedia)...)
}

// equivalents returns the values in another list, for those that have one there.
func equivalents[From any, To terms.Enum](values []Value[From], equivalent func(From) To) []Value[To] {
	var derived []Value[To]
	for _, value := range values {
		code := equivalent(value.Code)
		if code == 0 {
			continue
		}
		derived = append(derived, Value[To]{
			Code:      code,
			Links:     slices.Clone(value.Links),
			Origin:    derivedFrom(value.Origin),
			Evidence:  value.Evidence,
			Confirmed: value.Confirmed,
		})
	}
	return derived
}

// derivedFrom returns the origin of an equivalent: that of a guess is a guess too.
func derivedFrom(origin Origin) Origin {
	if origin == Inferred {
		return Inferred
	}
	return Derived
}
