package text

import (
	"strings"
	"unicode/utf8"
)

// A French spreadsheet splits a row at its semicolons, even inside our quotes,
// so what follows a semicolon may become a formula too.
var afterSemicolon = strings.NewReplacer(";=", ";'=", ";+", ";'+", ";-", ";'-", ";@", ";'@", `;"`, `;'"`)

// AppendCSV appends one cell. An apostrophe goes before text that a spreadsheet
// would run as a formula.
func AppendCSV(dst []byte, cell string) []byte {
	cell = Line(cell)
	if cell == "" {
		return dst
	}
	quoted := strings.ContainsAny(cell, `",;`)
	if quoted {
		cell = afterSemicolon.Replace(cell)
		dst = append(dst, '"')
	}
	if looksLikeFormula(cell) {
		dst = append(dst, '\'')
	}
	if !quoted {
		return append(dst, cell...)
	}
	dst = append(dst, strings.ReplaceAll(cell, `"`, `""`)...)
	return append(dst, '"')
}

func looksLikeFormula(cell string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimSpace(cell))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

// AppendCSVRow appends a line of cells.
func AppendCSVRow(dst []byte, cells ...string) []byte {
	for i, cell := range cells {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = AppendCSV(dst, cell)
	}
	return append(dst, '\n')
}
