package unimarc

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// readCodes reads a 145, 181, 182 or 183.
func (r *fieldReader) readCodes(field *marc.Field, links []int) {
	element := coded.ElementOf(field.Tag)
	isFilled := false
	if element == coded.ContentElement {
		isFilled = r.readContents(field, links)
	}
	if field.Tag == coded.AuthorityContent && string(field.Ind1) == codes.RepresentativeIndicatorRepresentative.Code() {
		r.d.Representative = true
	}
	sources := coded.Sources(field)
	for i, subfield := range field.Subfields {
		code := coded.Code(subfield.Value)
		at := coded.InSubfield(field.Tag, subfield)
		switch letter := coded.Lower(subfield.Code); {
		case code == "":
			continue
		case element.HoldsRDACode(letter):
			if r.found.checkSource(at, code, sources[i]) {
				r.readRDACode(at, code, links)
			}
		case letter == 'a' && element == coded.MediaElement:
			r.noteLength(at, 1)
			if !addCode(&r.d.Media, codes.ParseMediaType, code, links) {
				r.found.addInvalidCode(at, terms.Media)
			}
		case letter == 'b' && element != coded.ContentElement:
			r.found.add(InvalidCode, at, "finding.not-defined", rune(subfield.Code), "$a, $c")
		default:
			continue
		}
		isFilled = true
	}
	if !isFilled {
		r.found.add(EmptyField, coded.InField(field.Tag), "finding.nothing-coded")
	}
}

// readRDACode reads a code of the RDA list that belongs to its field.
func (r *fieldReader) readRDACode(at coded.Place, code string, links []int) {
	slot := terms.RDASlot(coded.ElementOf(at.Tag))
	if slot == terms.RDACarrier {
		slot = terms.CarrierSlot(code)
	}
	var isValid bool
	switch slot {
	case terms.RDAContent:
		isValid = addCode(&r.d.RDAContents, codes.ParseRDAContent, code, links)
	case terms.RDAMedia:
		isValid = addCode(&r.d.RDAMedia, codes.ParseRDAMedia, code, links)
	case terms.RDACarrier:
		isValid = addCode(&r.d.RDACarriers, codes.ParseRDACarrier, code, links)
	case terms.RDAFRCarrier:
		isValid = addCode(&r.d.RDAFRCarriers, codes.ParseRDAFRCarrier, code, links)
	}
	if !isValid {
		r.found.addInvalidCode(at, slot)
	}
}

// addCode adds a code to the values if it is valid, and reports whether it is.
func addCode[T any](values *[]Value[T], parse func(string) (T, error), code string, links []int) bool {
	term, err := parse(code)
	if err != nil {
		return false
	}
	*values = append(*values, Value[T]{Code: term, Links: links})
	return true
}

func (f *findings) addInvalidCode(at coded.Place, slot *terms.Slot) {
	f.add(InvalidCode, at, "finding.not-a-code", at.Value, slot.Name, slot.Choices())
	f.last().List = slot.List
}

// addUnknownTerm reports words that name no term of a list, or that name several.
func (f *findings) addUnknownTerm(at coded.Place, isShared bool, element message.Key, list string) {
	if isShared {
		f.add(UnknownTerm, at, "finding.shared-term", at.Value)
	} else {
		f.add(UnknownTerm, at, "finding.not-a-term", at.Value, element)
	}
	f.last().List = list
}

// checkSource adds the fault of the $2 that governs a value, if it has one, and
// reports whether the value is to be read as RDA.
func (f *findings) checkSource(at coded.Place, value, source string) bool {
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
	case found.Element == 0, found.French && right != coded.FrenchCarrierSource:
		f.add(SourceForm, inSource, "finding.odd-source", source, value, right)
	}
	return found.AllowsRDA()
}
