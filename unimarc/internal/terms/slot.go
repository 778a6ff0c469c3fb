package terms

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A Slot is a place in a field that holds one code.
type Slot struct {
	Name    message.Key // of the element that it codes
	List    string      // the name of the list that its codes come from
	Terms   func() []Term
	Choices func() message.Text // the allowed codes, for a message
}

// The slots. The string is the characters that the format gives for "no code".
var (
	Form           = newSlot("slot.content-form", "", codes.ContentFormValues)
	Extent         = newSlot("slot.extent", "#", codes.ExtentValues)
	Type           = newSlot("slot.type", "x#", codes.TypeSpecificationValues)
	Motion         = newSlot("slot.motion", "x#", codes.MotionValues)
	Dimensionality = newSlot("slot.dimensionality", "x#", codes.DimensionalityValues)
	Sense          = newSlot("slot.sense", "#", codes.SenseValues)
	Media          = newSlot("slot.media-type", "", codes.MediaTypeValues)
	RDAContent     = newSlot("slot.rda-content-type", "", codes.RDAContentValues)
	RDAMedia       = newSlot("slot.rda-media-type", "", codes.RDAMediaValues)
	RDACarrier     = newSlot("slot.rda-carrier-type", "", codes.RDACarrierValues)
	RDAFRCarrier   = newSlot("slot.rda-fr-carrier", "", codes.RDAFRCarrierValues)

	display        = newSlot("slot.isbd-display", "", codes.DisplayIndicatorValues)
	representative = newSlot("slot.representative-expression", "", codes.RepresentativeIndicatorValues)
)

// Area0 is the slots whose terms appear in the display of Area 0.
var Area0 = []*Slot{Form, Type, Motion, Dimensionality, Sense, Media}

// InList returns the terms of the list that a slot takes its codes from, or nil.
func InList(name string) []Term {
	for _, slot := range slices.Concat(Area0, []*Slot{Extent, RDAContent, RDAMedia, RDACarrier, RDAFRCarrier}) {
		if slot.List == name {
			return slot.Terms()
		}
	}
	return nil
}

// newSlot leaves all work to the first use, since most runs need few slots.
func newSlot[T Term](name message.Key, uncoded string, values func() iter.Seq[T]) *Slot {
	var zero T
	slot := &Slot{Name: name, List: zero.Type()}
	slot.Terms = sync.OnceValue(func() []Term {
		var all []Term
		for value := range values() {
			all = append(all, value)
		}
		return all
	})
	slot.Choices = sync.OnceValue(func() message.Text {
		return message.Each(func(language message.Language) string {
			return listChoices(language, slot.Terms(), uncoded)
		})
	})
	return slot
}

// listChoices gives a short list with its labels, a longer one as bare codes,
// and only the start of the longest.
func listChoices(language message.Language, terms []Term, uncoded string) string {
	const (
		mostWithLabels = 12
		mostListed     = 30
		examples       = 3
	)
	var choices []string
	for _, term := range terms {
		switch {
		case term.Code() == "":
		case len(terms) <= mostWithLabels:
			choices = append(choices, term.Code()+" ("+term.Label(string(language))+")")
		default:
			choices = append(choices, term.Code())
		}
	}
	if len(terms) > mostListed {
		return language.Say("slot.see-list", strings.Join(choices[:examples], ", "), len(choices))
	}
	choices = append(choices, strings.Split(uncoded, "")...)
	return strings.Join(choices, ", ")
}

// Find returns the term that has the code, or nil.
func (s *Slot) Find(code string) Term {
	if code == "" {
		return nil
	}
	for _, term := range s.Terms() {
		if term.Code() == code {
			return term
		}
	}
	return nil
}

// FormSlotAt returns the slot at a position of 181 $a, or nil past its end.
func FormSlotAt(position int) *Slot {
	switch position {
	case coded.FormAt:
		return Form
	case coded.ExtentAt:
		return Extent
	}
	return nil
}

// QualificationSlotAt returns the slot at a position of 181 $b, or nil past its end.
func QualificationSlotAt(position int) *Slot {
	switch {
	case position == coded.TypeAt:
		return Type
	case position == coded.MotionAt:
		return Motion
	case position == coded.DimensionalityAt:
		return Dimensionality
	case position < coded.QualificationSize:
		return Sense
	}
	return nil
}

// CarrierSlot returns the list that a carrier's code belongs to: RDA's codes
// have two letters, and RDA-FR's have three.
func CarrierSlot(code string) *Slot {
	if len(code) == 3 {
		return RDAFRCarrier
	}
	return RDACarrier
}

// RDASlot returns the RDA list of an element.
func RDASlot(element coded.Element) *Slot {
	switch element {
	case coded.MediaElement:
		return RDAMedia
	case coded.CarrierElement:
		return RDACarrier
	}
	return RDAContent
}

// IndicatorSlots returns the slots of a field's indicators. An indicator that
// the format does not define is nil.
func IndicatorSlots(tag string) (first, second *Slot) {
	switch tag {
	case coded.AuthorityContent:
		return representative, nil
	case coded.Content, coded.Media, coded.Carrier:
		return nil, display
	}
	return nil, nil
}
