package vocabimport

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A csvReader fills a list from the rows of a table.
type csvReader struct {
	*list
	prefixes     prefixes
	usedPrefixes func() map[string]bool
	header       []string // its cells that are not empty, folded
	skipUnplaced bool
	references   []reference
}

// readCSV reads a header, and then a term from each row.
func (l *list) readCSV(data string, options Options) error {
	headers, err := newHeaderReader(options)
	if err != nil {
		return err
	}
	s, err := readSheet(data, headers)
	if err != nil {
		return err
	}
	c := csvReader{list: l, prefixes: usualPrefixes(), skipUnplaced: options.SkipUnplaced}
	if err := c.readColumns(s.rows[0], headers); err != nil {
		return err
	}
	if options.IsOverlay {
		c.keepTranslatedColumns()
	}
	if err := c.readPreamble(s.above, headers, options.Prefixes); err != nil {
		return err
	}
	c.usedPrefixes = sync.OnceValue(func() map[string]bool { return prefixesIn(s.rows[1:]) })
	c.header = foldAll(s.rows[0].filled())
	for _, r := range s.rows[1:] {
		if s.isSeveralRows(r) {
			return message.Key("import.rows-in-quotes").Err(r.line)
		}
		if s.mayHoldRows(r) {
			l.report.warnAt(r.line, "import.rows-in-cell")
		}
		if err := c.readRow(r); err != nil {
			return err
		}
	}
	c.reportUnplaced(s.rows[0])
	if err := c.checkKeys(); err != nil {
		return err
	}
	return c.followReferences()
}

// readColumns makes a column of each cell of the header. That of an empty cell has no role.
func (c *csvReader) readColumns(header row, headers headerReader) error {
	c.columns = make([]column, len(header.cells))
	var unknown []string
	for i, cell := range header.cells {
		placed, ok := headers.column(cell)
		switch {
		case cell == "":
		case ok:
			c.columns[i] = placed
		case c.skipUnplaced:
			c.columns[i].role = roleUnplaced
		default:
			unknown = append(unknown, cell)
		}
	}
	if err := c.settleRoles(header); err != nil {
		return err
	}
	if len(unknown) > 0 {
		return message.Key("import.unknown-header").Err(header.line, unknown, unknown[0], roleNames())
	}
	if !slices.ContainsFunc(c.columns, func(placed column) bool { return placed.role.isKey() }) {
		return message.Key("import.no-code").Err(header.line, header.cells[0])
	}
	return nil
}

// settleRoles leaves one column for each role that a term has only one value of.
func (c *csvReader) settleRoles(header row) error {
	for i, this := range c.columns {
		if !this.role.isUnique() {
			continue
		}
		switch first := slices.IndexFunc(c.columns, this.holdsTheSameAs); {
		case first == i:
		case this.isSecondary:
			c.columns[i] = column{role: roleUnplaced}
		case c.columns[first].isSecondary:
			c.columns[first] = column{role: roleUnplaced}
		default:
			return message.Key("import.same-role").Err(header.cells[first], header.cells[i])
		}
	}
	return nil
}

func (c *csvReader) reportUnplaced(header row) {
	var names []string
	for i, placed := range c.columns {
		if placed.role == roleUnplaced && placed.isUsed {
			names = append(names, header.cells[i])
		}
	}
	if len(names) > 0 {
		c.report.warn("import.unplaced-columns", strings.Join(names, ", "))
	}
}

func foldAll(cells []string) []string {
	folded := make([]string, len(cells))
	for i, cell := range cells {
		folded[i] = text.Fold(cell)
	}
	return folded
}

func (c *csvReader) readRow(r row) error {
	cells := r.filled()
	mayBeHeader := len(cells) == len(c.header) && slices.Contains(c.header, text.Fold(cells[0]))
	switch {
	case mayBeHeader && slices.Equal(foldAll(cells), c.header): // as where two tables were joined
		c.report.note("import.repeated-header", r.line)
		return nil
	case mayBeHeader && haveSameItems(collect.Unique(foldAll(cells)), c.header):
		return message.Key("import.other-header").Err(r.line)
	case c.readLatePrefix(r):
		return nil
	case !c.isConcept(r):
		c.report.note("import.no-terms", 1, cells[0])
		return nil
	}
	t := newTerm(r.line)
	for i, cell := range r.cells {
		hasHeader := i < len(c.columns) && c.columns[i].role != ""
		switch {
		case cell == "":
		case hasHeader:
			c.columns[i].isUsed = true
			if err := c.setCell(t, c.columns[i], cell); err != nil {
				return err
			}
		case c.skipUnplaced && i < len(c.columns):
			c.report.warnAt(r.line, "import.unplaced-cell", cell)
		default:
			return message.Key("import.no-header").Err(r.line, cell)
		}
	}
	if t.key() == "" {
		return message.Key("import.row-without-code").Err(r.line)
	}
	c.terms = append(c.terms, t)
	return checkTermCount(len(c.terms))
}

// isConcept reports whether a row has no rdf:type that makes it a collection or a scheme.
func (c *csvReader) isConcept(r row) bool {
	for i, cell := range r.cells[:min(len(r.cells), len(c.columns))] {
		if c.columns[i].role != roleClass {
			continue
		}
		for _, name := range splitIRIs(cell, c.columns[i]) {
			// A class with an unknown prefix is none that matters here.
			class, _ := c.expand(name, r.line)
			if classKinds[class] > conceptKind {
				return false
			}
		}
	}
	return true
}

// setCell stores a cell where its column says.
func (c *csvReader) setCell(t *term, placed column, cell string) error {
	if placed.role == roleSkip || placed.role == roleUnplaced {
		return nil
	}
	if err := c.budget.spend(len(splitValues(cell, placed)), len(cell)); err != nil {
		return err
	}
	switch placed.role {
	case roleCode:
		t.code = cell
	case roleGoName:
		t.name = text.GoName(cell)
	case roleIRI:
		return c.setIRI(t, cell)
	case roleLabel:
		for _, label := range c.wordings(cell, placed, t.line) {
			t.addLabel(label.language, label.text)
		}
	case roleDefinition:
		for _, definition := range c.wordings(cell, placed, t.line) {
			c.addDefinition(t, definition.language, definition.text, t.line)
		}
	case roleSource:
		t.source = cell
	case roleDeprecated:
		deprecated, warning := deprecation(cell)
		c.report.warnAt(t.line, warning, cell)
		t.deprecated = cmp.Or(deprecated, t.deprecated)
	case roleStatus:
		deprecates, warning := readStatus(cell, "")
		c.report.warnAt(t.line, warning, cell)
		if deprecates {
			t.deprecate()
		}
	case roleOtherLabel:
		for _, label := range c.wordings(cell, placed, t.line) {
			t.addOtherLabel(label.language, label.text)
		}
	case roleBroader, roleNarrower, roleReplacedBy:
		for _, target := range splitIRIs(cell, placed) {
			c.references = append(c.references, reference{from: t, role: placed.role, target: target})
		}
	case roleExact, roleClose, roleBroad, roleNarrow, roleRelated:
		for _, name := range splitIRIs(cell, placed) {
			match, err := c.expand(name, t.line)
			if err != nil {
				return err
			}
			c.addMatch(t, vocab.Match(placed.role), match, t.line)
		}
	}
	return nil
}

func (c *csvReader) setIRI(t *term, cell string) error {
	expanded, err := c.expand(cell, t.line)
	if err != nil {
		return err
	}
	if err := iri.CheckPublished(expanded); err != nil {
		return message.Key("import.bad-iri").Err(t.line, cell, err)
	}
	t.iri = expanded
	return nil
}

// checkKeys finds two rows that nothing tells apart.
func (c *csvReader) checkKeys() error {
	byIRI := map[string]*term{}
	byCode := map[string]*term{}
	for _, t := range c.terms {
		if first := byIRI[t.iri]; first != nil && t.iri != "" {
			return message.Key("import.same-iri").Err(t.line, t.iri, first.line)
		}
		if first := byCode[t.code]; first != nil && t.code != "" && (t.iri == "" || first.iri == "") {
			return message.Key("import.same-code").Err(t.line, t.code, first.line)
		}
		byIRI[t.iri] = t
		byCode[t.code] = t
	}
	return nil
}
