package teach

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/cmd/area0-page/internal/resource"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc"
)

// A Verdict is what a record is known to be before a lesson: what it records, and what is inferred and confirmed.
// A lesson overrules what is inferred, so the cataloguer is shown the verdicts that an answer goes against.
type Verdict struct {
	Contents       []codes.RDAContent
	Carriers       []codes.RDACarrier
	FrenchCarriers []codes.RDAFRCarrier // that the style of the Sudoc would add
	HasOwnContents bool
}

func verdictOf(d *unimarc.Description) *Verdict {
	v := &Verdict{Contents: sureCodes(d.RDAContents), Carriers: sureCodes(d.RDACarriers)}
	v.HasOwnContents = len(d.RDAContents) > 0 && d.RDAContents[0].Origin != unimarc.Inferred
	isConfirmed := func(carrier unimarc.Value[codes.RDACarrier]) bool { return carrier.Confirmed }
	if !slices.ContainsFunc(d.RDACarriers, isConfirmed) {
		return v
	}
	// A description that the style cannot code has no such carrier.
	fields, _ := d.Fields(unimarc.StyleSudoc)
	for _, field := range fields {
		if carrier, err := codes.ParseRDAFRCarrier(field.Subfield('a')); err == nil && field.Tag == "183" {
			v.FrenchCarriers = collect.AppendNew(v.FrenchCarriers, carrier)
		}
	}
	return v
}

func sureCodes[T comparable](values []unimarc.Value[T]) []T {
	var sure []T
	for _, value := range values {
		if value.Origin != unimarc.Inferred || value.Confirmed {
			sure = collect.AppendNew(sure, value.Code)
		}
	}
	return sure
}

func (v *Verdict) equals(other *Verdict) bool {
	return slices.Equal(v.Contents, other.Contents) &&
		slices.Equal(v.Carriers, other.Carriers) &&
		slices.Equal(v.FrenchCarriers, other.FrenchCarriers) &&
		v.HasOwnContents == other.HasOwnContents
}

// Opposes reports whether an answer would change what is inferred, or is at odds with what is recorded.
func (v *Verdict) Opposes(answer resource.Terms) bool {
	isAnswered := func(content codes.RDAContent) bool { return slices.Contains(answer.Contents, content) }
	shared := len(collect.Filter(v.Contents, isAnswered))
	switch {
	case len(v.Contents) == 0:
	case shared == 0:
		return true
	case !v.HasOwnContents && (shared < len(v.Contents) || shared < len(answer.Contents)):
		// Only a record's own contents are safe from an answer that has one more or one less.
		return true
	}
	if answer.FrenchCarrier.IsValid() && hasOther(v.FrenchCarriers, answer.FrenchCarrier) {
		return true
	}
	return hasOther(v.Carriers, cmp.Or(answer.Carrier, answer.FrenchCarrier.RDACarrier()))
}

func hasOther[T comparable](values []T, only T) bool {
	return slices.ContainsFunc(values, func(value T) bool { return value != only })
}
