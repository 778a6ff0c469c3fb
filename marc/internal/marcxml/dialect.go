package marcxml

import (
	"bytes"
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A dialect is the names that one XML format gives to the parts of a record, in
// lower case. A name is empty if the format has no such part.
type dialect struct {
	// The elements.
	record                         string // empty if any element may hold the fields
	label, control, data, subfield string

	// The attributes. Without tag and code, these end the element's name, as in <d181>.
	tag, code, ind1, ind2 string
	indicators            string // both in one

	// labelParts holds the elements or attributes of the record that each give one
	// character of the label, with its position.
	labelParts map[string]int

	blank byte // stands for a space in the label and in control fields
}

var dialects = [...]dialect{
	{ // MARCXML and MarcXchange
		label: "leader", control: "controlfield", data: "datafield", subfield: "subfield",
		tag: "tag", code: "code", ind1: "ind1", ind2: "ind2",
	},
	{ // PMB
		record: "notice", data: "f", subfield: "s",
		tag: "c", code: "c", indicators: "ind",
		labelParts: map[string]int{"rs": 5, "dt": 6, "bl": 7, "hl": 8, "el": 17, "ru": 18},
	},
	{ // UNIMARC slim
		record: "rec", label: "lab", control: "cf", data: "df", subfield: "sf",
		tag: "t", code: "c", ind1: "i1", ind2: "i2",
	},
	{ // Turbo MARC
		record: "r", label: "l", control: "c", data: "d", subfield: "s",
		ind1: "i1", ind2: "i2",
	},
	{ // oai_marc, of Aleph and of OAI 1
		record: "oai_marc", control: "fixfield", data: "varfield", subfield: "subfield",
		tag: "id", code: "label", ind1: "i1", ind2: "i2",
		labelParts: map[string]int{"status": 5, "type": 6, "level": 7},
		blank:      '^',
	},
}

var marcXML = &dialects[0]

// embeds reports whether a tag is of the element that holds, inside a field, the
// fields of another resource: MarcXchange's embeddedData, or UNIMARC slim's s1.
// In Turbo MARC, s1 is a subfield.
func (d *dialect) embeds(t *tag) bool {
	return t.is("embeddeddata") || t.is("s1") && d.partOf(t) == noPart
}

// A part is what an element is in a record.
type part int

const (
	noPart part = iota
	labelPart
	labelCharacter // one of a dialect's labelParts
	controlPart
	dataPart
	subfieldPart
)

// partOf returns what a start or end tag is in the dialect.
func (d *dialect) partOf(t *tag) part {
	name := t.name
	if d.tag == "" && d.endsWithIdentifier(name) {
		name = name[:1]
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
	case d.labelParts != nil && d.labelPosition(name) > 0:
		return labelCharacter
	}
	return noPart
}

// endsWithIdentifier recognises the names of Turbo MARC, such as d181 and sa.
func (d *dialect) endsWithIdentifier(name []byte) bool {
	switch len(name) {
	case len("d181"):
		return scan.IsDigit(name[1])
	case len("sa"):
		return toLower(name[0]) == d.subfield[0]
	}
	return false
}

// labelPosition returns the position in the label that an element gives, or 0.
func (d *dialect) labelPosition(name []byte) int { return d.labelParts[string(bytes.ToLower(name))] }

// withLabelCharacter sets one position of a label, which may be empty so far. A
// value that is not one ASCII character changes nothing.
func withLabelCharacter(label string, position int, value []byte) string {
	value = bytes.TrimSpace(value)
	if len(value) != 1 || value[0] >= utf8.RuneSelf {
		return label
	}
	label = cmp.Or(label, strings.Repeat(" ", container.LabelSize))
	return label[:position] + string(value) + label[position+1:]
}

// identifier returns the tag of a field or the code of a subfield, or nil. It takes
// the dialect's attribute for it, which is empty in Turbo MARC.
func (t *tag) identifier(attribute string) []byte {
	if attribute != "" {
		return t.attribute(attribute)
	}
	if len(t.name) > 1 {
		return t.name[1:]
	}
	// Turbo MARC falls back on this for a tag or a code that cannot end a name.
	return t.attribute("code")
}

// dialectOf returns the first dialect in which a tag is part of a record, given
// the name of the element around it. It is nil if there is none.
func dialectOf(t *tag, parent string) *dialect {
	for i := range dialects {
		d := &dialects[i]
		// Names such as <f> and <d> mean nothing outside their dialect's record.
		mayBeHere := d.record == "" || d.record == parent && !t.closing
		if mayBeHere && d.partOf(t) != noPart {
			return d
		}
	}
	return nil
}
