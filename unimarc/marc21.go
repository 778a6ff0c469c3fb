package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// An rdaList is what reading a 336, 337 or 338 needs of its list.
type rdaList[T listed] struct {
	values   *[]Value[T]
	slot     *slot
	mismatch Rule
	parse    func(code string) (T, error)
	fromIRI  func(iri string) (T, bool)
	find     func(term string) (found T, shared bool)
}

// readMARC21 reads a 336, 337 or 338.
func (r *reading) readMARC21(field *marc.Field) {
	links, sources, terms := r.readMARC21Links(field), coded.Sources(field), r.terms()
	element := coded.ElementOf(field.Tag)
	if element != coded.CarrierElement && len(sources) > 0 && coded.ReadSource(sources[0]).ISBD {
		r.readISBDTerms(field, links)
		return
	}
	switch element {
	case coded.ContentElement:
		readRDA(r, field, sources, links, rdaList[codes.RDAContent]{
			&r.RDAContents, rdaContentSlot, ContentMismatch, codes.ParseRDAContent, codes.RDAContentFromIRI, terms.rdaContent})
	case coded.MediaElement:
		readRDA(r, field, sources, links, rdaList[codes.RDAMedia]{
			&r.RDAMedia, rdaMediaSlot, MediaMismatch, codes.ParseRDAMedia, codes.RDAMediaFromIRI, terms.rdaMedia})
	case coded.CarrierElement:
		readRDA(r, field, sources, links, rdaList[codes.RDACarrier]{
			&r.RDACarriers, rdaCarrierSlot, CarrierMismatch, codes.ParseRDACarrier, codes.RDACarrierFromIRI, terms.rdaCarrier})
	}
}

// A mention is a code, an IRI or a term in a 336, 337 or 338.
type mention[T listed] struct {
	at     place
	value  T // zero for a term that is not known
	isTerm bool
	shared bool
}

// readRDA takes every code and IRI of a field, and the terms that none of them stands for.
func readRDA[T listed](r *reading, field *marc.Field, sources []string, links []int, list rdaList[T]) {
	mentions, french := mentionsIn(r, field, sources, links, list)
	var given, typed []T
	terms := 0
	for _, m := range mentions {
		if !m.isTerm {
			given = collect.AppendNew(given, m.value)
		} else {
			terms, typed = terms+1, append(typed, m.value)
		}
	}
	codesDecide := terms == len(given)+french
	// A term in an unknown language may be that of a code which no known term names.
	unnamed := french + len(slices.DeleteFunc(slices.Clone(given), func(code T) bool { return slices.Contains(typed, code) }))
	var added []T
	for _, m := range mentions {
		switch {
		case slices.Contains(added, m.value), m.isTerm && slices.Contains(given, m.value):
		case !m.isTerm:
			added, *list.values = append(added, m.value), append(*list.values, Value[T]{Code: m.value, Links: links})
		case m.value == 0 && (codesDecide || unnamed > 0):
			unnamed--
		case m.value == 0 && field.Tag == coded.MARC21Carrier && r.isOther(m.at.value):
			r.otherCarriers = append(r.otherCarriers, carrierTerm{at: m.at, links: links})
		case m.value == 0:
			r.reportUnknown(m.at, m.shared, list.slot.Name, list.slot.List)
		case !codesDecide:
			added, *list.values = append(added, m.value), append(*list.values, Value[T]{Code: m.value, Links: links, Origin: FromText})
		case french == 0:
			r.report(list.mismatch, m.at, "finding.term-disagrees", m.at.value, m.value.Code(), listOf(slices.Values(given)))
		}
	}
}

// mentionsIn adds the RDA-FR carriers at once, and counts them.
func mentionsIn[T listed](r *reading, field *marc.Field, sources []string, links []int, list rdaList[T]) (mentions []mention[T], french int) {
	hasCode := slices.ContainsFunc(field.Subfields, func(s marc.Subfield) bool { return coded.Lower(s.Code) == 'b' && coded.Code(s.Value) != "" })
	for i, subfield := range field.Subfields {
		at, value := inSubfield(field.Tag, subfield), strings.TrimSuffix(strings.TrimSpace(subfield.Value), ".")
		switch letter, code := coded.Lower(subfield.Code), coded.Code(value); {
		case code == "":
		case letter == '0' || letter == '1':
			if term, known := list.fromIRI(coded.IRI(value)); known {
				mentions = append(mentions, mention[T]{at: at, value: term})
			}
		case letter == 'a':
			// The source is reported once: with the code, if there is one.
			if source := coded.ReadSource(sources[i]); hasCode && (source.RDA || source.Missing) || !hasCode && r.checkSource(at, value, sources[i]) {
				term, shared := list.find(value)
				mentions = append(mentions, mention[T]{at, term, true, shared})
			}
		case letter == 'b' && r.checkSource(at, value, sources[i]):
			if term, err := list.parse(code); err == nil {
				mentions = append(mentions, mention[T]{at: at, value: term})
			} else if carrier, err := codes.ParseRDAFRCarrier(code); err == nil && field.Tag == coded.MARC21Carrier {
				r.RDAFRCarriers, french = append(r.RDAFRCarriers, Value[codes.RDAFRCarrier]{Code: carrier, Links: links}), french+1
			} else {
				r.report(InvalidCode, at, "finding.not-a-code", at.value, list.slot.Name, list.slot.Choices())
			}
		}
	}
	return mentions, french
}

func (r *reading) isOther(term string) bool {
	media, _ := r.terms().rdaMedia(term)
	return media == codes.RDAMediaOther
}

// resolveOtherCarriers reads "338 $aother", which MARC 21 uses for the last
// carrier of every media type. The record's media types tell which is meant.
func (r *reading) resolveOtherCarriers() {
	for _, term := range r.otherCarriers {
		linked := slices.DeleteFunc(slices.Clone(r.RDAMedia), func(m Value[codes.RDAMedia]) bool { return !sharesLink(m.Links, term.links) })
		if len(linked) == 0 {
			// A media type that has its carrier needs no other.
			linked = slices.DeleteFunc(slices.Clone(r.RDAMedia), func(m Value[codes.RDAMedia]) bool {
				return slices.ContainsFunc(r.RDACarriers, func(c Value[codes.RDACarrier]) bool { return c.Code.RDAMedia() == m.Code })
			})
		}
		media := distinct(codesOf(linked))
		for carrier := range codes.RDACarrierValues() {
			if len(media) == 1 && carrier.RDAMedia() == media[0] && strings.HasSuffix(carrier.Code(), "z") {
				r.RDACarriers = append(r.RDACarriers, Value[codes.RDACarrier]{Code: carrier, Links: term.links, Origin: FromText})
			}
		}
	}
}

func sharesLink(a, b []int) bool {
	return slices.ContainsFunc(a, func(link int) bool { return slices.Contains(b, link) })
}

// readISBDTerms reads a 336 or a 337 as the $a or the $c of a 203.
func (r *reading) readISBDTerms(field *marc.Field, links []int) {
	code := byte('a')
	if field.Tag == coded.MARC21Media {
		code = 'c'
	}
	for _, subfield := range field.Subfields {
		if coded.Lower(subfield.Code) == 'a' {
			r.statements = append(r.statements, typedStatement{links: links})
			r.readTyped(field.Tag, []marc.Subfield{{Code: code, Value: subfield.Value}}, links, true)
		}
	}
}

// joinTypedMedia gives the contents typed in 336 the media types of 337.
func (r *reading) joinTypedMedia() {
	all := distinct(codesOf(r.Media))
	var joined []typedStatement
	for _, statement := range r.typed {
		media := []typedTerm{statement.media}
		if statement.media.text == "" {
			media = r.typedMediaFor(statement.links, all)
		}
		for _, term := range media {
			i := slices.IndexFunc(joined, func(s typedStatement) bool { return s.media.sameAs(term) })
			if i < 0 {
				i, joined = len(joined), append(joined, typedStatement{media: term})
			}
			joined[i].contents = append(joined[i].contents, statement.contents...)
		}
	}
	r.typed = joined
}

func (r *reading) typedMediaFor(links []int, all []codes.MediaType) (media []typedTerm) {
	for _, value := range r.Media {
		if sharesLink(value.Links, links) {
			media = collect.AppendNew(media, typedTerm{known: value.Code})
		}
	}
	if media == nil && (len(all) == 1 || len(r.typed) == 1) {
		for _, code := range all {
			media = append(media, typedTerm{known: code})
		}
	}
	if media == nil {
		return []typedTerm{{}}
	}
	return media
}
