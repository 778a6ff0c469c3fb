package text

import (
	"strings"

	"github.com/rivo/uniseg"
)

const (
	// maxColumnWidth is the width of the widest cell that a Table aligns.
	maxColumnWidth = 60
	columnGap      = 2
)

// Table aligns rows of cells for a terminal, and starts each line with indent.
// A very wide cell does not widen its column: it shifts the rest of its own row.
func Table(rows [][]string, indent string) string {
	widths := columnWidths(rows)
	var table strings.Builder
	for _, row := range rows {
		var line strings.Builder
		line.WriteString(indent)
		for i, cell := range row {
			cell = Line(cell)
			padding := max(widths[i]-Width(cell), 0) + columnGap
			line.WriteString(cell)
			line.WriteString(strings.Repeat(" ", padding))
		}
		table.WriteString(strings.TrimRight(line.String(), " "))
		table.WriteByte('\n')
	}
	return table.String()
}

// columnWidths returns the width of each column. The last cell of a row does
// not count, since nothing is aligned after it.
func columnWidths(rows [][]string) []int {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if i == len(row)-1 {
				break
			}
			if width := Width(Line(cell)); width <= maxColumnWidth {
				widths[i] = max(widths[i], width)
			}
		}
	}
	return widths
}

// Width returns how many columns of a terminal s takes: two for a Chinese
// character, none for a combining accent. s is text that Line has returned.
func Width(s string) int {
	// Below the combining marks, every printable character takes one column.
	// Most text stays there, and counting it is far faster than segmenting it.
	const firstCombiningMark = '\u0300'
	width := 0
	for _, r := range s {
		if r >= firstCombiningMark {
			return uniseg.StringWidth(s)
		}
		width++
	}
	return width
}
