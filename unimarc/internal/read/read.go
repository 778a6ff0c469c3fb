// Package read finds what the coded fields of a record say, and their faults.
//
// [Record] reads each field that counts: the codes of 145, 181, 182 and 183, the
// words of 203 and 283, or MARC 21's 336, 337 and 338. It derives nothing, and
// does not check that the fields agree. A fault costs only the value that it is in.
package read

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Options adjust [Record].
type Options struct {
	Wording *terms.Wording // the labels to recognise
	Notes   bool           // also look for harmless departures from the format
}

// A Result is what a record's fields say, in their order.
type Result struct {
	Contents      []isbd.Content
	Media         []coded.Value[codes.MediaType]
	RDAContents   []coded.Value[codes.RDAContent]
	RDAMedia      []coded.Value[codes.RDAMedia]
	RDACarriers   []coded.Value[codes.RDACarrier]
	RDAFRCarriers []coded.Value[codes.RDAFRCarrier]

	Statements   []Statement   // typed in 203, or in ISBD's words in 336 and 337
	CarrierTerms []CarrierTerm // typed in 283

	HasFields       bool // some field counts, even if it is empty
	HasOtherCarrier bool // a 338 says "other", even if it is not clear of which media type
	CodesDisplayed  bool // a 181 asks for the display to be made from its codes

	Faults Faults
}

// A reader gathers the Result of one record.
type reader struct {
	Result
	notes  bool
	finder terms.Finder
	linker linker

	hidesSome     bool          // a 181 asks to be displayed, so one that asks not to be is hidden
	otherCarriers []CarrierTerm // each "338 $aother"
}

// Record reads the fields that count in a record of a class.
func Record(record *marc.Record, class coded.Class, options Options) Result {
	r := reader{
		notes:     options.Notes,
		finder:    options.Wording.Finder(class.Language),
		linker:    linker{marc21: class.MARC21},
		hidesSome: choosesDisplay(record),
	}
	scripts := scripts{record: record, finder: r.finder}
	for i := range record.Fields {
		field := &record.Fields[i]
		if !class.Counts(field.Tag) {
			continue
		}
		r.HasFields = true
		if field.Tag == coded.Area0Text && scripts.isTransliteration(i) {
			continue
		}
		before := len(r.Faults)
		r.readField(field)
		for j := before; j < len(r.Faults); j++ {
			r.Faults[j].Occurrence = occurrenceOf(record, i)
		}
	}
	r.resolveOtherCarriers()
	return r.Result
}

func (r *reader) readField(field *marc.Field) {
	if r.notes && !r.linker.marc21 {
		r.Faults.noteLayout(field)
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
func occurrenceOf(record *marc.Record, index int) int {
	occurrence := 0
	for i := range index + 1 {
		if record.Fields[i].Tag == record.Fields[index].Tag {
			occurrence++
		}
	}
	return occurrence
}
