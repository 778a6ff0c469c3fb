package vocabimport

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// titleRows is how far down the header may be.
const titleRows = 30

type row struct {
	line  int
	cells []string
}

// A sheet is a file cut up with one separator, from its likeliest header on.
type sheet struct {
	rows          []row
	placed, width int // of the header's cells
	err           error
}

func readCSV(data []byte, options Options) (*list, error) {
	given, err := parseColumns(options.Columns, options.Language)
	if err != nil {
		return nil, err
	}
	placeHeader := func(header string) (column, bool) {
		if c, ok := given[text.Fold(header)]; ok {
			return c, true
		}
		return place(header, options.Language)
	}
	// Old Macs end their lines with a carriage return alone.
	data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	var best sheet
	for _, separator := range "\t;," {
		if s := readSheet(data, separator, placeHeader); best.rows == nil && best.err == nil || cmp.Or(s.placed-best.placed, s.width-best.width) > 0 {
			best = s
		}
	}
	if best.err != nil {
		return nil, best.err
	}
	if len(best.rows) < 2 {
		return nil, message.Key("import.no-rows").Err()
	}
	columns, err := placeAll(best.rows[0], placeHeader)
	if err != nil {
		return nil, err
	}
	return readRows(best.rows[1:], columns)
}

func readSheet(data []byte, separator rune, placeHeader func(string) (column, bool)) (s sheet) {
	rows, err := cut(data, separator, false)
	if errors.Is(err, csv.ErrBareQuote) {
		// A quote inside a cell that is not quoted is an inch, and is no danger.
		rows, err = cut(data, separator, true)
	}
	if failure, ok := errors.AsType[*csv.ParseError](err); ok {
		s.err = message.Key("import.bad-quotes").Err(failure.StartLine)
	}
	for i, r := range rows[:min(len(rows), titleRows)] {
		placed, width, keyed := 0, 0, false
		for _, cell := range r.cells {
			if c, ok := placeHeader(cell); cell != "" {
				// A bare language may be a code in a row of data.
				if width++; ok && (len(cell) > 3 || !c.role.hasLanguage() || keyed) {
					placed, keyed = placed+1, keyed || c.role == "code" || c.role == "iri"
				}
			}
		}
		// Once a row has a key and more, what follows is data.
		if cmp.Or(min(width, 2)-min(s.width, 2), placed-s.placed) > 0 {
			s.rows, s.placed, s.width = rows[i:], placed, width
		}
		if keyed && width > 1 {
			break
		}
	}
	return s
}

func cut(data []byte, separator rune, lazy bool) (rows []row, err error) {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, lazy, separator != '\t'
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return rows, err
		}
		for i, cell := range cells {
			// ="01" is how a spreadsheet is made to keep a zero.
			if inner, ok := strings.CutPrefix(strings.TrimSpace(cell), `="`); ok && strings.HasSuffix(inner, `"`) {
				cell = inner[:len(inner)-1]
			}
			cells[i] = text.Trim(cell)
		}
		if line, _ := reader.FieldPos(0); strings.Join(cells, "") != "" && !strings.HasPrefix(cells[0], "sep=") {
			rows = append(rows, row{line, cells})
		}
	}
}

func placeAll(header row, placeHeader func(string) (column, bool)) ([]column, error) {
	columns, keyed := make([]column, len(header.cells)), false
	var unknown []string
	for i, cell := range header.cells {
		c, ok := placeHeader(cell)
		switch first := slices.Index(columns, c); {
		case cell == "":
		case !ok:
			unknown = append(unknown, cell)
		case first >= 0 && (c.role == "code" || c.role == "iri" || c.role == "label" || c.role == "definition" || c.role == "goname"):
			return nil, message.Key("import.same-role").Err(header.cells[first], cell)
		default:
			columns[i], keyed = c, keyed || c.role == "code" || c.role == "iri"
		}
	}
	switch roles := strings.Join(roleNames(), ", "); {
	case len(unknown) > 0:
		return nil, message.Key("import.unknown-header").Err(header.line, unknown, unknown[0], roles)
	case !keyed:
		return nil, message.Key("import.no-code").Err(header.line, header.cells[0])
	}
	return columns, nil
}

func readRows(rows []row, columns []column) (*list, error) {
	l, lines := &list{}, map[string]int{}
	for _, r := range rows {
		t := newTerm()
		for i, cell := range r.cells {
			if cell == "" {
				continue
			}
			if i >= len(columns) || columns[i].role == "" {
				return nil, message.Key("import.no-header").Err(r.line, cell)
			}
			if err := t.set(columns[i], cell); err != nil {
				return nil, message.Key("import.bad-iri").Err(r.line, cell, err)
			}
		}
		key := cmp.Or(t.code, t.iri)
		switch {
		case key == "":
			return nil, message.Key("import.row-without-code").Err(r.line)
		case lines[key] > 0:
			return nil, message.Key("import.same-code").Err(r.line, key, lines[key])
		}
		lines[key], l.terms = r.line, append(l.terms, t)
	}
	for _, t := range l.terms {
		for _, key := range t.broader {
			if lines[key] == 0 {
				return nil, message.Key("import.unknown-broader").Err(lines[cmp.Or(t.code, t.iri)], key)
			}
		}
	}
	return l, nil
}

// set fails only for an IRI.
func (t *term) set(c column, cell string) error {
	switch c.role {
	case "skip":
	case "code":
		t.code = cell
	case "goname":
		t.name = text.GoName(cell)
	case "iri":
		t.iri = cell
		return iri.Check(cell)
	case "label":
		t.labels[c.language] = strings.Join(strings.Fields(cell), " ")
	case "definition":
		t.definitions[c.language] = cell
	case "source":
		t.source = cell
	case "deprecated":
		t.deprecated = deprecation(cell)
	case "other":
		t.others[c.language] = append(t.others[c.language], several(cell)...)
	case "broader":
		t.broader = append(t.broader, several(cell)...)
	default:
		for _, match := range several(cell) {
			if err := iri.Check(match); err != nil {
				return err
			}
			t.matches[vocab.Match(c.role)] = append(t.matches[vocab.Match(c.role)], match)
		}
	}
	return nil
}

func several(cell string) (values []string) {
	for value := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == '|' || r == '\n' }) {
		if value = strings.TrimSpace(value); value != "" {
			values = collect.AppendNew(values, value)
		}
	}
	return values
}

const deprecatedWithoutAdvice = "true"

func deprecation(cell string) string {
	switch text.Fold(cell) {
	case "0", "no", "n", "false", "non", "faux", "":
		return ""
	case "1", "yes", "y", "true", "oui", "vrai", "x":
		return deprecatedWithoutAdvice
	}
	return cell
}
