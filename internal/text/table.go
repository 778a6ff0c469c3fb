package text

import (
	"strings"
	"unicode/utf8"
)

// Table aligns rows of cells for a terminal. A cell too wide to align pushes
// only its own row along.
func Table(rows [][]string, indent string) string {
	const widest, gap = 60, 2
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if width := utf8.RuneCountInString(Line(cell)); i < len(row)-1 && width <= widest {
				widths[i] = max(widths[i], width)
			}
		}
	}
	var table strings.Builder
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			cell = Line(cell)
			line.WriteString(cell + strings.Repeat(" ", max(widths[i]-utf8.RuneCountInString(cell), 0)+gap))
		}
		table.WriteString(strings.TrimRight(indent+line.String(), " ") + "\n")
	}
	return table.String()
}
