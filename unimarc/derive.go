package unimarc

import (
	"iter"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
)

// derive fills each vocabulary that has no value from the other one. What is
// there is never overridden.
func (r *reading) derive() {
	if !r.options.NoDerive {
		r.Description.derive()
	}
}

func (d *Description) derive() {
	if len(d.RDAContents) == 0 {
		for i := range d.Contents {
			content := &d.Contents[i]
			d.RDAContents = appendDerived(d.RDAContents, content.rdaContent(), Value[codes.ContentForm]{Links: content.Links})
		}
	} else if len(d.Contents) == 0 {
		for _, value := range d.RDAContents {
			if content := isbdContent(value.Code); content.Form != 0 {
				content.Links, content.Origin, content.Evidence = slices.Clone(value.Links), derivedFrom(value.Origin), value.Evidence
				d.Contents = append(d.Contents, content)
			}
		}
	}
	if len(d.Media)+len(d.RDAMedia) == 0 {
		d.RDAMedia = equivalents(d.RDAFRCarriers, codes.RDAFRCarrier.RDAMedia)
		for _, carrier := range d.RDACarriers {
			if carrier.Origin != Derived {
				d.RDAMedia = appendDerived(d.RDAMedia, carrier.Code.RDAMedia(), carrier)
			}
		}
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

func equivalents[From any, To listed](values []Value[From], equivalent func(From) To) []Value[To] {
	var derived []Value[To]
	for _, value := range values {
		derived = appendDerived(derived, equivalent(value.Code), value)
	}
	return derived
}

func appendDerived[T listed, From any](values []Value[T], code T, from Value[From]) []Value[T] {
	if code == 0 {
		return values
	}
	return append(values, Value[T]{Code: code, Links: slices.Clone(from.Links), Origin: derivedFrom(from.Origin), Evidence: from.Evidence})
}

func derivedFrom(origin Origin) Origin {
	if origin == Inferred {
		return Inferred
	}
	return Derived
}

func isbdContent(rda codes.RDAContent) Content {
	content := Content{Form: rda.ContentForm(), Type: rda.TypeSpecification(), Motion: rda.Motion(), Dimensionality: rda.Dimensionality()}
	if sense := rda.Sense(); sense != 0 {
		content.Senses = []codes.Sense{sense}
	}
	return content
}

// rdaContent returns what the first matching rule gives, or zero.
func (c *Content) rdaContent() codes.RDAContent {
	for rule := range codes.ISBDToRDARules() {
		if !c.incomplete && c.matches(rule, false) {
			return rule.RDAContent()
		}
	}
	return 0
}

// matches reports whether a rule accepts c. If lenient, a position that is not
// coded fits anything.
func (c *Content) matches(rule codes.ISBDToRDARule, lenient bool) bool {
	return rule.AcceptsContentForm(c.Form) &&
		(lenient && c.Type == 0 || rule.AcceptsTypeSpecification(c.Type)) &&
		(lenient && c.Motion == 0 || rule.AcceptsMotion(c.Motion)) &&
		(lenient && c.Dimensionality == 0 || rule.AcceptsDimensionality(c.Dimensionality)) &&
		(len(c.Senses) == 0 && (lenient || rule.AcceptsSense(0)) || slices.ContainsFunc(c.Senses, rule.AcceptsSense))
}

// couldBe reports whether some rule for an RDA content type fits c.
func (c Content) couldBe(rda codes.RDAContent) bool {
	for rule := range codes.ISBDToRDARules() {
		if rule.RDAContent() == rda && c.matches(rule, true) {
			return true
		}
	}
	return false
}

// listed is any of the generated code lists.
type listed interface {
	~uint16
	Term
}

// codesOf yields the codes of values.
func codesOf[T any](values []Value[T]) iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, value := range values {
			if !yield(value.Code) {
				return
			}
		}
	}
}

// distinct is linear for values from a short list, such as codes.
func distinct[T comparable](values iter.Seq[T]) []T {
	var kept []T
	for value := range values {
		kept = collect.AppendNew(kept, value)
	}
	return kept
}
