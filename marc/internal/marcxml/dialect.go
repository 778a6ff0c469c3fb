package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/scan"
)

// A dialect is the names that one XML format gives to the parts of a record,
// in lower case.
type dialect struct {
	record                         string // empty if any element may hold the fields
	label, control, data, subfield string

	// The attributes. Without tag and code, these end the element's name, as in <d181>.
	tag, code, ind1, ind2, indicators string

	labelParts map[string]int // elements or attributes of the record, by label position
	blank      byte           // stands for a space in the label and in control fields
}

var dialects = [...]dialect{
	// MARCXML and MarcXchange
	{label: "leader", control: "controlfield", data: "datafield", subfield: "subfield", tag: "tag", code: "code", ind1: "ind1", ind2: "ind2"},
	// PMB
	{record: "notice", data: "f", subfield: "s", tag: "c", code: "c", indicators: "ind",
		labelParts: map[string]int{"rs": 5, "dt": 6, "bl": 7, "hl": 8, "el": 17, "ru": 18}},
	// UNIMARC slim
	{record: "rec", label: "lab", control: "cf", data: "df", subfield: "sf", tag: "t", code: "c", ind1: "i1", ind2: "i2"},
	// Turbo MARC
	{record: "r", label: "l", control: "c", data: "d", subfield: "s", ind1: "i1", ind2: "i2"},
	// oai_marc, of Aleph and of OAI 1
	{record: "oai_marc", control: "fixfield", data: "varfield", subfield: "subfield", tag: "id", code: "label", ind1: "i1", ind2: "i2",
		labelParts: map[string]int{"status": 5, "type": 6, "level": 7}, blank: '^'},
}

var marcXML = &dialects[0]

// A part is what an element is in a record.
type part int

const (
	noPart part = iota
	labelPart
	labelPosition
	controlPart
	dataPart
	subfieldPart
)

func (d *dialect) partOf(t *tag) part {
	name := t.name
	if d.tag == "" && len(name) > 0 {
		// Turbo MARC falls back on an attribute for a tag or a code that cannot end a name.
		if isTag := len(name) == 4 && scan.IsDigit(name[1]); isTag || len(name) == 2 && name[0]|0x20 == d.subfield[0] {
			name = name[:1]
		}
	}
	switch {
	case sameName(name, d.subfield):
		return subfieldPart
	case sameName(name, d.data):
		return dataPart
	case sameName(name, d.control):
		return controlPart
	case sameName(name, d.label):
		return labelPart
	case d.labelParts != nil && d.labelParts[string(bytes.ToLower(name))] > 0:
		return labelPosition
	}
	return noPart
}

// identifier returns the tag of a field or the code of a subfield, or nil.
func identifier(t *tag, attribute string) []byte {
	if attribute != "" {
		return t.attribute(attribute)
	}
	if len(t.name) > 1 {
		return t.name[1:]
	}
	return t.attribute("code")
}

// dialectOf returns the index of the dialect in which a tag is part of a
// record, given the element around it, or -1.
func dialectOf(t *tag, parent string) int {
	for i := range dialects {
		// Another dialect shares the name of MARCXML's subfield, and never starts with it.
		if d := &dialects[i]; (d.record == "" || d.record == parent && !t.closing) && d.partOf(t) != noPart {
			return i
		}
	}
	return -1
}

// sameName compares a name in any case with one in lower case.
func sameName(name []byte, lower string) bool {
	if len(name) != len(lower) || lower == "" {
		return false
	}
	for i, c := range name {
		if c != lower[i] && (c-'A' >= 26 || c|0x20 != lower[i]) {
			return false
		}
	}
	return true
}
