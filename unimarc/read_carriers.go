package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A carrierTerm is a carrier in words. A term such as "volume" is in both lists.
type carrierTerm struct {
	Place  coded.Place
	RDA    codes.RDACarrier
	French codes.RDAFRCarrier
	Links  []int

	namesFrenchList bool // in its $2
}

// isFrench reports whether the term is to be taken from RDA-FR's list.
func (t carrierTerm) isFrench() bool { return t.French != 0 && (t.namesFrenchList || t.RDA == 0) }

// readCarrierText reads a 283.
func (r *fieldReader) readCarrierText(field *marc.Field, links []int) {
	sources := coded.Sources(field)
	for i, subfield := range field.Subfields {
		if coded.Lower(subfield.Code) != 'a' || text.Fold(subfield.Value) == "" {
			continue
		}
		at := coded.InSubfield(field.Tag, subfield)
		source := coded.ReadSource(sources[i])
		if !source.AllowsRDA() {
			r.found.checkSource(at, subfield.Value, sources[i])
			continue
		}
		term := carrierTerm{Place: at, Links: links, namesFrenchList: source.French}
		found, isShared := r.finder.RDA(coded.CarrierElement, subfield.Value)
		term.RDA, _ = found.(codes.RDACarrier)
		term.French, _ = r.finder.RDAFRCarrier(subfield.Value)
		if term.RDA == 0 && term.French == 0 {
			r.found.addUnknownTerm(at, isShared, terms.RDACarrier.Name, terms.RDACarrier.List)
			continue
		}
		r.carrierTerms = append(r.carrierTerms, term)
	}
}

// meansOther reports whether a term is "other" in some language. The list of
// media types has that word alone, and the list of carriers does not.
func (r *fieldReader) meansOther(typed string) bool {
	term, _ := r.finder.RDA(coded.MediaElement, typed)
	return term == codes.RDAMediaOther
}

// resolveOtherCarriers reads "338 $aother", which MARC 21 uses for the last
// carrier of every media type. The record's media types tell which is meant.
func (r *fieldReader) resolveOtherCarriers() {
	r.hasOtherCarrier = len(r.otherCarriers) > 0
	for _, term := range r.otherCarriers {
		candidates := collect.Filter(r.d.RDAMedia, func(media Value[codes.RDAMedia]) bool {
			return sharesLink(media.Links, term.Links)
		})
		if len(candidates) == 0 {
			candidates = collect.Filter(r.d.RDAMedia, r.lacksCarrier)
		}
		if carrier := otherCarrierOf(candidates); carrier != 0 {
			value := Value[codes.RDACarrier]{Code: carrier, Links: term.Links, Origin: FromText}
			r.d.RDACarriers = append(r.d.RDACarriers, value)
		}
	}
}

func (r *fieldReader) lacksCarrier(media Value[codes.RDAMedia]) bool {
	return !slices.ContainsFunc(r.d.RDACarriers, func(carrier Value[codes.RDACarrier]) bool {
		return carrier.Code.RDAMedia() == media.Code
	})
}

// otherCarrierOf returns the carrier "other" of some media types, if they are all one.
func otherCarrierOf(media []Value[codes.RDAMedia]) codes.RDACarrier {
	distinct := distinctCodes(media)
	if len(distinct) != 1 {
		return 0
	}
	for carrier := range codes.RDACarrierValues() {
		if carrier.RDAMedia() == distinct[0] && strings.HasSuffix(carrier.Code(), "z") {
			return carrier
		}
	}
	return 0
}

func sharesLink(a, b []int) bool {
	return slices.ContainsFunc(a, func(link int) bool { return slices.Contains(b, link) })
}
