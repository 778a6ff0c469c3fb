package vocabimport

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// maxHeaderRow is how far down the header may be, below titles and notes.
const maxHeaderRow = 30

// A row is a row of a CSV file that is not empty.
type row struct {
	line  int
	cells []string
}

// A sheet is a file as one separator cuts it up.
type sheet struct {
	above  []row // titles, notes and prefixes
	rows   []row // from the likeliest header on
	header headerScore
	err    error
}

// A headerScore says how much a row looks like a header.
type headerScore struct {
	filled int  // cells that are not empty
	known  int  // cells that name a role
	hasKey bool // one of them names the code or the IRI
}

// findSheet returns the rows of a CSV file. It tries each usual separator, and
// keeps the one that gives the most convincing header.
func findSheet(data string, headers headerReader) sheet {
	data = strings.ReplaceAll(data, "\r\n", "\n")
	// Old Macs end their lines with a carriage return alone.
	data = strings.ReplaceAll(data, "\r", "\n")
	var best sheet
	for _, separator := range "\t;," {
		if s := readSheet(data, separator, headers); s.isBetterThan(best) {
			best = s
		}
	}
	return best
}

func (s sheet) isBetterThan(other sheet) bool {
	switch {
	case other.rows == nil && other.err == nil:
		return true
	case s.header.known != other.header.known:
		return s.header.known > other.header.known
	}
	return s.header.filled > other.header.filled
}

// readSheet cuts a file at one separator, and looks for its header.
func readSheet(data string, separator rune, headers headerReader) sheet {
	var s sheet
	rows, err := splitRows(data, separator, false)
	if errors.Is(err, csv.ErrBareQuote) {
		// A quote inside an unquoted cell, as in 12" disc, is only text. Other
		// faults in quoting stay errors, since they can swallow whole rows.
		rows, err = splitRows(data, separator, true)
	}
	if failure, ok := errors.AsType[*csv.ParseError](err); ok {
		s.err = message.Key("import.bad-quotes").Err(failure.StartLine)
	}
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

// splitRows returns the rows that hold something, up to the first error.
func splitRows(data string, separator rune, lazyQuotes bool) ([]row, error) {
	reader := csv.NewReader(strings.NewReader(data))
	reader.Comma = separator
	reader.FieldsPerRecord = -1 // any number
	reader.LazyQuotes = lazyQuotes
	reader.TrimLeadingSpace = separator != '\t' // with tabs, it would drop empty cells
	var rows []row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if err != nil {
			return rows, err
		}
		for i, cell := range cells {
			cells[i] = cleanCell(cell)
		}
		isEmpty := strings.Join(cells, "") == ""
		isExcelHint := len(rows) == 0 && strings.HasPrefix(cells[0], "sep=")
		if !isEmpty && !isExcelHint {
			line, _ := reader.FieldPos(0)
			rows = append(rows, row{line: line, cells: cells})
		}
	}
}

// cleanCell trims a cell, and unwraps ="01", which makes a spreadsheet keep the zero.
func cleanCell(cell string) string {
	inner, isFormula := strings.CutPrefix(strings.TrimSpace(cell), `="`)
	if isFormula && strings.HasSuffix(inner, `"`) {
		cell = strings.TrimSuffix(inner, `"`)
	}
	return text.Trim(cell)
}
