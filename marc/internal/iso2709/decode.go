package iso2709

import (
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A decoder reads the fields of one record.
type decoder struct{ *container.Decoder }

// decode reads a record the fast way, and starts again the careful way if that fails.
func decode(into *container.Decoder, data []byte) {
	d := decoder{into}
	repairs := len(d.Repairs)
	if d.decodeSound(data) {
		return
	}
	d.Restart(repairs)
	d.decodeDamaged(data)
}

// decodeSound is the fast path: it trusts the directory, and touches only the
// wanted fields. It returns false at the first sign that the record's structure
// is not as the label and the directory say.
func (d decoder) decodeSound(data []byte) bool {
	const shortest = labelSize + entrySize + 2 // with the terminators of the directory and the record
	if len(data) < shortest || data[len(data)-1] != recordEnd || statedLength(data) != len(data) {
		return false
	}
	base := statedBase(data)
	if base <= labelSize+entrySize || base >= len(data) || data[base-1] != fieldEnd || !holdsWholeEntries(base) {
		return false
	}
	directory := data[labelSize:base] // with its terminator
	fields := data[base-1 : len(data)-1]

	// If lengths were counted in characters and not in bytes, the error is
	// largest at the last field. So that one is checked even if it is unwanted.
	lastStart, lastLength := readEntry(directory[len(directory)-1-entrySize:])
	if lastStart+lastLength != len(fields)-1 {
		return false
	}

	d.setLabel(data[:labelSize])
	for {
		directory = d.Needs.SkipUnwanted(directory)
		if len(directory) <= entrySize {
			return true
		}
		entry := directory[:entrySize]
		directory = directory[entrySize:]
		start, length := readEntry(entry)
		content, ok := fieldAt(fields, start, length)
		if !ok {
			return false
		}
		d.addField(entry[:tagSize], content)
	}
}

func (d decoder) setLabel(raw []byte) {
	d.SetLabel(raw, true)
	if counts := d.Label[container.CountsAt : container.CountsAt+2]; counts != "22" {
		d.Repair("marc.wrong-counts", counts)
	}
}

// addField takes a field without its terminator.
func (d decoder) addField(tag, content []byte) {
	// Some systems give a field such as 001 indicators and subfields.
	control := container.IsControlTag(tag) &&
		(len(content) <= indicatorCount || content[indicatorCount] != subfieldStart)
	if len(content) == 0 || !control && len(content) <= indicatorCount && scan.IsDigit(tag[0]) {
		d.Repair("marc.empty-field", string(tag))
	}
	if !d.Begin(tag) {
		return
	}
	field := d.Field()
	if control {
		field.Value = d.Text(content)
		return
	}
	first := scan.Next(content, 0, subfieldStart)
	if first == len(content) && !scan.IsDigit(tag[0]) {
		// A local field without subfields, such as FMT, is a control field too.
		field.Value = d.Text(content)
		return
	}
	field.Ind1 = ' '
	field.Ind2 = ' '
	if first >= indicatorCount {
		field.Ind1 = content[0]
		field.Ind2 = content[1]
	}
	switch {
	case first > indicatorCount:
		d.Repair("marc.stray-text", field.Tag, container.Excerpt(content[indicatorCount:first]))
	case first < indicatorCount && len(content) > 0:
		d.Repair("marc.bad-indicators", field.Tag)
	}
	d.addSubfields(content[first:])
}

// addSubfields takes content that starts at a delimiter. It is the hottest loop
// of an export, so it appends to the subfields itself instead of calling
// AddSubfield for each.
func (d decoder) addSubfields(content []byte) {
	// A coded field is all ASCII. It is copied once, and its values are cut from the copy.
	ascii := ""
	if d.WantsAll() && scan.IsASCII(content) {
		ascii = d.Keep(content)
	}
	subfields := d.Subfields
	limit := container.MaxParts - len(d.Fields)
	for start := 0; start < len(content); {
		end := scan.Next(content, start+1, subfieldStart)
		switch {
		case end == start+1:
			d.Repair("marc.no-subfield-code", d.Field().Tag)
		case !d.Wants(content[start+1]):
			// It is skipped.
		case len(subfields) >= limit:
			d.Fail("marc.too-many-parts")
		case ascii != "":
			subfields = append(subfields, container.Subfield{Code: content[start+1], Value: ascii[start+2 : end]})
		default:
			value := d.Text(content[start+2 : end])
			subfields = append(subfields, container.Subfield{Code: content[start+1], Value: value})
		}
		start = end
	}
	d.Subfields = subfields
}
