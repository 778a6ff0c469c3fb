package iso2709

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An entry is one line of a directory, and the field that was found for it.
type entry struct {
	tag           []byte
	length, start int
	content       []byte
}

// decodeDamaged checks every field of a record whose structure is in doubt.
func (d decoder) decodeDamaged(data []byte) {
	label, directory, fields, ok := cut(data)
	if !ok {
		if isCutShort(data) {
			d.Fail("marc.cut-short")
		} else {
			d.Fail("marc.not-arecord", len(data), container.Excerpt(data))
		}
		return
	}
	if bytes.Count(fields, []byte{fieldEnd}) > container.MaxParts || len(directory) > container.MaxParts*entrySize {
		d.Fail("marc.too-many-parts")
		return
	}
	d.setLabel(label)
	fields, terminated := trimRecordEnd(fields)
	entries := readDirectory(directory, fields, d.Label)
	if !d.findFields(entries, fields, terminated) {
		return
	}
	if !terminated {
		d.Repair("marc.no-terminator")
	}
	// The fields lack the record's terminator, but have the directory's in its place.
	base := len(label) + len(directory) + 1
	d.checkLabel(base+len(fields), base)
	for _, entry := range entries {
		d.addField(entry.tag, entry.content)
	}
}

// isCutShort reports whether data starts like a label that states a greater length.
func isCutShort(data []byte) bool {
	return len(data) > container.StatusAt && statedLength(data) > len(data) && scan.IsLetter(data[container.StatusAt])
}

// findFields gives each entry its content, or makes the record unreadable and returns false.
func (d decoder) findFields(entries []entry, fields []byte, terminated bool) bool {
	switch {
	case len(entries) == 0:
		d.Fail("marc.bad-directory")
	case findByAddress(entries, fields):
		return true
	case findByTerminator(entries, fields):
		d.Repair("marc.wrong-directory")
		return true
	case !terminated:
		d.Fail("marc.cut-short")
	default:
		d.Fail("marc.bad-directory")
	}
	return false
}

// checkLabel reports the numbers in the label that are not the true ones.
func (d decoder) checkLabel(length, base int) {
	if stated := d.Label[:addressDigits]; scan.Number([]byte(stated)) != length {
		d.Repair("marc.wrong-length", stated, length)
	}
	if stated := d.Label[container.BaseAt:baseEnd]; scan.Number([]byte(stated)) != base {
		d.Repair("marc.wrong-base", stated, base)
	}
}

// cut divides a record at its first field terminator, which ends the directory.
func cut(data []byte) (label, directory, fields []byte, ok bool) {
	end := bytes.IndexByte(data, fieldEnd)
	if end < labelSize+entrySize || !scan.AllDigits(data[end-startDigits:end]) {
		return nil, nil, nil, false
	}
	labelStart := extraLengthDigits(data)
	labelEnd := labelStart + labelSize
	if (end-labelEnd)%entrySize != 0 && !scan.IsASCII(data[:labelEnd]) {
		// The label has 24 characters of UTF-8, rather than 24 bytes.
		labelEnd = labelStart
		for range labelSize {
			_, size := utf8.DecodeRune(data[labelEnd:end])
			labelEnd += size
		}
	}
	return data[labelStart:labelEnd], data[labelEnd:end], data[end:], true
}

// extraLengthDigits returns how many digits the length has beyond the usual
// five. Some programs write a length above 99,999 in full, which pushes the
// rest of the label along.
func extraLengthDigits(data []byte) int {
	const most = 3 // enough for container.MaxRecordSize
	if len(data) <= longestRecord {
		return 0
	}
	extra := 0
	for extra < most && scan.IsDigit(data[addressDigits+extra]) {
		extra++
	}
	return extra
}

// trimRecordEnd removes the record's terminator, if it has one, and any padding after it.
func trimRecordEnd(fields []byte) (trimmed []byte, terminated bool) {
	return bytes.CutSuffix(bytes.TrimRight(fields, "\x00\x1a\r\n"), []byte{recordEnd})
}

// readDirectory tries entries of the usual sizes, and then of the sizes that
// the label gives. It returns nil if the directory is made of neither.
func readDirectory(directory, fields []byte, label string) []entry {
	if entries := readEntries(directory, fields, lengthDigits, startDigits); entries != nil {
		return entries
	}
	lengthWidth := scan.Number([]byte{label[container.EntryMap]})
	startWidth := scan.Number([]byte{label[container.EntryMap+1]})
	if lengthWidth <= 0 || startWidth <= 0 {
		return nil
	}
	return readEntries(directory, fields, lengthWidth, startWidth)
}

// readEntries walks through the fields beside the directory, so that it knows
// which numbers to expect. That lets it read a number that overflows its width.
func readEntries(directory, fields []byte, lengthWidth, startWidth int) []entry {
	var entries []entry
	expectedStart := 0
	for len(directory) > 0 {
		if len(directory) < tagSize+lengthWidth+startWidth {
			return nil
		}
		expectedLength := 0
		if expectedStart < len(fields) {
			expectedLength = bytes.IndexByte(fields[expectedStart+1:], fieldEnd) + 1
		}

		next := entry{tag: directory[:tagSize]}
		next.length, directory = cutNumber(directory[tagSize:], lengthWidth, expectedLength)
		next.start, directory = cutNumber(directory, startWidth, expectedStart)
		if next.length < 0 || next.start < 0 {
			return nil
		}
		entries = append(entries, next)

		if expectedLength > 0 {
			expectedStart += expectedLength
		} else {
			expectedStart = len(fields)
		}
	}
	return entries
}

// cutNumber reads a number of the given width, or the expected number if that
// needs more digits and was written out in full. It returns -1 for anything else.
func cutNumber(data []byte, width, expected int) (n int, rest []byte) {
	if full := strconv.Itoa(expected); len(full) > width && bytes.HasPrefix(data, []byte(full)) {
		return expected, data[len(full):]
	}
	if len(data) < width {
		return -1, nil
	}
	return scan.Number(data[:width]), data[width:]
}

// findByAddress gives each entry the field that it points at. It reports
// whether every entry has a whole field of its own, and none follows the last.
func findByAddress(entries []entry, fields []byte) bool {
	taken := map[int]bool{}
	end := 0
	for i := range entries {
		e := &entries[i]
		if e.length == 0 {
			continue
		}
		content, ok := fieldAt(fields, e.start, e.length)
		if !ok || taken[e.start] {
			return false
		}
		e.content = content
		taken[e.start] = true
		end = max(end, e.start+e.length)
	}
	return bytes.IndexByte(fields[end+1:], fieldEnd) < 0
}

// findByTerminator pairs the entries with the fields in order, whatever their
// numbers say. It reports whether that is safe: there are as many of each, and
// the wrong lengths have a likely cause.
func findByTerminator(entries []entry, fields []byte) bool {
	if len(fields) < 2 {
		return false
	}
	body, lastIsTerminated := bytes.CutSuffix(fields[1:], []byte{fieldEnd})
	contents := bytes.Split(body, []byte{fieldEnd})
	ordered := inOrderOfFields(entries)
	if len(contents) != len(ordered) {
		return false
	}
	unexplained := 0
	for i, e := range ordered {
		e.content = contents[i]
		if !isExplained(e.length, e.content) {
			unexplained++
		}
	}
	// One field may have been edited by hand. More mean that bytes were lost.
	if unexplained > 1 {
		return false
	}
	last := ordered[len(ordered)-1]
	return lastIsTerminated || last.length == len(last.content)+1
}

// inOrderOfFields returns the entries that are not empty. They are in the order
// of their starts if those agree with their lengths, and else in the directory's.
func inOrderOfFields(entries []entry) []*entry {
	var listed []*entry
	for i := range entries {
		if entries[i].length > 0 {
			listed = append(listed, &entries[i])
		}
	}
	byStart := slices.Clone(listed)
	slices.SortStableFunc(byStart, func(a, b *entry) int { return cmp.Compare(a.start, b.start) })
	if areContiguous(byStart) {
		return byStart
	}
	return listed
}

func areContiguous(entries []*entry) bool {
	end := 0
	for _, e := range entries {
		if e.start != end {
			return false
		}
		end += e.length
	}
	return true
}

// isExplained reports whether a length is right for content, or could have gone
// wrong in a usual way: by overflow, or by a conversion of accents or line ends.
func isExplained(length int, content []byte) bool {
	size := len(content) + 1
	return length == size || size > longestField || !scan.IsASCII(content) || bytes.ContainsAny(content, "\r\n")
}
