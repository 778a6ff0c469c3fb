package unimarc

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

func (r *reading) readFields() {
	r.addAll(RepairedRecord, r.record.Repairs)
	if r.options.Notes {
		r.addAll(LetteredTag, r.record.Notes)
	}
	for i := range r.record.Fields {
		field := &r.record.Fields[i]
		if !r.class.Counts(field.Tag) {
			continue
		}
		r.counted = true
		before := len(r.Findings)
		switch field.Tag {
		case coded.Area0Text:
			if !r.isTransliteration(field) {
				r.readArea0Text(field)
			}
		case coded.CarrierText:
			r.readCarrierText(field)
		case coded.MARC21Content, coded.MARC21Media, coded.MARC21Carrier:
			r.readMARC21(field)
		default:
			r.readCoded(field)
		}
		for j := before; j < len(r.Findings); j++ {
			r.Findings[j].Occurrence = occurrenceOf(r.record, i)
		}
	}
}

func occurrenceOf(record *marc.Record, index int) (n int) {
	for i := range index + 1 {
		if record.Fields[i].Tag == record.Fields[index].Tag {
			n++
		}
	}
	return n
}

// addAll makes one finding of what the reader says of the record.
func (r *reading) addAll(rule Rule, remarks []marc.Message) {
	if len(remarks) == 0 {
		return
	}
	all := remarks[0]
	for _, remark := range remarks[1:] {
		all = marc.Message(message.Key("finding.also").Text(all, remark))
	}
	r.add(rule, inField(""), all)
}

// readCoded reads a 145, 181, 182 or 183.
func (r *reading) readCoded(field *marc.Field) {
	if r.options.Notes {
		r.noteLayout(field)
	}
	links, element := r.readLinks(field), coded.ElementOf(field.Tag)
	var sources []string
	filled := element == coded.ContentElement && r.readContents(field, links)
	for i, subfield := range field.Subfields {
		code, at := coded.Code(subfield.Value), inSubfield(field.Tag, subfield)
		switch letter := coded.Lower(subfield.Code); {
		case code == "":
			continue
		case letter == 'c' || letter == 'a' && element == coded.CarrierElement:
			if sources == nil {
				sources = coded.Sources(field)
			}
			if r.checkSource(at, code, sources[i]) {
				r.addRDA(at, code, links)
			}
		case letter == 'a' && element == coded.MediaElement:
			r.noteLength(at, 1)
			addCode(r, &r.Media, codes.ParseMediaType, mediaSlot, at, code, links)
		case letter == 'b' && element != coded.ContentElement:
			r.report(InvalidCode, at, "finding.not-defined", rune(subfield.Code), "$a, $c")
		default:
			continue
		}
		filled = true
	}
	if !filled {
		r.report(EmptyField, inField(field.Tag), "finding.nothing-coded")
	}
}

// checkSource reports whether a value that source governs is RDA.
func (r *reading) checkSource(at place, value, source string) bool {
	element, found := coded.ElementOf(at.tag), coded.ReadSource(source)
	right := element.Source()
	if at.tag == coded.Carrier && carrierSlot(value) == rdafrCarrierSlot {
		right = coded.FrenchCarrierSource
	}
	in2 := place{at.tag, '2', -1, source}
	switch {
	case found.Missing:
		r.report(MissingSource, at, "finding.no-source", value, right)
	case !found.RDA:
		r.report(UnknownSource, in2, "finding.foreign-source", source, value, right)
		return false
	case isWrongSource(found, element, right):
		r.report(WrongSource, in2, "finding.other-source", source, value, right)
	}
	return true
}

func isWrongSource(found coded.Source, element coded.Element, right string) bool {
	return found.Element != 0 && (found.Element != element || right == coded.FrenchCarrierSource && !found.French)
}

// addRDA adds a code of the RDA list that belongs to the field, if it is valid.
func (r *reading) addRDA(at place, code string, links []int) bool {
	switch slot := carrierSlot(code); {
	case coded.ElementOf(at.tag) == coded.ContentElement:
		return addCode(r, &r.RDAContents, codes.ParseRDAContent, rdaContentSlot, at, code, links)
	case coded.ElementOf(at.tag) == coded.MediaElement:
		return addCode(r, &r.RDAMedia, codes.ParseRDAMedia, rdaMediaSlot, at, code, links)
	case slot == rdafrCarrierSlot:
		return addCode(r, &r.RDAFRCarriers, codes.ParseRDAFRCarrier, slot, at, code, links)
	default:
		return addCode(r, &r.RDACarriers, codes.ParseRDACarrier, slot, at, code, links)
	}
}

func addCode[T any](r *reading, values *[]Value[T], parse func(string) (T, error), slot *slot, at place, code string, links []int) bool {
	term, err := parse(code)
	if err != nil {
		r.report(InvalidCode, at, "finding.not-a-code", at.value, slot.Name, slot.Choices())
		return false
	}
	*values = append(*values, Value[T]{Code: term, Links: links})
	return true
}
