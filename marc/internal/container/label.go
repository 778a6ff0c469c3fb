package container

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

// The layout of a record label, such as "00058nam0 2200049   450 ".
const (
	LabelSize = 24
	StatusAt  = 5  // the record's status, which follows its length
	CountsAt  = 10 // the sizes of the indicators and of a subfield's code, always "22"
	BaseAt    = 12 // the base address, at which the fields start
	EntryMap  = 20 // the sizes of the parts of a directory entry, usually "45"
)

// SetLabel stores a label as 24 ASCII characters. Text formats often lose or
// gain white space around it; exact says whether that counts as damage.
func (d *Decoder) SetLabel(raw []byte, exact bool) {
	if d.Label != "" {
		d.Fail("marc.two-labels")
	}
	if !scan.IsASCII(raw) {
		d.Repair("marc.label-not-ascii")
		raw = bytes.Map(asciiOrBlank, raw)
	}
	if len(raw) == LabelSize && !startsLate(raw) {
		d.Label = d.Keep(raw)
		return
	}
	if exact && len(raw) != LabelSize {
		d.Repair("marc.label-length", len(raw))
	}
	label := []byte("                        ")
	text := bytes.TrimSpace(raw)
	if at := labelOffset(text); at >= 0 {
		copy(label[at:], text)
	}
	d.Label = d.Keep(label)
}

func asciiOrBlank(r rune) rune {
	if r >= utf8.RuneSelf {
		return ' '
	}
	return r
}

// startsLate reports whether a label of the right size is shifted one place to the right.
func startsLate(label []byte) bool {
	return label[0] == ' ' && scan.AllDigits(label[1:1+StatusAt]) && scan.IsLetter(label[1+StatusAt])
}

// labelOffset returns the position at which a label that has lost its outer
// blanks starts, or -1 if that is unsure. It does not guess, because a "d"
// that landed on the status would mark the record as deleted.
func labelOffset(text []byte) int {
	if len(text) == 0 {
		return -1
	}
	if !scan.IsLetter(text[0]) {
		// It starts with the length, unless a letter shows that some digits are missing.
		if len(text) > StatusAt && slices.ContainsFunc(text[:StatusAt], scan.IsLetter) {
			return -1
		}
		return 0
	}
	// Three letters, such as "nam", are the status, the type and the level.
	if len(text) >= 3 && scan.IsLetter(text[1]) && scan.IsLetter(text[2]) {
		return StatusAt
	}
	if counts := bytes.Index(text, []byte("22")); counts >= 0 && counts <= CountsAt-StatusAt {
		return CountsAt - counts
	}
	return -1
}

// WithSpaces replaces the character that a format writes for a blank.
func WithSpaces(text []byte, blank byte) []byte {
	if blank == 0 || bytes.IndexByte(text, blank) < 0 {
		return text
	}
	return bytes.ReplaceAll(text, []byte{blank}, []byte{' '})
}
