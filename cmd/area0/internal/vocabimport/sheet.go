package vocabimport

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// maxHeaderRow is how far down the header may be, below titles and notes.
const maxHeaderRow = 30

// A row is a row of a CSV file that is not empty.
type row struct {
	line  int
	cells []string
	text  string // as it is in the file
}

// A sheet is a file as one separator cuts it up.
type sheet struct {
	separator string
	above     []row // titles, notes and prefixes
	rows      []row // from the likeliest header on
	header    headerScore
}

// A headerScore says how much a row looks like a header.
type headerScore struct {
	filled int  // cells that are not empty
	known  int  // cells that name a role
	hasKey bool // one of them names the code or the IRI
}

// readSheet returns the rows of a CSV file. It tries each usual separator on
// the first lines, and keeps the one that gives the most convincing header.
func readSheet(data string, headers headerReader) (sheet, error) {
	if len(data) > maxTableSize {
		return sheet{}, message.Key("import.too-large").Err(maxTableSize >> 20)
	}
	// Old Macs end their lines with a carriage return alone.
	data = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(data) + "\n"
	head := data[:strings.LastIndexByte(data[:min(len(data), maxHeadSize)], '\n')+1]
	best := findHeader(head, "\t", headers)
	for _, separator := range []string{";", ","} {
		s := findHeader(head, separator, headers)
		if cmp.Or(s.header.known-best.header.known, s.header.filled-best.header.filled) > 0 {
			best = s
		}
	}
	rows, err := splitRows(data, best.separator)
	if err == nil && (best.rows == nil || len(rows) < len(best.above)+2) {
		err = message.Key("import.no-rows").Err(maxHeadSize >> 10)
	}
	best.rows = rows[len(best.above):]
	return best, err
}

func findHeader(head, separator string, headers headerReader) sheet {
	s := sheet{separator: separator}
	rows, _ := splitRows(head, separator) // an error comes again, with the whole file
	tried := 0
	for i, r := range rows {
		if isPreamble(r, headers) {
			continue
		}
		tried++
		if tried > maxHeaderRow {
			break
		}
		score := scoreHeader(r, headers)
		if score.isBetterThan(s.header) {
			s.above = rows[:i]
			s.rows = rows[i:]
			s.header = score
		}
		// A row that names a key and another column is the header: what follows is data.
		if score.hasKey && score.filled > 1 {
			break
		}
	}
	return s
}

func scoreHeader(r row, headers headerReader) headerScore {
	const longestLanguageCode = 3
	var score headerScore
	for _, cell := range r.cells {
		if cell == "" {
			continue
		}
		score.filled++
		c, ok := headers.column(cell)
		// "fr" or "de" may head a column of labels, but before any key it is more likely a term's code.
		mayBeCode := len(cell) <= longestLanguageCode && c.role.hasLanguage() && !score.hasKey
		if ok && !mayBeCode && c.role != roleUnplaced {
			score.known++
			score.hasKey = score.hasKey || c.role.isKey()
		}
	}
	return score
}

// isBetterThan compares two rows of one sheet. A row of several cells beats a
// row of one, which is usually a title. Otherwise the known cells decide.
func (s headerScore) isBetterThan(other headerScore) bool {
	const several = 2
	if min(s.filled, several) != min(other.filled, several) {
		return s.filled > other.filled
	}
	return s.known > other.known
}

// isSeveralRows reports whether each of a row's several lines would be a whole row
// by itself. Its quotes are then likely those of two cells, such as ditto marks.
func (s sheet) isSeveralRows(r row) bool {
	lines := strings.Split(strings.TrimSpace(r.text), "\n")
	inRow := len(s.rows[0].cells) - 1
	isShort := func(line string) bool { return s.separatorsIn(line) < inRow }
	return len(lines) > 1 && inRow > 0 && !slices.ContainsFunc(lines, isShort)
}

// mayHoldRows reports whether a cell has a further line that looks like a row, or like a part of one.
func (s sheet) mayHoldRows(r row) bool {
	return slices.ContainsFunc(r.cells, func(cell string) bool {
		_, further, _ := strings.Cut(cell, "\n")
		asManyAsRows := strings.Count(cell, "\n") * (len(s.rows[0].cells) - 1)
		return s.separatorsIn(further) > 0 || asManyAsRows > 0 && strings.Count(cell, s.separator) == asManyAsRows
	})
}

// separatorsIn does not count one that a space follows, as in prose.
func (s sheet) separatorsIn(text string) int {
	return strings.Count(text, s.separator) - strings.Count(text, s.separator+" ")
}

// splitRows returns the rows that hold something, up to the first error. The data ends with a line end.
// Package csv will not do: it allows the quote of 12" disc only if a quoted cell may swallow the rest of the file.
func splitRows(data, separator string) (rows []row, err error) {
	var cells []string
	fromRow := data
	line, rowLine, cellCount := 1, 1, 0
	for data != "" {
		cell, size, ok := cutCell(data, separator)
		switch {
		case !ok:
			return rows, message.Key("import.bad-quotes").Err(line)
		case len(rows) == maxRows || cellCount+len(cells) == maxCells || size > maxCellSize:
			return rows, message.Key("import.too-many-rows").Err(maxRows, maxCells, maxCellSize>>20)
		}
		cells = append(cells, cleanCell(cell))
		line += strings.Count(data[:size+1], "\n")
		endsRow := data[size] == '\n'
		data = data[size+1:]
		if !endsRow {
			continue
		}
		rowText := fromRow[:len(fromRow)-len(data)]
		fromRow = data
		isEmpty := strings.Join(cells, "") == ""
		isExcelHint := len(rows) == 0 && strings.HasPrefix(cells[0], "sep=")
		if !isEmpty && !isExcelHint {
			rows = append(rows, row{line: rowLine, cells: slices.Clone(cells), text: rowText})
			cellCount += len(cells)
		}
		cells = cells[:0]
		rowLine = line
	}
	return rows, nil
}

// cutCell returns the first cell of some data, and its size as written. A quote that does not start it is only text.
func cutCell(data, separator string) (cell string, size int, ok bool) {
	isEnd := func(r rune) bool { return r == '\n' || r == rune(separator[0]) }
	size = strings.IndexFunc(data, isEnd)
	isQuoted := data[0] == '"' || separator != "\t" && strings.HasPrefix(strings.TrimSpace(data[:size]), `"`)
	if !isQuoted {
		return data[:size], size, true
	}
	start := strings.IndexByte(data, '"') + 1
	for at := start; at < len(data); at++ {
		if strings.HasPrefix(data[at:], `""`) {
			at++
		} else if data[at] == '"' {
			return strings.ReplaceAll(data[start:at], `""`, `"`), at + 1, isEnd(rune(data[at+1]))
		}
	}
	return "", 0, false
}

// formulaGuard matches the apostrophe that text.AppendCSV puts before what a spreadsheet would run.
var formulaGuard = rdfread.Pattern(`^'('*\s*[-=+@＝＋－＠])|(;)'('*[-=+@"])`)

// cleanCell trims a cell, and undoes '+18 and ="01", which make a spreadsheet keep a text as it is.
func cleanCell(cell string) string {
	inner, isFormula := strings.CutPrefix(strings.TrimSpace(cell), `="`)
	if isFormula && strings.HasSuffix(inner, `"`) {
		cell = strings.TrimSuffix(inner, `"`)
	} else if strings.HasPrefix(cell, "'") || strings.Contains(cell, ";'") {
		cell = formulaGuard().ReplaceAllString(cell, "$1$2$3")
	}
	return text.Trim(cell)
}
