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
	if r.options.NoDerive {
		return
	}
	if len(r.RDAContents) == 0 {
		for _, content := range r.Contents {
			r.RDAContents = appendDerived(r.RDAContents, content.rdaContent(), content.Links)
		}
	} else if len(r.Contents) == 0 {
		for _, value := range r.RDAContents {
			if content := isbdContent(value.Code); content.Form != 0 {
				content.Links, content.Origin = value.Links, Derived
				r.Contents = append(r.Contents, content)
			}
		}
	}
	if len(r.Media)+len(r.RDAMedia) == 0 {
		r.RDAMedia = equivalents(r.RDAFRCarriers, codes.RDAFRCarrier.RDAMedia)
		for _, carrier := range r.RDACarriers {
			if carrier.Origin != Derived {
				r.RDAMedia = appendDerived(r.RDAMedia, carrier.Code.RDAMedia(), carrier.Links)
			}
		}
	}
	if len(r.RDAMedia) == 0 {
		r.RDAMedia = equivalents(r.Media, codes.MediaType.RDAMedia)
	} else if len(r.Media) == 0 {
		r.Media = equivalents(r.RDAMedia, codes.RDAMedia.MediaType)
	}
	if len(r.RDACarriers) == 0 {
		r.RDACarriers = equivalents(r.RDAFRCarriers, codes.RDAFRCarrier.RDACarrier)
	}
}

func equivalents[From any, To listed](values []Value[From], equivalent func(From) To) []Value[To] {
	var derived []Value[To]
	for _, value := range values {
		derived = appendDerived(derived, equivalent(value.Code), value.Links)
	}
	return derived
}

func appendDerived[T listed](values []Value[T], code T, links []int) []Value[T] {
	if code == 0 {
		return values
	}
	return append(values, Value[T]{Code: code, Links: links, Origin: Derived})
}

func isbdContent(rda codes.RDAContent) Content {
	content := Content{Form: rda.ContentForm(), Type: rda.TypeSpecification(), Motion: rda.Motion(), Dimensionality: rda.Dimensionality()}
	if sense := rda.Sense(); sense != 0 {
		content.Senses = []codes.Sense{sense}
	}
	return content
}

// rdaContent returns what the first matching rule gives, or zero.
func (c Content) rdaContent() codes.RDAContent {
	for rule := range codes.ISBDToRDARules() {
		if !c.incomplete && c.matches(rule, false) {
			return rule.RDAContent()
		}
	}
	return 0
}

// matches reports whether a rule accepts c. If lenient, a position that is not
// coded fits anything.
func (c Content) matches(rule codes.ISBDToRDARule, lenient bool) bool {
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
