package read

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Fault is one departure from the format.
type Fault struct {
	Kind       Kind
	Place      coded.Place
	Occurrence int // which field with that tag, from 1

	// The sentence is left to be made by whoever shows it.
	Message message.Key
	Args    []any
}

// A Kind is a kind of Fault. Package unimarc has a public rule for each.
type Kind int

// The kinds.
const (
	InvalidCode Kind = iota
	EmptyField
	ContentMismatch
	MediaMismatch
	CarrierMismatch
	ShiftedCode
	MissingSource
	WrongSource
	UnknownSource
	UnknownTerm
	NotDefinedIn145
	QualifierNotApplicable
	Length
	Indicator
	LinkForm
	RepeatedSubfield
	UnknownSubfield
)

// Faults is the faults of a record, in the order of its fields.
type Faults []Fault

func (f *Faults) add(kind Kind, at coded.Place, what message.Key, args ...any) {
	*f = append(*f, Fault{Kind: kind, Place: at, Message: what, Args: args})
}

func (f *Faults) addInvalidCode(at coded.Place, slot *terms.Slot) {
	f.add(InvalidCode, at, "finding.not-a-code", at.Value, slot.Name, slot.Choices())
}

// addUnknownTerm reports words that name no term of a list, or that name several.
func (f *Faults) addUnknownTerm(at coded.Place, isShared bool, element message.Key, list string) {
	if isShared {
		f.add(UnknownTerm, at, "finding.shared-term", at.Value, list)
	} else {
		f.add(UnknownTerm, at, "finding.not-a-term", at.Value, element, list)
	}
}

// checkSource adds the fault of the $2 that governs a value, if it has one, and
// reports whether the value is to be read as RDA.
func (f *Faults) checkSource(at coded.Place, value, source string) bool {
	element := coded.ElementOf(at.Tag)
	right := element.Source()
	if at.Tag == coded.Carrier && terms.CarrierSlot(value) == terms.RDAFRCarrier {
		right = coded.FrenchCarrierSource
	}
	inSource := coded.InField(at.Tag).In('2').Found(source)
	found := coded.ReadSource(source)
	switch {
	case found.Missing:
		f.add(MissingSource, at, "finding.no-source", value, right)
	case !found.RDA:
		f.add(UnknownSource, inSource, "finding.foreign-source", source, value, right)
	case found.IsWrong(element, right):
		f.add(WrongSource, inSource, "finding.other-source", source, value, right)
	}
	return found.AllowsRDA()
}
