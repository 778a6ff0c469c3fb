package unimarc

import (
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

func (r *reading) readFields() {
	if repairs := r.record.Repairs; len(repairs) > 0 {
		all := repairs[0]
		for _, repair := range repairs[1:] {
			all = marc.Message(message.Key("finding.also").Text(all, repair))
		}
		r.add(RepairedRecord, inField(""), all)
	}
	for i := range r.record.Fields {
		field := &r.record.Fields[i]
		if !r.class.Counts(field.Tag) {
			continue
		}
		r.counted = true
		switch field.Tag {
		case coded.Area0Text:
			r.readArea0Text(field)
		case coded.CarrierText:
			r.readCarrierText(field)
		case coded.MARC21Content, coded.MARC21Media, coded.MARC21Carrier:
			r.readMARC21(field)
		default:
			r.readCoded(field)
		}
	}
}

// readCoded reads a 145, 181, 182 or 183.
func (r *reading) readCoded(field *marc.Field) {
	if r.options.Notes {
		r.noteLayout(field)
	}
	links, sources, element := r.readLinks(field), coded.Sources(field), coded.ElementOf(field.Tag)
	filled := element == coded.ContentElement && r.readContents(field, links)
	for i, subfield := range field.Subfields {
		code, at := coded.Code(subfield.Value), inSubfield(field.Tag, subfield)
		switch letter := coded.Lower(subfield.Code); {
		case code == "":
			continue
		case letter == 'c' || letter == 'a' && element == coded.CarrierElement:
			if r.checkSource(at, code, sources[i]) {
				r.addRDA(at, code, links)
			}
		case letter == 'a' && element == coded.MediaElement:
			r.noteLength(at, 1)
			addCode(r, &r.Media, codes.ParseMediaType, &mediaSlot, at, code, links)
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
	french := at.tag == coded.Carrier && carrierSlot(value) == &rdafrCarrierSlot
	if french {
		right = "RDAfrCarrier"
	}
	in2 := place{at.tag, '2', -1, source}
	switch {
	case found.Missing:
		r.report(MissingSource, at, "finding.no-source", value, right)
	case !found.RDA:
		r.report(UnknownSource, in2, "finding.foreign-source", source, value, right)
		return false
	case found.Element != 0 && (found.Element != element || french && !found.French):
		r.report(WrongSource, in2, "finding.other-source", source, value, right)
	}
	return true
}

// addRDA adds a code of the RDA list that belongs to the field, if it is valid.
func (r *reading) addRDA(at place, code string, links []int) bool {
	switch slot := carrierSlot(code); {
	case coded.ElementOf(at.tag) == coded.ContentElement:
		return addCode(r, &r.RDAContents, codes.ParseRDAContent, &rdaContentSlot, at, code, links)
	case coded.ElementOf(at.tag) == coded.MediaElement:
		return addCode(r, &r.RDAMedia, codes.ParseRDAMedia, &rdaMediaSlot, at, code, links)
	case slot == &rdafrCarrierSlot:
		return addCode(r, &r.RDAFRCarriers, codes.ParseRDAFRCarrier, slot, at, code, links)
	default:
		return addCode(r, &r.RDACarriers, codes.ParseRDACarrier, slot, at, code, links)
	}
}

func addCode[T any](r *reading, values *[]Value[T], parse func(string) (T, error), slot *slot, at place, code string, links []int) bool {
	term, err := parse(code)
	if err != nil {
		r.report(InvalidCode, at, "finding.not-acode", at.value, slot.name, slot.choices())
		return false
	}
	*values = append(*values, Value[T]{Code: term, Links: links})
	return true
}

// readLinks reads $6, and the $P in which some Sudoc exports have the link.
func (r *reading) readLinks(field *marc.Field) []int {
	var links []int
	for _, subfield := range field.Subfields {
		if subfield.Code != '6' && subfield.Code != 'P' {
			continue
		}
		number, standard, ok := coded.ReadLink(subfield.Value)
		switch at := inSubfield(field.Tag, subfield); {
		case !ok:
			r.report(LinkForm, at, "finding.not-alink", subfield.Value)
			continue
		case !standard || subfield.Code != '6':
			r.report(LinkForm, at, "finding.odd-link", subfield.Value, number, number)
		}
		links = collect.AppendNew(links, number)
	}
	return links
}

// readMARC21 reads the codes of a 336, 337 or 338, or else its terms.
func (r *reading) readMARC21(field *marc.Field) {
	var links []int
	for _, subfield := range field.Subfields {
		if subfield.Code != '8' {
			continue
		}
		// A link is written like 1.2\c, where only the first number joins fields.
		if number, _, ok := coded.ReadLink(subfield.Value[:strings.IndexAny(subfield.Value+".", `.\`)]); ok {
			links = collect.AppendNew(links, number)
		}
	}
	sources := coded.Sources(field)
	for _, letter := range []byte("ba") {
		done := false
		for i, subfield := range field.Subfields {
			value := strings.TrimSuffix(strings.TrimSpace(subfield.Value), ".")
			switch at := inSubfield(field.Tag, subfield); {
			case subfield.Code != letter || coded.Code(value) == "":
			case !r.checkSource(at, value, sources[i]):
				done = true
			case letter == 'b':
				done = r.addRDA(at, coded.Code(value), links) || done
			default:
				r.addRDATerm(at, links)
			}
		}
		if done {
			return
		}
	}
}

func (r *reading) addRDATerm(at place, links []int) {
	switch terms := r.Wording.terms(); coded.ElementOf(at.tag) {
	case coded.ContentElement:
		addTerm(r, &r.RDAContents, terms.rdaContents, &rdaContentSlot, at, links)
	case coded.MediaElement:
		addTerm(r, &r.RDAMedia, terms.rdaMedia, &rdaMediaSlot, at, links)
	case coded.CarrierElement:
		addTerm(r, &r.RDACarriers, terms.rdaCarriers, &rdaCarrierSlot, at, links)
	}
}

func addTerm[T listed](r *reading, values *[]Value[T], known index[T], slot *slot, at place, links []int) {
	if term := known.find(at.value); term != 0 {
		*values = append(*values, Value[T]{term, links, FromText})
	} else {
		r.report(UnknownTerm, at, "finding.not-aterm", at.value, slot.name, slot.listName)
	}
}
