package unimarc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// An Explanation says what each part of one field means.
type Explanation struct {
	Field   marc.Field
	Parts   []Part
	Ignored string // why the field is not read in such a record, if it is not
}

// A Part is an indicator, a subfield or one position of a subfield.
type Part struct {
	Place   string // such as "ind2" or "$b/1"
	Value   string
	Name    string // of the element that it codes
	Meaning string // or what would be right

	// Column and Width place a fault among the characters of Field.String,
	// from 0. Width is 0 if there is none.
	Column, Width int
}

// Explain explains, in a language, the fields that [Describe] reads, and those
// that it would read in another kind of record.
func Explain(record *marc.Record, options Options, lang string) []Explanation {
	var explanations []Explanation
	voice, class := message.Voice(lang), coded.Classify(record)
	if (&reading{record: record, class: class}).isOversized() {
		return nil
	}
	for _, field := range record.Fields {
		switch tag := field.Tag; {
		case class.Counts(tag):
			view := fieldView{Voice: voice, wording: options.Wording, field: &field}
			view.explain()
			explanations = append(explanations, Explanation{Field: field, Parts: view.parts})
		case tag == coded.AuthorityContent && !class.MARC21:
			explanations = append(explanations, Explanation{Field: field, Ignored: voice.Say("explain.ignored-145")})
		case tag == coded.AuthorityContent || tag == coded.Content || tag == coded.Media:
			explanations = append(explanations, Explanation{Field: field, Ignored: voice.Say("explain.ignored-marc21")})
		}
	}
	return explanations
}

// A fieldView gathers the parts of a field.
type fieldView struct {
	message.Voice
	wording *Wording
	field   *marc.Field

	column int  // of the value being explained, in the printed field
	next   Part // holds the fault of the part that is added next
	parts  []Part
}

func (v *fieldView) explain() {
	first, second := indicatorSlots(v.field.Tag)
	v.column = len(v.field.Tag + " ")
	v.indicator(0, v.field.Ind1, first)
	v.indicator(1, v.field.Ind2, second)
	v.column = len(v.field.Tag + " ## ")
	sources := coded.Sources(v.field)
	for i, subfield := range v.field.Subfields {
		v.column += len("$a")
		subfield.Value = coded.Visible(subfield.Value)
		v.subfield("$"+string(rune(subfield.Code)), subfield, sources[i])
		v.column += utf8.RuneCountInString(text.Line(subfield.Value))
	}
}

func (v *fieldView) mark(from, width int) { v.next.Column, v.next.Width = v.column+from, width }

func (v *fieldView) row(place, value, name, meaning string) {
	v.parts, v.next = append(v.parts, Part{place, value, name, meaning, v.next.Column, v.next.Width}), Part{}
}

// code explains a code in a slot, or marks it if it is not allowed there.
func (v *fieldView) code(place, code string, at int, slot *slot) {
	name := v.Say(slot.Name)
	if term := slot.Find(strings.ToLower(code)); term != nil {
		v.row(place, code, name, v.wording.Label(term, string(v.Voice))+v.equivalent(term))
		return
	}
	v.mark(at, utf8.RuneCountInString(code))
	v.row(place, code, name, v.Say("explain.not-allowed", slot.Choices()))
}

func (v *fieldView) equivalent(term Term) string {
	var list string
	var other Term
	switch term := term.(type) {
	case codes.MediaType:
		list, other = "RDA", term.RDAMedia()
	case codes.RDAMedia:
		list, other = "ISBD", term.MediaType()
	case codes.RDAContent:
		list, other = "ISBD", term.ContentForm()
	case codes.RDAFRCarrier:
		list, other = "RDA", term.RDACarrier()
	}
	if other == nil || other.Code() == "" {
		return ""
	}
	return " (" + v.Say("common.colon", list, other.Code()+" "+v.wording.Label(other, string(v.Voice))) + ")"
}

func (v *fieldView) indicator(at int, indicator byte, slot *slot) {
	place, code := fmt.Sprint("ind", at+1), string(rune(indicator))
	if indicator == 0 || coded.IsBlank(rune(indicator)) {
		code = "#"
	}
	switch name := v.Say("explain.indicator"); {
	case slot != nil:
		v.code(place, code, at, slot)
	case code == "#":
		v.row(place, code, name, v.Say("explain.not-defined"))
	default:
		v.mark(at, 1)
		v.row(place, code, name, v.Say("explain.not-defined-use"))
	}
}

func (v *fieldView) subfield(place string, subfield marc.Subfield, source string) {
	tag, letter, value := v.field.Tag, coded.Lower(subfield.Code), subfield.Value
	element, marc21 := coded.ElementOf(tag), coded.Class{MARC21: true}.Counts(tag)
	textual := tag == coded.Area0Text || tag == coded.CarrierText
	switch {
	case letter == '6' && !marc21, subfield.Code == 'P':
		v.link(place, value)
	case marc21 && (letter == '3' || letter == '8'):
		v.fieldLink(place, subfield)
	case marc21 && (letter == '0' || letter == '1'):
		v.iri(place, value, element)
	case letter == '2':
		v.source(place, value)
	case letter < 'a' || letter > 'c':
		v.row(place, value, "", v.Say("explain.not-read"))
	case coded.Code(value) == "" && letter != 'b':
		v.row(place, value, "", v.Say("explain.not-coded"))
	case textual || marc21 && letter == 'a':
		v.row(place, value, v.Say("explain.term"), v.Say("explain.in-words-see"))
	case marc21 || letter == 'c' || letter == 'a' && element == coded.CarrierElement:
		v.rda(place, value, element, coded.ReadSource(source))
	case letter == 'a' && element == coded.MediaElement:
		v.trimmedCode(place+"/0", value, mediaSlot)
	case element != coded.ContentElement:
		v.mark(-1, 1)
		v.row(place, value, "", v.Say("explain.not-defined-in"))
	case letter == 'a':
		v.form(value)
	default:
		v.qualification(value)
	}
}

func (v *fieldView) link(place, value string) {
	meaning := v.Say("explain.not-a-link")
	if link, ok := coded.ReadLink(value); ok {
		meaning = v.Say("explain.link-number", link.Number)
	}
	v.row(place, value, v.Say("explain.link"), meaning)
}

func (v *fieldView) fieldLink(place string, subfield marc.Subfield) {
	meaning := v.Say("explain.not-read")
	if digits, ok := coded.ReadFieldLink(subfield.Value); subfield.Code == '3' {
		meaning = v.Say("explain.part")
	} else if number, err := strconv.Atoi(digits); ok && err == nil {
		meaning = v.Say("explain.link-number", number)
	}
	v.row(place, subfield.Value, v.Say("explain.link"), meaning)
}

func (v *fieldView) iri(place, value string, element coded.Element) {
	meaning, iri := v.Say("explain.not-known"), coded.IRI(value)
	for _, term := range rdaSlot(element).Terms() {
		if loc, ok := term.(interface{ LoCIRI() string }); iri != "" && (term.IRI() == iri || ok && loc.LoCIRI() == iri) {
			meaning = v.wording.Label(term, string(v.Voice))
		}
	}
	v.row(place, value, "IRI", meaning)
}

func (v *fieldView) source(place, value string) {
	meaning := v.Say("explain.not-known")
	switch source := coded.ReadSource(value); {
	case source.French:
		meaning = "RDA-FR"
	case source.ISBD:
		meaning = "ISBD"
	case source.RDA:
		meaning = "RDA"
	}
	v.row(place, value, v.Say("explain.source"), meaning)
}

func (v *fieldView) rda(place, value string, element coded.Element, source coded.Source) {
	value = strings.TrimSuffix(value, ".")
	switch {
	case !source.RDA && !source.Missing:
		v.row(place, value, "", v.Say("explain.not-read-since"))
	case v.field.Tag == coded.Carrier || element == coded.CarrierElement && rdafrCarrierSlot.Find(coded.Code(value)) != nil:
		v.trimmedCode(place, value, carrierSlot(coded.Code(value)))
	default:
		v.trimmedCode(place, value, rdaSlot(element))
	}
}

func (v *fieldView) trimmedCode(place, value string, slot *slot) {
	v.code(place, coded.Code(value), leadingSpaces(value), slot)
}

func leadingSpaces(value string) int {
	return utf8.RuneCountInString(value) - utf8.RuneCountInString(strings.TrimLeftFunc(value, unicode.IsSpace))
}

func (v *fieldView) form(value string) {
	invalid := coded.ReadForm(value).Invalid
	for i, r := range []rune(strings.TrimSpace(value)) {
		v.position(fmt.Sprint("$a/", i), r, leadingSpaces(value)+i, formSlotAt(i), slices.Contains(invalid, i))
	}
}

func (v *fieldView) qualification(value string) {
	q := coded.ReadQualification(value)
	for i, r := range []rune(value) {
		v.position(fmt.Sprint("$b/", i), r, i, qualificationSlotAt(q.Meaning(i)), slices.Contains(q.Invalid, i))
		if q.Shifted && i == coded.DimensionalityAt {
			part := &v.parts[len(v.parts)-1]
			part.Column, part.Width = v.column+i, 1
			part.Meaning = v.Say("explain.shifted", part.Meaning, dimensionalitySlot.Choices())
		}
	}
}

func (v *fieldView) position(place string, r rune, at int, slot *slot, invalid bool) {
	code := string(r)
	if unicode.IsSpace(r) {
		code = "#"
	}
	switch {
	case slot == nil && invalid:
		v.mark(at, 1)
		v.row(place, code, "", v.Say("explain.past-the-end"))
	case slot == nil:
	case !invalid && coded.IsBlank(r):
		v.row(place, code, v.Say(slot.Name), v.Say("explain.not-coded"))
	case !invalid && unicode.ToLower(r) == coded.NotApplicable:
		v.row(place, code, v.Say(slot.Name), v.Say("explain.not-applicable"))
	default:
		v.code(place, code, at, slot)
	}
}
