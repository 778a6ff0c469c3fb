package coded

import (
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// An Element is one of the three things that RDA records.
type Element int

// The elements.
const (
	ContentElement Element = iota + 1
	MediaElement
	CarrierElement
)

// Source returns the usual $2 of the element's RDA list.
func (e Element) Source() string {
	return elements[e].source
}

var elements = [...]struct{ source, unimarcTag, marc21Tag string }{
	ContentElement: {"rdacontent", Content, MARC21Content},
	MediaElement:   {"rdamedia", Media, MARC21Media},
	CarrierElement: {"rdacarrier", Carrier, MARC21Carrier},
}

// ElementOf returns the element that a field records.
func ElementOf(tag string) Element {
	switch tag {
	case Media, MARC21Media:
		return MediaElement
	case Carrier, CarrierText, MARC21Carrier:
		return CarrierElement
	}
	return ContentElement
}

// A Source is the reading of $2.
type Source struct {
	Missing bool
	RDA     bool
	ISBD    bool
	French  bool    // RDA-FR
	Element Element // zero if it names none
}

// ReadSource reads $2, whatever its case and punctuation.
func ReadSource(value string) Source {
	name, rda := strings.CutPrefix(text.Fold(value), "rda")
	if !rda {
		return Source{Missing: name == "", ISBD: strings.HasPrefix(name, "isbd")}
	}
	source := Source{RDA: true}
	name, source.French = strings.CutPrefix(name, "fr")
	// The short names are the RDA Registry's.
	switch {
	case strings.HasPrefix(name, "conten") || name == "co":
		source.Element = ContentElement
	case strings.HasPrefix(name, "media") || name == "mt":
		source.Element = MediaElement
	case strings.HasPrefix(name, "carrier") || name == "ct":
		source.Element = CarrierElement
	}
	return source
}

// AllowsRDA reports whether the codes that the source governs are read as RDA's.
func (s Source) AllowsRDA() bool { return s.RDA || s.Missing }

// IsWrong reports whether the source names another RDA list than the one that
// a code of the element was read from, whose usual $2 is right.
func (s Source) IsWrong(element Element, right string) bool {
	if s.Element == 0 {
		return false
	}
	return s.Element != element || right == FrenchCarrierSource && !s.French
}

// FrenchCarrierSource is the usual $2 of the RDA-FR carriers.
const FrenchCarrierSource = "RDAfrCarrier"

// SourceIndexes returns the index of the $2 that governs each subfield: the next
// one, or else the last one, or else -1.
func SourceIndexes(field *marc.Field) []int {
	indexes := make([]int, 0, len(field.Subfields))
	last := -1
	for i, subfield := range field.Subfields {
		if subfield.Code != '2' || Code(subfield.Value) == "" {
			continue
		}
		last = i
		for len(indexes) <= i {
			indexes = append(indexes, i)
		}
	}
	for len(indexes) < len(field.Subfields) {
		indexes = append(indexes, last)
	}
	return indexes
}

// Sources returns the $2 that governs each subfield.
func Sources(field *marc.Field) []string {
	sources := make([]string, len(field.Subfields))
	for i, at := range SourceIndexes(field) {
		if at >= 0 {
			sources[i] = field.Subfields[at].Value
		}
	}
	return sources
}

// TagOf returns the field that codes an element in such a record.
func (c Class) TagOf(element Element) string {
	switch {
	case c.MARC21:
		return elements[element].marc21Tag
	case c.Authority:
		return AuthorityContent
	}
	return elements[element].unimarcTag
}

// TextTagOf returns the field that has an element in ISBD's words in such a record.
func (c Class) TextTagOf(element Element) string {
	if c.MARC21 {
		return c.TagOf(element)
	}
	return Area0Text
}

// IRI returns the IRI in a $0 or a $1 as the lists write it.
func IRI(value string) string {
	iri := strings.TrimPrefix(strings.TrimSpace(Visible(value)), "(uri)")
	iri = strings.TrimSuffix(strings.TrimRight(strings.TrimSpace(iri), "./"), ".html")
	if rest, secure := strings.CutPrefix(iri, "https://"); secure {
		return "http://" + strings.TrimPrefix(rest, "www.")
	}
	return strings.Replace(iri, "//www.", "//", 1)
}

func isRDAIRI(value string) bool {
	iri := IRI(value)
	content, _ := codes.RDAContentFromIRI(iri)
	media, _ := codes.RDAMediaFromIRI(iri)
	carrier, _ := codes.RDACarrierFromIRI(iri)
	return content != 0 || media != 0 || carrier != 0
}

func isRDACode(code string) bool {
	if len(code) > len("txt") {
		return false
	}
	content, _ := codes.ParseRDAContent(code)
	media, _ := codes.ParseRDAMedia(code)
	carrier, _ := codes.ParseRDACarrier(code)
	return content != 0 || media != 0 || carrier != 0
}

// HoldsRDACode reports whether a subfield of a UNIMARC field has one of RDA's
// codes: any $c, and the $a of a carrier.
func (e Element) HoldsRDACode(letter byte) bool {
	return letter == 'c' || letter == 'a' && e == CarrierElement
}
