package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/text"
)

var (
	// taggedText matches "chat"@fr, with which xls2rdf overrides the language of a column.
	taggedText = rdfread.Pattern(`(?s)^"(.+)"@([\w-]+)$`)
	// nextAddress matches the start of a web address that follows another in its cell.
	nextAddress = rdfread.Pattern(`[,;\s]*[;\s](<?https?://)`)
)

// wordings returns the texts of a cell, each in its own language or else in that of the column.
func (c *csvReader) wordings(cell string, placed column, line int) []wording {
	values := splitValues(cell, placed)
	isUntagged := func(value string) bool { return !taggedText().MatchString(value) }
	if placed.role != roleOtherLabel && (len(values) == 0 || slices.ContainsFunc(values, isUntagged)) {
		values = []string{cell}
	}
	var wordings []wording
	for _, value := range values {
		parts := taggedText().FindStringSubmatch(value)
		if parts == nil {
			wordings = append(wordings, wording{language: placed.language, text: value})
			continue
		}
		tag, ok := languageTag(parts[2])
		inner := text.Trim(parts[1])
		if !ok {
			c.report.warnAt(line, "import.odd-language", inner, parts[2])
		} else if inner != "" {
			wordings = append(wordings, wording{language: tag, text: inner})
		}
	}
	return wordings
}

// splitValues returns the values of a cell such as "a | b", or with one on each line.
func splitValues(cell string, placed column) []string {
	if placed.separator != "" {
		cell = strings.ReplaceAll(cell, placed.separator, "|")
	}
	isSeparator := func(r rune) bool { return r == '|' || r == '\n' }
	var values []string
	for value := range strings.FieldsFuncSeq(cell, isSeparator) {
		value = strings.TrimSpace(value)
		if value != "" {
			values = append(values, value)
		}
	}
	return values
}

// splitIRIs is like splitValues, but also cuts before a further web address, and at a comma between
// IRIs, as xls2rdf does. It leaves the comma of ".../Washington,_D.C.", after which no IRI starts.
func splitIRIs(cell string, placed column) []string {
	if strings.ContainsAny(cell, " ;\t\n") {
		cell = nextAddress().ReplaceAllString(cell, "|$1")
	}
	var values []string
	for _, value := range splitValues(cell, placed) {
		parts := strings.Split(value, ",")
		if slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(part, ":") }) {
			parts = []string{value}
		}
		for _, part := range parts {
			values = append(values, strings.TrimSpace(part))
		}
	}
	return values
}
