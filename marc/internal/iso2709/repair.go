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
		if len(data) > container.StatusAt && scan.AllDigits(data[:container.StatusAt]) && scan.Number(data[:container.StatusAt]) > len(data) && scan.IsLetter(data[container.StatusAt]) {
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
	switch {
	case len(entries) > 0 && findByAddress(entries, fields):
	case len(entries) > 0 && findByTerminator(entries, fields):
		d.Repair("marc.wrong-directory")
	case !terminated && len(entries) > 0:
		d.Fail("marc.cut-short")
		return
	default:
		d.Fail("marc.bad-directory")
		return
	}
	base := len(label) + len(directory) + 1
	if !terminated {
		d.Repair("marc.no-terminator")
	}
	if stated := d.Label[:container.StatusAt]; scan.Number([]byte(stated)) != base+len(fields) {
		d.Repair("marc.wrong-length", stated, base+len(fields))
	}
	if stated := d.Label[container.BaseAt : container.BaseAt+5]; scan.Number([]byte(stated)) != base {
		d.Repair("marc.wrong-base", stated, base)
	}
	for _, entry := range entries {
		d.addField(entry.tag, entry.content)
	}
}

// cut divides a record. The fields start with the terminator of the directory.
func cut(data []byte) (label, directory, fields []byte, ok bool) {
	end := bytes.IndexByte(data, fieldEnd)
	if end < container.LabelSize+entrySize || !scan.AllDigits(data[end-5:end]) {
		return nil, nil, nil, false
	}
	// A length above 99,999 may be written out, which pushes the rest along.
	extra := 0
	for len(data) > 99_999 && extra < 3 && scan.IsDigit(data[container.StatusAt+extra]) {
		extra++
	}
	size := extra + container.LabelSize
	if (end-size)%entrySize != 0 && !scan.IsASCII(data[:size]) {
		size = extra
		for range container.LabelSize {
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
	lengthDigits, startDigits := label[container.EntryMap], label[container.EntryMap+1]
	if lengthDigits > '0' && scan.IsDigit(lengthDigits) && startDigits > '0' && scan.IsDigit(startDigits) {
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
	return scan.Number(data[:width]), data[width:]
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
