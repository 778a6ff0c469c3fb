package iso2709

import (
	"bytes"
	"encoding/binary"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// The separators.
const (
	recordEnd     = 0x1d
	fieldEnd      = 0x1e
	subfieldStart = 0x1f
)

// The label.
const (
	labelSize     = container.LabelSize
	addressDigits = 5 // of the record's length, and of the base address
	baseEnd       = container.BaseAt + addressDigits
)

// An entry of the directory.
const (
	tagSize      = 3
	lengthDigits = 4
	startDigits  = 5
	entrySize    = tagSize + lengthDigits + startDigits
)

// The largest sizes that those digits can state, terminators included.
const (
	longestRecord = 99_999
	longestField  = 9_999
)

const indicatorCount = 2

// statedLength returns the length of the record that a label gives, or -1.
func statedLength(label []byte) int { return scan.Number(label[:addressDigits]) }

// statedBase returns the base address that a label gives, or -1.
func statedBase(label []byte) int { return scan.Number(label[container.BaseAt:baseEnd]) }

// holdsWholeEntries reports whether the directory before a base address has no
// bytes left over.
func holdsWholeEntries(base int) bool { return (base-1-labelSize)%entrySize == 0 }

// readEntry returns the numbers of a directory entry, or -1 for both if they
// are not numbers.
//
// It runs for every wanted field, so it converts eight of the nine digits at
// once, as the bytes of one word: the four of the length, and four of the start.
func readEntry(entry []byte) (start, length int) {
	const (
		zeros      = 0x3030303030303030
		sixes      = 0x0606060606060606 // adding it carries a value above 9 into the high half
		highHalves = 0xf0f0f0f0f0f0f0f0
		evenBytes  = 0x00ff00ff00ff00ff
	)
	digits := binary.LittleEndian.Uint64(entry[tagSize:]) ^ zeros
	lastDigit := entry[entrySize-1] - '0'
	if (digits|(digits+sixes))&highHalves != 0 || lastDigit > 9 {
		return -1, -1
	}
	pairs := (digits*10 + digits>>8) & evenBytes // four numbers of two digits
	fours := pairs*100 + pairs>>16               // two numbers of four digits, at bits 0 and 32
	return int(uint16(fours>>32))*10 + int(lastDigit), int(uint16(fours))
}

// fieldAt returns the field that an entry points at, without its terminator.
// It is ok only if exactly one whole field lies there.
func fieldAt(fields []byte, start, length int) (content []byte, ok bool) {
	if !startsField(fields, start, length) {
		return nil, false
	}
	content = fields[start+1 : start+1+length]
	return content[:length-1], bytes.IndexByte(content, fieldEnd) == length-1
}

// startsField reports whether an entry stays within the fields, and points just after a terminator.
func startsField(fields []byte, start, length int) bool {
	return start >= 0 && length >= 1 && start+length < len(fields) && fields[start] == fieldEnd
}
