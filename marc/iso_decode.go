package marc

import (
	"bytes"
	"encoding/binary"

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
	if start, length := readEntry(directory[len(directory)-entrySize:]); start+length != len(fields)-1 {
		return false
	}
	d.setISOLabel(data[:labelSize])
	for {
		if directory = d.needs.skipUnwanted(directory); len(directory) == 0 {
			return true
		}
		entry := directory[:entrySize]
		directory = directory[entrySize:]
		start, length := readEntry(entry)
		content, ok := fieldAt(fields, start, length)
		if !ok {
			return false
		}
		d.addISOField(entry[:3], content)
	}
}

// readEntry returns the numbers of a directory entry, or -1 if they are not
// numbers. It converts eight digits at once: the length, and most of the start.
func readEntry(entry []byte) (start, length int) {
	digits, units := binary.LittleEndian.Uint64(entry[3:])^0x3030303030303030, entry[11]-'0'
	if (digits|(digits+0x0606060606060606))&0xf0f0f0f0f0f0f0f0 != 0 || units > 9 {
		return -1, -1
	}
	pairs := (digits*10 + digits>>8) & 0x00ff00ff00ff00ff
	fours := pairs*100 + pairs>>16
	return int(uint16(fours>>32))*10 + int(units), int(uint16(fours))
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
	if control {
		field.Value = d.text(content)
		return
	}
	first := nextSubfield(content, 0)
	if first == len(content) && !isDigit(tag[0]) {
		field.Value = d.text(content)
		return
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
	d.addISOSubfields(field, content[first:])
}

// addISOSubfields is the hottest loop of an export, so it does the work of
// addSubfield itself.
func (d *decoder) addISOSubfields(field *Field, content []byte) {
	// Codes are ASCII, and one copy serves all their subfields.
	ascii := ""
	if scan.IsASCII(content) {
		ascii = d.keep(content)
	}
	all, room := d.subfields, maxParts-len(d.record.Fields)
	for start := 0; start < len(content); {
		end := nextSubfield(content, start+1)
		switch {
		case end == start+1:
			d.repair(noSubfieldCode, field.Tag)
		case len(all) >= room:
			d.fail(tooManyParts)
		case ascii != "":
			all = append(all, Subfield{content[start+1], ascii[start+2 : end]})
		default:
			all = append(all, Subfield{content[start+1], d.text(content[start+2 : end])})
		}
		start = end
	}
	if len(all) > len(d.subfields) {
		field.Subfields, d.subfields = all[len(d.subfields):len(all):len(all)], all
	}
}

// nextSubfield returns the index of the next delimiter, or the length of content.
// Coded values are too short for bytes.IndexByte to pay.
func nextSubfield(content []byte, from int) int {
	for uint(from) < uint(len(content)) && content[from] != subfieldStart {
		from++
	}
	return from
}
