package coded

import (
	"iter"
	"strings"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
)

// A Term is a value of any of the generated code lists.
type Term interface {
	Code() string
	IRI() string
	Label(lang string) string
	String() string
	Type() string
}

// Terms returns the values of a list.
func Terms[T Term](values iter.Seq[T]) []Term {
	var terms []Term
	for value := range values {
		terms = append(terms, value)
	}
	return terms
}

// A Slot is a place in a field that holds one code.
type Slot struct {
	Name     marc.Message
	Terms    func() []Term
	Uncoded  string // the characters that the format gives for no code
	ListName string
}

func slot[T Term](english, french, uncoded string, values func() iter.Seq[T]) Slot {
	var zero T
	return Slot{marc.Message{English: english, French: french}, func() []Term { return Terms(values()) }, uncoded, zero.Type()}
}

// The slots.
var (
	FormSlot           = slot("content form", "forme du contenu", "", codes.ContentFormValues)
	ExtentSlot         = slot("extent", "part occupée", "#", codes.ExtentValues)
	TypeSlot           = slot("type", "type", "x#", codes.TypeSpecificationValues)
	MotionSlot         = slot("motion", "mouvement", "x#", codes.MotionValues)
	DimensionalitySlot = slot("dimensionality", "dimensions", "x#", codes.DimensionalityValues)
	SenseSlot          = slot("sense", "sens", "#", codes.SenseValues)
	MediaSlot          = slot("media type", "type de médiation", "", codes.MediaTypeValues)
	RDAContentSlot     = slot("RDA content type", "type de contenu RDA", "", codes.RDAContentValues)
	RDAMediaSlot       = slot("RDA media type", "type de médiation RDA", "", codes.RDAMediaValues)
	RDACarrierSlot     = slot("RDA carrier type", "type de support RDA", "", codes.RDACarrierValues)
	RDAFRCarrierSlot   = slot("RDA-FR carrier type", "type de support RDA-FR", "", codes.RDAFRCarrierValues)
	DisplaySlot        = slot("ISBD display", "affichage ISBD", "", codes.DisplayIndicatorValues)
	RepresentativeSlot = slot("representative expression", "expression représentative", "", codes.RepresentativeIndicatorValues)
)

// FormSlotAt returns the slot at a position of $a, or nil past its end.
func FormSlotAt(position int) *Slot {
	switch position {
	case 0:
		return &FormSlot
	case 1:
		return &ExtentSlot
	}
	return nil
}

// QualificationSlotAt returns the slot at a position of $b, or nil past its end.
func QualificationSlotAt(position int) *Slot {
	switch {
	case position == TypeAt:
		return &TypeSlot
	case position == MotionAt:
		return &MotionSlot
	case position == DimensionalityAt:
		return &DimensionalitySlot
	case position < QualificationSize:
		return &SenseSlot
	}
	return nil
}

// CarrierSlot returns the list that a carrier code belongs to, by its length.
func CarrierSlot(code string) *Slot {
	if len(code) == 3 {
		return &RDAFRCarrierSlot
	}
	return &RDACarrierSlot
}

// Find returns the term that has the code, or nil.
func (s *Slot) Find(code string) Term {
	for _, term := range s.Terms() {
		if term.Code() == code && code != "" {
			return term
		}
	}
	return nil
}

var choices sync.Map // of *Slot to marc.Message

// Choices lists the codes that are allowed, with their labels if they are few.
func (s *Slot) Choices() marc.Message {
	if known, ok := choices.Load(s); ok {
		return known.(marc.Message)
	}
	made := marc.Message{English: s.choices("en", "see"), French: s.choices("fr", "voir")}
	choices.Store(s, made)
	return made
}

func (s *Slot) choices(lang, see string) string {
	const fewTerms, manyTerms = 12, 30
	terms := s.Terms()
	var parts []string
	for _, term := range terms {
		switch {
		case term.Code() == "":
		case len(terms) <= fewTerms:
			parts = append(parts, term.Code()+" ("+term.Label(lang)+")")
		default:
			parts = append(parts, term.Code())
		}
	}
	if len(terms) > manyTerms {
		return strings.Join(parts[:3], ", ") + "… (" + see + " area0 vocab show " + s.ListName + ")"
	}
	return strings.Join(append(parts, strings.Split(s.Uncoded, "")...), ", ")
}

// IndicatorSlots returns the slots of a field's indicators; nil is undefined.
func IndicatorSlots(tag string) (first, second *Slot) {
	switch tag {
	case AuthorityContent:
		return &RepresentativeSlot, nil
	case Content, Media, Carrier:
		return nil, &DisplaySlot
	}
	return nil, nil
}
