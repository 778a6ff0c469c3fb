package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// readMARC21 reads a 336, 337 or 338.
func (r *fieldReader) readMARC21(field *marc.Field, links []int) {
	sources := coded.Sources(field)
	element := coded.ElementOf(field.Tag)
	isISBD := len(sources) > 0 && coded.ReadSource(sources[0]).ISBD
	switch {
	case isISBD && element != coded.CarrierElement:
		r.readISBDTerms(field, links)
	case element == coded.ContentElement:
		list := rdaList[codes.RDAContent]{codes.ParseRDAContent, codes.RDAContentFromIRI, ContentMismatch}
		r.d.RDAContents = append(r.d.RDAContents, list.read(r, field, sources, links)...)
	case element == coded.MediaElement:
		list := rdaList[codes.RDAMedia]{codes.ParseRDAMedia, codes.RDAMediaFromIRI, MediaMismatch}
		r.d.RDAMedia = append(r.d.RDAMedia, list.read(r, field, sources, links)...)
	default:
		list := rdaList[codes.RDACarrier]{codes.ParseRDACarrier, codes.RDACarrierFromIRI, CarrierMismatch}
		r.d.RDACarriers = append(r.d.RDACarriers, list.read(r, field, sources, links)...)
	}
}

// An rdaList is what reading a 336, 337 or 338 needs of its list.
type rdaList[T terms.Enum] struct {
	parse    func(code string) (T, error)
	fromIRI  func(iri string) (T, bool)
	mismatch Rule // of a term that disagrees with its code
}

// A mention is a code, an IRI or a term in a field.
type mention[T terms.Enum] struct {
	at       coded.Place
	value    T // zero for a term that is not known
	isTerm   bool
	isShared bool // the term is the label of several values
}

// read returns the value of every code and IRI, and of the terms that none of
// them stands for. With as many codes as terms, the codes decide.
func (list rdaList[T]) read(r *fieldReader, field *marc.Field, sources []string, links []int) []Value[T] {
	before := len(r.d.RDAFRCarriers)
	mentions := list.mentions(r, field, sources, links)
	frenchCodes := len(r.d.RDAFRCarriers) - before

	given, typed := separate(mentions)
	codesDecide := len(typed) == len(given)+frenchCodes
	// A term in an unknown language may be that of a code which no known term names.
	unnamedCodes := frenchCodes + len(collect.Filter(given, func(code T) bool { return !slices.Contains(typed, code) }))

	var values []Value[T]
	for _, m := range mentions {
		isRepeat := hasCode(values, m.value)
		switch {
		case isRepeat, m.isTerm && slices.Contains(given, m.value):
			// The term of "$atext$btxt" adds nothing.
		case !m.isTerm:
			values = append(values, Value[T]{Code: m.value, Links: links})
		case m.value == 0 && (codesDecide || unnamedCodes > 0):
			// In "$atestun$btxt", the unknown term is taken to be that of the code.
			unnamedCodes--
		case m.value == 0 && field.Tag == coded.MARC21Carrier && r.meansOther(m.at.Value):
			r.otherCarriers = append(r.otherCarriers, carrierTerm{Links: links})
		case m.value == 0:
			slot := terms.RDASlot(coded.ElementOf(field.Tag))
			r.found.addUnknownTerm(m.at, m.isShared, slot.Name, slot.List)
		case !codesDecide:
			// In "$atext$astill image$btxt", the second term is a value of its own.
			values = append(values, Value[T]{Code: m.value, Links: links, Origin: FromText})
		case frenchCodes == 0:
			// In "$avideo$bs", the code decides.
			others := terms.List[T](given)
			r.found.add(list.mismatch, m.at, "finding.term-disagrees", m.at.Value, m.value.Code(), others)
		}
	}
	return values
}

// separate returns the distinct values of the codes and IRIs, and the value of each term.
func separate[T terms.Enum](mentions []mention[T]) (given, typed []T) {
	for _, m := range mentions {
		if m.isTerm {
			typed = append(typed, m.value)
		} else {
			given = collect.AppendNew(given, m.value)
		}
	}
	return given, typed
}

// mentions returns what a field says of the list. An RDA-FR carrier, which is
// of another list, goes straight to the reader.
func (list rdaList[T]) mentions(r *fieldReader, field *marc.Field, sources []string, links []int) []mention[T] {
	element := coded.ElementOf(field.Tag)
	isCoded := slices.ContainsFunc(field.Subfields, func(s marc.Subfield) bool {
		return coded.Lower(s.Code) == 'b' && coded.Code(s.Value) != ""
	})
	var mentions []mention[T]
	for i, subfield := range field.Subfields {
		at := coded.InSubfield(field.Tag, subfield)
		value := strings.TrimSuffix(strings.TrimSpace(subfield.Value), ".")
		code := coded.Code(value)
		if code == "" {
			continue
		}
		switch coded.Lower(subfield.Code) {
		case '0', '1':
			if term, isKnown := list.fromIRI(coded.IRI(value)); isKnown {
				mentions = append(mentions, mention[T]{at: at, value: term})
			}
		case 'a':
			// A faulty source is reported once: with the code, if there is one.
			if !isCoded {
				r.found.checkSource(at, value, sources[i])
			}
			if coded.ReadSource(sources[i]).AllowsRDA() {
				found, isShared := r.finder.RDA(element, value)
				term, _ := found.(T)
				mentions = append(mentions, mention[T]{at: at, value: term, isTerm: true, isShared: isShared})
			}
		case 'b':
			if !r.found.checkSource(at, value, sources[i]) {
				continue
			}
			if term, err := list.parse(code); err == nil {
				mentions = append(mentions, mention[T]{at: at, value: term})
				continue
			}
			if element == coded.CarrierElement && addCode(&r.d.RDAFRCarriers, codes.ParseRDAFRCarrier, code, links) {
				continue
			}
			r.found.addInvalidCode(at, terms.RDASlot(element))
		}
	}
	return mentions
}
