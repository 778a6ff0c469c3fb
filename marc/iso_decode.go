package marc

import (
	"bytes"

	"github.com/area0-project/area0/internal/scan"
)

// decodeISO trusts the directory as far as it agrees with the terminators.
func (d *decoder) decodeISO(data []byte) {
	repairs := len(d.record.Repairs)
	if d.decodeSoundISO(data) {
		return
	}
	d.record.Label, d.record.Fields, d.record.Repairs = "", d.record.Fields[:0], d.record.Repairs[:repairs]
	d.subfields = d.subfields[:0]
	d.decodeDamagedISO(data)
}

// decodeSoundISO reads only the wanted fields. It gives up at the first sign
// that the record's structure is not as it says.
func (d *decoder) decodeSoundISO(data []byte) bool {
	if len(data) < labelSize+entrySize+2 || data[len(data)-1] != recordEnd || number(data[:statusAt]) != len(data) {
		return false
	}
	base := number(data[baseAt : baseAt+5])
	if base <= labelSize+entrySize || base >= len(data) || data[base-1] != fieldEnd || (base-1-labelSize)%entrySize != 0 {
		return false
	}
	directory, fields := data[labelSize:base-1], data[base-1:len(data)-1]
	// Lengths counted in characters have drifted furthest by the last field.
	if last := directory[len(directory)-entrySize:]; number(last[3:7])+number(last[7:]) != len(fields)-1 {
		return false
	}
	d.setISOLabel(data[:labelSize])
	for {
		if directory = d.needs.skipUnwanted(directory); len(directory) == 0 {
			return true
		}
		entry := directory[:entrySize]
		directory = directory[entrySize:]
		content, ok := fieldAt(fields, number(entry[7:]), number(entry[3:7]))
		if !ok {
			return false
		}
		d.addISOField(entry[:3], content)
	}
}

// fieldAt returns a field without its terminator, if exactly one field lies
// there. The fields start with the terminator of the directory.
func fieldAt(fields []byte, start, length int) (content []byte, ok bool) {
	if start < 0 || length < 1 || start+length >= len(fields) || fields[start] != fieldEnd {
		return nil, false
	}
	content = fields[start+1 : start+1+length]
	return content[:length-1], bytes.IndexByte(content, fieldEnd) == length-1
}

func (d *decoder) setISOLabel(raw []byte) {
	d.setLabel(raw, true)
	if counts := d.record.Label[countsAt : countsAt+2]; counts != "22" {
		d.repair(wrongCounts, counts)
	}
}

func (d *decoder) addISOField(tag, content []byte) {
	control := isControlTag(tag) && (len(content) < 3 || content[2] != subfieldStart)
	if len(content) == 0 || !control && len(content) <= 2 && isDigit(tag[0]) {
		d.repair(emptyField, string(tag))
	}
	if !d.begin(tag) {
		return
	}
	field := d.field()
	first := bytes.IndexByte(content, subfieldStart)
	if control || first < 0 && !isDigit(tag[0]) {
		field.Value = d.text(content)
		return
	}
	if first < 0 {
		first = len(content)
	}
	field.Ind1, field.Ind2 = ' ', ' '
	if first >= 2 {
		field.Ind1, field.Ind2 = content[0], content[1]
	}
	switch {
	case first > 2:
		d.repair(strayText, field.Tag, excerpt(content[2:first]))
	case first < 2 && len(content) > 0:
		d.repair(badIndicators, field.Tag)
	}
	d.addISOSubfields(content[first:])
}

func (d *decoder) addISOSubfields(content []byte) {
	// Codes are ASCII, and one copy serves all their subfields.
	ascii := ""
	if scan.IsASCII(content) {
		ascii = d.keep(content)
	}
	for start := 0; start < len(content); {
		end := start + 1
		for end < len(content) && content[end] != subfieldStart {
			end++
		}
		switch {
		case end == start+1:
			d.repair(noSubfieldCode, d.field().Tag)
		case ascii != "":
			d.addSubfield(content[start+1], ascii[start+2:end])
		default:
			d.addSubfield(content[start+1], d.text(content[start+2:end]))
		}
		start = end
	}
}
