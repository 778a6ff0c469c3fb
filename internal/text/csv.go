package text

import (
	"io"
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

// WithSemicolons returns a writer that takes rows of [AppendCSV]'s cells, and writes them with
// semicolons in place of the commas between cells, as a French spreadsheet program expects.
func WithSemicolons(output io.Writer) io.Writer { return &semicolonWriter{output: output} }

type semicolonWriter struct {
	output     io.Writer
	inQuotes   bool
	afterComma bool // in quotes
	buffer     []byte
}

func (w *semicolonWriter) Write(rows []byte) (int, error) {
	w.buffer = w.buffer[:0]
	for _, c := range rows {
		// This does for a program that splits at commas what afterSemicolon does.
		if w.afterComma && strings.IndexByte("=+-@", c) >= 0 {
			w.buffer = append(w.buffer, '\'')
		}
		w.afterComma = c == ',' && w.inQuotes
		switch {
		case c == '"':
			w.inQuotes = !w.inQuotes
		case c == ',' && !w.inQuotes:
			c = ';'
		}
		w.buffer = append(w.buffer, c)
	}
	if _, err := w.output.Write(w.buffer); err != nil {
		return 0, err
	}
	return len(rows), nil
}
