package read

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// readCodes reads a 145, 181, 182 or 183.
func (r *reader) readCodes(field *marc.Field, links []int) {
	element := coded.ElementOf(field.Tag)
	isFilled := false
	if element == coded.ContentElement {
		isFilled = r.readContents(field, links)
	}
	var sources []string // found only if the field has an RDA code
	for i, subfield := range field.Subfields {
		code := coded.Code(subfield.Value)
		at := coded.InSubfield(field.Tag, subfield)
		switch letter := coded.Lower(subfield.Code); {
		case code == "":
			continue
		case element.HoldsRDACode(letter):
			if sources == nil {
				sources = coded.Sources(field)
			}
			if r.Faults.checkSource(at, code, sources[i]) {
				r.readRDACode(at, code, links)
			}
		case letter == 'a' && element == coded.MediaElement:
			r.noteLength(at, 1)
			if !addCode(&r.Media, codes.ParseMediaType, code, links) {
				r.Faults.addInvalidCode(at, terms.Media)
			}
		case letter == 'b' && element != coded.ContentElement:
			r.Faults.add(InvalidCode, at, "finding.not-defined", rune(subfield.Code), "$a, $c")
		default:
			continue
		}
		isFilled = true
	}
	if !isFilled {
		r.Faults.add(EmptyField, coded.InField(field.Tag), "finding.nothing-coded")
	}
}

// readRDACode reads a code of the RDA list that belongs to its field.
func (r *reader) readRDACode(at coded.Place, code string, links []int) {
	slot := terms.RDASlot(coded.ElementOf(at.Tag))
	if slot == terms.RDACarrier {
		slot = terms.CarrierSlot(code)
	}
	var isValid bool
	switch slot {
	case terms.RDAContent:
		isValid = addCode(&r.RDAContents, codes.ParseRDAContent, code, links)
	case terms.RDAMedia:
		isValid = addCode(&r.RDAMedia, codes.ParseRDAMedia, code, links)
	case terms.RDACarrier:
		isValid = addCode(&r.RDACarriers, codes.ParseRDACarrier, code, links)
	case terms.RDAFRCarrier:
		isValid = addCode(&r.RDAFRCarriers, codes.ParseRDAFRCarrier, code, links)
	}
	if !isValid {
		r.Faults.addInvalidCode(at, slot)
	}
}

// addCode adds a code to the values if it is valid, and reports whether it is.
func addCode[T any](values *[]coded.Value[T], parse func(string) (T, error), code string, links []int) bool {
	term, err := parse(code)
	if err != nil {
		return false
	}
	*values = append(*values, coded.Value[T]{Code: term, Links: links})
	return true
}
