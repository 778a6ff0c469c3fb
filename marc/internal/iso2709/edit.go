package iso2709

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

const longestRecord, longestField = 99_999, 9_999

var errStructure = message.Key("rewrite.structure").Err()

// A splice replaces the data of one entry, or adds a field after it.
type splice struct {
	entry, at, removed int
	tag                string // of a field that is added
	data               []byte
}

// edit changes the data where it lies, so that the order of the directory and
// the order of the fields both stay, even where they differ.
func edit(out, record []byte, edits []container.Edit) ([]byte, error) {
	base := bytes.IndexByte(record, fieldEnd) + 1
	if base <= container.LabelSize || (base-1-container.LabelSize)%entrySize != 0 {
		return out, errStructure
	}
	directory, fields := record[container.LabelSize:base-1], record[base-1:len(record)-1]
	if !isSound(directory, fields) {
		return out, errStructure
	}
	entries, size := len(directory)/entrySize, len(record)
	splices := make([]splice, 0, 8)
	for i := range edits {
		s, err := spliceFor(&edits[i], directory, fields)
		if err != nil {
			return out, err
		}
		if splices, size = append(splices, s), size+len(s.data)-s.removed; s.tag != "" {
			entries, size = entries+1, size+entrySize
		} else if s.data == nil {
			entries, size = entries-1, size-entrySize
		}
	}
	switch {
	case size > longestRecord:
		return out, message.Key("rewrite.too-long").Err()
	case entries == 0:
		return out, message.Key("rewrite.last-field").Err()
	}
	// What is added after one field goes before the replacement of the next.
	slices.SortStableFunc(splices, func(a, b splice) int {
		return cmp.Or(a.at-b.at, a.removed-b.removed, cmp.Compare(a.tag, b.tag))
	})
	out = append(appendDigits(out, size, 5), record[container.StatusAt:container.BaseAt]...)
	out = append(appendDigits(out, container.LabelSize+entries*entrySize+1, 5), record[container.BaseAt+5:container.LabelSize]...)
	out = append(appendDirectory(out, directory, splices), fieldEnd)
	data, from := record[base:], 0
	for _, s := range splices {
		out, from = append(append(out, data[from:s.at]...), s.data...), s.at+s.removed
	}
	return append(out, data[from:]...), nil
}

// isSound checks the entries that reading may have passed over.
func isSound(directory, fields []byte) bool {
	total := 0
	for ; len(directory) > 0; directory = directory[entrySize:] {
		start, length := readEntry(directory)
		if start < 0 || length < 1 || start+length >= len(fields) || fields[start] != fieldEnd || fields[start+length] != fieldEnd {
			return false
		}
		total += length
	}
	return total < len(fields)
}

func spliceFor(e *container.Edit, directory, fields []byte) (splice, error) {
	s := splice{entry: e.Locate(len(directory)/entrySize, func(i int) []byte { return directory[i*entrySize:][:3] })}
	var old [][]byte
	if s.entry >= 0 {
		s.at, s.removed = readEntry(directory[s.entry*entrySize:])
	}
	switch {
	case e.Occurrence == 0:
		s.tag, s.at, s.removed = e.Tag, s.at+s.removed, 0
	case s.entry < 0:
		return s, errStructure
	default:
		if old = bytes.Split(fields[s.at+1:s.at+s.removed], []byte{subfieldStart})[1:]; len(old) != e.Had {
			return s, errStructure
		}
	}
	if e.Remove {
		return s, nil
	}
	s.data = append(make([]byte, 0, 32), e.Ind1, e.Ind2)
	for _, subfield := range e.Subfields {
		if s.data = append(s.data, subfieldStart); subfield.Keep >= 0 {
			s.data = append(s.data, old[subfield.Keep]...)
		} else {
			s.data = append(append(s.data, subfield.Code), subfield.Value...)
		}
	}
	if s.data = append(s.data, fieldEnd); len(s.data) > longestField {
		return s, message.Key("rewrite.too-long").Err()
	}
	return s, nil
}

// appendDirectory takes splices in the order of the data.
func appendDirectory(out, directory []byte, splices []splice) []byte {
	appendAdded := func(after int) {
		shift := 0
		for i := range splices {
			s := &splices[i]
			if s.tag != "" && s.entry == after {
				out = appendDigits(appendDigits(append(out, s.tag...), len(s.data), 4), s.at+shift, 5)
			}
			shift += len(s.data) - s.removed
		}
	}
	appendAdded(-1)
	for entry := range len(directory) / entrySize {
		old := directory[entry*entrySize:][:entrySize]
		start, length := readEntry(old)
		shift, followed, resized := 0, false, false
		for i := range splices {
			switch s := &splices[i]; {
			case s.entry == entry && s.tag == "":
				length, resized = len(s.data), true
			case s.at+s.removed <= start:
				shift += len(s.data) - s.removed
			case s.entry == entry:
				followed = true
			}
		}
		switch {
		case resized && length > 0:
			out = appendDigits(appendDigits(append(out, old[:3]...), length, 4), start+shift, 5)
		case !resized:
			if out = append(out, old...); shift != 0 {
				putDigits(out[len(out)-5:], start+shift)
			}
		}
		if followed {
			appendAdded(entry)
		}
	}
	return out
}

func appendDigits(out []byte, number, width int) []byte {
	out = append(out, "00000"[:width]...)
	putDigits(out[len(out)-width:], number)
	return out
}

func putDigits(digits []byte, number int) {
	for at, n := len(digits)-1, uint32(number); at >= 0; at, n = at-1, n/10 {
		digits[at] = byte('0' + n%10)
	}
}
