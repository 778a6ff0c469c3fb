package iso2709

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

var errStructure = message.Key("rewrite.structure").Err()

// A splice adds, replaces or removes the bytes of one field.
type splice struct {
	entry    int    // the index of the field's entry or, if it is added, of the one before (or -1)
	at       int    // where the change is, from the base address
	removed  int    // how many bytes go
	data     []byte // what takes their place; nil if the field is removed
	addedTag string // empty unless the field is added
}

func (s *splice) adds() bool { return s.addedTag != "" }

// growth is how far the splice moves the fields after it.
func (s *splice) growth() int { return len(s.data) - s.removed }

// edit is the container.Editor of ISO 2709. It changes each field where it
// lies, so that the order of the directory and the order of the fields both
// stay as they are, even where they differ.
func edit(out, record []byte, edits []container.Edit) ([]byte, error) {
	base := bytes.IndexByte(record, fieldEnd) + 1
	if base <= labelSize || !holdsWholeEntries(base) {
		return out, errStructure
	}
	directory := record[labelSize : base-1]
	fields := record[base-1 : len(record)-1]
	if !isSound(directory, fields) {
		return out, errStructure
	}

	splices := make([]splice, 0, 8)
	for i := range edits {
		s, err := spliceFor(&edits[i], directory, fields)
		if err != nil {
			return out, err
		}
		splices = append(splices, s)
	}
	slices.SortStableFunc(splices, inOrderOfData)

	entries, dataSize := sizesAfter(splices, len(directory)/entrySize, len(record)-base)
	newBase := labelSize + entries*entrySize + 1
	newLength := newBase + dataSize
	if newLength > longestRecord {
		return out, message.Key("rewrite.too-long").Err()
	}
	if entries == 0 {
		return out, message.Key("rewrite.last-field").Err()
	}

	out = appendLabel(out, record, newLength, newBase)
	out = appendDirectory(out, directory, splices)
	return appendData(out, record[base:], splices), nil
}

// isSound checks every entry, since decoding has looked only at the wanted ones.
func isSound(directory, fields []byte) bool {
	// With one terminator for each entry, none can lie inside a field, and one count saves a search in each.
	mayHaveStrays := bytes.Count(fields, []byte{fieldEnd}) != 1+len(directory)/entrySize
	total := 0
	for ; len(directory) > 0; directory = directory[entrySize:] {
		start, length := readEntry(directory)
		if !startsField(fields, start, length) || fields[start+length] != fieldEnd {
			return false
		}
		if mayHaveStrays && bytes.IndexByte(fields[start+1:start+length], fieldEnd) >= 0 {
			return false
		}
		total += length
	}
	// A larger total means that two entries share their bytes.
	return total < len(fields)
}

func spliceFor(e *container.Edit, directory, fields []byte) (splice, error) {
	tagOf := func(entry int) []byte { return directory[entry*entrySize:][:tagSize] }
	s := splice{entry: e.Locate(len(directory)/entrySize, tagOf)}
	var start, length int
	if s.entry >= 0 {
		start, length = readEntry(directory[s.entry*entrySize:])
	}

	var oldSubfields [][]byte
	switch {
	case e.Occurrence == 0:
		s.at = start + length
		s.addedTag = e.Tag
	case s.entry < 0:
		return s, errStructure
	default:
		s.at = start
		s.removed = length
		content := fields[start+1 : start+length]
		oldSubfields = bytes.Split(content, []byte{subfieldStart})[1:]
		if len(oldSubfields) != e.Had {
			return s, errStructure
		}
	}
	if e.Remove {
		return s, nil
	}
	s.data = encodeField(e, oldSubfields)
	if len(s.data) > longestField {
		return s, message.Key("rewrite.too-long").Err()
	}
	return s, nil
}

// encodeField returns the new field of an edit, with its terminator. Each of
// the old subfields is a code and a value.
func encodeField(e *container.Edit, oldSubfields [][]byte) []byte {
	const usualSize = 32
	data := make([]byte, 0, usualSize)
	data = append(data, e.Ind1, e.Ind2)
	for _, subfield := range e.Subfields {
		data = append(data, subfieldStart)
		if subfield.Keep >= 0 {
			data = append(data, oldSubfields[subfield.Keep]...)
		} else {
			data = append(data, subfield.Code)
			data = append(data, subfield.Value...)
		}
	}
	return append(data, fieldEnd)
}

// inOrderOfData sorts splices by their place. Fields that are added after one
// field go in the order of their tags, and before a replacement of the next.
func inOrderOfData(a, b splice) int {
	return cmp.Or(a.at-b.at, a.removed-b.removed, cmp.Compare(a.addedTag, b.addedTag))
}

// sizesAfter returns what the splices make of the number of entries, and of the
// number of bytes from the base address on.
func sizesAfter(splices []splice, entries, dataSize int) (int, int) {
	for i := range splices {
		s := &splices[i]
		dataSize += s.growth()
		if s.adds() {
			entries++
		} else if s.data == nil {
			entries--
		}
	}
	return entries, dataSize
}

// appendLabel copies a record's label, with a new length and base address.
func appendLabel(out, record []byte, length, base int) []byte {
	out = append(out, record[:labelSize]...)
	label := out[len(out)-labelSize:]
	putDigits(label[:addressDigits], length)
	putDigits(label[container.BaseAt:baseEnd], base)
	return out
}

// appendDirectory appends the new directory and its terminator. Like the
// functions below, it takes the splices in the order of the data.
func appendDirectory(out, directory []byte, splices []splice) []byte {
	out = appendAddedEntries(out, -1, splices)
	for entry := range len(directory) / entrySize {
		old := directory[entry*entrySize:][:entrySize]
		start, _ := readEntry(old)

		var own *splice   // the splice that replaces or removes this field
		shift := 0        // how far the splices before this field move it
		followed := false // a field is added after it
		for i := range splices {
			switch s := &splices[i]; {
			case s.entry == entry && !s.adds():
				own = s
			case s.at+s.removed <= start:
				shift += s.growth()
			case s.entry == entry:
				followed = true
			}
		}

		switch {
		case own == nil:
			out = append(out, old...)
			if shift != 0 {
				putDigits(out[len(out)-startDigits:], start+shift)
			}
		case own.data != nil:
			out = append(out, old[:tagSize]...)
			out = appendDigits(out, len(own.data), lengthDigits)
			out = appendDigits(out, start+shift, startDigits)
		}
		if followed {
			out = appendAddedEntries(out, entry, splices)
		}
	}
	return append(out, fieldEnd)
}

// appendAddedEntries appends the entries of the fields that are added after an old entry.
func appendAddedEntries(out []byte, after int, splices []splice) []byte {
	shift := 0
	for i := range splices {
		s := &splices[i]
		if s.adds() && s.entry == after {
			out = append(out, s.addedTag...)
			out = appendDigits(out, len(s.data), lengthDigits)
			out = appendDigits(out, s.at+shift, startDigits)
		}
		shift += s.growth()
	}
	return out
}

// appendData copies a record from its base address on, with the splices made.
func appendData(out, data []byte, splices []splice) []byte {
	from := 0
	for _, s := range splices {
		out = append(out, data[from:s.at]...)
		out = append(out, s.data...)
		from = s.at + s.removed
	}
	return append(out, data[from:]...)
}

// appendDigits appends a number with leading zeros. The width is at most five.
func appendDigits(out []byte, number, width int) []byte {
	out = append(out, "00000"[:width]...)
	putDigits(out[len(out)-width:], number)
	return out
}

// putDigits fills digits with a number and its leading zeros.
func putDigits(digits []byte, number int) {
	n := uint32(number) // which is faster to divide than an int
	for at := len(digits) - 1; at >= 0; at-- {
		digits[at] = byte('0' + n%10)
		n /= 10
	}
}
