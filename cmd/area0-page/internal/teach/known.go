package teach

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc"
)

// KnownTerms are the terms that a record has, and those that are inferred for it and confirmed.
// An answer overrules what is inferred, so the page first shows the known terms that it contradicts.
type KnownTerms struct {
	Contents       []codes.RDAContent
	Carriers       []codes.RDACarrier
	FrenchCarriers []codes.RDAFRCarrier // that the style of the Sudoc would add
	HasOwnContents bool                 // the contents are in the record, and not inferred
}

func knownTermsOf(d *unimarc.Description) *KnownTerms {
	k := &KnownTerms{Contents: knownCodes(d.RDAContents), Carriers: knownCodes(d.RDACarriers)}
	k.HasOwnContents = len(d.RDAContents) > 0 && d.RDAContents[0].Origin != unimarc.Inferred
	isConfirmed := func(carrier unimarc.Value[codes.RDACarrier]) bool { return carrier.Confirmed }
	if !slices.ContainsFunc(d.RDACarriers, isConfirmed) {
		return k
	}
	// A description that the style cannot code has no such carrier.
	fields, _ := d.Fields(unimarc.StyleSudoc)
	for _, field := range fields {
		if carrier, err := codes.ParseRDAFRCarrier(field.Subfield('a')); err == nil && field.Tag == "183" {
			k.FrenchCarriers = collect.AppendNew(k.FrenchCarriers, carrier)
		}
	}
	return k
}

func knownCodes[T comparable](values []unimarc.Value[T]) []T {
	var known []T
	for _, value := range values {
		if value.Origin != unimarc.Inferred || value.Confirmed {
			known = collect.AppendNew(known, value.Code)
		}
	}
	return known
}

func (k *KnownTerms) equals(other *KnownTerms) bool {
	return slices.Equal(k.Contents, other.Contents) &&
		slices.Equal(k.Carriers, other.Carriers) &&
		slices.Equal(k.FrenchCarriers, other.FrenchCarriers) &&
		k.HasOwnContents == other.HasOwnContents
}

// Contradicts reports whether an answer would change what is inferred, or disagrees with what is recorded.
func (k *KnownTerms) Contradicts(answer Terms) bool {
	if len(answer.Types) > 1 {
		// A record that was coded for one of the parts alone cannot gain the content of another.
		isLeftOut := func(t codes.ResourceType) bool {
			return t.RDAContent() != 0 && !slices.Contains(k.Contents, t.RDAContent())
		}
		if k.HasOwnContents && slices.ContainsFunc(answer.Types, isLeftOut) {
			return true
		}
		fits := func(t codes.ResourceType) bool { return !k.Contradicts(Terms{Types: Types{t}}) }
		return len(k.Carriers) < len(answer.Types) && !slices.ContainsFunc(answer.Types, fits) || k.hasOtherMedia(answer.Types)
	}
	var chosen codes.ResourceType
	if len(answer.Types) == 1 {
		chosen = answer.Types[0]
		answer.Contents = slices.Collect(chosen.RDAContentValues())
		answer.Carrier = chosen.RDACarrier()
		answer.FrenchCarrier = chosen.RDAFRCarrier()
	}
	isAnswered := func(content codes.RDAContent) bool { return slices.Contains(answer.Contents, content) }
	inCommon := len(collect.Filter(k.Contents, isAnswered))
	switch {
	case len(k.Contents) == 0:
	case inCommon == 0:
		return true
	case !k.HasOwnContents && (inCommon < len(k.Contents) || inCommon < len(answer.Contents)):
		// The answer "text" would replace an inferred "text + still image", though not a recorded one.
		return true
	}
	if answer.FrenchCarrier.IsValid() && hasOther(k.FrenchCarriers, answer.FrenchCarrier) {
		return true
	}
	if media := chosen.RDAMedia(); media.IsValid() && !answer.Carrier.IsValid() {
		return hasOther(collect.Map(k.Carriers, codes.RDACarrier.RDAMedia), media)
	}
	return hasOther(k.Carriers, cmp.Or(answer.Carrier, answer.FrenchCarrier.RDACarrier()))
}

func (k *KnownTerms) hasOtherMedia(types Types) bool {
	media := collect.Map(types, codes.ResourceType.RDAMedia)
	return slices.ContainsFunc(k.Carriers, func(carrier codes.RDACarrier) bool { return !slices.Contains(media, carrier.RDAMedia()) })
}

func hasOther[T comparable](values []T, only T) bool {
	return slices.ContainsFunc(values, func(value T) bool { return value != only })
}
