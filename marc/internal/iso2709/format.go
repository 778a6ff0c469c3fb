// Package iso2709 reads the exchange format of MARC records.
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
		const twoEntries = container.LabelSize + 2*entrySize
		return len(text) >= twoEntries && scan.AllDigits(text[:container.StatusAt]) && !scan.AllDigits(text[:container.LabelSize]) && scan.AllDigits(text[container.LabelSize:twoEntries])
	}
	return end >= container.LabelSize-container.StatusAt+entrySize && scan.AllDigits(text[end-9:end]) && !bytes.ContainsAny(text[:end], "\n<$\"")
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
