package unimarc

import (
	"iter"
	"strings"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A slot is a place in a field that holds one code.
type slot struct {
	name     message.Key
	listName string
	terms    func() []Term
	choices  func() message.Text // the codes that are allowed
}

// newSlot takes the characters that the format gives for no code.
func newSlot[T Term](name message.Key, uncoded string, values func() iter.Seq[T]) slot {
	var zero T
	terms := sync.OnceValue(func() (terms []Term) {
		for value := range values() {
			terms = append(terms, value)
		}
		return terms
	})
	return slot{name, zero.Type(), terms, sync.OnceValue(func() message.Text {
		return message.Each(func(v message.Voice) string { return listChoices(v, terms(), uncoded) })
	})}
}

// listChoices gives the labels too if they are few.
func listChoices(voice message.Voice, terms []Term, uncoded string) string {
	const fewTerms, manyTerms = 12, 30
	var parts []string
	for _, term := range terms {
		switch {
		case term.Code() == "":
		case len(terms) <= fewTerms:
			parts = append(parts, term.Code()+" ("+term.Label(string(voice))+")")
		default:
			parts = append(parts, term.Code())
		}
	}
	if len(terms) > manyTerms {
		return voice.Say("slot.see-list", strings.Join(parts[:3], ", "), terms[0].Type())
	}
	return strings.Join(append(parts, strings.Split(uncoded, "")...), ", ")
}

var (
	formSlot           = newSlot("slot.content-form", "", codes.ContentFormValues)
	extentSlot         = newSlot("slot.extent", "#", codes.ExtentValues)
	typeSlot           = newSlot("slot.type", "x#", codes.TypeSpecificationValues)
	motionSlot         = newSlot("slot.motion", "x#", codes.MotionValues)
	dimensionalitySlot = newSlot("slot.dimensionality", "x#", codes.DimensionalityValues)
	senseSlot          = newSlot("slot.sense", "#", codes.SenseValues)
	mediaSlot          = newSlot("slot.media-type", "", codes.MediaTypeValues)
	rdaContentSlot     = newSlot("slot.rda-content-type", "", codes.RDAContentValues)
	rdaMediaSlot       = newSlot("slot.rda-media-type", "", codes.RDAMediaValues)
	rdaCarrierSlot     = newSlot("slot.rda-carrier-type", "", codes.RDACarrierValues)
	rdafrCarrierSlot   = newSlot("slot.rda-fr-carrier", "", codes.RDAFRCarrierValues)
	displaySlot        = newSlot("slot.isbd-display", "", codes.DisplayIndicatorValues)
	representativeSlot = newSlot("slot.representative-expression", "", codes.RepresentativeIndicatorValues)
)

// formSlotAt returns the slot at a position of $a, or nil past its end.
func formSlotAt(position int) *slot {
	switch position {
	case 0:
		return &formSlot
	case 1:
		return &extentSlot
	}
	return nil
}

// qualificationSlotAt returns the slot at a position of $b, or nil past its end.
func qualificationSlotAt(position int) *slot {
	switch {
	case position == coded.TypeAt:
		return &typeSlot
	case position == coded.MotionAt:
		return &motionSlot
	case position == coded.DimensionalityAt:
		return &dimensionalitySlot
	case position < coded.QualificationSize:
		return &senseSlot
	}
	return nil
}

// carrierSlot returns the list that a carrier code belongs to, by its length.
func carrierSlot(code string) *slot {
	if len(code) == 3 {
		return &rdafrCarrierSlot
	}
	return &rdaCarrierSlot
}

// find returns the term that has the code, or nil.
func (s *slot) find(code string) Term {
	for _, term := range s.terms() {
		if term.Code() == code && code != "" {
			return term
		}
	}
	return nil
}

// indicatorSlots returns the slots of a field's indicators; nil is undefined.
func indicatorSlots(tag string) (first, second *slot) {
	switch tag {
	case coded.AuthorityContent:
		return &representativeSlot, nil
	case coded.Content, coded.Media, coded.Carrier:
		return nil, &displaySlot
	}
	return nil, nil
}

var rdaSlots = [...]*slot{coded.ContentElement: &rdaContentSlot, coded.MediaElement: &rdaMediaSlot, coded.CarrierElement: &rdaCarrierSlot}

var area0Slots = []*slot{&formSlot, &typeSlot, &motionSlot, &dimensionalitySlot, &senseSlot, &mediaSlot}
