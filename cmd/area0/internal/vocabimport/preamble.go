package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// prefixes are the namespaces of a table, by name.
type prefixes map[string]string

// usualPrefixes returns those that xls2rdf needs no declaration of.
func usualPrefixes() prefixes {
	return prefixes{
		"rdf": rdf, "rdfs": rdfs, "owl": owl, "xsd": rdfread.XSD, "skos": skos, "skosxl": skosXL,
		"dc": dc, "dct": dcTerms, "dcterms": dcTerms,
	}
}

// addFlags declares the prefixes of --prefix, in place of those of the file.
func (p prefixes) addFlags(flags []string) error {
	for _, flag := range flags {
		name, namespace, _ := strings.Cut(flag, "=")
		if iri.CheckPublished(namespace+"a") != nil {
			return message.Key("import.bad-prefix").Err(flag)
		}
		p[strings.TrimSuffix(name, ":")] = namespace
	}
	return nil
}

// schemesWithoutSlashes start the IRIs that could be taken for prefixed names.
var schemesWithoutSlashes = []string{"urn", "info", "tag", "mailto", "doi", "ark", "hdl", "oai", "geo", "tel"}

// expand returns the IRI that a cell stands for. It fails for a prefix that is not declared, and at a limit.
func (c *csvReader) expand(cell string, line int) (string, error) {
	cell = withoutBrackets(cell)
	name, rest, hasColon := strings.Cut(cell, ":")
	if !hasColon || strings.HasPrefix(rest, "//") {
		return cell, nil
	}
	if namespace, ok := c.prefixes[name]; ok {
		if err := c.budget.spend(0, len(namespace)); err != nil {
			return "", err
		}
		return namespace + rest, nil
	}
	isProse := strings.Contains(cell, " ") || strings.ContainsAny(name, "/?()")
	if isProse || slices.Contains(schemesWithoutSlashes, strings.ToLower(name)) {
		return cell, nil
	}
	return "", message.Key("import.unknown-prefix").Err(line, cell, name)
}

func withoutBrackets(iri string) string {
	return strings.TrimSpace(strings.TrimSuffix(strings.TrimPrefix(iri, "<"), ">"))
}

// filled returns the cells that are not empty.
func (r row) filled() []string {
	return collect.Filter(r.cells, func(cell string) bool { return cell != "" })
}

// prefixOf reads a row such as "PREFIX, ex, https://example.org/" or "prefix:ex, https://example.org/".
func prefixOf(r row) (name, namespace string, ok bool) {
	cells := r.filled()
	if name, ok := strings.CutPrefix(cells[0], "prefix:"); ok {
		cells = append([]string{"prefix", name}, cells[1:]...)
	}
	if len(cells) < 3 || text.Fold(cells[0]) != "prefix" {
		return "", "", false
	}
	namespace = withoutBrackets(cells[2])
	return strings.TrimSuffix(cells[1], ":"), namespace, rdfread.HasScheme(namespace)
}

// readLatePrefix reads a declaration below the header, and reports whether the row is one. A term may be
// called "prefix" too. So the word must stand where an IRI belongs, or else some cell must use the prefix.
func (c *csvReader) readLatePrefix(r row) bool {
	name, namespace, ok := prefixOf(r)
	if !ok {
		return false
	}
	first := slices.Index(r.cells, r.filled()[0])
	isInPlaceOfIRI := first < len(c.columns) && c.columns[first].role == roleIRI
	if isInPlaceOfIRI || c.usedPrefixes()[name] {
		c.prefixes[name] = namespace
		return true
	}
	if strings.HasSuffix(namespace, "/") || strings.HasSuffix(namespace, "#") {
		c.report.warnAt(r.line, "import.prefix-or-term", name)
	}
	return false
}

// prefixesIn returns the prefix of each word such as "ex:maps".
func prefixesIn(rows []row) map[string]bool {
	isSeparator := func(r rune) bool { return strings.ContainsRune(" \n|,;<", r) }
	used := map[string]bool{}
	for _, r := range rows {
		for word := range strings.FieldsFuncSeq(strings.Join(r.cells, " "), isSeparator) {
			name, rest, _ := strings.Cut(word, ":")
			if rest != "" {
				used[name] = true
			}
		}
	}
	return used
}

func namesScheme(r row) bool {
	cells := r.filled()
	return len(cells) > 1 && slices.Contains([]string{"conceptschemeuri", "conceptschemeiri"}, text.Fold(cells[0]))
}

// describesScheme reports whether a row is a property and its value, such as "dct:title@en, Boats".
func describesScheme(r row, headers headerReader) bool {
	cells := r.filled()
	if len(cells) != 2 || !propertyHeader().MatchString(cells[0]) {
		return false
	}
	_, isHeader := headers.column(cells[1])
	return !isHeader
}

// isPreamble reports whether a row is one that xls2rdf has above its header.
func isPreamble(r row, headers headerReader) bool {
	_, _, isPrefix := prefixOf(r)
	return isPrefix || namesScheme(r) || describesScheme(r, headers)
}

// readPreamble reads the rows above the header.
func (c *csvReader) readPreamble(rows []row, headers headerReader, prefixFlags []string) error {
	for _, r := range rows {
		if name, namespace, ok := prefixOf(r); ok {
			c.prefixes[name] = namespace
		}
	}
	if err := c.prefixes.addFlags(prefixFlags); err != nil {
		return err
	}
	for _, r := range rows {
		_, _, isPrefix := prefixOf(r)
		switch {
		case isPrefix:
		case namesScheme(r):
			scheme, err := c.expand(r.filled()[1], r.line)
			if err != nil {
				return err
			}
			if c.acceptIRI(scheme, r.line) {
				c.iri = scheme
			}
		case !describesScheme(r, headers) || !c.describe(r.filled(), headers):
			c.report.note("import.above-header", r.line, r.filled()[0])
		}
	}
	return nil
}

// describe takes a property of the list and its value, and reports whether the list has a place for it.
func (c *csvReader) describe(cells []string, headers headerReader) bool {
	property, _ := headers.column(cells[0])
	switch property.role {
	case roleLabel:
		c.labels[property.language] = oneLine(cells[1])
	case roleDefinition:
		c.setDescription(property.language, cells[1])
	case roleSource:
		c.source = cells[1]
	default:
		return false
	}
	return true
}
