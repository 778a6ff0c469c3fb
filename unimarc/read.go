package unimarc

import (
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// The files read*.go find what the coded fields of a record say: the codes of 145,
// 181, 182 and 183, the words of 203 and 283, or MARC 21's 336, 337 and 338. They
// derive nothing, and do not check that the fields agree.

// recorded is what a record's fields say, apart from their codes.
type recorded struct {
	statements   []typedStatement // in 203, or in ISBD's words in 336 and 337
	carrierTerms []carrierTerm    // in 283

	hasFields       bool // some field counts, even if it is empty
	hasOtherCarrier bool // a 338 says "other", even if it is not clear of which media type
	codesDisplayed  bool // a 181 asks for the display to be made from its codes
}

// A fieldReader reads the fields of one record into its Description.
type fieldReader struct {
	recorded
	d      *Description
	found  *findings
	finder terms.Finder
	linker linker

	hidesSome     bool          // a 181 asks to be displayed, so one that asks not to be is hidden
	otherCarriers []carrierTerm // each "338 $aother"
}

// read adds the codes of the fields that count. A fault costs only the value that it is in.
func (d *Description) read(fields []marc.Field, class coded.Class, found *findings) recorded {
	r := fieldReader{
		d:         d,
		found:     found,
		finder:    d.Wording.labels().Finder(class.Language),
		linker:    linker{marc21: class.MARC21},
		hidesSome: choosesDisplay(fields),
	}
	scripts := scripts{fields: fields, finder: r.finder}
	for i := range fields {
		field := &fields[i]
		if !class.Counts(field.Tag) {
			continue
		}
		r.hasFields = true
		if field.Tag == coded.Area0Text && scripts.isTransliteration(i) {
			continue
		}
		before := len(found.all)
		r.readField(field)
		for j := before; j < len(found.all); j++ {
			found.all[j].Occurrence = occurrenceOf(fields, i)
		}
	}
	r.resolveOtherCarriers()
	return r.recorded
}

func (r *fieldReader) readField(field *marc.Field) {
	if r.found.withNotes && !r.linker.marc21 {
		r.found.noteLayout(field)
	}
	links := r.linker.links(field.Subfields)
	switch field.Tag {
	case coded.Area0Text:
		r.readArea0Text(field, links)
	case coded.CarrierText:
		r.readCarrierText(field, links)
	case coded.MARC21Content, coded.MARC21Media, coded.MARC21Carrier:
		r.readMARC21(field, links)
	default:
		r.readCodes(field, links)
	}
}

// occurrenceOf counts a field among those with its tag, from 1.
func occurrenceOf(fields []marc.Field, index int) int {
	occurrence := 0
	for i := range index + 1 {
		if fields[i].Tag == fields[index].Tag {
			occurrence++
		}
	}
	return occurrence
}
