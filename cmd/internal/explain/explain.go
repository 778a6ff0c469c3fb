// Package explain shows a cataloguer what each character of a coded field means.
//
// A [Paste] is the user's fields or Area 0. An [Explainer] lays out each field position by position, then
// the values and the Area 0 that the fields give together, and then their findings.
package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An Explainer writes in its first language, and gives Area 0 in all of them.
type Explainer struct {
	Languages []string
	Options   unimarc.Options
	// OmitsTypeCodes names a resource type by its label alone. Its code is an English word, for --type.
	OmitsTypeCodes bool
}

// An Account is all that is said of a record, or of a few fields.
type Account struct {
	ID       string
	Fields   []unimarc.Explanation
	Values   [][]string // the name of an element, and one of its values
	Displays []string   // the Area 0 in each language, or why there is none
	Findings []unimarc.Finding
}

// Account returns the explanation of a record, for a caller that lays it out in its own way.
func (e *Explainer) Account(record *marc.Record) Account {
	options := e.Options
	options.Notes = true
	options.ResourceTypes = true
	description := unimarc.Describe(record, options)
	return Account{
		ID:       description.ID,
		Fields:   unimarc.Explain(record, options, e.Languages[0]),
		Values:   e.values(description),
		Displays: e.displays(description),
		Findings: findingsToShow(record, description),
	}
}

func (e *Explainer) language() message.Language { return message.Language(e.Languages[0]) }

// Explain returns the explanation of a record, laid out for a terminal.
func (e *Explainer) Explain(record *marc.Record) string {
	account := e.Account(record)
	var out strings.Builder
	if account.ID != "" {
		out.WriteString("001 " + text.Line(account.ID) + "\n\n")
	}
	for _, field := range account.Fields {
		out.WriteString(layOut(field) + "\n")
	}
	results := resultTable{language: e.language(), rows: account.Values}
	for _, display := range account.Displays {
		results.add("explain.area-0", display)
	}
	out.WriteString(text.Table(results.rows, ""))

	if len(account.Findings) > 0 {
		out.WriteString("\n")
	}
	for _, finding := range account.Findings {
		out.WriteString(notation.Finding(finding, e.language()) + "\n")
	}
	return out.String()
}

// Remarks returns a line for each part of a pasted text that was not read, after a blank line.
func (e *Explainer) Remarks(paste *Paste) string {
	var lines strings.Builder
	for i, ignored := range paste.Ignored {
		if i == 0 {
			lines.WriteString("\n")
		}
		lines.WriteString(text.Line(ignored.In(e.Languages[0])) + "\n")
	}
	return lines.String()
}

// addMark extends a line of marks with ^ between two columns, unless it is past them.
func addMark(marks string, from, to int) string {
	if from < len(marks) {
		return marks
	}
	return marks + strings.Repeat(" ", from-len(marks)) + strings.Repeat("^", max(to-from, 1))
}

// widthOfFirst returns the columns that the first characters of a line take on a terminal.
func widthOfFirst(line string, characters int) int {
	runes := []rune(line)
	return text.Width(string(runes[:min(characters, len(runes))]))
}

// layOut returns a field, a line with ^ under its wrong characters, and a row for each of its parts.
func layOut(explanation unimarc.Explanation) string {
	field := text.Line(explanation.Field.String()) + "\n"
	if explanation.Ignored != "" {
		return field + "  " + explanation.Ignored + "\n"
	}
	var marks string
	var rows [][]string
	for _, part := range explanation.Parts {
		if part.Width > 0 {
			marks = addMark(marks, widthOfFirst(field, part.Column), widthOfFirst(field, part.Column+part.Width))
		}
		rows = append(rows, []string{part.Place, part.Value, part.Name, part.Meaning})
	}
	if marks != "" {
		marks += "\n"
	}
	return field + marks + text.Table(rows, "  ")
}

func findingsToShow(record *marc.Record, description *unimarc.Description) []unimarc.Finding {
	// A few typed fields have no label, and are not expected to make a whole record.
	isFragment := record.Label == ""
	return slices.DeleteFunc(description.Findings, func(finding unimarc.Finding) bool {
		switch finding.Rule {
		case unimarc.NotCoded:
			return description.HasInferred()
		case unimarc.MissingIdentifier, unimarc.MissingMedia, unimarc.MissingContent:
			return isFragment
		default:
			return false
		}
	})
}

func (e *Explainer) values(d *unimarc.Description) [][]string {
	table := &resultTable{language: e.language(), wording: e.Options.Wording}
	for _, content := range d.Contents {
		table.addContent(content)
	}
	addValues(table, "explain.rda-content", d.RDAContents)
	addValues(table, "explain.isbd-media", d.Media)
	addValues(table, "explain.rda-media", d.RDAMedia)
	addValues(table, "explain.rda-carrier", d.RDACarriers)
	addValues(table, "explain.rda-fr-carrier", d.RDAFRCarriers)
	table.omitsCodes = e.OmitsTypeCodes
	narrowest := d.NarrowestTypes()
	isNarrowest := func(t unimarc.Value[codes.ResourceType]) bool { return slices.Contains(narrowest, t.Code) }
	addValues(table, "explain.resource-type", collect.Filter(d.ResourceTypes, isNarrowest))
	if d.Representative {
		table.add("explain.expression", table.wording.Label(codes.RepresentativeIndicatorRepresentative, e.Languages[0]))
	}
	return table.rows
}

func (e *Explainer) displays(d *unimarc.Description) []string {
	none := e.language().Say("explain.no-content")
	if d.Deleted {
		none = e.language().Say("explain.deleted")
	}
	return collect.Map(e.Languages, func(tag string) string { return cmp.Or(d.Area0(tag), none) })
}

// A resultTable has the name of an element and one of its values in each row.
type resultTable struct {
	language message.Language
	wording  *unimarc.Wording
	rows     [][]string

	omitsCodes bool
}

// add adds a row, unless it repeats the one before.
func (t *resultTable) add(name message.Key, value string) {
	row := []string{t.language.Say(name), value}
	if len(t.rows) == 0 || !slices.Equal(row, t.rows[len(t.rows)-1]) {
		t.rows = append(t.rows, row)
	}
}

func (t *resultTable) addContent(content unimarc.Content) {
	// The Area 0 of a content without its media is its form and qualifications: "Text (visual)".
	content.Media = nil
	alone := unimarc.Description{Contents: []unimarc.Content{content}, Wording: t.wording}
	value := content.Notation() + " " + alone.Area0(string(t.language))
	t.add("explain.isbd-content", t.withOrigin(value, content.Origin, content.Evidence, content.Confirmed))
}

func addValues[T unimarc.Term](t *resultTable, name message.Key, values []unimarc.Value[T]) {
	for _, value := range values {
		term := value.Code
		words := t.wording.Label(term, string(t.language))
		if !t.omitsCodes {
			words = strings.TrimSpace(term.Code() + " " + words)
		}
		t.add(name, t.withOrigin(words, value.Origin, value.Evidence, value.Confirmed))
	}
}

// withOrigin says where a value comes from, unless it is in the record.
func (t *resultTable) withOrigin(value string, origin unimarc.Origin, from unimarc.Evidence, confirmed bool) string {
	switch {
	case origin == unimarc.Derived:
		return t.language.Say("explain.derived", value)
	case origin == unimarc.Inferred && confirmed:
		return t.language.Say("explain.confirmed", value, from.String())
	case origin == unimarc.Inferred:
		return t.language.Say("explain.unconfirmed", value, from.String())
	default:
		return value
	}
}
