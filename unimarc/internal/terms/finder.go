package terms

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A Finder recognises the terms that a record has in words. Each of its methods
// returns no term, and shared as true, for a label that several terms have.
type Finder struct {
	wording  *Wording
	language string
}

// Finder returns the Finder for a language of cataloguing, which may be "".
func (w *Wording) Finder(language string) Finder {
	return Finder{wording: w, language: language}
}

func (f Finder) indexes() *indexes {
	if f.wording == nil {
		return builtinIndexes()
	}
	return f.wording.indexes
}

// A Role is what a term of Area 0 is. Its value is the code of its subfield in a 203.
type Role byte

// The roles.
const (
	FormRole          Role = 'a'
	QualificationRole Role = 'b'
	MediaRole         Role = 'c'
)

func (f Finder) indexOf(role Role) index {
	switch role {
	case FormRole:
		return f.indexes().forms
	case QualificationRole:
		return f.indexes().qualifications
	}
	return f.indexes().media
}

// ISBD returns the term of Area 0 that some typed text means, or nil.
func (f Finder) ISBD(typed Typed) (term Term, shared bool) {
	return f.indexOf(typed.Role).find(typed.Text, f.language)
}

// RDA returns the term of an element's RDA list, or nil.
func (f Finder) RDA(element coded.Element, typed string) (term Term, shared bool) {
	switch element {
	case coded.MediaElement:
		return f.indexes().rdaMedia.find(typed, f.language)
	case coded.CarrierElement:
		return f.indexes().rdaCarriers.find(typed, f.language)
	}
	return f.indexes().rdaContents.find(typed, f.language)
}

// RDAFRCarrier returns the RDA-FR carrier, or zero.
func (f Finder) RDAFRCarrier(typed string) (carrier codes.RDAFRCarrier, shared bool) {
	term, shared := f.indexes().frenchCarriers.find(typed, f.language)
	carrier, _ = term.(codes.RDAFRCarrier)
	return carrier, shared
}
