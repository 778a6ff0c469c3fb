package iso2709

import (
	"bytes"
	"encoding/binary"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A decoder reads the fields of one record.
type decoder struct{ *container.Decoder }

// decode trusts the directory as far as it agrees with the terminators.
func decode(into *container.Decoder, data []byte) {
	d := decoder{into}
	repairs := len(d.Repairs)
	if d.decodeSound(data) {
		return
	}
	d.Restart(repairs)
	d.decodeDamaged(data)
}

// decodeSound reads only the wanted fields. It gives up at the first sign
// that the record's structure is not as it says.
func (d decoder) decodeSound(data []byte) bool {
	if len(data) < container.LabelSize+entrySize+2 || data[len(data)-1] != recordEnd || scan.Number(data[:container.StatusAt]) != len(data) {
		return false
	}
	base := scan.Number(data[container.BaseAt : container.BaseAt+5])
	if base <= container.LabelSize+entrySize || base >= len(data) || data[base-1] != fieldEnd || (base-1-container.LabelSize)%entrySize != 0 {
		return false
	}
	directory, fields := data[container.LabelSize:base-1], data[base-1:len(data)-1]
	// Lengths counted in characters have drifted furthest by the last field.
	if start, length := readEntry(directory[len(directory)-entrySize:]); start+length != len(fields)-1 {
		return false
	}
	d.setLabel(data[:container.LabelSize])
	for {
		if directory = d.Needs.SkipUnwanted(directory); len(directory) == 0 {
			return true
		}
		entry := directory[:entrySize]
		directory = directory[entrySize:]
		start, length := readEntry(entry)
		content, ok := fieldAt(fields, start, length)
		if !ok {
			return false
		}
		d.addField(entry[:3], content)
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

func (d decoder) setLabel(raw []byte) {
	d.SetLabel(raw, true)
	if counts := d.Label[container.CountsAt : container.CountsAt+2]; counts != "22" {
		d.Repair("marc.wrong-counts", counts)
	}
}

func (d decoder) addField(tag, content []byte) {
	control := container.IsControlTag(tag) && (len(content) < 3 || content[2] != subfieldStart)
	if len(content) == 0 || !control && len(content) <= 2 && scan.IsDigit(tag[0]) {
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
	first := nextSubfield(content, 0)
	if first == len(content) && !scan.IsDigit(tag[0]) {
		field.Value = d.Text(content)
		return
	}
	field.Ind1, field.Ind2 = ' ', ' '
	if first >= 2 {
		field.Ind1, field.Ind2 = content[0], content[1]
	}
	switch {
	case first > 2:
		d.Repair("marc.stray-text", field.Tag, container.Excerpt(content[2:first]))
	case first < 2 && len(content) > 0:
		d.Repair("marc.bad-indicators", field.Tag)
	}
	d.addSubfields(content[first:])
}

// addSubfields is the hottest loop of an export, so it does the work of
// AddSubfield itself.
func (d decoder) addSubfields(content []byte) {
	// Codes are ASCII, and one copy serves all their subfields.
	ascii := ""
	if scan.IsASCII(content) {
		ascii = d.Keep(content)
	}
	all, room := d.Subfields, container.MaxParts-len(d.Fields)
	for start := 0; start < len(content); {
		end := nextSubfield(content, start+1)
		switch {
		case end == start+1:
			d.Repair("marc.no-subfield-code", d.Field().Tag)
		case !d.Wants(content[start+1]):
		case len(all) >= room:
			d.Fail("marc.too-many-parts")
		case ascii != "":
			all = append(all, container.Subfield{Code: content[start+1], Value: ascii[start+2 : end]})
		default:
			all = append(all, container.Subfield{Code: content[start+1], Value: d.Text(content[start+2 : end])})
		}
		start = end
	}
	d.Subfields = all
}

// nextSubfield returns the index of the next delimiter, or the length of content.
// Coded values are too short for bytes.IndexByte to pay.
func nextSubfield(content []byte, from int) int {
	for uint(from) < uint(len(content)) && content[from] != subfieldStart {
		from++
	}
	return from
}
