package explain

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A subfield is one to explain, with what its field adds to it.
type subfield struct {
	code   byte
	value  string
	source string // the $2 that governs it
	column int    // of its value in the printed field
}

func (s subfield) place() string { return "$" + string(rune(s.code)) }

// trimmedColumn returns the column of the first character that is no space.
func (s subfield) trimmedColumn() int {
	trimmed := strings.TrimLeftFunc(s.value, unicode.IsSpace)
	return s.column + utf8.RuneCountInString(s.value) - utf8.RuneCountInString(trimmed)
}

// whole explains the subfield as one part.
func (s subfield) whole(name, meaning string) []Part {
	return []Part{{Place: s.place(), Value: s.value, Name: name, Meaning: meaning}}
}

func (e explainer) subfield(s subfield) []Part {
	letter := coded.Lower(s.code)
	element := coded.ElementOf(e.tag)
	isMARC21 := coded.Class{MARC21: true}.Counts(e.tag)
	isTextField := e.tag == coded.Area0Text || e.tag == coded.CarrierText
	switch {
	case letter == '6' && !isMARC21, s.code == 'P':
		return s.whole(e.Say("explain.link"), e.link(s.value))
	case isMARC21 && letter == '3':
		return s.whole(e.Say("explain.link"), e.Say("explain.part"))
	case isMARC21 && letter == '8':
		return s.whole(e.Say("explain.link"), e.fieldLink(s.value))
	case isMARC21 && (letter == '0' || letter == '1'):
		return s.whole("IRI", e.iri(s.value))
	case letter == '2':
		return s.whole(e.Say("explain.source"), e.source(s.value))
	case letter < 'a' || letter > 'c':
		return s.whole("", e.Say("explain.not-read"))
	case coded.Code(s.value) == "" && letter != 'b':
		return s.whole("", e.Say("explain.not-coded"))
	case e.tag == coded.Area0Text:
		return e.isbdTerm(s, terms.Role(letter))
	case isTextField, isMARC21 && letter == 'a':
		return s.whole(e.Say("explain.term"), e.Say("explain.in-words-see"))
	case isMARC21, element.HoldsRDACode(letter):
		return e.rdaCode(s)
	case letter == 'a' && element == coded.MediaElement:
		return []Part{e.code(s.place()+"/0", coded.Code(s.value), s.trimmedColumn(), terms.Media)}
	case element != coded.ContentElement:
		return e.undefined(s)
	case letter == 'a':
		return e.form(s)
	}
	return e.qualification(s)
}

var roleNames = map[terms.Role]message.Key{
	terms.FormRole:          "slot.content-form",
	terms.QualificationRole: "finding.qualification-name",
	terms.MediaRole:         "slot.media-type",
}

// isbdTerm explains a subfield of a 203 by the code that its words stand for.
func (e explainer) isbdTerm(s subfield, role terms.Role) []Part {
	term, _ := e.wording.Finder("").ISBD(terms.Typed{Role: role, Text: s.value})
	if term == nil {
		return s.whole(e.Say(roleNames[role]), e.Say("explain.in-words-see"))
	}
	return s.whole(e.Say(roleNames[role]), e.Say("explain.term-with-code", e.label(term), term.Code()))
}

// undefined marks the code of a subfield that its field does not have.
func (e explainer) undefined(s subfield) []Part {
	parts := s.whole("", e.Say("explain.not-defined-in"))
	parts[0].Column = s.column - 1
	parts[0].Width = 1
	return parts
}

func (e explainer) link(value string) string {
	link, ok := coded.ReadLink(value)
	if !ok {
		return e.Say("explain.not-a-link")
	}
	return e.Say("explain.link-number", link.Number)
}

func (e explainer) fieldLink(value string) string {
	digits, ok := coded.ReadFieldLink(value)
	number, err := strconv.Atoi(digits)
	if !ok || err != nil {
		return e.Say("explain.not-read")
	}
	return e.Say("explain.link-number", number)
}

func (e explainer) iri(value string) string {
	iri := coded.IRI(value)
	for _, term := range terms.RDASlot(coded.ElementOf(e.tag)).Terms() {
		if iri != "" && hasIRI(term, iri) {
			return e.label(term)
		}
	}
	return e.Say("explain.not-known")
}

// hasIRI accepts the IRI of the RDA Registry and that of the Library of Congress.
func hasIRI(term terms.Term, iri string) bool {
	if term.IRI() == iri {
		return true
	}
	loc, ok := term.(interface{ LoCIRI() string })
	return ok && loc.LoCIRI() == iri
}

func (e explainer) source(value string) string {
	switch source := coded.ReadSource(value); {
	case source.French:
		return "RDA-FR"
	case source.ISBD:
		return "ISBD"
	case source.RDA:
		return "RDA"
	}
	return e.Say("explain.not-known")
}

func (e explainer) rdaCode(s subfield) []Part {
	s.value = strings.TrimSuffix(s.value, ".")
	if !coded.ReadSource(s.source).AllowsRDA() {
		return s.whole("", e.Say("explain.not-read-since"))
	}
	code := coded.Code(s.value)
	slot := terms.RDASlot(coded.ElementOf(e.tag))
	// A 183 takes either list of carriers. A 338 should not, but some have a valid RDA-FR code.
	if e.tag == coded.Carrier || slot == terms.RDACarrier && terms.RDAFRCarrier.Find(code) != nil {
		slot = terms.CarrierSlot(code)
	}
	return []Part{e.code(s.place(), code, s.trimmedColumn(), slot)}
}
