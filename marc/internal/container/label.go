package container

import (
	"bytes"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/scan"
)

// The layout of a record label.
const (
	LabelSize = 24
	StatusAt  = 5  // after the length
	CountsAt  = 10 // of indicators and of subfield code characters, always "22"
	BaseAt    = 12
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
		raw = bytes.Map(func(r rune) rune {
			if r >= utf8.RuneSelf {
				return ' '
			}
			return r
		}, raw)
	}
	if len(raw) == LabelSize && !startsLate(raw) {
		d.Label = d.Keep(raw)
		return
	}
	if exact && len(raw) != LabelSize {
		d.Repair("marc.label-length", len(raw))
	}
	label := []byte("                        ")
	if text := bytes.TrimSpace(raw); len(text) > 0 {
		if at := labelOffset(text); at >= 0 {
			copy(label[at:], text)
		}
	}
	d.Label = d.Keep(label)
}

// startsLate reports whether a label of the right size is shifted to the right.
func startsLate(label []byte) bool {
	return label[0] == ' ' && scan.AllDigits(label[1:1+StatusAt]) && scan.IsLetter(label[1+StatusAt])
}

// labelOffset returns the position at which a trimmed label starts, or -1 if
// that is unsure: a misplaced "d" would delete the record.
func labelOffset(text []byte) int {
	if !scan.IsLetter(text[0]) {
		if len(text) > StatusAt && bytes.ContainsFunc(text[:StatusAt], func(r rune) bool { return scan.IsLetter(byte(r)) }) {
			return -1
		}
		return 0
	}
	switch counts := bytes.Index(text, []byte("22")); {
	case len(text) >= 3 && scan.IsLetter(text[1]) && scan.IsLetter(text[2]):
		return StatusAt
	case counts >= 0 && counts <= CountsAt-StatusAt:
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
