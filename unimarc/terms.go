package unimarc

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

type slot = terms.Slot

var (
	formSlot, typeSlot, motionSlot, dimensionalitySlot, senseSlot = terms.Form, terms.Type, terms.Motion, terms.Dimensionality, terms.Sense
	mediaSlot, rdaContentSlot, rdaMediaSlot                       = terms.Media, terms.RDAContent, terms.RDAMedia
	rdaCarrierSlot, rdafrCarrierSlot, area0Slots                  = terms.RDACarrier, terms.RDAFRCarrier, terms.Area0

	formSlotAt, qualificationSlotAt      = terms.FormSlotAt, terms.QualificationSlotAt
	carrierSlot, indicatorSlots, rdaSlot = terms.CarrierSlot, terms.IndicatorSlots, terms.RDASlot
)

// A finder recognises the terms of a record, each as its own type.
type finder struct{ terms.Finder }

func (r *reading) terms() finder { return finder{r.Wording.labels().Finder(r.class.Language)} }

func (f finder) find(subfield marc.Subfield) (Term, bool) {
	return f.ISBD(terms.Typed{Role: terms.Role(subfield.Code), Text: subfield.Value})
}

func findAs[T listed](f finder, element coded.Element, typed string) (T, bool) {
	term, shared := f.RDA(element, typed)
	found, _ := term.(T)
	return found, shared
}

func (f finder) rdaContent(typed string) (codes.RDAContent, bool) {
	return findAs[codes.RDAContent](f, coded.ContentElement, typed)
}

func (f finder) rdaMedia(typed string) (codes.RDAMedia, bool) {
	return findAs[codes.RDAMedia](f, coded.MediaElement, typed)
}

func (f finder) rdaCarrier(typed string) (codes.RDACarrier, bool) {
	return findAs[codes.RDACarrier](f, coded.CarrierElement, typed)
}

func (r *reading) splitTyped(subfield marc.Subfield) (parts []marc.Subfield) {
	for _, typed := range r.terms().Split(subfield) {
		parts = append(parts, marc.Subfield{Code: byte(typed.Role), Value: typed.Text})
	}
	return parts
}
