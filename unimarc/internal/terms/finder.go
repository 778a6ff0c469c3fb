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

func (f Finder) index(slot *Slot) index {
	if f.wording == nil {
		return builtinIndexes()[slot]
	}
	return f.wording.indexes[slot]
}

// A Role is what a term of Area 0 is. Its value is the code of its subfield in a 203.
type Role byte

// The roles.
const (
	FormRole          Role = 'a'
	QualificationRole Role = 'b'
	MediaRole         Role = 'c'
)

var roleSlots = map[Role]*Slot{FormRole: Form, QualificationRole: Sense, MediaRole: Media}

// ISBD returns the term of Area 0 that some typed text means, or nil.
func (f Finder) ISBD(typed Typed) (term Term, shared bool) {
	return f.index(roleSlots[typed.Role]).find(typed.Text, f.language)
}

// RDA returns the term of an element's RDA list, or nil.
func (f Finder) RDA(element coded.Element, typed string) (term Term, shared bool) {
	return f.index(RDASlot(element)).find(typed, f.language)
}

// RDAFRCarrier returns the RDA-FR carrier, or zero.
func (f Finder) RDAFRCarrier(typed string) (carrier codes.RDAFRCarrier, shared bool) {
	term, shared := f.index(RDAFRCarrier).find(typed, f.language)
	carrier, _ = term.(codes.RDAFRCarrier)
	return carrier, shared
}
