package unimarc

import (
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A layout is the subfields that the format gives a field.
type layout struct{ defined, unrepeatable string }

var layouts = map[string]layout{
	coded.AuthorityContent: {defined: "abc2", unrepeatable: "abc2"},
	coded.Content:          {defined: "abc26", unrepeatable: "2"},
	coded.Media:            {defined: "ac26", unrepeatable: "a2"},
	coded.Carrier:          {defined: "ac268", unrepeatable: "2"},
}

// noteLayout adds the harmless departures of a UNIMARC field from the format.
func (f *findings) noteLayout(field *marc.Field) {
	if layout, isCoded := layouts[field.Tag]; isCoded {
		first, second := terms.IndicatorSlots(field.Tag)
		f.noteIndicator(field.Tag, 1, field.Ind1, first)
		f.noteIndicator(field.Tag, 2, field.Ind2, second)
		f.noteSubfields(field, layout)
	}
	f.noteLinks(field)
}

func (f *findings) noteIndicator(tag string, number int, indicator byte, slot *terms.Slot) {
	if indicator == 0 || coded.IsBlank(rune(indicator)) {
		return
	}
	at := coded.InField(tag).Found(string(rune(indicator)))
	switch {
	case slot == nil:
		f.add(Indicator, at, "finding.wrong-indicator", number, at.Value, "#")
	case slot.Find(at.Value) == nil:
		f.add(Indicator, at, "finding.wrong-indicator", number, at.Value, slot.Choices())
	}
}

func (f *findings) noteSubfields(field *marc.Field, layout layout) {
	var counts [256]int
	for _, subfield := range field.Subfields {
		counts[subfield.Code]++
		at := coded.InSubfield(field.Tag, subfield)
		switch count := counts[subfield.Code]; {
		case count == 2 && strings.IndexByte(layout.unrepeatable, subfield.Code) >= 0:
			f.add(RepeatedSubfield, at, "finding.repeated", rune(subfield.Code))
		case count == 1 && !layout.tolerates(subfield.Code):
			defined := "$" + strings.Join(strings.Split(layout.defined, ""), ", $")
			f.add(UnknownSubfield, at, "finding.not-defined", rune(subfield.Code), defined)
		}
	}
}

// tolerates accepts $9, which is for local use, and $P and $b, which other rules report.
func (l layout) tolerates(code byte) bool {
	return code == 'P' || strings.IndexByte(l.defined+"b9", coded.Lower(code)) >= 0
}

func (f *findings) noteLinks(field *marc.Field) {
	for _, subfield := range field.Subfields {
		if !coded.IsLink(subfield.Code) {
			continue
		}
		at := coded.InSubfield(field.Tag, subfield)
		switch link, ok := coded.ReadLink(subfield.Value); {
		case !ok:
			f.add(LinkForm, at, "finding.not-a-link", subfield.Value)
		case !link.Standard || subfield.Code != '6':
			f.add(LinkForm, at, "finding.odd-link", subfield.Value, link.Number, link.Number)
		}
	}
}

func (r *fieldReader) noteLength(at coded.Place, expected int) {
	if length := utf8.RuneCountInString(at.Value); length != expected {
		r.found.add(Length, at, "finding.wrong-length", at.Value, length, expected)
	}
}
