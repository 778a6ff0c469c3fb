package unimarc

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A linker gives the links of one record their numbers. A link that is more than
// a number, such as $6a01 or $3disc, is numbered -1, -2 and so on.
type linker struct {
	marc21 bool
	named  map[string]int
}

// links returns the link numbers in a field's subfields.
func (l *linker) links(subfields []marc.Subfield) []int {
	if l.marc21 {
		return l.marc21Links(subfields)
	}
	return l.unimarcLinks(subfields)
}

// unimarcLinks counts other letters than z only in a field that has no z.
func (l *linker) unimarcLinks(subfields []marc.Subfield) []int {
	var usual, others []int
	for _, subfield := range subfields {
		if !coded.IsLink(subfield.Code) {
			continue
		}
		switch link, ok := coded.ReadLink(subfield.Value); {
		case !ok:
		case link.Letter == coded.UsualLetter:
			usual = collect.AppendNew(usual, link.Number)
		default:
			name := string(link.Letter) + strconv.Itoa(link.Number)
			others = collect.AppendNew(others, l.numberOf(name))
		}
	}
	if usual != nil {
		return usual
	}
	return others
}

// marc21Links reads $8, and the $3 that names a part.
func (l *linker) marc21Links(subfields []marc.Subfield) []int {
	var links []int
	for _, subfield := range subfields {
		switch subfield.Code {
		case '8':
			digits, ok := coded.ReadFieldLink(subfield.Value)
			if !ok {
				continue
			}
			number, err := strconv.Atoi(digits)
			if err != nil { // too long for an int
				number = l.numberOf(digits)
			}
			links = collect.AppendNew(links, number)
		case '3':
			if part := text.Fold(subfield.Value); part != "" {
				links = collect.AppendNew(links, l.numberOf("$3"+part))
			}
		}
	}
	return links
}

func (l *linker) numberOf(name string) int {
	if l.named == nil {
		l.named = map[string]int{}
	}
	if l.named[name] == 0 {
		l.named[name] = -1 - len(l.named)
	}
	return l.named[name]
}

// linkSubfields returns, for each link number in a record's coded fields, the
// subfield that first gives it.
func linkSubfields(fields []marc.Field, class coded.Class) map[int]marc.Subfield {
	l := linker{marc21: class.MARC21}
	written := map[int]marc.Subfield{}
	for _, field := range fields {
		if !class.Counts(field.Tag) {
			continue
		}
		for _, subfield := range field.Subfields {
			for _, number := range l.links([]marc.Subfield{subfield}) {
				if _, isKnown := written[number]; !isKnown {
					written[number] = marc.Subfield{Code: subfield.Code, Value: strings.Clone(subfield.Value)}
				}
			}
		}
	}
	return written
}

// fieldLinkNumbers returns the number of every $8 in a MARC 21 record, whatever its field and its type.
func fieldLinkNumbers(fields []marc.Field) []int {
	var numbers []int
	for _, field := range fields {
		for _, subfield := range field.Subfields {
			if subfield.Code != '8' {
				continue
			}
			digits, _ := coded.ReadFieldLink(subfield.Value)
			if number, err := strconv.Atoi(digits); err == nil {
				numbers = collect.AppendNew(numbers, number)
			}
		}
	}
	return numbers
}
