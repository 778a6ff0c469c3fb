package marc

import (
	"bytes"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/scan"
)

const (
	labelSize = 24
	statusAt  = 5  // after the length
	countsAt  = 10 // of indicators and of subfield code characters, always "22"
	baseAt    = 12
	entryMap  = 20 // the sizes of the parts of a directory entry, usually "45"
)

// setLabel stores a label as 24 ASCII characters. Text formats often lose or
// gain white space around it; exact says whether that counts as damage.
func (d *decoder) setLabel(raw []byte, exact bool) {
	if d.record.Label != "" {
		d.fail(twoLabels)
	}
	if !scan.IsASCII(raw) {
		d.repair(labelNotASCII)
		raw = bytes.Map(func(r rune) rune {
			if r >= utf8.RuneSelf {
				return ' '
			}
			return r
		}, raw)
	}
	if len(raw) == labelSize && !startsLate(raw) {
		d.record.Label = d.keep(raw)
		return
	}
	if exact && len(raw) != labelSize {
		d.repair(labelLength, len(raw))
	}
	label := []byte("                        ")
	if text := bytes.TrimSpace(raw); len(text) > 0 {
		if at := labelOffset(text); at >= 0 {
			copy(label[at:], text)
		}
	}
	d.record.Label = d.keep(label)
}

// startsLate reports whether a label of the right size is shifted to the right.
func startsLate(label []byte) bool {
	return label[0] == ' ' && allDigits(label[1:1+statusAt]) && isLetter(label[1+statusAt])
}

// labelOffset returns the position at which a trimmed label starts, or -1 if
// that is unsure: a misplaced "d" would delete the record.
func labelOffset(text []byte) int {
	if !isLetter(text[0]) {
		if len(text) > statusAt && bytes.ContainsFunc(text[:statusAt], func(r rune) bool { return isLetter(byte(r)) }) {
			return -1
		}
		return 0
	}
	switch counts := bytes.Index(text, []byte("22")); {
	case len(text) >= 3 && isLetter(text[1]) && isLetter(text[2]):
		return statusAt
	case counts >= 0 && counts <= countsAt-statusAt:
		return countsAt - counts
	}
	return -1
}
