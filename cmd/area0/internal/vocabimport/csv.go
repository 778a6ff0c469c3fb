package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// readCSV reads a header, and then a term from each row.
func readCSV(data []byte, options Options) (*list, error) {
	headers, err := newHeaderReader(options)
	if err != nil {
		return nil, err
	}
	rows, err := readRows(data, headers)
	if err != nil {
		return nil, err
	}
	if len(rows) < 2 {
		return nil, message.Key("import.no-rows").Err()
	}
	columns, err := readColumns(rows[0], headers)
	if err != nil {
		return nil, err
	}
	return readTerms(rows[1:], columns)
}

// readColumns returns a column for each cell of the header. That of an empty cell has no role.
func readColumns(header row, headers headerReader) ([]column, error) {
	columns := make([]column, len(header.cells))
	var unknown []string
	for i, cell := range header.cells {
		if cell == "" {
			continue
		}
		c, ok := headers.column(cell)
		if !ok {
			unknown = append(unknown, cell)
			continue
		}
		if earlier := slices.Index(columns, c); earlier >= 0 && c.role.isUnique() {
			return nil, message.Key("import.same-role").Err(header.cells[earlier], cell)
		}
		columns[i] = c
	}
	if len(unknown) > 0 {
		return nil, message.Key("import.unknown-header").Err(header.line, unknown, unknown[0], roleNames())
	}
	if !slices.ContainsFunc(columns, func(c column) bool { return c.role.isKey() }) {
		return nil, message.Key("import.no-code").Err(header.line, header.cells[0])
	}
	return columns, nil
}

func readTerms(rows []row, columns []column) (*list, error) {
	l := &list{}
	lineOf := map[string]int{} // by the key of a term
	for _, r := range rows {
		t, err := readTerm(r, columns)
		if err != nil {
			return nil, err
		}
		if earlier, ok := lineOf[t.key()]; ok {
			return nil, message.Key("import.same-code").Err(r.line, t.key(), earlier)
		}
		lineOf[t.key()] = r.line
		l.terms = append(l.terms, t)
	}
	for _, t := range l.terms {
		for _, broader := range t.broader {
			if _, ok := lineOf[broader]; !ok {
				return nil, message.Key("import.unknown-broader").Err(lineOf[t.key()], broader)
			}
		}
	}
	return l, nil
}

func readTerm(r row, columns []column) (*term, error) {
	t := newTerm()
	for i, cell := range r.cells {
		if cell == "" {
			continue
		}
		if i >= len(columns) || columns[i].role == "" {
			return nil, message.Key("import.no-header").Err(r.line, cell)
		}
		if err := t.setCell(columns[i], cell); err != nil {
			return nil, message.Key("import.bad-iri").Err(r.line, cell, err)
		}
	}
	if t.key() == "" {
		return nil, message.Key("import.row-without-code").Err(r.line)
	}
	return t, nil
}

// setCell stores a cell where its column says. It fails only for a bad IRI.
func (t *term) setCell(c column, cell string) error {
	switch c.role {
	case roleSkip:
	case roleCode:
		t.code = cell
	case roleGoName:
		t.name = text.GoName(cell)
	case roleIRI:
		t.iri = cell
		return iri.Check(cell)
	case roleLabel:
		t.labels[c.language] = strings.Join(strings.Fields(cell), " ")
	case roleDefinition:
		t.definitions[c.language] = cell
	case roleSource:
		t.source = cell
	case roleDeprecated:
		t.deprecated = deprecation(cell)
	case roleOtherLabel:
		t.otherLabels[c.language] = append(t.otherLabels[c.language], splitValues(cell)...)
	case roleBroader:
		t.broader = append(t.broader, splitValues(cell)...)
	case roleExact, roleClose, roleBroad, roleNarrow, roleRelated:
		kind := vocab.Match(c.role)
		for _, match := range splitValues(cell) {
			if err := iri.Check(match); err != nil {
				return err
			}
			t.matches[kind] = append(t.matches[kind], match)
		}
	}
	return nil
}

// splitValues returns the values of a cell such as "a | b", or with one on each line.
func splitValues(cell string) []string {
	isSeparator := func(r rune) bool { return r == '|' || r == '\n' }
	var values []string
	for value := range strings.FieldsFuncSeq(cell, isSeparator) {
		value = strings.TrimSpace(value)
		if value != "" {
			values = collect.AppendNew(values, value)
		}
	}
	return values
}
