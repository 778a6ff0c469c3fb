// Package iso2709 reads and edits the exchange format of MARC records.
//
// A record is a label of 24 characters, a directory and the fields:
//
//	00058nam0 2200049   450   the label, with the record's length and its base address
//	001000200000              an entry for each field: its tag, length and start
//	182000600002␞
//	7␞                        the fields, from the base address on
//	 1␟an␞␝
//
// The splitter (split.go) finds where each record ends, even if its length is
// wrong. A sound record is decoded through its directory, without a look at the
// unwanted fields (decode.go). Any other is checked field by field, and is
// mended if the damage has only one reading (repair.go). An edit changes some
// fields and the numbers that depend on them, and nothing else (edit.go).
//
// Throughout the package, a slice called fields starts one byte before the base
// address, with the terminator of the directory. So every field, the first
// included, has a terminator before it, at the index that its entry gives as start.
package iso2709

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// Format implements container.Format.
type Format struct{}

// NewSplitter returns the splitter of one input.
func (Format) NewSplitter() container.Splitter { return &splitter{} }

// Starts reports whether text opens with a label and a directory.
func (Format) Starts(text []byte, _ bool) bool {
	end := bytes.IndexByte(text, fieldEnd)
	if end < 0 {
		return startsLongDirectory(text)
	}
	// If the length was blank, it has been trimmed off with the white space.
	const shortest = labelSize - addressDigits + entrySize
	const signsOfOtherFormats = "\n<$\""
	return end >= shortest &&
		scan.AllDigits(text[end-lengthDigits-startDigits:end]) &&
		!bytes.ContainsAny(text[:end], signsOfOtherFormats)
}

// startsLongDirectory reports whether text, in which the directory does not
// end, opens with a label and two entries.
func startsLongDirectory(text []byte) bool {
	const twoEntries = labelSize + 2*entrySize
	return len(text) >= twoEntries &&
		statedLength(text) >= 0 &&
		!scan.AllDigits(text[:labelSize]) &&
		scan.AllDigits(text[labelSize:twoEntries])
}

// Holds reports whether text has a label with its directory anywhere.
func (Format) Holds(text []byte) bool {
	for {
		start, end := nextBoundary(text, 0)
		if end < 0 {
			return start >= 0
		}
		text = text[end:]
	}
}
