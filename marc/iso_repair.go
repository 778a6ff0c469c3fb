package marc

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/scan"
)

// An entry is one line of a directory, and the field that was found for it.
type entry struct {
	tag           []byte
	length, start int
	content       []byte
}

// decodeDamagedISO checks every field of a record whose structure is in doubt.
func (d *decoder) decodeDamagedISO(data []byte) {
	label, directory, fields, ok := cutISO(data)
	if !ok {
		if len(data) > statusAt && allDigits(data[:statusAt]) && number(data[:statusAt]) > len(data) && isLetter(data[statusAt]) {
			d.fail(cutShort)
		} else {
			d.fail(notARecord.with(len(data), excerpt(data)))
		}
		return
	}
	if bytes.Count(fields, []byte{fieldEnd}) > maxParts || len(directory) > maxParts*entrySize {
		d.fail(tooManyParts)
		return
	}
	d.setISOLabel(label)
	fields, terminated := trimRecordEnd(fields)
	entries := readDirectory(directory, fields, d.record.Label)
	switch {
	case len(entries) > 0 && findByAddress(entries, fields):
	case len(entries) > 0 && findByTerminator(entries, fields):
		d.repair(wrongDirectory)
	case !terminated && len(entries) > 0:
		d.fail(cutShort)
		return
	default:
		d.fail(badDirectory)
		return
	}
	base := len(label) + len(directory) + 1
	if !terminated {
		d.repair(noTerminator)
	}
	if stated := d.record.Label[:statusAt]; number([]byte(stated)) != base+len(fields) {
		d.repair(wrongLength, stated, base+len(fields))
	}
	if stated := d.record.Label[baseAt : baseAt+5]; number([]byte(stated)) != base {
		d.repair(wrongBase, stated, base)
	}
	for _, entry := range entries {
		d.addISOField(entry.tag, entry.content)
	}
}

// cutISO divides a record. The fields start with the terminator of the directory.
func cutISO(data []byte) (label, directory, fields []byte, ok bool) {
	end := bytes.IndexByte(data, fieldEnd)
	if end < labelSize+entrySize || !allDigits(data[end-5:end]) {
		return nil, nil, nil, false
	}
	// A length above 99,999 may be written out, which pushes the rest along.
	extra := 0
	for len(data) > 99_999 && extra < 3 && isDigit(data[statusAt+extra]) {
		extra++
	}
	size := extra + labelSize
	if (end-size)%entrySize != 0 && !scan.IsASCII(data[:size]) {
		size = extra
		for range labelSize {
			_, n := utf8.DecodeRune(data[size:end])
			size += n
		}
	}
	return data[extra:size], data[size:end], data[end:], true
}

func trimRecordEnd(fields []byte) (trimmed []byte, terminated bool) {
	trimmed = bytes.TrimRight(fields, "\x00\x1a\r\n")
	if trimmed, terminated = bytes.CutSuffix(trimmed, []byte{recordEnd}); terminated {
		return trimmed, true
	}
	return trimmed, false
}

// readDirectory returns nil if the directory is not made of entries.
func readDirectory(directory, fields []byte, label string) []entry {
	if entries := readEntries(directory, fields, 4, 5); entries != nil {
		return entries
	}
	lengthDigits, startDigits := label[entryMap], label[entryMap+1]
	if lengthDigits > '0' && isDigit(lengthDigits) && startDigits > '0' && isDigit(startDigits) {
		return readEntries(directory, fields, int(lengthDigits-'0'), int(startDigits-'0'))
	}
	return nil
}

func readEntries(directory, fields []byte, lengthDigits, startDigits int) []entry {
	var entries []entry
	for start := 0; len(directory) > 0; {
		length := 0
		if start < len(fields) {
			length = bytes.IndexByte(fields[start+1:], fieldEnd) + 1
		}
		if len(directory) < 3+lengthDigits+startDigits {
			return nil
		}
		next := entry{tag: directory[:3]}
		next.length, directory = cutNumber(directory[3:], lengthDigits, length)
		next.start, directory = cutNumber(directory, startDigits, start)
		if next.length < 0 || next.start < 0 {
			return nil
		}
		if entries = append(entries, next); length > 0 {
			start += length
		} else {
			start = len(fields)
		}
	}
	return entries
}

// cutNumber reads a number of the given width, or the expected number if that
// needs more digits and was written out in full.
func cutNumber(data []byte, width, expected int) (n int, rest []byte) {
	if full := strconv.Itoa(expected); len(full) > width && bytes.HasPrefix(data, []byte(full)) {
		return expected, data[len(full):]
	}
	if len(data) < width {
		return -1, nil
	}
	return number(data[:width]), data[width:]
}

// findByAddress reports whether every entry points at a whole field of its own,
// and no field is left over.
func findByAddress(entries []entry, fields []byte) bool {
	taken, end := map[int]bool{}, 0
	for i := range entries {
		e := &entries[i]
		if e.length == 0 {
			continue
		}
		content, ok := fieldAt(fields, e.start, e.length)
		if !ok || taken[e.start] {
			return false
		}
		e.content, taken[e.start], end = content, true, max(end, e.start+e.length)
	}
	return bytes.IndexByte(fields[end+1:], fieldEnd) < 0
}

// findByTerminator pairs the entries with the fields in order, which has one
// reading if there are as many of each.
func findByTerminator(entries []entry, fields []byte) bool {
	var order []*entry
	for i := range entries {
		if entries[i].content = nil; entries[i].length > 0 {
			order = append(order, &entries[i])
		}
	}
	if len(fields) < 2 {
		return false
	}
	body, closed := bytes.CutSuffix(fields[1:], []byte{fieldEnd})
	contents := bytes.Split(body, []byte{fieldEnd})
	if len(contents) != len(order) {
		return false
	}
	byStart := slices.SortedStableFunc(slices.Values(order), func(a, b *entry) int { return cmp.Compare(a.start, b.start) })
	if adjoin(byStart) {
		order = byStart
	}
	unexplained := 0
	for i, e := range order {
		e.content = contents[i]
		if !explains(e.length, e.content) {
			unexplained++
		}
	}
	// One field may have been edited by hand; more mean that bytes were lost.
	last := order[len(order)-1]
	return unexplained <= 1 && (closed || last.length == len(last.content)+1)
}

func adjoin(entries []*entry) bool {
	end := 0
	for _, e := range entries {
		if e.start != end {
			return false
		}
		end += e.length
	}
	return true
}

// explains reports whether a writer or a conversion could have given content
// that length: by overflow, or by counting its accents or line ends otherwise.
func explains(length int, content []byte) bool {
	const overflow = 10_000
	size := len(content) + 1
	return length == size || size >= overflow || !scan.IsASCII(content) || bytes.ContainsAny(content, "\r\n")
}
