package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/coded"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A fieldView is a field, marks under its wrong characters, and a row for each
// of its parts.
type fieldView struct {
	lang.Voice
	wording *unimarc.Wording
	field   *marc.Field

	column int // of the value being explained, in the printed field
	marks  []byte
	rows   [][]string
}

func (v *fieldView) String() string {
	head := text.Line(v.field.String()) + "\n"
	if len(v.marks) > 0 {
		head += string(v.marks) + "\n"
	}
	return head + text.Table(v.rows, "  ")
}

func (v *fieldView) explain() {
	first, second := coded.IndicatorSlots(v.field.Tag)
	v.column = len(v.field.Tag + " ")
	v.indicator(0, v.field.Ind1, first)
	v.indicator(1, v.field.Ind2, second)
	v.column = len(v.field.Tag + " ## ")
	sources := coded.Sources(v.field)
	for i, subfield := range v.field.Subfields {
		v.column += len("$a")
		v.subfield("$"+string(rune(subfield.Code)), subfield, sources[i])
		v.column += utf8.RuneCountInString(text.Line(subfield.Value))
	}
}

func (v *fieldView) mark(from, width int) {
	from += v.column
	if missing := from + width - len(v.marks); missing > 0 {
		v.marks = append(v.marks, strings.Repeat(" ", missing)...)
	}
	copy(v.marks[from:], strings.Repeat("^", width))
}

func (v *fieldView) row(place, value, name, meaning string) {
	v.rows = append(v.rows, []string{place, value, name, meaning})
}

// code explains a code in a slot, or marks it if it is not allowed there.
func (v *fieldView) code(place, code string, at int, slot *coded.Slot) {
	name := slot.Name.In(string(v.Voice))
	if term := slot.Find(strings.ToLower(code)); term != nil {
		v.row(place, code, name, v.wording.Label(term, string(v.Voice))+v.equivalent(term))
		return
	}
	v.mark(at, utf8.RuneCountInString(code))
	v.row(place, code, name, v.Say("not allowed here; use ", "non admis ici ; utilisez ")+slot.Choices().In(string(v.Voice)))
}

func (v *fieldView) equivalent(term unimarc.Term) string {
	var list string
	var other unimarc.Term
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
	return " (" + list + v.Colon() + other.Code() + " " + v.wording.Label(other, string(v.Voice)) + ")"
}

func (v *fieldView) indicator(at int, indicator byte, slot *coded.Slot) {
	place, code := fmt.Sprint("ind", at+1), string(rune(indicator))
	if indicator == 0 || coded.IsBlank(rune(indicator)) {
		code = "#"
	}
	switch name := v.Say("indicator", "indicateur"); {
	case slot != nil:
		v.code(place, code, at, slot)
	case code == "#":
		v.row(place, code, name, v.Say("not defined", "non défini"))
	default:
		v.mark(at, 1)
		v.row(place, code, name, v.Say("not defined; use #", "non défini ; utilisez #"))
	}
}

func (v *fieldView) subfield(place string, subfield marc.Subfield, source string) {
	tag, letter, value := v.field.Tag, coded.Lower(subfield.Code), subfield.Value
	element, marc21 := coded.ElementOf(tag), coded.Class{MARC21: true}.Counts(tag)
	textual := tag == coded.Area0Text || tag == coded.CarrierText
	switch {
	case letter == '6' && !marc21, subfield.Code == 'P':
		v.link(place, value)
	case letter == '2':
		v.source(place, value)
	case letter < 'a' || letter > 'c':
		v.row(place, value, "", v.Say("not read", "non lue"))
	case coded.Code(value) == "" && letter != 'b':
		v.row(place, value, "", v.Say("not coded", "non codé"))
	case textual || marc21 && letter == 'a':
		v.row(place, value, v.Say("term", "terme"), v.Say("in words; see the result below", "en toutes lettres ; voir le résultat ci-dessous"))
	case marc21 || letter == 'c' || letter == 'a' && element == coded.CarrierElement:
		v.rda(place, value, element, coded.ReadSource(source))
	case letter == 'a' && element == coded.MediaElement:
		v.trimmedCode(place+"/0", value, &coded.MediaSlot)
	case element != coded.ContentElement:
		v.mark(-1, 1)
		v.row(place, value, "", v.Say("not defined in this field", "non définie dans cette zone"))
	case letter == 'a':
		v.form(value)
	default:
		v.qualification(value)
	}
}

func (v *fieldView) link(place, value string) {
	meaning := v.Say("not a link; write z01", "pas un lien ; écrivez z01")
	if number, _, ok := coded.ReadLink(value); ok {
		meaning = fmt.Sprintf(v.Say("number %02d", "numéro %02d"), number)
	}
	v.row(place, value, v.Say("link", "lien"), meaning)
}

func (v *fieldView) source(place, value string) {
	meaning := v.Say("not known", "inconnue")
	switch source := coded.ReadSource(value); {
	case source.French:
		meaning = "RDA-FR"
	case source.RDA:
		meaning = "RDA"
	}
	v.row(place, value, "source", meaning)
}

func (v *fieldView) rda(place, value string, element coded.Element, source coded.Source) {
	value = strings.TrimSuffix(value, ".")
	switch {
	case !source.RDA && !source.Missing:
		v.row(place, value, "", v.Say("not read, since its source is not known", "non lue, car sa source est inconnue"))
	case element == coded.ContentElement:
		v.trimmedCode(place, value, &coded.RDAContentSlot)
	case element == coded.MediaElement:
		v.trimmedCode(place, value, &coded.RDAMediaSlot)
	default:
		v.trimmedCode(place, value, coded.CarrierSlot(coded.Code(value)))
	}
}

func (v *fieldView) trimmedCode(place, value string, slot *coded.Slot) {
	v.code(place, coded.Code(value), leadingSpaces(value), slot)
}

func leadingSpaces(value string) int {
	return utf8.RuneCountInString(value) - utf8.RuneCountInString(strings.TrimLeftFunc(value, unicode.IsSpace))
}

func (v *fieldView) form(value string) {
	invalid := coded.ReadForm(value).Invalid
	for i, r := range []rune(strings.TrimSpace(value)) {
		v.position(fmt.Sprint("$a/", i), r, leadingSpaces(value)+i, coded.FormSlotAt(i), slices.Contains(invalid, i))
	}
}

func (v *fieldView) qualification(value string) {
	q := coded.ReadQualification(value)
	for i, r := range []rune(value) {
		v.position(fmt.Sprint("$b/", i), r, i, coded.QualificationSlotAt(q.Meaning(i)), slices.Contains(q.Invalid, i))
		if q.Shifted && i == coded.DimensionalityAt {
			v.mark(i, 1)
			v.rows[len(v.rows)-1][3] += v.Say("; it belongs in position 3, and here go ", " ; sa place est en position 3, et ici vont ") +
				coded.DimensionalitySlot.Choices().In(string(v.Voice))
		}
	}
}

func (v *fieldView) position(place string, r rune, at int, slot *coded.Slot, invalid bool) {
	code := string(r)
	if unicode.IsSpace(r) {
		code = "#"
	}
	switch {
	case slot == nil && invalid:
		v.mark(at, 1)
		v.row(place, code, "", v.Say("past the end of the subfield", "au-delà de la fin de la sous-zone"))
	case slot == nil:
	case !invalid && coded.IsBlank(r):
		v.row(place, code, slot.Name.In(string(v.Voice)), v.Say("not coded", "non codé"))
	case !invalid && unicode.ToLower(r) == coded.NotApplicable:
		v.row(place, code, slot.Name.In(string(v.Voice)), v.Say("not applicable", "ne s’applique pas"))
	default:
		v.code(place, code, at, slot)
	}
}
